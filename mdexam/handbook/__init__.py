"""The data handbook's page."""
