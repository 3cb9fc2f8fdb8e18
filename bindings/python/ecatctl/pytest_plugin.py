"""Fixtures and options for pytest. Without them in use, it opens no ring."""

import os
import sys
from collections.abc import Callable, Iterator
from itertools import pairwise

import pytest

from ._pytest_run import Run
from .report import Report
from .ring import Ring

_RUN = pytest.StashKey[Run]()
_BENCH = "tmcm3213"


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("ecatctl", "EtherCAT ring").addoption
    add("--ecat-sim", metavar="BENCH", nargs="?", const=_BENCH, help="use a virtual bench")
    add("--ecat-iface", metavar="NAME", help="the network interface")
    add("--ecat-socket", metavar="PATH", help="the socket of `ecatctl serve`")
    add("--ecat-config", metavar="FILE", help="the machine file")
    add("--ecat-esi", metavar="PATH", action="append", default=[], help="ESI files; repeatable")
    add("--ecat-cycle", metavar="TIME", help="the cycle time")
    add("--ecat-report", metavar="FILE", help="write an HTML report")
    add("--ecat-results", metavar="FILE", help="write results for `ecatctl test compare`")
    add("--ecat-title", metavar="TEXT", help="the report's title")
    add("--ecat-serial", metavar="TEXT", help="the serial number of the unit under test")
    add("--ecat-operator", metavar="NAME", help="who runs the tests")


def pytest_load_initial_conftests(args: list[str]) -> None:
    # In `--ecat-sim tests`, the second word is no bench.
    for index, (word, following) in enumerate(pairwise(args)):
        path = following.split("::")[0]
        if word == "--ecat-sim" and (path.endswith(".py") or os.path.isdir(path)):
            args[index] = f"--ecat-sim={_BENCH}"


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "ecat_bench: needs the virtual bench; skip on a real ring")
    config.stash[_RUN] = run = Run(config)
    config.pluginmanager.register(run)
    # A failure is shown at the test's line, and not within this package.
    for name, module in list(sys.modules.items()):
        if name.startswith("ecatctl."):
            vars(module)["__tracebackhide__"] = True


@pytest.fixture(scope="session")
def session_ring(pytestconfig: pytest.Config) -> Ring:
    """The ring in OP, for fixtures with a wider scope than a test."""
    return Ring(pytestconfig.stash[_RUN].link())


@pytest.fixture
def ring(request: pytest.FixtureRequest, session_ring: Ring) -> Iterator[Ring]:
    """The ring in OP. After the test its axes are stopped and disabled, and the bench is mended."""
    run = request.config.stash[_RUN]
    run.prepare(request.node)
    yield session_ring
    run.come_to_rest()


@pytest.fixture
def report(request: pytest.FixtureRequest) -> Report:
    """The test's measurements, notes, tables and plots."""
    return request.config.stash[_RUN].report(request.node)


@pytest.fixture
def measure(report: Report) -> Callable[..., None]:
    """`report.measure`: note a value, and fail the test at its end if it is outside its limits."""
    return report.measure
