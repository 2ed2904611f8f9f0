"""How long an editor waits for `yakkan lsp` on the Chubu tariff: python benchmarks/editing.py [ROUNDS]

A real client talks to the server's own process. Each edit is a new text of the tariff's longest file, and is timed
from sending it until its diagnostics have come back. Nothing is saved.
"""

import asyncio
import os
import statistics
import sys
import time
from collections.abc import Awaitable

from lsprotocol import types
from processes import YAKKAN, judged, own_cache
from pygls.lsp.client import LanguageClient

from yakkan.load import tariffs

MOST_MILLISECONDS = 300
RULE = "\n  edited: {{clause: 1, value: {}}}\n"
EDITS = {
    "an edit that is sound": ("contract_power * {}", "nothing uses"),
    "an edit with a clash of units": ("contract_power + {} kWh", "cannot add"),
    "an edit that adds a table": (
        "contract_power}}\n  table_{}: {{clause: 1, rows: {{n: 1 to 2}}",
        "nothing uses the rule table_",
    ),
    "an edit that does not parse": ("contract_power * {} +", "the expression stops"),
}


async def timed(work: Awaitable[object]) -> float:
    start = time.perf_counter()
    if not await work:
        raise SystemExit("the server had no answer")
    return 1000 * (time.perf_counter() - start)


async def measure(rounds: int) -> bool:
    version = tariffs.find("chubu-pg-wheeling").latest
    path = max(version.folder.absolute().rglob("*.yaml"), key=lambda path: path.stat().st_size)
    head, rules, tail = path.read_text(encoding="utf-8").partition("\nrules:")
    uri, client = path.as_uri(), LanguageClient("benchmark", "1")
    published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
        lambda params: params.uri == uri and published.put_nowait(params)
    )
    await client.start_io(*YAKKAN, "lsp", "--lang", "en", env=os.environ)
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    client.initialized(types.InitializedParams())

    async def opened() -> object:
        item = types.TextDocumentItem(uri, "yaml", 0, head + rules + tail)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return await published.get()

    async def edited(number: int, value: str, words: str) -> bool:
        text = types.TextDocumentContentChangeWholeDocument(
            head + rules + RULE.format(value.format(number)) + tail
        )
        document = types.VersionedTextDocumentIdentifier(number, uri)
        client.text_document_did_change(types.DidChangeTextDocumentParams(document, [text]))
        answer = await published.get()
        return answer.version == number and any(words in one.message for one in answer.diagnostics)

    first = await timed(opened())
    at = types.TextDocumentIdentifier(uri), types.Position(head.count("\n") + 2, RULE.index("{}") - 1)
    times: dict[str, list[float]] = {}
    for number, (what, edit) in enumerate([one for one in EDITS.items() for _ in range(rounds)], 1):
        times.setdefault(what, []).append(await timed(edited(number, *edit)))
    asked = {
        "hover, just after an edit": await timed(client.text_document_hover_async(types.HoverParams(*at))),
        "completion": await timed(client.text_document_completion_async(types.CompletionParams(*at))),
        "references": await timed(
            client.text_document_references_async(types.ReferenceParams(types.ReferenceContext(True), *at))
        ),
    }
    await client.shutdown_async(None)
    client.exit(None)
    await client.stop()

    tariff = version.program.tariff
    lines = (head + tail).count("\n") + 1
    print(f"{len(tariff.rules):,} rules and {len(tariff.facts)} facts; editing {path.name}, {lines} lines")
    for what, figure in {"opening the first file, with an empty cache": first, **asked}.items():
        print(f"{what:<58}{figure:8.2f} ms")
    verdicts = [
        judged(f"{what}: {name} of {rounds}", pick(figures), MOST_MILLISECONDS, "ms")
        for what, figures in times.items()
        for name, pick in (("median", statistics.median), ("slowest", max))
    ]
    return all(verdicts)


if __name__ == "__main__":
    with own_cache():
        sys.exit(not asyncio.run(measure(int(sys.argv[1]) if sys.argv[1:] else 20)))
