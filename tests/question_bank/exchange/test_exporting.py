import base64
import html
import io
import math
import re
import zipfile
from xml.etree.ElementTree import fromstring

import pytest

from grading.marking import mark_script
from question_bank.exchange.bundle import ExchangeError
from question_bank.exchange.exporting import export_bank
from question_bank.exchange.importing import read_bank
from question_bank.sheets import find_sheet, load_source, paper_variant

# A gap is split as Moodle splits it: at a ~, # or } that follows no backslash or ampersand.
ALTERNATIVE = r"(=|%-?\d+%)?(.+?(?<![\\&])(?=[~#}]|$))(?:#(.*?(?<!\\)(?=[~}]|$)))?"
GAP = re.compile(rf"\{{(\d*):([A-Z]+):({ALTERNATIVE}(?:~{ALTERNATIVE})*)\}}", re.DOTALL)
AWKWARD = r"a ~ b # c } d { e & f < g \ h ]]>"
ROD = f"""
id: rod
title: Rod <b> & "co"
topic: static-stress
given:
  P: {{label: Load, paper: 40 kN, from: 20 kN, to: 80 kN, by: 5 kN}}
text: |
  It carries {{{{ P }}}} at $\\sigma < 120$. Not a gap: {{1:SA:=x}} ![rod](images/rod.png)
steps:
  - id: d_req
    ask: Diameter needed
    formula: sqrt(4*P / (pi * 120 MPa))
    unit: mm
    marks: 1.5
    also: [{{formula: sqrt(4*P / (3 * 120 MPa)), say: taking three}}]
    mistakes: [{{formula: sqrt(P / (pi * 120 MPa)), say: '{AWKWARD}'}}]
  - {{id: d, kind: size, ask: Size, at_least: d_req, one_of: [10 mm, 20 mm, 30 mm, 40 mm, 50 mm, 60 mm], unit: mm}}
  - {{id: heavy, kind: decision, ask: "Over 47 kN?", yes_if: P > 47 kN}}
"""  # noqa: E501
PICKS = r"""
id: picks
title: Picks
text: Answer these.
steps:
  - id: one
    kind: choice
    ask: Which?
    options: [{text: '$\{\frac{a}{b}\} < c$', right: true}, {text: =half, share: 0.5}, x ~ y]
  - id: many
    kind: multichoice
    ask: Which?
    options: [{text: p, right: true}, {text: q, right: true}, r, s]
  - {id: order, kind: ordering, ask: Order, items: [first, second, third]}
  - {id: pair, kind: matching, ask: Match, pairs: [{text: u, match: U}, {text: v, match: V}]}
  - {id: word, kind: phrase, ask: Name it, accept: [key*way]}
  - id: why
    kind: written
    ask: Why weld?
    list: true
    ideas: [{id: light, idea: It is lighter., phrases: [light]}]
    model: It is light.
"""
IMAGES = {"rod.png": b"picture"}


def unescaped(text):
    return html.unescape(text or "").replace(r"\}", "}").replace(r"\#", "#")


def gaps(question):
    return [
        (
            int(gap[1]),
            gap[2],
            [
                (
                    100 if m[1] == "=" else int((m[1] or "0").strip("%")),
                    *map(unescaped, m.groups()[1:]),
                )
                for m in re.finditer(f"~?{ALTERNATIVE}", gap[3], re.DOTALL)
            ],
        )
        for gap in GAP.finditer(question.findtext("questiontext/text"))
    ]


def mark(gap, number):
    for percent, answer, feedback in gap[2]:
        value, tolerance = map(float, answer.split(":"))
        if abs(number - value) <= tolerance:
            return percent, html.unescape(feedback)
    return 0, ""


def moodle(sheet, variants=1):
    quiz = fromstring(export_bank([sheet], "moodle", variants, IMAGES).data)
    return lambda kind: quiz.findall(f"question[@type='{kind}']")


