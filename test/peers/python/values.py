"""Turns Python's values into the JSON that server.mjs reads, and its replies back."""
import base64
import ctypes
import json

import numpy as np

from errors import missing


def encode(value):
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, (np.bool_, np.integer)):
        return encode(value.item())
    if isinstance(value, int):
        return value if abs(value) <= 2**53 else {"$bigint": str(value)}
    if isinstance(value, float):
        return {"$number": json.dumps(value)}
    if isinstance(value, complex):
        return {"re": encode(value.real), "im": encode(value.imag)}
    if isinstance(value, (list, tuple)):
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, (np.poly1d, np.ma.MaskedArray)):
        missing(type(value).__name__)
    if callable(value):
        missing("a Python function as an argument")
    return encode_array(np.asarray(value))


def encode_array(a):
    """Sends the memory that `a` spans, so that lnarray meets the same strides."""
    if a.dtype.char not in "?bBhHiIlLqQfdFD":
        missing(f"dtype {a.dtype.name}")
    if not a.dtype.isnative or a.size == 0 or any(step % a.itemsize for step in a.strides):
        a = a.astype(a.dtype.newbyteorder("="), order="C")
    reaches = [(length - 1) * step for length, step in zip(a.shape, a.strides) if a.size]
    before = -sum(reach for reach in reaches if reach < 0)
    span = sum(map(abs, reaches)) + a.itemsize if a.size else 0
    return {
        "$array": base64.b64encode(ctypes.string_at(a.ctypes.data - before, span)).decode(),
        "dtype": a.dtype.name,
        "shape": a.shape,
        "stride": [step // a.itemsize for step in a.strides],
        "offset": before // a.itemsize,
    }


def decode(value):
    if isinstance(value, list):
        return tuple(decode(item) for item in value)
    if not isinstance(value, dict):
        return value
    if "$number" in value:
        return float(value["$number"])
    data = bytearray(base64.b64decode(value["$array"]))
    return np.frombuffer(data, value["dtype"]).reshape(value["shape"])[()]
