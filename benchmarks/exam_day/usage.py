"""The memory and CPU time of this process and all that it started, from Linux's /proc."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_TICKS = os.sysconf("SC_CLK_TCK")
_PROC = Path("/proc")


class Usage:
    def __init__(self) -> None:
        self.peak_megabytes = 0.0
        self._first = {pid: seconds for pid, _, seconds in _family()}
        self._latest: dict[int, tuple[str, float]] = {}
        self._stolen_before = _stolen()

    @property
    def stolen_seconds(self) -> float:
        """The CPU time for which a virtual machine's host kept it waiting."""
        return _stolen() - self._stolen_before

    def sample(self) -> None:
        kilobytes = 0
        for pid, role, seconds in _family():
            self._latest[pid] = role, seconds - self._first.get(pid, 0)
            with suppress(OSError):
                kilobytes += _kilobytes(pid)
        self.peak_megabytes = max(self.peak_megabytes, kilobytes * 1024 / 1e6)

    @property
    def cpu_seconds(self) -> dict[str, float]:
        """Since this was made, by role."""
        seconds: dict[str, float] = defaultdict(float)
        for role, used in self._latest.values():
            seconds[role] += used
        return dict(Counter(seconds).most_common())


def _stolen() -> float:
    return int((_PROC / "stat").read_text().split()[8]) / _TICKS


def _kilobytes(pid: int) -> int:
    """Its proportional share. Where only its own user may see that, all that it has resident."""
    try:
        text = (_PROC / f"{pid}/smaps_rollup").read_text()
    except PermissionError:
        text = (_PROC / f"{pid}/status").read_text()
    found = re.search(r"^(?:Pss|VmRSS):\s+(\d+)", text, re.MULTILINE)
    return int(found[1]) if found else 0


def _family() -> Iterator[tuple[int, str, float]]:
    """Each process's id, role and CPU seconds. A child of a server has the server's role."""
    children, seconds = defaultdict(list), {}
    for pid in map(int, filter(str.isdecimal, os.listdir(_PROC))):  # noqa: PTH208
        with suppress(OSError):
            fields = (_PROC / f"{pid}/stat").read_text().rpartition(")")[2].split()
            children[int(fields[1])].append(pid)
            seconds[pid] = (int(fields[11]) + int(fields[12])) / _TICKS
    yield os.getpid(), "generator", seconds[os.getpid()]
    waiting = [(pid, _role(pid)) for pid in children[os.getpid()]]
    while waiting:
        pid, role = waiting.pop()
        waiting += [(child, role) for child in children[pid]]
        yield pid, role, seconds[pid]


def _role(pid: int) -> str:
    command = (_PROC / f"{pid}/cmdline").read_text()
    return next((x for x in ("postgres", "redis", "worker") if x in command), "web")
