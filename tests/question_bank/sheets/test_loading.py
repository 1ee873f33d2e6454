import pytest

from question_bank.sheets import (
    SheetError,
    find_sheet,
    load_file,
    load_source,
    paper_variant,
)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("S_y / n", "S_y + P", 11, "adds a force to a stress"),
        ("S_y / n", "P / n", 11, "gives a force, but a stress is needed"),
        ("S_y / n", "d_req / n", 11, "uses d_req, which is not defined before it"),
        ("unit: mm", "unit: furlongz", 12, "furlongz"),
        ("marks: 2", "mark: 2", 12, "did you mean marks"),
        ("marks: 2", "marks: lots", 12, "marks: it should be a valid decimal"),
        ("marks: 2", "kind: essay2", 12, "is no kind of step"),
        ("marks: 2", "tolerance: 0.01", 12, "needs a unit, such as mm"),
        ("marks: 2", "hints: '{{ sigma }}'", 12, "cannot be shown here"),
        ("id: d_req", "id: sigma", 12, "already taken"),
        ("ask: Diameter needed, ", "", 12, "needs `ask`"),
        ("to: 80 kN", "to: 80 mm", 5, "is a length, but a force is needed"),
        (", by: 5 kN", "", 5, "needs all of from, to and by"),
        ("by: 5 kN", "by: 0.001 N", 5, "more than 10,000 values"),
        ("by: 5 kN", "by: 0 kN", 5, "must rise"),
        ("{{ S_y }}", "{{ Sy }}", 8, "did you mean S_y"),
        ("topic: static-stress", "title: Again", 3, "given twice"),
        ("topic: static-stress", "require: P + 1 N", 3, "a condition is needed"),
        ("topic: static-stress", "format: 2", 3, "format"),
        ("title: Tie rod in tension\n", "", 1, "`title` is missing"),
        ("Tie rod in tension", "Tie rod: tension", 2, "not valid YAML"),
        ("Tie rod in tension", "!!python/name:os.system", 2, "title must be text"),
    ],
)
def test_a_broken_file_names_its_line_and_cause(tie_rod_source, tmp_path, old, new, line, cause):
    path = tmp_path / "rod.yaml"
    path.write_text(tie_rod_source.replace(old, new))
    with pytest.raises(SheetError, match=cause) as caught:
        load_file(path)
    assert str(caught.value).startswith(f"{path}:{line}: ")


LAUGHS = "a0: &a0 [x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 30)
)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("- a list", "key: value"),
        ("a: 1\n---\nb: 2", "a second document"),
        ("a: \x00", "not valid YAML"),
        ("a: " + "[" * 5000, "nested more than"),
        ("#" * 300_000, "longer than"),
        (LAUGHS, "more than 20,000 values"),
        ("a: &a [*a]", "not defined before"),
    ],
    ids=range(8),
)
def test_files_that_are_no_question_are_refused(text, cause):
    with pytest.raises(SheetError, match=cause):
        load_source(text)


def test_shorthands_cannot_multiply_without_limit(tie_rod_source):
    doubling = "".join(f"  a{n}: a{n - 1} + a{n - 1}\n" for n in range(1, 40))
    with pytest.raises(SheetError, match="once it is written out"):
        load_source(f"{tie_rod_source}let:\n  a0: P\n{doubling}")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_loads_however_it_was_saved(tie_rod_source, tmp_path, encoding):
    text = tie_rod_source.replace("Tie rod", "Muñoz’s rod").replace("4*P", "4×P")
    (tmp_path / "rod.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    sheet = load_file(tmp_path / "rod.yaml")
    assert sheet.title == "Muñoz’s rod in tension"
    assert paper_variant(sheet).values["d_req"] == pytest.approx(0.0206013)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("impact-bean", "did you mean impact-beam"), ("no/such.yaml", "cannot be read")],
)
def test_an_unknown_question(name, cause):
    with pytest.raises(SheetError, match=cause):
        find_sheet(name)
