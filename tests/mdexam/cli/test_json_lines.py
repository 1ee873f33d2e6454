import codecs
import json

import pytest

from mdexam.cli.errors import CommandError
from mdexam.cli.json_lines import MAX_LINE, answer_lines

REQUESTS = [{"answer": "30° ± 1"}, {"answer": "120 N/mm²"}]
TEXT = "".join(json.dumps(request, ensure_ascii=False) + "\n" for request in REQUESTS)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "requests.jsonl"


def replies(capsys):
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(TEXT.encode(), id="utf-8"),
        pytest.param(TEXT.encode("utf-8-sig"), id="bom"),
        pytest.param(TEXT.encode("utf-16"), id="utf-16"),
        pytest.param(codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"), id="utf-16-be"),
        pytest.param(TEXT.encode("utf-16-le"), id="utf-16 unmarked"),
        pytest.param(TEXT.encode("cp1252"), id="cp1252"),
        pytest.param(TEXT.replace("\n", "\r\n").encode(), id="crlf"),
        pytest.param(TEXT.replace("\n", "\r").encode(), id="cr"),
        pytest.param(("\n" + TEXT.replace("\n", "\n \t\n")).encode(), id="blank lines"),
        pytest.param(TEXT.rstrip().encode(), id="no last line end"),
        pytest.param(
            b"".join(map(codecs.BOM_UTF8.__add__, TEXT.encode().splitlines(True))), id="joined"
        ),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(file, capsys, content):
    file.write_bytes(content)
    answer_lines(str(file), dict)
    assert replies(capsys) == REQUESTS


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('{"answer": ', "not JSON"),
        ("[1, 2]", "one JSON object"),
        ('{"seed": NaN}', "NaN is not a number"),
        ('{"a": 1, "a": 2}', "'a' is given more than once"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
        pytest.param('{"a": "' + "x" * 3 * MAX_LINE + '"}', "longer than", id="long"),
    ],
)
def test_a_bad_line_gives_its_error_and_the_rest_go_on(file, capsys, line, message):
    file.write_text(f"\n{line}\n{TEXT}", encoding="utf-8")
    with pytest.raises(CommandError, match="1 of 3 lines"):
        answer_lines(str(file), dict)
    bad, *rest = replies(capsys)
    assert message in bad["error"]
    assert (bad["line"], rest) == (2, REQUESTS)


def test_a_line_at_the_limit_is_read(file, capsys):
    file.write_text("{}".ljust(MAX_LINE) + "\n{}")
    answer_lines(str(file), dict)
    assert replies(capsys) == [{}, {}]
