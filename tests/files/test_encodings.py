import pytest

from yakkan import YakkanError
from yakkan.files.encodings import decode
from yakkan.files.file_systems import DISK

TEXT = "title: ㈱髙橋 ①\nfacts:\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_however_it_was_saved(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding), "f").text == TEXT


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"PK\x03\x04\0\0ab", "a workbook"), (b"a: 1\nb: \x81\n", "f:2: this line is not in UTF-8")],
)
def test_what_is_not_text(data, words):
    with pytest.raises(YakkanError, match=words):
        decode(data, "f")


@pytest.mark.parametrize(
    ("name", "words"),
    [("cse.yaml", "Did you mean case.yaml"), (".", "a folder"), ("case.yaml", "limit of 5 bytes")],
)
def test_what_cannot_be_read(write, name, words):
    with pytest.raises(YakkanError, match=words):
        DISK.source(write("case.yaml", "123456").parent / name, 5)
