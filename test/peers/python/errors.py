"""What Python raises for each of lnarray's errors, and for what lnarray lacks."""
import re

import numpy as np
import pytest

MISSING = "missing: "


def missing(what):
    """Skips the test. No `except Exception` in it can catch this."""
    pytest.skip(MISSING + what)


class InputError(np.linalg.LinAlgError):
    """For a wrong shape or a NaN, NumPy and SciPy raise this or ValueError, which is its base."""


class ArgumentError(TypeError, ValueError):
    """lnarray has TypeError for a bad value as well as for a bad type."""


class UnknownValue(ArgumentError):
    """An option has a value that lnarray does not take."""


def translate(name, options, error):
    """The Python exception for one of lnarray's."""
    kind, message = error["name"], error["message"]
    if options and re.search(r"takes at most .*, but got an object", message):
        missing(f"{name}({', '.join(options)})")
    if unknown := re.search(r"unknown option '(\w+)'", message):
        missing(f"{name}({unknown[1]})")
    if refused := re.search(r"the option (\w+) must be .*, but got (.*)\.$", message):
        return UnknownValue(message, f"{name}({refused[1]}: {refused[2]})")
    if re.search(r"axis .*out of (range|bounds)", message):
        return np.exceptions.AxisError(message)
    if kind == "ShapeError" or error.get("code") == "NON_FINITE":
        return InputError(message)
    types = {
        "LinAlgError": np.linalg.LinAlgError,
        "TypeError": ArgumentError,
        "RangeError": ValueError,
    }
    return types.get(kind, RuntimeError)(f"{kind}: {message}")
