"""A folder's set-up for VS Code: the schemas, and an extension that needs nothing built or downloaded."""

import io
import json
import sys
import zipfile
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import yakkan
from yakkan.diagnostics import Text
from yakkan.files.writing import write_new, write_over

_SCHEMA = "yakkan.schema.json"
_EITHER = {
    "$schema": "https://json-schema.org/draft/2020-12/schema",
    "title": "A yakkan case or rule file",
    "if": {"required": ["tariff"]},
    "then": {"$ref": "case.schema.json"},
    "else": {"$ref": "rules.schema.json"},
}
_SETTINGS = {"yaml.schemas": {f"./.vscode/{_SCHEMA}": ["*.yaml"]}}
_CONTENT_TYPES = """<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
"""
_MANIFEST = f"""<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="yakkan" Version="{yakkan.__version__}" Publisher="yakkan"/>
    <DisplayName>yakkan</DisplayName>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
"""


def _json(data: Any) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


def _package() -> dict[str, Any]:
    # With -P, and a setting that only the user can change, a folder that is opened cannot have its own code run.
    command = {
        "type": "array",
        "items": {"type": "string"},
        "default": [sys.executable, "-P", "-m", "yakkan", "lsp"],
        "scope": "machine",
        "description": "The command that starts the language server. 言語サーバーを起動するコマンド。",
    }
    return {
        "name": "yakkan",
        "publisher": "yakkan",
        "version": yakkan.__version__,
        "description": "Checks and explains yakkan rule files and cases as you type.",
        "engines": {"vscode": "^1.75.0"},
        "main": "extension.js",
        "activationEvents": ["onLanguage:yaml"],
        "capabilities": {"untrustedWorkspaces": {"supported": True}},
        "contributes": {"configuration": {"title": "yakkan", "properties": {"yakkan.command": command}}},
    }


def _extension() -> bytes:
    held = io.BytesIO()
    with zipfile.ZipFile(held, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", _CONTENT_TYPES)
        archive.writestr("extension.vsixmanifest", _MANIFEST)
        archive.writestr("extension/package.json", _json(_package()))
        archive.writestr("extension/extension.js", (files("yakkan.scaffold") / "extension.js").read_bytes())
    return held.getvalue()


def set_up(folder: Path) -> tuple[list[str], list[Text]]:
    """Write the extension and the schemas afresh in a folder's `.vscode`, and its settings if it has none.

    It returns the files written, with the extension first, and a warning for each thing that the user must still do.
    """
    home, warnings = folder / ".vscode", []
    contents = {"yakkan.vsix": _extension(), _SCHEMA: _json(_EITHER).encode()}
    for name in ("rules.schema.json", "case.schema.json"):
        contents[name] = (files("yakkan.grammar") / name).read_bytes()
    for name, content in contents.items():
        write_over(home / name, content)
    written, settings = list(contents), home / "settings.json"
    if not settings.exists():
        write_new(settings, _json(_SETTINGS))
        written.append(settings.name)
    elif not settings.is_file() or _SCHEMA.encode() not in settings.read_bytes():
        line = json.dumps(_SETTINGS)[1:-1]
        warnings.append(
            Text(
                f"{settings} was left as it is. For the schemas, add: {line}",
                f"{settings} は変更していません。スキーマを使うには次を追加してください: {line}",
            )
        )
    if find_spec("pygls") is None:
        install = 'pip install ".[lsp]"'
        warnings.append(
            Text(
                f"The extension needs an extra: run {install} in yakkan's folder.",
                f"拡張機能には追加のインストールが必要です。yakkan のフォルダーで {install} を実行してください。",
            )
        )
    return [(home / name).as_posix() for name in written], warnings
