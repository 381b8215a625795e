"""Native NumPy as a contender. It speaks the protocol of worker.mjs."""

import ctypes
import json
import os
import sys
import time

import numpy as np
import scipy
from programs import everyday, numpy_programs

# The one case that this process runs.
job = {}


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
                return f"{release}, {core().decode()} kernels"
    return "a BLAS that is not known to be OpenBLAS"


def hello():
    return {"version": f"NumPy {np.__version__} and SciPy {scipy.__version__} on {describe_blas()}"}


def prepare(spec, inputs, count):
    name = spec.get("pythonOp", spec["op"])
    programs = {**numpy_programs.PROGRAMS, **everyday.PROGRAMS}
    job["operation"] = programs.get(name) or getattr(np.linalg, name)
    job["operands"] = [np.fromfile(x["file"], x["dtype"]).reshape(x["shape"]) for x in inputs]
    job["count"] = count
    return {}


def widen(values):
    """The values as float64, with real and imaginary parts in turn."""
    return values.astype(np.promote_types(values.dtype, np.float64)).view(np.float64)


def answer(sample, file):
    start = time.perf_counter()
    result = job["operation"](*job["operands"])
    ms = 1000 * (time.perf_counter() - start)
    parts = result if isinstance(result, tuple) else [result]
    parts = [np.reshape(x, (job["count"], -1)) for x in parts]
    answers = [[widen(x[i]) for x in parts] for i in sample]
    np.concatenate(sum(answers, [])).tofile(file)
    return {"ms": ms, "lengths": [[len(x) for x in parts] for parts in answers]}


def time_calls(calls):
    operation, operands = job["operation"], job["operands"]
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
