import pytest

from mdexam.workbook.scripts import Equation, script_of


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        (r"M_{b} = W L", (r"M_{b}", "=", "W L")),
        (r"d \ge \left(a\right)", ("d", r"\ge", r"\left(a\right)")),
        ("= 5", ("", "=", "5")),
        (r"\text{use M24}", ("", "", r"\text{use M24}")),
        (r"\sum_{i=1} F", ("", "", r"\sum_{i=1} F")),
    ],
)
def test_a_line_is_cut_only_where_both_halves_stay_valid_latex(line, parts):
    assert Equation.cut(line) == parts


def test_an_unmarked_script_gives_up_no_solution(room):
    with pytest.raises(ValueError, match="has not been marked"):
        script_of(room.hand_in(room.enrol(), marked=False).submission)
