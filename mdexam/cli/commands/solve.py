"""Print a variant of a question, with its worked solution."""

from argparse import ArgumentParser, Namespace

from mdexam.cli.arguments import whole_number


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("question", metavar="QUESTION", help="an id, or a question file's path")
    parser.add_argument(
        "--seed",
        type=whole_number(0, 2**63 - 1),
        metavar="N",
        help="draw this variant (default: the paper's data)",
    )


def run(arguments: Namespace) -> None:
    from question_bank.sheets import draw_variant, find_sheet, paper_variant, solution_text

    sheet, seed = find_sheet(arguments.question), arguments.seed
    variant = paper_variant(sheet) if seed is None else draw_variant(sheet, seed)
    print(solution_text(variant).rstrip("\n"))
