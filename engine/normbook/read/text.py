"""A file's bytes as text, in the encodings that editors and spreadsheets save.

UTF-16 and UTF-32 show in the first bytes. UTF-8 and Windows-1251 are told apart by the whole file,
since a few Cyrillic words in Windows-1251 happen to be valid UTF-8 as well.
"""

import codecs
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from normbook.errors import InputError, Place
from normbook.messages import Message
from normbook.plan import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# How many bytes `marked_encoding` looks at.
START_BYTES = 400
_ASCII = bytes(range(128))
# In Windows-1251, a letter followed by these is by chance one character of UTF-8: «Ні» is U+0373.
_CHANCE = re.compile("[А-я][ҐЁЄЇІґёєїі\u00a0’”»–—…·°№]+")
# What real UTF-8 holds: Latin with its signs and accents, Greek, Cyrillic, and symbols.
_USUAL = re.compile(
    "[\u00a0-\u017f\u0192\u0300-\u032f\u0384-\u03d7\u0400-\u045f\u0490\u0491\u2000-\u2bff]"
)


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if len(content) > limit:
        raise InputError(
            Message("files_read.too_large", megabytes=limit // 1_000_000),
            Message("files_read.check_or_split"),
            Place(str(path)),
        )
    return content


def unreadable(path: Path, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or error
    return InputError(
        Message("files_read.unreadable", cause=str(cause)),
        Message("files_read.check_path"),
        Place(str(path)),
    )


def empty_file(file: str) -> InputError:
    return InputError(Message("files_read.empty"), Message("files_read.check_saved"), Place(file))


def not_text(file: str) -> InputError:
    return InputError(
        Message("files_read.unknown_encoding"), Message("files_read.save_as_utf8"), Place(file)
    )


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    sample = start[:START_BYTES]
    even_zeros, odd_zeros = sample[0::2].count(0), sample[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(sample) / 8:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return None


def decode(content: bytes, file: str) -> str:
    """Text with LF line ends."""
    encoding = marked_encoding(content) or unmarked_encoding(lambda: [content], file)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        raise not_text(file) from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def unmarked_encoding(blocks: Callable[[], Iterable[bytes]], file: str) -> str:
    """UTF-8 or Windows-1251, judged by the whole file. Its blocks may end inside a character."""
    seen: set[str] = set()
    may_be_chance = True
    try:
        for text in _as_utf8(blocks(), "strict"):
            if may_be_chance and not text.isascii():
                seen.update(_beyond_ascii(text))
                may_be_chance = all(map(_may_be_chance, seen))
    except UnicodeDecodeError:
        _refuse_damaged_utf8(blocks, file)
        return "cp1251"
    return "cp1251" if may_be_chance and any(map(_is_chance, seen)) else "utf-8"


def _as_utf8(blocks: Iterable[bytes], errors: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder("utf-8")(errors)
    yield from map(decoder.decode, blocks)
    yield decoder.decode(b"", final=True)


def _beyond_ascii(text: str) -> str:
    return text.encode().translate(None, _ASCII).decode()


def _may_be_chance(character: str) -> bool:
    return bool(_CHANCE.fullmatch(character.encode().decode("cp1251", "replace")))


def _is_chance(character: str) -> bool:
    return _may_be_chance(character) and not _USUAL.match(character)


def _refuse_damaged_utf8(blocks: Callable[[], Iterable[bytes]], file: str) -> None:
    """Read as Windows-1251, UTF-8 with one stray byte would be garbled throughout."""
    stray_bytes = sum(map(len, blocks()))
    characters: Counter[str] = Counter()
    for text in _as_utf8(blocks(), "ignore"):
        stray_bytes -= len(text.encode())
        characters.update(_beyond_ascii(text))
    by_chance = sum(count for character, count in characters.items() if _is_chance(character))
    real = characters.total() - by_chance
    # Real characters speak for UTF-8; chance ones, and bytes that were left over, against it.
    if real > by_chance + stray_bytes:
        raise InputError(
            Message("files_read.stray_byte"),
            Message("files_read.retype_character"),
            Place(file, _line_of_stray_byte(blocks())),
        )


def _line_of_stray_byte(blocks: Iterable[bytes]) -> int:
    line = 1
    for text in _as_utf8(blocks, "surrogateescape"):
        if stray := re.search("[\udc80-\udcff]", text):
            return line + text.count("\n", 0, stray.start())
        line += text.count("\n")
    return line
