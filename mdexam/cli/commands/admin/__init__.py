"""Manage the site's administrators."""
