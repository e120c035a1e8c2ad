"""From a record's bytes to its text. The bytes are trusted over what the leader says of them."""

from . import marc8
from .record import MarcRecord, clean


def decode_fields(record: MarcRecord, tags: list[str], contents: list[bytes], encoding: str | None) -> list[str]:
    """The clean text of each field. What does not decode is reported in the record's warnings."""
    whole = b"\x1e".join(contents)
    says_utf8 = record.leader[9] == "a"
    if marc8.ESCAPE not in whole or says_utf8:
        try:
            text = whole.decode("utf-8")
        except UnicodeDecodeError:
            pass
        else:
            if says_utf8 or not whole.isascii():
                if not says_utf8:
                    record.warnings.append("the leader says MARC-8, but the bytes are UTF-8; read as UTF-8")
                return [clean(field) for field in text.split("\x1e")]
    texts = []
    for tag, content in zip(tags, contents, strict=True):
        text, undefined = marc8.decode(content)
        if undefined:
            record.warnings.append(f"field {tag} has bytes that are not MARC-8 ({undefined[:8].hex(' ')}), shown as �")
        texts.append(clean(text))
    return texts
