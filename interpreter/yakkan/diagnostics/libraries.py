"""The faults of a library that cannot be imported: one that an extra would install, and one that is there but fails."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec

from yakkan.diagnostics.faults import YakkanError, error
from yakkan.diagnostics.text import Text

EXTRAS = {
    "batch": ("pyarrow",),
    "dask": ("distributed",),
    "lsp": ("pygls", "lsprotocol"),
    "pdf": ("typst", "fontTools", "noto_cjk_sans_jp_regular", "noto_cjk_sans_jp_bold"),
    "source": ("docx", "lxml", "pypdfium2"),
    "word": ("docx",),
}
"""The libraries of each extra, by the names that they are imported under."""


def advice_on(extra: str, purpose: Text) -> Text:
    """Say that something needs an extra, and how to install it."""
    install = f'pip install ".[{extra}]"'
    return Text(
        f"{purpose.en} needs an extra: run {install} in yakkan's folder",
        f"{purpose.ja}には追加のインストールが必要です。yakkan のフォルダーで {install} を実行してください",
    )


def is_installed(extra: str) -> bool:
    """Whether all the libraries of an extra are there. None is loaded to find out."""
    return all(map(find_spec, EXTRAS[extra]))


@contextmanager
def needing(extra: str, purpose: Text) -> Iterator[None]:
    """Guard the imports of an extra's libraries. One that is absent and one that fails to load are different faults."""
    try:
        yield
    except Exception as problem:
        # A library may fail in any way: a DLL that is blocked is an OSError, and one built for another numpy a ValueError.
        library = _library_of(problem)
        if library in EXTRAS[extra] and not find_spec(library):
            raise error("needs-extra", *advice_on(extra, purpose)) from None
        if library:
            raise _failed(library, problem) from problem
        raise


@contextmanager
def reporting_failed_imports() -> Iterator[None]:
    """Turn the failed import of any library into a fault, wherever it is first needed."""
    try:
        yield
    except ImportError as problem:
        if library := _library_of(problem):
            raise _failed(library, problem) from problem
        raise


def _library_of(problem: Exception) -> str | None:
    """Name the library that yakkan was importing when an exception was raised, or None if the fault is yakkan's own."""
    from traceback import walk_tb

    frames = (frame for frame, _ in walk_tb(problem.__traceback__))
    modules = [frame.f_globals.get("__name__") for frame in frames if frame.f_code.co_name == "<module>"]
    if isinstance(problem, ImportError):
        modules.append(problem.name)
    packages = (module.partition(".")[0] for module in modules if module)
    return next((package for package in packages if package != "yakkan"), None)


def _failed(library: str, problem: BaseException) -> YakkanError:
    # Some libraries, such as numpy, wrap the cause in a page of advice.
    while problem.__cause__:
        problem = problem.__cause__
    cause = " ".join(f"{type(problem).__name__}: {problem}".split())
    hint = Text(
        "Install yakkan again in a new virtual environment. If a DLL is named, security software may be blocking it, "
        "or the Microsoft Visual C++ Redistributable may be missing.",
        "新しい仮想環境に yakkan をインストールし直してください。DLL のエラーであれば、セキュリティソフトに止められているか、"
        "Microsoft Visual C++ 再頒布可能パッケージが入っていない可能性があります。",
    )
    if find_spec(library):
        message = Text(
            f"the library {library} is installed, but failed to load: {cause}",
            f"ライブラリ {library} はインストールされていますが、読み込めませんでした: {cause}",
        )
    else:
        message = Text(f"the library {library} is missing", f"ライブラリ {library} がありません")
        hint = Text(
            "Run pip install . in yakkan's folder.",
            "yakkan のフォルダーで pip install . を実行してください。",
        )
    return error("broken-library", *message, hint=hint)
