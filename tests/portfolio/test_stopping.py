"""A run that is told to stop says so, and leaves nothing behind."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

# The run sends itself the signal at a known point: while it is writing its results.
PROGRAM = """
import signal
from yakkan.cli import main
from yakkan.report import batch_files
batch_files._sheet_cells = lambda *_: signal.raise_signal(signal.SIGTERM)
main()
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal")
def test_sigterm_leaves_no_working_file(small, write):
    write("rows.csv", "id\nA\n")
    Path("temporary").mkdir()
    before = set(Path().rglob("*"))
    ran = subprocess.run(
        [sys.executable, "-c", PROGRAM, "batch", "case.yaml", "--rows", "rows.csv", "-o", "out.xlsx"],
        env=os.environ | {"TMPDIR": str(Path("temporary").absolute())},
        capture_output=True,
        text=True,
    )
    assert (ran.returncode, ran.stderr) == (-signal.SIGTERM, "Stopped by SIGTERM.\n")
    assert set(Path().rglob("*")) == before
