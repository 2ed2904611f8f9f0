"""The language server, which translates between the protocol's messages and the workspace."""

import asyncio
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer

import yakkan
from yakkan.diagnostics import Fault, Language, Place
from yakkan.editor import hover
from yakkan.editor.buffers import columns_of, identity
from yakkan.editor.completion import Offer, Suggestion
from yakkan.editor.cursor import Cursor
from yakkan.editor.index import Index
from yakkan.editor.uris import Uris, path_of
from yakkan.editor.workspace import Draft, Workspace
from yakkan.plan.references import Symbol

_PAUSE = 0.015
"""Seconds without an edit before a check, so that a burst of keys costs one."""
_Kind = types.CompletionItemKind
_KINDS = {
    "value": _Kind.Variable,
    "parameter": _Kind.TypeParameter,
    "reading": _Kind.Reference,
    "choices": _Kind.Enum,
    "choice": _Kind.EnumMember,
    "layout": _Kind.Struct,
    "function": _Kind.Function,
    "key": _Kind.Property,
    "keyword": _Kind.Keyword,
    "unit": _Kind.Unit,
}
_At = types.HoverParams | types.DefinitionParams | types.ReferenceParams | types.CompletionParams


class Server(LanguageServer):
    """The language server. Its messages are in the editor's language, unless the language `is_chosen` by the user."""

    def __init__(self, language: Language, *, is_chosen: bool = False) -> None:
        super().__init__("yakkan", yakkan.__version__, types.TextDocumentSyncKind.Full)
        self.language, self.is_chosen = language, is_chosen
        self.files, self.uris = Workspace(), Uris()
        self._open: dict[str, tuple[str, int]] = {}
        """The path, as the editor gave it, and the version of each open file, the last to be edited last."""
        self._published: dict[str, tuple[str, list[types.Diagnostic]]] = {}
        self._edited: set[str] = set()
        self._timer: asyncio.TimerHandle | None = None

    def take(self, uri: str, text: str, version: int) -> None:
        """Take the new text of an open file, and schedule a check."""
        if (path := path_of(uri)) and path.lower().endswith((".yaml", ".yml")):
            self.files.buffers.put(path, text)
            self._open.pop(identity(path), None)
            self._open[identity(path)] = path, version
            self.uris.note(path, uri)
            self._edited.add(identity(path))
            self.check_soon()

    def drop(self, uri: str) -> None:
        """Forget the text of a file that was closed, and schedule a check."""
        if (path := path_of(uri)) and self._open.pop(identity(path), None):
            self.files.buffers.drop(path)
            self.check_soon()

    def check_soon(self) -> None:
        """Schedule a check of all open files, and cancel any that is waiting."""
        self.files.changed()
        if self._timer:
            self._timer.cancel()
        paths = [path for path, _ in self._open.values()]
        self._timer = asyncio.get_running_loop().call_later(_PAUSE, self._check, paths, {})

    def _check(self, waiting: list[str], found: dict[str, list[types.Diagnostic]]) -> None:
        """Check the next open file and schedule the rest, so that a new edit can interrupt them."""
        if not waiting:
            for file in {*found, *self._published}:
                self._publish(file, found.get(file, []))
            return
        path = waiting.pop()
        for file, diagnostic in self._diagnostics(path):
            if diagnostic not in found.setdefault(file, []):
                found[file].append(diagnostic)
        self._publish(identity(path), found.setdefault(identity(path), []))
        self._timer = asyncio.get_running_loop().call_later(0, self._check, waiting, found)

    def _publish(self, file: str, diagnostics: list[types.Diagnostic]) -> None:
        """Send a file's diagnostics if they are news, and withdraw any that went to another spelling of its URI."""
        uri = self.uris.of(file)
        last_uri, last = self._published.get(file, (uri, []))
        if last and last_uri != uri:
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(last_uri, []))
            last = []
        self._published[file] = uri, list(diagnostics)
        if file in self._edited or diagnostics != last:
            self._edited.discard(file)
            version = self._open[file][1] if file in self._open else None
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))

    def _diagnostics(self, path: str) -> Iterator[tuple[str, types.Diagnostic]]:
        faults, warnings = self.files.problems(path)
        for severity, some in (
            (types.DiagnosticSeverity.Error, faults),
            (types.DiagnosticSeverity.Warning, warnings),
        ):
            for fault in some:
                place = (
                    fault.place
                    if fault.place and not self.files.buffers.is_folder(Path(fault.place.file))
                    else Place(path)
                )
                yield identity(place.file), self._diagnostic(fault, place, severity)

    def _diagnostic(self, fault: Fault, place: Place, severity: types.DiagnosticSeverity) -> types.Diagnostic:
        return types.Diagnostic(
            self.location(place).range,
            "\n".join(words.say(self.language) for words in (fault.message, fault.hint) if words),
            severity,
            code=fault.code,
            source="yakkan",
            related_information=[
                types.DiagnosticRelatedInformation(self.location(other), words.say(self.language))
                for words, other in fault.related
            ]
            or None,
        )

    def _range(self, lines: list[str], line: int, start: int, end: int) -> types.Range:
        """Convert columns to the units that the editor counts in, most often those of UTF-16."""
        text, count = lines[line] if line < len(lines) else "", self.workspace.position_codec.client_num_units
        return types.Range(types.Position(line, count(text[:start])), types.Position(line, count(text[:end])))

    def location(self, place: Place) -> types.Location:
        """Convert a place to the protocol's location."""
        lines = self.files.buffers.lines(place.file)
        within = self._range(lines, max(place.line - 1, 0), *columns_of(place, lines))
        return types.Location(self.uris.of(place.file), within)

    def cursor(self, at: _At) -> tuple[str, Cursor]:
        """Convert a request's position to a path and a cursor."""
        path = path_of(at.text_document.uri) or ""
        lines, line = self.files.buffers.lines(path), at.position.line
        column, left = 0, at.position.character
        for character in lines[line] if line < len(lines) else "":
            if (left := left - self.workspace.position_codec.client_num_units(character)) < 0:
                break
            column += 1
        return path, Cursor(lines, line, column)

    def symbols(self, at: _At) -> list[tuple[Draft, Index, Symbol]]:
        """The symbols at a request's position, each with its draft and index."""
        path, cursor = self.cursor(at)
        draft = self.files.draft(path, cursor)
        if draft is None or (index := draft.index) is None:
            return []
        return [(draft, index, symbol) for symbol in self.files.symbols_at(path, cursor)]

    def word(self, cursor: Cursor) -> types.Range:
        """The range of the word at a cursor."""
        return self._range(cursor.lines, cursor.line, *cursor.word)

    def item(self, index: Index | None, offer: Offer, number: int) -> types.CompletionItem:
        """Convert a completion to the protocol's item. `number` keeps its place in the order."""
        order = f"{number:05}"
        if isinstance(offer, Suggestion):
            typed = f"{offer.text}: " if offer.role == "key" else None
            return types.CompletionItem(
                offer.text,
                kind=_KINDS[offer.role],
                detail=offer.about or None,
                sort_text=order,
                insert_text=typed,
            )
        assert index is not None
        label, japanese = (hover.label_of(index, offer, language) for language in (self.language, "ja"))
        return types.CompletionItem(
            offer.name,
            kind=_Kind.Field if offer.space == "value" and offer.owner else _KINDS[offer.space],
            label_details=types.CompletionItemLabelDetails(description=label) if label else None,
            detail=" · ".join(filter(None, (label, hover.summary(index, offer, self.language)))) or None,
            sort_text=order,
            # So a rule is found by the document's own term, too.
            filter_text=f"{offer.name} {japanese}".strip(),
        )


