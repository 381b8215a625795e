"""Calls lnarray through a pipe to server.mjs."""
import functools
import json
import re
import subprocess
from pathlib import Path

import pytest

from errors import missing, translate
from values import decode, encode


class Server:
    """The Node process. It is started again if a test ends it."""

    def __init__(self):
        self.calls = 0
        self.process = None
        self.asked = []

    def ask(self, **request):
        if self.process is None or self.process.poll() is not None:
            command = ["node", "--no-warnings", str(Path(__file__).with_name("server.mjs"))]
            self.process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
            )
        print(json.dumps(request), file=self.process.stdin, flush=True)
        reply = self.process.stdout.readline()
        if not reply:
            pytest.fail(f"Node exited with status {self.process.wait()}")
        return json.loads(reply)

    @functools.cache
    def exports(self, name):
        return self.ask(name=name)["result"]

    def close(self):
        if self.process:
            self.process.communicate()


server = Server()


def camel(name):
    return re.sub(r"_(\w)", lambda match: match[1].upper(), name)


def ln(name, *args, **options):
    """Calls `someName(a, { anOption: x })` for `ln("some_name", a, an_option=x)`."""
    name = camel(name)
    if not server.exports(name):
        missing(name)
    options = {camel(key): value for key, value in options.items()}
    if options:
        args += (options,)
    reply = server.ask(name=name, args=encode(args))
    server.calls += 1
    server.asked = reply["asked"]
    if reply["overwrote"]:
        pytest.fail(f"{name} changed its input")
    if "error" in reply:
        raise translate(name, options, reply["error"])
    return decode(reply.get("result"))
