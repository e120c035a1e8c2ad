"""MARC-8 to Unicode, on pymarc's tables.

pymarc's own decoder turns an unmappable byte into a space and says so on standard error, if at all.
Here it becomes U+FFFD and is returned to the caller, who knows the record and the field.
"""

import re

ESCAPE = 0x1B
_BASIC_LATIN, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_SINGLE_LETTER_SETS = {ord("g"): ord("g"), ord("b"): ord("b"), ord("p"): ord("p"), ord("s"): _BASIC_LATIN}
_ESCAPE_SEQUENCE = re.compile(rb"\x1b(?:([gbps])|(\$[,)-]?|[(,)-])!?([0-~]))")
_PLAIN_RUN = re.compile(rb"[\x1f-\x7e]+")
# Characters outside MARC-8 are carried as numeric character references.
_REFERENCE = re.compile(r"&#[xX]([0-9A-Fa-f]{2,6});")


def decode(data: bytes) -> tuple[str, bytes]:
    """The text, and the bytes that MARC-8 does not define."""
    if data.isascii() and ESCAPE not in data:
        return _resolve_references(data.decode("ascii")), b""
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    sets = [_BASIC_LATIN, _ANSEL]
    text: list[str] = []
    accents: list[str] = []  # they precede their letter in MARC-8 and follow it in Unicode
    undefined = bytearray()
    at = 0
    while at < len(data):
        if escape := _ESCAPE_SEQUENCE.match(data, at):
            letter, designator, final = escape.groups()
            upper_half = bool(designator) and designator[-1] in b")-"
            sets[upper_half] = _SINGLE_LETTER_SETS[letter[0]] if letter else final[0]
            at = escape.end()
            continue
        if sets[0] == _BASIC_LATIN and not accents and (run := _PLAIN_RUN.match(data, at)):
            text.append(run[0].decode("ascii"))
            at = run.end()
            continue
        byte = data[at]
        if byte == 0x1F:  # the subfield code is always ASCII, and a stray accent stays on its side of it
            text += [*accents, data[at : at + 2].decode("latin-1")]
            accents.clear()
            at += 2
            continue
        width = 3 if sets[byte > 0x7F] == _EAST_ASIAN and byte > 0x20 else 1
        code = int.from_bytes(data[at : at + width])
        characters = CODESETS.get(sets[byte > 0x7F], {})
        # A set may be designated to either half of the byte range, whichever its table is written for.
        found = characters.get(code) or characters.get(code ^ int.from_bytes(b"\x80" * width))
        if byte <= 0x20 and byte != ESCAPE:
            found = (byte, False)
        elif byte == ESCAPE or not found:
            found = (ODD_MAP.get(code, 0xFFFD), False)
            undefined += b"" if code in ODD_MAP else data[at : at + width]
        if found[1]:
            accents.append(chr(found[0]))
        else:
            text += [chr(found[0]), *accents]
            accents.clear()
        at += width
    return _resolve_references("".join(text + accents)), bytes(undefined)


def has_escapes(data: bytes) -> bool:
    return bool(_ESCAPE_SEQUENCE.search(data))


def _resolve_references(text: str) -> str:
    def character(reference: re.Match[str]) -> str:
        code = int(reference[1], 16)
        return chr(code) if 0x20 <= code <= 0x10FFFF else reference[0]

    return _REFERENCE.sub(character, text) if "&#" in text else text
