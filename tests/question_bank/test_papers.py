"""The shipped papers, against the times, marks and rules printed on the originals."""

from collections import Counter

import pytest

from question_bank.papers import load_paper, shipped_papers
from question_bank.sheets import SheetError, find_sheet, shipped_sheets
from question_bank.sheets.shipped import LIBRARY, question_files
from tests.papers import PAPERS

# minutes, marks, and for each section how many questions count out of how many
ORIGINALS = {
    "17ME54": (90, 50, [(2, 3)]),
    "18ME503": (180, 50, [(1, 1), *[(1, 2)] * 4]),
    "ME308": (60, 15, [(3, 3)]),
    # The last question asked for any four, and only four survive: the total holds, the choice not.
    "17553": (240, 100, [(5, 7), *[(2, 3)] * 4, (4, 4)]),
    "MEF241-test-1": (50, 40, [(3, 3)]),
    "MEF241-test-2": (50, 40, [(4, 4)]),
    "MEF241-comprehensive": (180, 80, [(4, 4), (4, 4)]),
}


@pytest.mark.parametrize("name", ORIGINALS)
def test_a_paper_has_its_originals_time_marks_and_rule(name):
    paper, rules, total = shipped_papers()[name], [], 0
    for section in paper.sections:
        counted = section.answer_any or len(section.questions)
        worth = [sum(part.marks for part in parts) for parts in section.questions]
        assert counted == len(worth) or len(set(worth)) == 1, "alternatives carry equal marks"
        rules.append((counted, len(worth)))
        total += sum(worth[:counted])
    assert (paper.minutes, total, rules) == ORIGINALS[name]


def test_the_seven_papers_set_all_73_questions_and_only_mohrs_circle_twice():
    assert shipped_papers().keys() == ORIGINALS.keys()
    sections = [section for paper in shipped_papers().values() for section in paper.sections]
    used = Counter(part.question for each in sections for parts in each.questions for part in parts)
    assert len(used) == 73
    assert used.keys() >= PAPERS.keys()
    assert [name for name, times in used.items() if times > 1] == ["mohr-circle"]
    assert all(find_sheet(name).id == name for name in used)


def test_the_bank_check_does_not_take_papers_for_questions():
    assert {file.stem for file in question_files(LIBRARY)} == {s.id for s in shipped_sheets()}


def test_a_paper_whose_marks_do_not_add_up_is_refused_at_that_line():
    text = (
        "id: a\ntitle: A\nminutes: 5\nmarks: 9\nsections: [questions: [[{question: b, marks: 4}]]]"
    )
    with pytest.raises(SheetError, match="come to 4 marks, not 9") as caught:
        load_paper(text)
    assert caught.value.line == 4
