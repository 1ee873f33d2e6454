"""Work that a process does once, at its start, so that no student waits for it."""

import gc
from importlib import import_module

from django.conf import settings

from question_bank.maths.units import parse_unit


def warm_up() -> None:
    from mdexam.exams.typesetting import release_digest  # its models need Django set up

    import_module(settings.ROOT_URLCONF)  # and so every view
    parse_unit("mm")  # builds Pint's registry
    release_digest()
    gc.freeze()  # all this lives as long as the process, so collections need not walk it
