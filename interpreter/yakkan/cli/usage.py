"""Mistakes in a command line: click's errors, reworded as faults in both languages."""

import re

import click

from yakkan.diagnostics import Fault, Text, did_you_mean, one_of


def usage_fault(mistake: click.UsageError) -> Fault:
    """Turn an error of click's into a fault."""
    path = mistake.ctx.command_path if mistake.ctx else "yakkan"
    message, hint = _explained(mistake)
    return Fault(
        "bad-option",
        message,
        hint=hint or Text(f"{path} --help shows how to use it.", f"使い方は {path} --help で表示できます。"),
    )


def _other_result(context: click.Context | None, extra: str) -> Text | None:
    """Say how to ask for another result, if one word that is no file or setting follows the case of a bill."""
    if not context or context.info_name != "bill" or re.search(r"[\s./\\=]", extra):
        return None
    return Text(
        f"bill calculates the case's own result. For another, run: yakkan why CASE {extra}",
        f"bill は、ケースの「計算する値」を計算します。ほかの値は yakkan why CASE {extra} で計算できます。",
    )


def _explained(mistake: click.UsageError) -> tuple[Text, Text | None]:
    """Return the message for a mistake, and a hint if there is one."""
    if isinstance(mistake, click.NoSuchOption):
        name = mistake.option_name
        hint = did_you_mean(name, mistake.possibilities or ())
        return Text(f"there is no option {name}", f"{name} というオプションはありません"), hint
    if isinstance(mistake, click.BadOptionUsage):
        name = mistake.option_name
        if "does not take" in mistake.message:
            return Text(f"{name} takes no value", f"{name} に値は指定できません"), None
        return Text(f"{name} needs a value", f"{name} には値が必要です"), None
    if isinstance(mistake, click.BadParameter) and (parameter := mistake.param):
        is_option = isinstance(parameter, click.Option)
        name = parameter.opts[-1] if is_option else parameter.human_readable_name.rstrip(".")
        if isinstance(mistake, click.MissingParameter):
            return Text(f"{name} is missing", f"{name} を指定してください"), None
        if isinstance(parameter.type, click.Choice):
            hint = one_of("", parameter.type.choices)
            return Text(f"{name} cannot take that value", f"{name} にその値は指定できません"), hint
        if isinstance(parameter.type, click.types.IntParamType):
            return Text(f"{name}: {mistake.message}", f"{name} には範囲内の整数を指定します"), None
    if extra := re.search(r"extra arguments? \((.*)\)", mistake.message):
        hint = _other_result(mistake.ctx, extra[1])
        return Text(f"too many arguments: {extra[1]}", f"引数が多すぎます: {extra[1]}"), hint
    return Text(mistake.format_message(), f"引数が正しくありません: {mistake.format_message()}"), None
