"""Bytes to text, in the encodings that editors and spreadsheets save."""

import codecs
from pathlib import Path

from normbook.errors import InputError, Place
from normbook.plan import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if len(content) > limit:
        raise InputError(
            f"the file is larger than the limit of {limit // 1_000_000} MB",
            "Check that it is the right file, or split it.",
            Place(str(path)),
        )
    return content


def unreadable(path: Path, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or error
    return InputError(f"cannot read the file: {cause}", "Check the path.", Place(str(path)))


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:400:2].count(0), start[1:400:2].count(0)
    if max(even, odd) * 8 > len(start[:400]):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(content: bytes, file: str) -> str:
    """Text with LF line ends. What is unmarked and is not UTF-8 is taken as Windows-1251."""
    marked = marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", "cp1251"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if not marked and encoding == "utf-8":
                refuse_damaged_utf8(content, file, content.count(b"\n", 0, error.start) + 1)
            continue
        return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise not_text(file)


def refuse_damaged_utf8(content: bytes, file: str, line: int = 0) -> None:
    """Read as Windows-1251, UTF-8 with one stray byte would be garbled throughout."""
    text = content.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * damaged:
        advice = "Retype the damaged character, and save the file as UTF-8."
        raise InputError("the file is UTF-8 but for a stray byte", advice, Place(file, line))


def not_text(file: str) -> InputError:
    return InputError(
        "the file is not text in UTF-8, UTF-16 or Windows-1251", "Save it as UTF-8.", Place(file)
    )
