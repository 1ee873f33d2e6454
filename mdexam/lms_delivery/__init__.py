"""Returning grades to an LMS, through an outbox that outlasts its faults."""
