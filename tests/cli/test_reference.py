"""The tables of commands and of shared options in docs/commands.md say what the commands take."""

import re
from collections import defaultdict
from importlib import import_module
from pathlib import Path

import click

from yakkan.cli.group import COMMANDS

PAGE = (Path(__file__).parents[2] / "docs/commands.md").read_text(encoding="utf-8")


def commands():
    """Return every command by its name, such as `bill` or `new case`."""
    found = {}
    for name in COMMANDS:
        command = import_module(f"yakkan.cli.commands.{name}").run
        if isinstance(command, click.Group):
            found |= {f"{name} {inner}": one for inner, one in command.commands.items()}
        else:
            found[name] = command
    return found


def rows(head):
    """Return the cells of each row of the table whose first head is this."""
    table = re.search(rf"^\| {head} \|.*\n.*\n((?:\|.*\n)+)", PAGE, re.MULTILINE)[1]
    return [line.strip("| ").split(" | ") for line in table.splitlines()]


def test_every_command_is_listed():
    listed = {re.search(r"`([a-z]+(?: [a-z]+)?)", usage)[1] for usage, _ in rows("command")}
    assert listed == set(commands())


def test_each_shared_option_is_listed_with_just_the_commands_that_take_it():
    takers, listed = defaultdict(set), defaultdict(set)
    for name, command in commands().items():
        for parameter in command.params:
            takers[parameter.opts[-1]].add(name)
    for flags, names, _ in rows("option"):
        for flag in re.findall("--[a-z]+", flags):
            listed[flag] |= set(commands() if names == "all" else re.findall("`(.+?)`", names))
    shared = {flag: names for flag, names in takers.items() if flag.startswith("--") and len(names) > 1}
    del shared["--help"]
    assert listed == shared


def test_the_commands_that_write_reports_are_listed():
    (names,) = (names for _, names, meaning in rows("option") if "a report" in meaning)
    reporting = {name for name, command in commands().items() if "pdf" in command.formats}
    assert set(re.findall("`(.+?)`", names)) == reporting
