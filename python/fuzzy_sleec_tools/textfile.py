"""Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ending."""

import codecs
import re
from pathlib import Path

MAX_SIZE = 1 << 20


class InputError(Exception):
    """A fault in what the user gave. Each line of it names the place and the fix."""


def read_text(path: Path) -> str:
    """Return the whole file, with "\\n" line endings."""
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_SIZE + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; check the path") from error
    if len(raw) > MAX_SIZE:
        raise InputError(f"{path}: is larger than 1 MiB; check that it is the right file")
    return _decode(raw).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _decode(raw: bytes) -> str:
    if raw.startswith(codecs.BOM_UTF16_LE) or raw[1:2] == b"\0":
        return raw.decode("utf-16-le", errors="replace")
    if raw.startswith((codecs.BOM_UTF16_BE, b"\0")):
        return raw.decode("utf-16-be", errors="replace")
    # Each byte that is not UTF-8 comes out as a surrogate, and is read as Windows-1252.
    text = raw.decode("utf-8", errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", errors="replace"), text)
