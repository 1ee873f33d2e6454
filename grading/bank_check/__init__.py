"""Prove a question before students meet it: on many variants, through the real marker."""

from grading.bank_check.proof import Fault, Report, check_file, check_sheet

__all__ = ["Fault", "Report", "check_file", "check_sheet"]
