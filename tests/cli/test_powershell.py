"""The advice to use --output, where PowerShell would garble what is redirected."""

import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from pathlib import Path

import pytest

COMMAND_PROMPT = (
    r"C:\Program Files\WindowsPowerShell\Modules;C:\WINDOWS\system32\WindowsPowerShell\v1.0\Modules"
)
VERSION_5 = rf"C:\Users\山田\OneDrive\ドキュメント\WindowsPowerShell\Modules;{COMMAND_PROMPT}"
VERSION_7 = rf"C:\Users\山田\Documents\PowerShell\Modules;c:\program files\powershell\7\Modules;{VERSION_5}"


@pytest.mark.parametrize(
    ("shell", "encoding", "options", "is_garbled"),
    [
        (VERSION_5, "cp932", "--format csv", True),
        (VERSION_5, "cp932", "--format markdown --lang ja", True),
        (VERSION_5, "utf-8", "", True),
        (VERSION_5, "cp932", "", False),
        (VERSION_5, "cp932", "--format json", False),
        (VERSION_5, "cp932", "--output bill.csv", False),
        (VERSION_7, "cp932", "--format csv", False),
        (COMMAND_PROMPT, "cp932", "--format csv", False),
        ("", "utf-8", "--format csv", False),
    ],
    ids=lambda value: {VERSION_5: "5", VERSION_7: "7", COMMAND_PROMPT: "cmd"}.get(value),
)
def test_utf8_in_a_pipe_of_windows_powershell_gets_the_advice(
    cli, small, monkeypatch, shell, encoding, options, is_garbled
):
    monkeypatch.setenv("PSMODULEPATH", shell)
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as far_end, ThreadPoolExecutor() as pool:
        pool.submit(far_end.read)
        with os.fdopen(writing, "w", encoding=encoding) as pipe, redirect_stdout(pipe):
            ran = cli("bill", "case.yaml", *options.split())
    assert (ran.code, "PowerShell" in ran.err and "--output" in ran.err) == (0, is_garbled)


def test_a_file_that_another_shell_opened_gets_no_advice(cli, small, monkeypatch):
    monkeypatch.setenv("PSMODULEPATH", VERSION_5)
    with Path("bill.csv").open("w", encoding="cp932") as file, redirect_stdout(file):
        assert cli("bill", "case.yaml", "--format", "csv").err == ""
    assert "円" in Path("bill.csv").read_text("utf-8")
