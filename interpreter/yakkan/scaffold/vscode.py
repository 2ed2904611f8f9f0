"""A folder's set-up for VS Code: the schemas, and an extension that needs nothing built or downloaded."""

import io
import json
import sys
import zipfile
from pathlib import Path

import yakkan
from yakkan.diagnostics import Text
from yakkan.diagnostics.libraries import advice_on, is_installed
from yakkan.files.folders import package_folder
from yakkan.files.writing import write_new, write_over

_SCHEMA = "yakkan.schema.json"
_SETTINGS = {"yaml.schemas": {f"./.vscode/{_SCHEMA}": ["*.yaml"]}}
_TEMPLATES = package_folder("scaffold") / "vscode_files"
_PACKED = {
    "[Content_Types].xml": "content_types.xml",
    "extension.vsixmanifest": "manifest.xml",
    "extension/package.json": "package.json",
    "extension/extension.js": "extension.js",
}
"""Each file of the extension's archive, with its template."""


def _extension() -> bytes:
    """The extension's archive, set to start the language server with this Python."""
    # package.json runs Python with -P, from a setting of `machine` scope that only the user can change.
    # So a folder that is opened cannot have its own code run.
    python, held = json.dumps(sys.executable, ensure_ascii=False), io.BytesIO()
    with zipfile.ZipFile(held, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, template in _PACKED.items():
            text = (_TEMPLATES / template).read_text("utf-8")
            archive.writestr(name, text.replace("$version", yakkan.__version__).replace('"$python"', python))
    return held.getvalue()


def set_up(folder: Path) -> tuple[list[str], list[Text]]:
    """Write the extension and the schemas afresh in a folder's `.vscode`, and its settings if it has none.

    It returns the files written, with the extension first, and a warning for each thing that the user must still do.
    """
    home, warnings = folder / ".vscode", []
    contents = {"yakkan.vsix": _extension(), _SCHEMA: (_TEMPLATES / _SCHEMA).read_bytes()}
    for name in ("rules.schema.json", "case.schema.json"):
        contents[name] = (package_folder("grammar") / name).read_bytes()
    for name, content in contents.items():
        write_over(home / name, content)
    written, settings = list(contents), home / "settings.json"
    if not settings.exists():
        write_new(settings, json.dumps(_SETTINGS, indent=2) + "\n")
        written.append(settings.name)
    elif not settings.is_file() or _SCHEMA.encode() not in settings.read_bytes():
        line = json.dumps(_SETTINGS)[1:-1]
        warnings.append(
            Text(
                f"{settings} was left as it is. For the schemas, add: {line}",
                f"{settings} は変更していません。スキーマを使うには次を追加してください: {line}",
            )
        )
    if not is_installed("lsp"):
        warnings.append(advice_on("lsp", Text("the extension", "拡張機能")))
    return [(home / name).as_posix() for name in written], warnings
