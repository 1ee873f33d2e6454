def test_signing_in_returns_to_the_page_asked_for_and_signing_out_ends_it(room, client):
    room.enrol(email="a@example.org", password="right horse")
    form = {"username": "A@example.org", "password": "wrong horse", "next": "/courses/design/"}
    assert "do not match" in client.post("/sign-in/", form).text
    assert client.post("/sign-in/", form | {"password": "right horse"}).url == "/courses/design/"
    assert client.get("/courses/design/").status_code == 200
    client.post("/sign-out/")
    assert client.get("/").url == "/sign-in/?next=/"
