"""Real processes for tests."""

import os
import re
import signal
import socket
import subprocess
import sys
import textwrap
import time
from contextlib import contextmanager

import pytest


def missing(program):
    """Skip for want of a program, except in CI, where nothing may be skipped."""
    if os.environ.get("CI"):
        pytest.fail(f"{program} is not installed, and CI skips nothing", pytrace=False)
    pytest.skip(f"{program} is not installed")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_for(condition, explain=lambda: "", seconds=90):
    """Return the first true value of `condition()`. The limit only stops a hung test."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting.\n{explain()}"
        time.sleep(0.05)
    return value


class Process:
    """A background program in a process group of its own, with its output in a file."""

    def __init__(self, command, log, **options):
        self._log = log
        with log.open("wb") as output:
            self._popen = subprocess.Popen(
                [str(part) for part in command],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **options,
            )

    def output(self):
        return self._log.read_text(encoding="utf-8", errors="replace")

    def wait_until(self, condition):
        """Wait for a condition, and fail with the program's output if it exits first."""

        def met():
            assert self._popen.poll() is None, f"{self._popen.args} exited:\n{self.output()}"
            return condition()

        return wait_for(met, self.output)

    def wait_to_print(self, pattern):
        return self.wait_until(lambda: re.search(pattern, self.output()))

    def stop(self, how=signal.SIGTERM):
        """Signal the program alone, as a service manager does, and return its exit status."""
        self._popen.send_signal(how)
        return self._popen.wait(timeout=60)

    def interrupt(self):
        """Signal the whole group, as Ctrl-C does, and return the exit status."""
        os.killpg(self._popen.pid, signal.SIGINT)
        return self._popen.wait(timeout=60)

    @contextmanager
    def paused(self):
        os.killpg(self._popen.pid, signal.SIGSTOP)
        try:
            yield
        finally:
            os.killpg(self._popen.pid, signal.SIGCONT)

    def kill(self):
        if self._popen.returncode is None:  # once reaped, its id may be another's
            os.killpg(self._popen.pid, signal.SIGKILL)
            self._popen.wait()


class Installation:
    """The `mdexam` command, with a home folder and an environment of its own."""

    def __init__(self, folder, command=(sys.executable, "-m", "mdexam")):
        self.folder, self.home, self.command = folder, folder / "home", command
        self.environment = {**os.environ, "MDEXAM_HOME": str(self.home)}
        self.environment.pop("PYTHONPATH", None)
        self._started = []

    def run(self, *arguments, stdin=b""):
        return self._run([*self.command, *arguments], stdin)

    def python(self, code, timeout=180):
        """Run code with Django set up, and return what it prints."""
        start = "from mdexam.cli.installation import start_django; start_django()\n"
        result = self._run([sys.executable, "-c", start + textwrap.dedent(code)], b"", timeout)
        assert result.returncode == 0, result.stderr
        return result.stdout

    def start(self, *arguments):
        log = self.folder / f"{arguments[0]}-{len(self._started)}.log"
        process = Process([*self.command, *arguments], log, env=self.environment, cwd=self.folder)
        self._started.append(process)
        return process

    def close(self):
        for process in self._started:
            process.kill()

    def _run(self, command, stdin, timeout=180):
        result = subprocess.run(
            [str(part) for part in command],
            input=stdin,
            capture_output=True,
            env=self.environment,
            cwd=self.folder,
            timeout=timeout,
        )
        result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
        return result
