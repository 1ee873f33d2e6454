"""List the shipped questions: id, topic, marks and title."""

from argparse import Namespace


def run(arguments: Namespace) -> None:
    from question_bank.sheets import shipped_sheets

    sheets = sorted(shipped_sheets(), key=lambda sheet: (sheet.topic, sheet.id))
    id_width = max(len(sheet.id) for sheet in sheets)
    topic_width = max(len(sheet.topic) for sheet in sheets)
    for sheet in sheets:
        marks = f"{sheet.marks.normalize():>4f} marks"
        print(f"{sheet.id:{id_width}}  {sheet.topic:{topic_width}} {marks}  {sheet.title}")