def qti(sheet, variants=1):
    archive = zipfile.ZipFile(io.BytesIO(export_bank([sheet], "qti", variants, IMAGES).data))
    listed = [
        f.get("href") for f in fromstring(archive.read("imsmanifest.xml")).findall(".//{*}file")
    ]
    assert sorted(archive.namelist()) == sorted(["imsmanifest.xml", *listed])
    return fromstring(archive.read(listed[0])).findall("*/*/{*}section"), archive


def holds(test, answers):
    tag, given = test.tag.split("}")[1], answers.get(test.get("respident"), [])
    if tag == "varequal":
        return test.text in map(str, given)
    if tag in ("vargte", "varlte"):
        return given[0] >= float(test.text) if tag == "vargte" else given[0] <= float(test.text)
    results = [holds(each, answers) for each in test]
    return {"or": any(results), "not": not any(results)}.get(tag, all(results))


def score(item, **answers):
    total = 0
    for condition in item.findall(".//{*}respcondition"):
        if holds(condition[0], answers):
            total += float(condition.findtext("{*}setvar", "0"))
            if condition.get("continue") == "No":
                break
    return round(total)


def load_and_diameter(text):
    load = float(re.search(r"carries (\d+)", text)[1])
    return load, math.sqrt(4000 * load / (math.pi * 120))


def test_cloze_variants_mark_the_closed_form():
    find = moodle(load_source(ROD), 6)
    assert [each.findtext("category/text") for each in find("category")] == [
        "$course$/top/mdexam/static-stress/rod"
    ]
    loads = set()
    for question in find("cloze"):
        text = question.findtext("questiontext/text")
        load, d = load_and_diameter(text)
        loads.add(load)
        needed, size, heavy = gaps(question)
        assert (needed[0], size[0], heavy[0]) == (3, 2, 2)
        assert [mark(needed, d * k)[0] for k in (0.985, 0.991, 1.009)] == [0, 100, 100]
        assert mark(needed, d * math.sqrt(math.pi / 3)) == (100, "Correct, by taking three.")
        assert mark(needed, d / 2) == (0, AWKWARD)
        usual = 10 * math.ceil(d / 10)
        assert [mark(size, usual + more)[0] for more in (-10, 0, 5, 20)] == [0, 100, 0, 100]
        assert [a[1] for a in heavy[2] if a[0]] == ["Yes" if load > 47 else "No"]
        assert "} mm</p>" in text
        assert r"\(\sigma &lt; 120\)" in text
        assert "Adopt" in question.findtext("generalfeedback/text")
    assert len(loads) == 6


def test_cloze_picks_and_essays():
    find = moodle(load_source(PICKS))
    (question,) = find("cloze")
    one, many, *rows, word = found = gaps(question)
    assert [gap[0] for gap in found] == [6, 6, 2, 2, 2, 3, 3, 6]
    assert one[1] == "MCV"
    assert {a[1]: a[0] for a in one[2]} == {
        r"\(\{\frac{a}{b}\} &lt; c\)": 100,
        "=half": 50,
        "x ~ y": 0,
    }
    assert {a[1]: a[0] for a in many[2]} == {"p": 100, "q": 100, "r": -50, "s": -50}
    labels = re.findall(r"<br>(\w+) ", question.findtext("questiontext/text"))
    rights = [a[1] for row in rows for a in row[2] if a[0]]
    expected = {"first": "1", "second": "2", "third": "3", "u": "U", "v": "V"}
    assert dict(zip(labels, rights, strict=True)) == expected
    assert word[1:] == ("SA", [(100, "key*way", "")])
    assert "It is lighter. (1)" in find("essay")[0].findtext("graderinfo/text")


def test_every_picture_travels_with_its_text():
    (question,) = moodle(load_source(ROD))("cloze")
    assert base64.b64decode(question.findtext("questiontext/file")) == b"picture"
    text = moodle(find_sheet("impact-beam"))("cloze")[0].find("questiontext")
    assert f'src="@@PLUGINFILE@@/{text.find("file").get("name")}"' in text.findtext("text")
    assert (
        fromstring(base64.b64decode(text.findtext("file"))).tag == "{http://www.w3.org/2000/svg}svg"
    )
    assert qti(load_source(ROD))[1].read("images/rod.png") == b"picture"


