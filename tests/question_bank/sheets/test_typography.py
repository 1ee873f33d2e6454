import pytest

from question_bank.sheets import load_file, paper_variant
from question_bank.sheets.document import read_document

CLEAN = """\
id: rod
title: "Rod: café"
given:
  P: {label: 'Load, axial', paper: "-40 kN"}
text: A rod.
steps:
  - id: F
    ask: "Force"  # the only step
    formula: -2 * P
    unit: kN
"""
CURLY = CLEAN.replace(' "', " “").replace('"', "”").replace(" '", " ‘").replace("'", "’")


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("cp1252"),
        CURLY.encode("cp1252"),
        CURLY.replace(" ", "\xa0").encode(),
        CLEAN.replace("-4", "−4").replace("-2", "−2").encode(),
    ],
)
def test_a_file_as_people_save_it_loads_as_the_clean_one(tmp_path, data):
    (file := tmp_path / "rod.yaml").write_bytes(data)
    sheet = load_file(file)
    texts = sheet.title, sheet.givens["P"].label, sheet.step("F").title
    assert texts == ("Rod: café", "Load, axial", "Force")
    assert paper_variant(sheet).values == {"P": -40e3, "F": 80e3}


@pytest.mark.parametrize("text", ["“Safe” or “unsafe”", "“Safe”, they say", "It is “safe”"])
def test_curly_quotes_within_a_text_stay(text):
    data = read_document(f'a: {text}\nb: "{text}"\nc: |-\n  “{text}”\n', "file").data
    assert data == {"a": text, "b": text, "c": f"“{text}”"}
