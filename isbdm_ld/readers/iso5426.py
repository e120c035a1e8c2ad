"""ISO 5426, the extended Latin set of older UNIMARC records. As in MARC-8, an accent comes before its letter."""

import re

_ACCENTS = dict(
    zip(
        range(0xC0, 0xDC),
        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0312\u030b\u031b\u030c"
        "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d",
        strict=True,
    )
) | {0xDD: "\ufe20", 0xDE: "\ufe21", 0xDF: "\ufe23"}
# Each row starts at its code. A space stands for a code that is not assigned.
_ROWS = {0xA1: "¡„£$¥†§′‘“«♭©℗®", 0xB0: "ʻʼ‚   ‡·″’”»♯ʹʺ¿", 0xE1: "ÆĐ   Ĳ ŁØŒ Þ", 0xF1: "æđð ıĳ łøœßþ"}
_CHARACTERS = {start + at: letter for start, row in _ROWS.items() for at, letter in enumerate(row) if letter != " "}
_TABLE = dict.fromkeys(range(0xA0, 0x100), "\ufffd") | _CHARACTERS | _ACCENTS
_ACCENTS_FIRST = re.compile(rb"([\xc0-\xdf]{1,4})([^\x1f\xc0-\xdf])")


def decode(data: bytes) -> tuple[str, bytes]:
    """The text, and the bytes that ISO 5426 does not define."""
    undefined = bytes(byte for byte in data if _TABLE.get(byte) == "\ufffd")
    return _ACCENTS_FIRST.sub(rb"\2\1", data).decode("latin-1").translate(_TABLE), undefined
