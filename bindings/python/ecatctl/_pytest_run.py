"""A pytest session, told step by step to the code that also reports on tests in Rhai."""

import os
from collections.abc import Generator
from typing import Any

import pytest

from ._link import Link, warn
from ._values import Reply
from .errors import Error, UsageError
from .report import Report

_FILES = ("report", "results")


class _Noted(pytest.fail.Exception):  # type: ignore[name-defined,misc]
    """A failure that the test's result holds already."""


def _raise(problems: list[Reply]) -> None:
    lines = []
    for problem in problems:
        place = ":".join(str(part) for part in (problem.file, problem.line) if part)
        lines.append(f"{place}: {problem.message}")
        lines += [
            f"  {key}: {problem[key]}" for key in ("expected", "actual", "hint") if problem[key]
        ]
    problems.clear()
    if lines:
        raise _Noted("\n".join(lines), pytrace=False)


class Run:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._session: pytest.Session | None = None
        #: The tests' way to the ring, and the run's own, whose warnings no filter may raise.
        self._link: Link | None = None
        self._steps: Link | None = None
        self._warnings: list[str] = []
        self._own_warnings: list[str] = []
        self._has_begun = False
        self._failure: Error | None = None
        #: That of the running test, once the run has been told of it.
        self._report: Report | None = None
        self._uses_ring = False

    def _option(self, name: str) -> Any:
        return self._config.getoption(f"ecat_{name}")

    def _open(self) -> Link:
        if self._link is None:
            options = {
                key: self._option(key) for key in ("sim", "socket", "config", "esi", "cycle")
            }
            self._link = Link.open({"interface": self._option("iface"), **options}, deferred=True)
            self._link.warn = self._warn_test
        return self._link

    def _own(self) -> Link:
        if self._steps is None:
            self._steps = Link(self._open().native)
            self._steps.warn = self._warn_run
        return self._steps

    def _warn_test(self, messages: list[str]) -> None:
        self._warnings += messages
        warn(messages)

    def _warn_run(self, messages: list[str]) -> None:
        self._own_warnings += [each for each in messages if each not in self._warnings]
        self._warnings += messages

    def link(self) -> Link:
        """Begins the run. A ring that has failed once is not tried for every test."""
        if not self._has_begun and self._failure is None:
            try:
                keys = (*_FILES, "title", "serial", "operator")
                self._own().run("test.begin", {key: self._option(key) for key in keys})
                self._has_begun = True
            except Error as error:
                if isinstance(error, UsageError) and "no interface is named" in error.message:
                    error.hint = "give --ecat-iface NAME, or --ecat-sim for the virtual bench"
                self._failure = error
        if self._failure is not None:
            pytest.fail(str(self._failure), pytrace=False)
        return self._open()

    def report(self, item: pytest.Item) -> Report:
        if self._report is None:
            self.link()
            report = Report(self._own(), self._config.rootpath)
            file, _, name = item.nodeid.partition("::")
            report._step("start", name=name, file=file)
            self._report = report
        return self._report

    def prepare(self, item: pytest.Item) -> None:
        self.report(item)._step("prepare")
        self._uses_ring = True

    def _rest(self) -> None:
        if self._report is None or not self._uses_ring:
            return
        try:
            self._report._problems += self._report._step("rest")
        except Error as error:
            if self._session is not None:
                self._session.shouldfail = "the axes did not confirm their stop"
            raise _Noted(str(error), pytrace=False) from None
        finally:
            self._own().interrupt()

    def come_to_rest(self) -> None:
        try:
            self._rest()
        finally:
            self._uses_ring = False

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        self._session = session
        # At once, so that an older run's files cannot pass for this one's.
        if any(map(self._option, _FILES)) and not self._config.option.collectonly:
            if self._config.getoption("numprocesses", None):
                raise pytest.UsageError("a report on a ring cannot be made by several processes")
            try:
                self.link()
            except pytest.fail.Exception as failure:
                raise pytest.UsageError(str(failure)) from None

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> Generator[None, None, None]:
        self._report = None
        if self._has_begun:
            self.report(item)
        if item.get_closest_marker("ecat_bench") and not self.link().native.is_virtual:
            item.add_marker(pytest.mark.skip(reason="it needs the virtual bench"))
        yield

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_runtest_call(self) -> Generator[None, None, None]:
        yield
        _raise(self._report._problems if self._report else [])

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_runtest_teardown(self) -> Generator[None, None, None]:
        yield
        _raise(self._report._problems if self._report else [])

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        outcome = yield
        if not self._has_begun:
            return outcome
        try:
            self._tell(item, call, outcome)
        except Error as error:
            # Such as a server that has ended.
            self._has_begun, self._failure = False, error
        return outcome

    def _tell(self, item: pytest.Item, call: pytest.CallInfo[None], ran: pytest.TestReport) -> None:
        report = self.report(item)
        if not ran.passed and not (call.excinfo and call.excinfo.errisinstance(_Noted)):
            report._step("problem", **self._problem(item, call, ran))
        if ran.failed and call.when == "call":
            # They are in the result, and this test has failed already.
            report._problems.clear()
            # Before the teardown of the test's own fixtures, which may take long.
            try:
                self._rest()
            except _Noted:
                self._uses_ring = False
        if call.when == "teardown":
            warnings = [f"warning: {each}" for each in dict.fromkeys(self._warnings)]
            self._warnings.clear()
            report._step("end", output=(ran.capstdout.splitlines() + warnings)[-1000:])

    def _problem(
        self, item: pytest.Item, call: pytest.CallInfo[None], ran: pytest.TestReport
    ) -> dict[str, Any]:
        file, line, _ = item.location
        problem: dict[str, Any] = {"file": file, "line": None if line is None else line + 1}
        outcome, message = "failed", ran.longreprtext
        if call.excinfo is not None:
            cause = call.excinfo.value
            for entry in call.excinfo.traceback:
                if entry.path == item.path:
                    problem["line"] = entry.lineno + 1
            if isinstance(cause, Error):
                outcome, message, problem["hint"] = "error", cause.message, cause.hint
            elif isinstance(cause, AssertionError | pytest.fail.Exception | pytest.skip.Exception):
                message = str(cause) or call.excinfo.typename
            else:
                outcome, message = "error", call.excinfo.exconly()
        if ran.skipped:
            outcome = "skipped"
            if hasattr(ran, "wasxfail"):
                message = f"expected to fail: {ran.wasxfail or message}"
        text = message[:10_000].encode(errors="replace").decode()
        return {"outcome": outcome, "problem": {**problem, "message": text}}

    @pytest.hookimpl(trylast=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self._link is None:
            return
        status = session.exitstatus
        is_whole = status in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED)
        ending = {
            "interrupted": status == pytest.ExitCode.INTERRUPTED,
            "error": None if is_whole else f"pytest ended with exit code {int(status)}",
        }
        try:
            try:
                if self._has_begun:
                    self._own().call("test.step", finish=ending)
                elif self._failure is not None and any(map(self._option, _FILES)):
                    raise self._failure
            finally:
                self._own().close()
        except Error as error:
            self._config.get_terminal_writer().line(f"\necatctl: {error}", red=True)
            session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for warning in dict.fromkeys(self._own_warnings):
            terminalreporter.line(f"ecatctl: warning: {warning}", yellow=True)
        for file in filter(None, map(self._option, _FILES)) if self._has_begun else []:
            terminalreporter.write_sep("-", f"wrote {os.path.abspath(file)}")
