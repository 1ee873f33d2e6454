"""The site and the command."""