def test_qti_groups_mark_the_closed_form():
    groups, _ = qti(load_source(ROD), 4)
    assert [float(group.findtext(".//{*}points_per_item")) for group in groups] == [1.5, 1, 1]
    items = groups[0].findall("{*}item")
    assert len(items) == 4
    for item in items:
        text = item.findtext("{*}presentation/*/{*}mattext")
        _, d = load_and_diameter(text)
        assert [score(item, response1=[d * k]) for k in (0.5, 0.985, 0.991)] == [0, 0, 100]
        assert "in mm" in text


def test_qti_picks():
    _, many, order, *_ = (group.find("{*}item") for group in qti(load_source(PICKS))[0])
    ids = {e.findtext("*/*"): e.get("ident") for e in many.findall(".//{*}response_label")}
    assert [score(many, response1=[ids[t] for t in ticks]) for ticks in ("pq", "pqr")] == [100, 0]
    places = {"first": "a0", "second": "a1", "third": "a2"}
    menus = order.findall(".//{*}response_lid")
    assert score(order, **{m.get("ident"): [places[m.findtext("*/*")]] for m in menus}) == 100


@pytest.mark.parametrize("target", ["moodle", "qti"])
def test_the_report_names_what_is_lost(target):
    rod, picks = load_source(ROD), load_source(PICKS)
    export = export_bank([rod, picks, rod], target, 50, {})
    report = "\n".join(map(str, export.report))
    for words in ("follow-through", "units", "rod.png is missing", "step why is an essay"):
        assert words in report
    assert "of the 50 variants" in report
    assert "rod: left out: an earlier question has the same id" in report
    assert export.data == export_bank([rod, picks], target, 50, {}).data


@pytest.mark.parametrize(
    ("count", "target", "variants", "cause"),
    [
        (0, "qti", 1, "no question"),
        (1, "gift", 1, "no format"),
        (1, "qti", 0, "1 to 200"),
        (51, "qti", 200, "at most"),
    ],
)
def test_an_impossible_export_is_refused(count, target, variants, cause):
    with pytest.raises(ExchangeError, match=cause):
        export_bank([load_source(ROD)] * count, target, variants, {})


@pytest.mark.parametrize("target", ["moodle", "qti"])
def test_an_export_imports_and_marks_the_right_answers_right(target, tie_rod_source):
    export = export_bank([load_source(tie_rod_source)], target, 3, {})
    steps = 0
    for source in read_bank(export.data, f"bank{export.suffix}").questions.values():
        sheet = load_source(source)
        load, strength = (
            float(re.search(rf"(\d+)\s{unit}", sheet.text)[1]) for unit in ("kN", "MPa")
        )
        stress = strength / 2.5
        answers = [stress, math.sqrt(4000 * load / (math.pi * stress))]
        if target == "qti":
            answers = [answers["Diameter needed" in source]]
        for factor, earned in ((1.005, sheet.marks), (1.02, 0)):
            script = {s.id: f"{factor * x:.5g}" for s, x in zip(sheet.asked, answers, strict=True)}
            assert mark_script(paper_variant(sheet), script).score == earned
        steps += len(answers)
    assert steps == 6


def test_a_long_run_of_sizes_becomes_a_range():
    sheet = load_source("""
        id: pitch
        title: Pitch
        text: Choose a pitch.
        steps:
          - {id: p, kind: size, ask: Pitch, at_least: 40.5 mm, at_most: 150 mm, multiple_of: 5 mm,
             unit: mm}
    """)
    (gap,) = gaps(moodle(sheet)("cloze")[0])
    assert len(gap[2]) == 2
    assert [mark(gap, size)[0] for size in (40, 41, 45, 150, 151)] == [0, 100, 100, 100, 0]
