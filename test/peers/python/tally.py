"""The pytest plugin that puts lnarray in place, sorts the outcomes and decides the exit status."""
import re
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np
import pytest

from client import server
from errors import MISSING
from replace import install
from suites import CLASSES, SUITES

# Too slow through a pipe, or about other packages.
HUGE = {
    "test_orth_memory_efficiency",
    "test_sdot_bug_8577",
    "test_blas64_dot",
    "test_svd_gesdd_nofegfault",
}

# A test is `missing` if it needs a function, option or dtype that lnarray lacks, and `not exercised`
# if it was skipped or its body never called lnarray.
COLUMNS = ("passed", "failed", "known", "missing", "not exercised")


def read_table(name):
    """The `key  # value` lines of a file in this folder."""
    lines = Path(__file__).with_name(name).read_text().splitlines()
    return dict(line.split("  # ", 1) for line in lines if line and not line.startswith("#"))


KNOWN = read_table("known.txt")

counts = defaultdict(Counter)
needs = Counter()
problems = []
# Some known tests compare bits with the machine's own LAPACK, so one that passes is no failure.
stale = []


def pytest_addoption(parser):
    parser.addoption("--replace", choices=SUITES, help="the library that lnarray stands in for")


def ignore_wording(patch):
    """Makes a test that expects an error check its type alone. lnarray has its own messages."""
    raises = pytest.raises

    def raises_any_message(*args, match=None, **options):
        return raises(*args, **options)

    def assert_raises_any_message(kind, _pattern, *args, **options):
        return np.testing.assert_raises(kind, *args, **options)

    patch.setattr(pytest, "raises", raises_any_message)
    patch.setattr(np.testing, "assert_raises_regex", assert_raises_any_message)


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: NumPy's tests of stacks, which run too")
    patch = pytest.MonkeyPatch()
    config.add_cleanup(patch.undo)
    config.add_cleanup(server.close)
    install(patch, config.option.replace)
    ignore_wording(patch)


def is_chosen(item):
    return item.path.name not in CLASSES or item.parent.name in CLASSES[item.path.name]


def pytest_collection_modifyitems(items):
    items[:] = filter(is_chosen, items)
    for item in items:
        if item.originalname in HUGE:
            item.add_marker(pytest.mark.skip(reason="huge"))


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    np.random.seed(0)  # A test that draws with no seed of its own gets the same data in every run.


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_call():
    server.calls = 0


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_runtest_makereport(item, call):
    report = (yield).get_result()
    if call.when == "teardown" or call.when == "setup" and report.passed:
        return
    test = f"{item.path.name}::{item.nodeid.partition('::')[2]}"
    known = next((why for pattern, why in KNOWN.items() if re.fullmatch(pattern, test)), None)
    is_skip = call.excinfo and call.excinfo.errisinstance(pytest.skip.Exception)
    if is_skip and call.excinfo.value.msg.startswith(MISSING):
        column = "missing"
        needs[call.excinfo.value.msg.removeprefix(MISSING)] += 1
    elif report.failed and known:
        column, report.outcome, report.wasxfail = "known", "skipped", known
    elif report.failed:
        column = "failed"
    elif report.skipped or not server.calls:
        column = "not exercised"
    else:
        column = "passed"
        if known:
            stale.append(test)
    counts[item.path.name][column] += 1


def pytest_sessionfinish(session):
    option = session.config.option
    if not (option.keyword or option.markexpr or option.deselect or option.collectonly):
        for module, floor in SUITES[option.replace].items():
            name = f"{module.rpartition('.')[2]}.py"
            if (passed := counts[name]["passed"]) < floor:
                problems.append(f"Only {passed} tests of {name} passed, but {floor} must.")
    if problems and session.exitstatus == pytest.ExitCode.OK:
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter):
    write = terminalreporter.write_line
    terminalreporter.section("lnarray")
    wanted = ", ".join(f"{what} {n}" for what, n in needs.most_common())
    write(f"Missing, by the first need of each test: {wanted}")
    for name, count in [*counts.items(), ("total", sum(counts.values(), Counter()))]:
        write(f"{name:32}" + ", ".join(f"{count[column]:4} {column}" for column in COLUMNS))
    for test in stale:
        write(f"In known.txt, but passed: {test}")
    for problem in problems:
        write(problem, red=True)
