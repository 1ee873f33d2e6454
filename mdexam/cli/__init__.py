"""The `mdexam` command. Its subcommands are the modules under `commands`."""

import argparse
import io
import os
import pkgutil
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module, metadata
from types import ModuleType

from mdexam.cli import commands
from mdexam.cli.errors import describe

_DESCRIPTION = "Exams and practice for machine design. Start with: mdexam demo"
_INTERRUPTED, _BROKEN_PIPE = 130, 141  # what a shell reports for SIGINT and SIGPIPE


def command_names(package: ModuleType = commands) -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(package.__path__))


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Solutions are full of Greek, which a pipe's default code page may lack.
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    parser = argparse.ArgumentParser(prog="mdexam", description=_DESCRIPTION)
    parser.add_argument("--version", action="version", version=metadata.version("mdexam"))
    _add_commands(parser, commands)
    try:
        arguments = parser.parse_args(argv)
        arguments.run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes once more on exit, and would complain of the same pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if os.environ.get("MDEXAM_TRACEBACK"):
            traceback.print_exc()
        print(f"mdexam: {describe(error)}", file=sys.stderr)
        return 1
    return 0


def _add_commands(parser: argparse.ArgumentParser, package: ModuleType) -> None:
    group = parser.add_subparsers(title="commands", metavar="COMMAND")
    # Whoever names no command is shown them. A command's own `run` replaces this one.
    parser.set_defaults(run=lambda _: parser.exit(2, parser.format_help()))
    for name in command_names(package):
        module = import_module(f"{package.__name__}.{name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        command = group.add_parser(name, help=summary, description=module.__doc__)
        if hasattr(module, "__path__"):
            _add_commands(command, module)
            continue
        if hasattr(module, "add_arguments"):
            module.add_arguments(command)
        command.set_defaults(run=module.run)
