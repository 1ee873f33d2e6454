"""The staff's side of an exam: its paper, settings and release."""
