"""`python -m mdexam` is the `mdexam` command."""

import sys

from mdexam.cli import main

if __name__ == "__main__":
    sys.exit(main())
