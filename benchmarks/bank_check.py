"""Wall time and peak memory of `mdexam bank check --variants 1000` on the shipped bank. Linux."""

import subprocess
import sys
import time

from benchmarks.exam_day.usage import Usage
from benchmarks.timing import report

MOST_SECONDS, MOST_MEGABYTES = 120, 500


def main() -> bool:
    command = [sys.executable, "-m", "mdexam", "bank", "check", "--variants", "1000"]
    usage, began = Usage(), time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as check:
        while check.poll() is None:
            usage.sample()
            time.sleep(1)
    seconds, megabytes = time.perf_counter() - began, usage.peak_megabytes
    return all(
        [
            report("every question passes", met=check.returncode == 0),
            report(f"{seconds:.0f} s (under {MOST_SECONDS})", met=seconds < MOST_SECONDS),
            report(f"{megabytes:.0f} MB (under {MOST_MEGABYTES})", met=megabytes < MOST_MEGABYTES),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
