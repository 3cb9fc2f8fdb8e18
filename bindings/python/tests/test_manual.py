"""The manual's programs run as they are printed."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import EXAMPLES


@pytest.mark.parametrize(
    "page", ["README.md", "docs/python.md", "docs/streaming.md", "docs/pytest.md"]
)
def test_its_program(page):
    (program,) = re.findall(r"```python\n(.*?)```", (EXAMPLES.parent / page).read_text(), re.DOTALL)
    Path("test_page.py").write_text(program)
    runner = ["-m", "pytest", "--ecat-sim"] if "pytest" in page else []
    printed = subprocess.check_output([sys.executable, "-W", "error", *runner, "test_page.py"])
    assert printed and b"nan" not in printed
