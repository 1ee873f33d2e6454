"""The subcommands that need no database."""

import json
import subprocess
import sys

import pytest

from mdexam.cli import main
from question_bank.sheets import shipped_sheets

COMPARE = b'{"kind": "quantity", "answer": "1.23 kN-m", "expected": "1.23e6 N*mm"}\n'


@pytest.fixture
def question(tmp_path, tie_rod_source):
    path = tmp_path / "tie-rod.yaml"
    path.write_text(tie_rod_source)
    return str(path)


def test_solve_uses_the_papers_data_unless_given_a_seed(question, capsys):
    def solve(*options):
        assert main(["solve", question, *options]) == 0
        return capsys.readouterr().out

    assert "20.6" in solve()
    assert solve("--seed", "7") == solve("--seed", "7")
    assert len({solve("--seed", str(seed)) for seed in range(5)}) > 1


def test_mark_prints_a_line_for_each_script(question, tmp_path, capsys):
    answers = {"sigma": "120 N/mm2", "d_req": "23 mm"}
    scripts = [
        {"question": question, "given": {"P": "50 kN"}, "answers": answers},
        {"question": "no-such-question", "answers": {}},
        {"question": question, "answers": answers},
    ]
    (tmp_path / "scripts.jsonl").write_text("\n".join(map(json.dumps, scripts)))
    assert main(["mark", str(tmp_path / "scripts.jsonl")]) == 1
    heavy, unknown, paper = map(json.loads, capsys.readouterr().out.splitlines())
    assert (heavy["score"], paper["score"], paper["max"]) == (3, 1, 3)
    assert "no-such-question" in unknown["error"]


def test_bank_list_starts_each_line_with_an_id(capsys):
    assert main(["bank", "list"]) == 0
    listed = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert sorted(listed) == sorted(sheet.id for sheet in shipped_sheets())
    assert "impact-beam" in listed


@pytest.mark.parametrize("command", ["mark", "compare", "solve"])
def test_a_missing_file_is_named_on_stderr(command, capsys):
    assert main([command, "nowhere/nothing.yaml"]) == 1
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "nothing.yaml" in printed.err
    assert "TRACEBACK" not in printed.err.upper()


@pytest.mark.parametrize(("group", "command"), [([], "restore"), (["admin"], "create")])
def test_naming_no_command_lists_them(group, command, capsys):
    with pytest.raises(SystemExit, match=r"^2$"):
        main(group)
    assert f"\n    {command} " in capsys.readouterr().err


def test_they_load_no_django_and_make_no_home(installation):
    code = """
import sys
from mdexam.cli import main
for command in ("bank list", "solve impact-beam", "compare -", "mark -"):
    assert main(command.split()) == 0
assert not {"django", "celery"} & sys.modules.keys()
"""
    installation.command = (sys.executable, "-c", code)
    result = installation.run(stdin=COMPARE)
    assert (result.returncode, result.stderr) == (0, "")
    assert not installation.home.exists()


def test_stdin_is_answered_as_it_arrives_and_a_closed_pipe_is_quiet(installation):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*installation.command, "compare", "-"], **pipes) as process:
        process.stdin.write(COMPARE)
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["verdict"] == "correct"
        process.stdout.close()
        process.stdin.write(COMPARE)
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)
