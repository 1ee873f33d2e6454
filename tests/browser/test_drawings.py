"""Each board, drawn on by mouse, by touch and by keyboard, and then marked."""

import json
import math
import re

import pytest
from playwright.sync_api import expect

from tests.browser.visitors import PHONE

WAYS = ["mouse", "touch", "keyboard"]


class Hand:
    """Draws on the board of one step, in one way."""

    def __init__(self, visit, way, title, step):
        options = {"viewport": PHONE, "has_touch": True} if way == "touch" else {}
        self.student = visit("student", **options)
        self.student.open_problem(title)
        self.way, self.page, self.board = way, self.student.page, self.student.box(step)
        self.data = json.loads(self.board.get_attribute("data-board"))
        self.handles = {each["id"]: each for each in self.data["handles"]}
        self.text = self.board.locator("textarea")
        expect(self.text).to_have_value("")

    def stroke(self, name, start, end):
        """Drag between two offsets from a handle's anchor, in the board's pixels with y upwards."""
        ink = self.board.locator(".board-ink")
        ink.scroll_into_view_if_needed()
        box, (x, y) = ink.bounding_box(), self.handles[name]["anchor"]
        zoom = box["width"] / 340
        a, b = (
            {"x": box["x"] + (x + at.real) * zoom, "y": box["y"] + (y - at.imag) * zoom}
            for at in (start, end)
        )
        if self.way == "mouse":
            self.page.mouse.move(**a)
            self.page.mouse.down()
            self.page.mouse.move(**b, steps=2)
            self.page.mouse.up()
        else:
            screen = self.page.context.new_cdp_session(self.page)
            for kind, points in (("touchStart", [a]), ("touchMove", [b]), ("touchEnd", [])):
                screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def plot(self, name, value, start=0):
        if self.way != "keyboard":
            self.stroke(name, 0, (start + value) * self.data["pixels"])
            return
        label = self.handles[name]["label"]
        button = self.board.get_by_role("button", name=label, exact=True)
        (button if button.count() else self.slider(name)).focus()
        keys = ["ArrowUp", "ArrowDown"]
        for length, ways in ((value.real, ("Right", "Left")), (value.imag, ("Up", "Down"))):
            tens, ones = divmod(round(abs(length) / self.data["snap"]), 10)
            key = f"Arrow{ways[length < 0]}"
            keys += [f"Shift+{key}"] * tens + [key] * ones
        for key in keys:
            self.page.keyboard.press(key)

    def slider(self, name):
        return self.board.get_by_role("slider", name=f"{self.handles[name]['label']}, handle")

    def hand_in(self):
        """Check that the drawing survives a reload, and return its marked line."""
        expect(self.page.locator("[data-save-state]")).to_have_text("Saved")
        drawn = self.board.locator("path.board-line").get_attribute("d")
        self.page.reload()
        expect(self.board.locator("path.board-line")).to_have_attribute("d", drawn)
        self.student.audit(axe=self.way == "keyboard")
        self.page.get_by_role("button", name="Submit for marking").click()
        expect(self.page.get_by_role("heading", name="Worked solution")).to_be_visible()
        self.student.audit(axe=self.way == "keyboard")
        line = self.page.locator(".marked:has(.board svg)")
        verdict, comment = line.get_attribute("data-verdict"), line.locator(".comment").inner_text()
        self.page.get_by_role("button", name="Try another variant").click()
        expect(self.text).to_have_value("")
        return verdict, comment


@pytest.mark.parametrize("way", WAYS)
def test_mohrs_circle(visit, way):
    hand = Hand(visit, way, "Principal stresses by Mohr", "circle")
    alt = hand.page.locator(".question figure").get_by_role("img").get_attribute("aria-label")
    x, y, t = map(float, re.findall(r"(-?\d+)\sMPa", alt.replace("−", "-")))
    c, r = (x + y) / 2, math.hypot((x - y) / 2, t)
    hand.plot("centre", c)
    hand.plot("radius", r, start=c)
    points = {"X": complex(x, -t), "Y": complex(y, t), "sigma_1": c + r, "sigma_2": c - r}
    for name, value in (points | {"tau_max": complex(c, r)}).items():
        hand.plot(name, value)
    verdict, comment = hand.hand_in()
    assert verdict == "correct", comment


@pytest.mark.parametrize("way", WAYS)
def test_a_moment_diagram_follows_the_students_own_moments(visit, way):
    hand = Hand(visit, way, "Shaft with belt pulls in two planes", "vertical")
    peak = 0.95 * hand.data["reach"]  # more than the right moment can be
    hand.student.box("M_BV").fill(f"{peak} N m")
    hand.student.box("M_CV").fill(f"{peak / 2} N m")
    for name, moment in {"A": 0, "B": peak, "C": peak / 2, "D": 0}.items():
        hand.plot(name, -1j * moment)
    verdict, comment = hand.hand_in()
    assert verdict == "follow_through", comment


@pytest.mark.parametrize("way", WAYS)
def test_a_free_body(visit, way):
    hand = Hand(visit, way, "Cantilever truss by the method of sections", "free_body")
    (x0, y0), (x1, y1) = hand.handles["BD"]["anchor"], hand.handles["D"]["anchor"]
    along = complex(x1 - x0, y0 - y1)
    arrows = {
        "B": (-1, ["ArrowLeft"]),
        "C": (-1j, ["ArrowDown"]),
        "AB": (-1, ["ArrowLeft"]),
        "CD": (1, ["ArrowRight"]),
        "BD": (along / abs(along), ["ArrowLeft", "ArrowLeft"]),
        "A": (1j, ["ArrowUp"]),
    }
    for name, (direction, keys) in arrows.items():
        if way == "keyboard":
            for key in keys:
                hand.slider(name).press(key)
        else:
            hand.stroke(name, 0, 40 * direction)
    expect(hand.board.get_by_role("combobox", name="Joint A")).to_have_value("90")
    if way == "keyboard":
        hand.slider("A").press("Delete")
    else:
        hand.stroke("A", 40j, 0)
    verdict, comment = hand.hand_in()
    assert verdict == "correct", comment


def test_the_boxes_and_the_text_are_one_state(visit):
    hand = Hand(visit, "keyboard", "Principal stresses by Mohr", "circle")
    hand.board.get_by_label("X σ in MPa", exact=True).press_sequentially("-9000.5")
    expect(hand.text).to_have_value("X = (-9000.5, ?)")
    hand.text.evaluate("e => { e.value = 'radius = 7'; e.dispatchEvent(new Event('change')) }")
    expect(hand.board.get_by_label("Radius in MPa")).to_have_value("7")
    hand.board.get_by_role("button", name="Clear").click()
    expect(hand.text).to_have_value("")
    expect(hand.page.locator("[data-save-state]")).to_have_text("Saved")
