"""The reader of a delimited text file (CSV, TSV and the like) that fits in memory."""

import io
from functools import partial

from yakkan.diagnostics import SourceFile
from yakkan.tables.formats.dialect import detect_dialect, unclosed_quote, with_line_feeds
from yakkan.tables.formats.sheets import Sheet, check_cells
from yakkan.tables.settings import Settings

_NAMES = {"\t": "TSV", ",": "CSV"}


def read_delimited(data: bytes, name: str, settings: Settings) -> Sheet:
    """Read a file's bytes as a sheet, by its dialect."""
    opener = partial(io.BytesIO, data)
    dialect = detect_dialect(opener, name, settings)
    source, separator = (
        SourceFile(name, with_line_feeds(b"".join(dialect.blocks(opener)).decode())),
        dialect.separator,
    )
    check_cells(source.text.count(separator) + source.text.count("\n"), name)
    rows, lines, rest = dialect.split(source.text)
    if rest:
        raise unclosed_quote(source.line(lines[-1]))
    form = _NAMES.get(separator, f'CSV "{separator}"')
    encoding = settings.encoding or "-".join(dialect.encoding.split("-")[:2])
    return Sheet(rows, lines[:-1], source, f"{form}, {encoding.upper()}", separator=separator)