def serve(language: Language, *, is_chosen: bool = False) -> None:
    """Answer on standard input and output until the editor leaves."""
    server = Server(language, is_chosen=is_chosen)

    @server.feature(types.INITIALIZE)
    def _initialize(params: types.InitializeParams) -> None:
        if params.locale and not server.is_chosen:
            server.language = "ja" if params.locale.lower().startswith("ja") else "en"

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def _opened(params: types.DidOpenTextDocumentParams) -> None:
        server.take(params.text_document.uri, params.text_document.text, params.text_document.version)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def _changed(params: types.DidChangeTextDocumentParams) -> None:
        uri = params.text_document.uri
        server.take(uri, server.workspace.get_text_document(uri).source, params.text_document.version)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def _closed(params: types.DidCloseTextDocumentParams) -> None:
        server.drop(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def _saved(params: types.DidSaveTextDocumentParams) -> None:
        server.check_soon()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def _changed_on_disk(params: types.DidChangeWatchedFilesParams) -> None:
        server.check_soon()

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    def _hover(params: types.HoverParams) -> types.Hover | None:
        said = (hover.hover(index, symbol, server.language) for _, index, symbol in server.symbols(params))
        if not (text := "\n\n---\n\n".join(filter(None, said))):
            return None
        return types.Hover(
            types.MarkupContent(types.MarkupKind.Markdown, text), server.word(server.cursor(params)[1])
        )

    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    def _definition(params: types.DefinitionParams) -> list[types.Location]:
        found = (index.declared(symbol) for _, index, symbol in server.symbols(params))
        return [server.location(declared.spelled.place()) for declared in found if declared]

    @server.feature(types.TEXT_DOCUMENT_REFERENCES)
    def _references(params: types.ReferenceParams) -> list[types.Location]:
        wanted = params.context.include_declaration
        places = (
            place
            for draft, _, symbol in server.symbols(params)
            for place in server.files.references(draft, symbol, with_declaration=wanted)
        )
        return list(map(server.location, dict.fromkeys(places)))

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["."]))
    def _completion(params: types.CompletionParams) -> types.CompletionList:
        index, offers = server.files.offers(*server.cursor(params))
        return types.CompletionList(False, [server.item(index, offer, n) for n, offer in enumerate(offers)])

    server.start_io()
