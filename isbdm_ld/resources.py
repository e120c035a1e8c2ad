"""The data that ships with the package: shapes/ and vocab/."""

from collections.abc import Iterator
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel has the two folders inside the package. A checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "vocab").is_dir() else _PACKAGE.parent
SHAPES = _ROOT / "shapes"
VOCAB = _ROOT / "vocab"


def table(name: str) -> Iterator[dict[str, str]]:
    """The rows of a tab-separated table in vocab/. Lines that open with # are comments."""
    lines = [line for line in (VOCAB / name).read_text("utf-8").splitlines() if line and not line.startswith("#")]
    columns = lines[0].split("\t")
    for line in lines[1:]:
        cells = line.split("\t")
        yield dict(zip(columns, cells + [""] * (len(columns) - len(cells)), strict=True))
