"""Exams on paper: printed versions, each with a code, and their examiner's keys."""
