"""Manage the link to learning management systems."""
