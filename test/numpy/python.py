"""The Python side of python.ts: one JSON request a line in, one JSON reply a line out."""

import ast
import base64
import io
import json
import math
import sys
import traceback
import warnings

import numpy as np
import scipy
import scipy.linalg as sla

DTYPES = ("float32", "float64", "complex64", "complex128", "int32", "bool")


def decode(fields):
    kind = fields.get("$")
    if kind == "number":
        return float(fields["text"])
    if kind == "bytes":
        return base64.b64decode(fields["data"])
    if kind == "array":
        return np.frombuffer(fields["data"], fields["dtype"]).reshape(fields["shape"]).copy()
    if fields.keys() == {"re", "im"}:
        return complex(fields["re"], fields["im"])
    return fields


def encode(value):
    if isinstance(value, (np.ndarray, np.generic)) and value.dtype.kind not in "OSU":
        array = np.asarray(value)
        if array.dtype.kind in "iu":
            narrow = array.astype("int32")
            array = narrow if np.array_equal(narrow, array) else array.astype("float64")
        if array.dtype.name not in DTYPES:
            raise TypeError(f"lnarray has no dtype {array.dtype}")
        data = encode(array.astype(array.dtype.name).tobytes())
        return {"$": "array", "dtype": array.dtype.name, "shape": array.shape, "data": data}
    if isinstance(value, (bytes, bytearray)):
        return {"$": "bytes", "data": base64.b64encode(value).decode()}
    if isinstance(value, (tuple, list)):
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, complex):
        return {"re": encode(value.real), "im": encode(value.imag)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"$": "number", "text": json.dumps(value)}
    return value


def run(code, values):
    scope = {"np": np, "scipy": scipy, "sla": sla, "io": io, **values}
    # Indented code, as template literals give it, parses as the body of a block.
    code = code.lstrip("\n")
    body = ast.parse("if 1:\n" + code).body[0].body if code[0].isspace() else ast.parse(code).body
    last = body.pop() if isinstance(body[-1], ast.Expr) else None
    exec(compile(ast.Module(body, []), "<test>", "exec"), scope)
    value = last and eval(compile(ast.Expression(last.value), "<test>", "eval"), scope)
    return scope.get("result", value)


warnings.simplefilter("ignore")
with open(sys.argv[1], encoding="utf-8") as requests, open(sys.argv[2], "w") as replies:
    for line in requests:
        try:
            reply = json.dumps({"value": encode(run(**json.loads(line, object_hook=decode)))})
        except Exception:
            reply = json.dumps({"error": traceback.format_exc()})
        print(reply, file=replies, flush=True)
