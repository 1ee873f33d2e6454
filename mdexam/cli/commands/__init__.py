"""A module for each subcommand, and a package for each group of them, such as `bank`.

A module's docstring is its help. It defines `run(arguments)` and, if it takes any,
`add_arguments(parser)`. All are imported to build the help, so each imports what it needs inside
`run`: that keeps the command quick to start, and Django out of those that work on files.
"""
