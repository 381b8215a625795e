"""Native NumPy as a contender. It speaks the protocol of worker.mjs."""

import base64
import ctypes
import functools
import json
import os
import sys
import time

import numpy as np
from programs.numpy_programs import PROGRAMS

jobs = {}


def describe_blas():
    """The OpenBLAS that this process has loaded, and the kernel that it chose for the processor."""
    try:
        with open("/proc/self/maps") as maps:
            paths = {line.split()[-1] for line in maps if "openblas" in line}
    except OSError:
        paths = set()
    for path in sorted(paths):
        library = ctypes.CDLL(path)
        for pattern in ("openblas_get_%s", "openblas_get_%s64_", "scipy_openblas_get_%s64_"):
            if hasattr(library, pattern % "config"):
                config, core = library[pattern % "config"], library[pattern % "corename"]
                config.restype = core.restype = ctypes.c_char_p
                release = " ".join(config().decode().split()[:2])
                threads = library[pattern % "num_threads"]()
                return f"{release}, {core().decode()} kernel, {threads} thread"
    return "a BLAS that is not known to be OpenBLAS"


def hello():
    return {"version": f"{np.__version__} on {describe_blas()}"}


def prepare(spec, files, count):
    special = {"matmul": np.matmul, "svd": functools.partial(np.linalg.svd, full_matrices=False)}
    operation = {**special, **PROGRAMS}.get(spec["op"]) or getattr(np.linalg, spec["op"])
    operands = [
        np.fromfile(file, spec["dtype"]).reshape(shape)
        for file, shape in zip(files, spec["shapes"])
    ]
    jobs[spec["name"]] = operation, operands, count
    return {}


def encode(values):
    wide = values.astype(np.promote_types(values.dtype, np.float64))
    return base64.b64encode(wide.tobytes()).decode()


def answer(name, sample):
    operation, operands, count = jobs[name]
    start = time.perf_counter()
    result = operation(*operands)
    ms = 1000 * (time.perf_counter() - start)
    parts = [x.reshape(count, -1) for x in (result if isinstance(result, tuple) else [result])]
    return {"ms": ms, "answers": [[encode(x[i]) for x in parts] for i in sample]}


def time_calls(name, calls):
    operation, operands, _ = jobs[name]
    start = time.perf_counter()
    for _ in range(calls):
        operation(*operands)
    return {"ms": 1000 * (time.perf_counter() - start) / calls}


COMMANDS = dict(hello=hello, prepare=prepare, answer=answer, time=time_calls)

with os.fdopen(3, "w") as replies:
    for line in sys.stdin:
        request = json.loads(line)
        try:
            reply = COMMANDS[request.pop("command")](**request)
        except Exception as error:
            reply = {"error": str(error)}
        print(json.dumps(reply), file=replies, flush=True)
