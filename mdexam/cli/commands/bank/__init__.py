"""Work with banks of questions."""
