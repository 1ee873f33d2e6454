"""Question files, and what is derived from them: variants, presentations and worked solutions."""

from question_bank.sheets.errors import SheetError, VariantError
from question_bank.sheets.loading import load_file, load_source
from question_bank.sheets.presentation import Presentation, Prompt, present
from question_bank.sheets.sampling import draw_variant, draw_variants
from question_bank.sheets.schema import question_schema
from question_bank.sheets.sheet import Sheet
from question_bank.sheets.shipped import find_sheet, shipped_sheets
from question_bank.sheets.solutions import SolutionStep, solution_text, worked_solution
from question_bank.sheets.steps.base import Step
from question_bank.sheets.variants import Variant, make_variant, paper_variant

__all__ = [
    "Presentation",
    "Prompt",
    "Sheet",
    "SheetError",
    "SolutionStep",
    "Step",
    "Variant",
    "VariantError",
    "draw_variant",
    "draw_variants",
    "find_sheet",
    "load_file",
    "load_source",
    "make_variant",
    "paper_variant",
    "present",
    "question_schema",
    "shipped_sheets",
    "solution_text",
    "worked_solution",
]
