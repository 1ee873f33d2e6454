"""Whether the time to import a bank grows in step with its size."""

import sys
from collections.abc import Callable

from benchmarks.timing import cpu_seconds, report
from question_bank.exchange.importing import read_bank

FEW, MANY = 200, 2000
MOST_RATIO = 12


def gift(count: int) -> str:
    forms = ("{{#{0}.5:0.1}}", "{{={0} ~none ~all}}", "{{=size {0}}}", "{{=a -> {0} =b -> c}}")
    return "\n\n".join(f"::Shaft::Shaft {n}? {forms[n % 4].format(n)}" for n in range(count))


def moodle(count: int) -> str:
    questions = (
        f'<question type="{("numerical", "multichoice")[n % 2]}"><name><text>Shaft</text></name>'
        rf"<questiontext><text><![CDATA[<p>Find \(d_{{{n}}}\).</p>]]></text></questiontext>"
        f'<answer fraction="100"><text>{n + 1}</text></answer>'
        '<answer fraction="0"><text>0.5</text></answer></question>'
        for n in range(count)
    )
    return f"<quiz>{''.join(questions)}</quiz>"


def seconds(write: Callable[[int], str], count: int) -> float:
    data, imported = write(count).encode(), list[str]()
    taken = cpu_seconds(lambda: imported.extend(read_bank(data, "bank").questions))
    if len(imported) != count:
        sys.exit(f"only {len(imported)} of {count} questions were imported")
    return taken


def main() -> int:
    met = []
    for name, write in (("GIFT", gift), ("Moodle XML", moodle)):
        seconds(write, 10)  # the first import also loads the units
        few, many = seconds(write, FEW), seconds(write, MANY)
        line = f"{name}: {FEW} in {few:.2f} s, {MANY} in {many:.2f} s, {many / few:.1f} times"
        met.append(report(line, met=many / few <= MOST_RATIO))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
