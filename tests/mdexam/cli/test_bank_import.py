from argparse import Namespace
from importlib import import_module

import pytest

from mdexam.cli.errors import CommandError

run = import_module("mdexam.cli.commands.bank.import").run


def test_it_writes_what_it_can_and_reports_the_rest(tmp_path, capsys):
    (file := tmp_path / "quiz.txt").write_text("::Good::Two?{#2}\n\n::Bad::Two?{#two}")
    run(Namespace(file=file, to=tmp_path / "bank"))
    printed = capsys.readouterr()
    assert [each.name for each in tmp_path.rglob("*.yaml")] == ["good.yaml"]
    assert "Bad: left out: the answer, “two”, is not a number" in printed.out
    assert "Read 2 of 2" in printed.err


def test_it_fails_when_nothing_can_be_imported(tmp_path):
    (file := tmp_path / "quiz.txt").write_text("::Bad::Two?{#two}")
    with pytest.raises(CommandError, match="nothing"):
        run(Namespace(file=file, to=tmp_path / "bank"))
    assert not (tmp_path / "bank").exists()
