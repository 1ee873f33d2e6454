"""What other apps may listen for."""

from django.dispatch import Signal

marks_changed = Signal()
"""Sent with `submissions` on first marking, a re-mark that changes a mark, and an override.

It is sent inside the transaction, after the marks and the total are written. So what a receiver
writes is committed with them, and a receiver that raises undoes the change.
"""
