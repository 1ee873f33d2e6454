"""Prove questions on many variants, and name each fault with its file, line and data."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from mdexam.cli.errors import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help="a question file, a folder of them or a shipped id (default: the shipped bank)",
    )
    parser.add_argument("--variants", type=_count, metavar="N", help="for each (default: 200)")


def run(arguments: Namespace) -> None:
    from grading.bank_check import check_file
    from grading.bank_check.proof import DEFAULT_VARIANTS
    from question_bank.sheets.shipped import LIBRARY, question_files

    files = [file for path in arguments.paths or [LIBRARY] for file in question_files(path)]
    check = partial(check_file, variants=arguments.variants or DEFAULT_VARIANTS)
    first_files: dict[str, Path] = {}
    failed = 0
    with ProcessPoolExecutor(min(len(files), os.cpu_count() or 1, 8)) as pool:
        for done, (file, report) in enumerate(zip(files, pool.map(check, files), strict=True), 1):
            faults = [str(fault) for fault in report.faults]
            if first_files.setdefault(report.question, file) != file:
                faults.append(f"{file}: its id is also that of {first_files[report.question]}")
            tried = f"{report.variants} variant{'' if report.variants == 1 else 's'}"
            outcome = f"FAULT  {faults[0]}" if faults else f"ok  {tried}"
            print(f"{report.question:32}  [{done}/{len(files)}]  {outcome}", flush=True)
            for fault in faults[1:]:
                print(f"    {fault}", file=sys.stderr, flush=True)
            failed += bool(faults)
    if failed:
        raise CommandError(f"{failed} of {len(files)} questions have faults")


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 100_000:
        raise ArgumentTypeError("give a whole number from 1 to 100000")
    return int(text)
