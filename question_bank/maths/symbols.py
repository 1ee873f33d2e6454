"""How a name such as `sigma_max` is written as a symbol."""

import re

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_SIMPLE = re.compile(r"\\?([A-Za-z]+)(?:_(?:(\w)|\{\\?(\w+(?:,\w+)*)\}))?")
_UPRIGHT = re.compile(r"\\(?:mathrm|text)\{([\w,]+)\}")


def symbol_parts(name: str) -> tuple[str, str]:
    """The letter and its subscript, as plain text.

    >>> symbol_parts("sigma_b_max")
    ('σ', 'b,max')
    """
    base, *subscripts = name.split("_")
    return GREEK.get(base, base), ",".join(GREEK.get(part, part) for part in subscripts)


def symbol_latex(name: str) -> str:
    r"""The symbol in LaTeX. Words are upright, single letters italic.

    >>> print(symbol_latex("sigma_st"), symbol_latex("T_1"))
    \sigma_{\mathrm{st}} T_{1}
    """
    base, *subscripts = (_part_latex(part) for part in name.split("_"))
    return f"{base}_{{{','.join(subscripts)}}}" if subscripts else base


def symbol_name(latex: str) -> str | None:
    r"""The name that spells a symbol, if that is one letter with at most a subscript.

    >>> [symbol_name(each) for each in (r"\tau_{xy}", r"p_{\max}", r"n_{\mathrm{T}}", r"\bar{y}")]
    ['tau_xy', 'p_max', 'n_T', None]
    """
    found = _SIMPLE.fullmatch(_UPRIGHT.sub(r"\1", latex))
    if not found or not (len(found[1]) == 1 or found[1] in GREEK):
        return None
    return "_".join(filter(None, found.groups())).replace(",", "_")


def _part_latex(part: str) -> str:
    if part in GREEK:
        return f"\\{part}"
    return part if len(part) == 1 or part.isdigit() else rf"\mathrm{{{part}}}"
