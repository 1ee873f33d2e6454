"""The exam page's static files, for a browser to fetch while it waits on the cover page.

There are dozens, and serving them at the start would cost as much as the start itself.
"""

import re
from functools import cache
from importlib.resources import files

from django.conf import settings
from django.template.loader import render_to_string
from django.templatetags.static import static

_OWN = (
    "css/exam.css",
    "css/handbook.css",
    "js/editor.js",
    "js/entries.js",
    "js/step-keys.js",
    "js/widgets.js",
    "vendor/katex/fonts/KaTeX_Main-Regular.woff2",
    "vendor/katex/fonts/KaTeX_Math-Italic.woff2",
)


@cache
def exam_page_files() -> list[str]:
    modules = (
        f"js/exam/{each.name}" for each in files("mdexam").joinpath("static/js/exam").iterdir()
    )
    new = _named_in("workbook/page.html") - _named_in("base.html")
    return sorted({*new, *map(static, (*_OWN, *modules))})


def _named_in(template: str) -> set[str]:
    return set(re.findall(rf'"({settings.STATIC_URL}[^"]+)"', render_to_string(template)))
