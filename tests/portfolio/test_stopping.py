"""A run that is told to stop says so, and leaves nothing behind."""

import os
import signal
import subprocess
import sys
from pathlib import Path

# The run sends itself the signal at a known point: while it is writing its results.
# Windows has Ctrl+Break in the place of SIGTERM, and its C library ends a process with 3 for any signal.
STOP, STATUS = (signal.SIGBREAK, 3) if os.name == "nt" else (signal.SIGTERM, -signal.SIGTERM)
PROGRAM = f"""
import signal
from yakkan.cli import main
from xlsxwriter.worksheet import Worksheet
Worksheet._write_single_row = lambda *_: signal.raise_signal(signal.{STOP.name})
main()
"""


def test_a_signal_leaves_no_working_file(small, write):
    write("rows.csv", "id\nA\n")
    Path("temporary").mkdir()
    before = set(Path().rglob("*"))
    ran = subprocess.run(
        [
            sys.executable,
            "-c",
            PROGRAM,
            "batch",
            "--lang=en",
            "case.yaml",
            "--rows",
            "rows.csv",
            "-o",
            "out.xlsx",
        ],
        env=os.environ | {"TMPDIR": str(Path("temporary").absolute())},
        input="",
        capture_output=True,
        text=True,
    )
    # A run that is slow enough also tells its progress.
    said = [line for line in ran.stderr.splitlines() if not line.endswith(" 1 / 1")]
    assert (ran.returncode, said) == (STATUS, [f"Stopped by {STOP.name}."])
    assert set(Path().rglob("*")) == before
