"""Records into a target: in batches that end on record boundaries, one in flight while the next is made."""

import hashlib
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import suppress
from threading import Thread
from typing import Any, NamedTuple

from ..errors import InputError, IsbdmError, Location, OptionError, Problem, StoreError
from ..graph.parsing import is_ours
from ..options import ELEMENT_NAMESPACES
from ..readers.streams import Stream
from ..running import pipeline
from ..running.work import Item, Product, RdfRecord, id_in
from ..text import count_of, is_iri
from ..writers.document import SharedNodes, syntax_named
from .http import TooLargeError
from .targets import Target

_BATCH_BYTES = 4_000_000


class _Unit(NamedTuple):
    """A record's triples, or with no IRI some that belong to no record."""

    location: Location
    iri: str
    text: str
    triples: int


class Loader:
    """Use it as a context, and call `finish` inside. Leaving without that leaves a graph to be replaced as it was."""

    def __init__(
        self, target: Target, graph: str | None, *, replace: bool, dry_run: bool, batch_size: int | None = None
    ) -> None:
        if graph is not None and not is_iri(graph):
            raise OptionError(f"the graph must be an absolute IRI, like https://data.example.edu/books, not {graph!r}")
        self.target, self._graph, self._dry_run = target, graph, dry_run
        # The name is the same each time, so that a run clears what a killed one left behind.
        self._staged = (
            f"urn:isbdm-ld:staging:{hashlib.sha256((graph or '').encode()).hexdigest()[:16]}" if replace else ""
        )
        self._limit = batch_size or target.batch_triples
        self._batch: list[_Unit] = []
        self._shared = SharedNodes()
        self._batch_triples = self._batch_bytes = 0
        self._in_flight: Future[None] | None = None
        self._staging = False
        self._last: _Unit | None = None
        self.loaded = self.triples = self.kept_out = 0

    def __str__(self) -> str:
        return f"{f'the graph <{self._graph}>' if self._graph else 'the default graph'} of {self.target}"

    def __enter__(self) -> "Loader":
        return self

    def __exit__(self, _: Any, error: BaseException | None, __: Any) -> None:
        if self._in_flight and not isinstance(error, KeyboardInterrupt):
            self._in_flight.exception()
        if self._staging and not isinstance(error, KeyboardInterrupt):
            with suppress(StoreError):
                self.target.drop(self._staged)
        self.target.close()

    def read_rdf(self, stream: Stream, syntax: str, *, whole_records: bool) -> Iterator[Item | Problem]:
        """Where nothing is deleted or validated record by record, a file of ours can pass in its own order."""
        if whole_records or not is_ours(stream.head) or (self.target.replaces_records and not self._staged):
            return pipeline.rdf_records(stream, syntax, loose_nodes=self._add_loose)
        return pipeline.rdf_texts(stream, syntax)

    def _add_loose(self, record: RdfRecord) -> None:
        self._queue(record.location, "", syntax_named("ntriples", ELEMENT_NAMESPACES[0]).text(record.nodes))

    def add(self, product: Product) -> None:
        assert product.rendered
        if product.verdict and not product.verdict.conforms:
            self.kept_out += 1
        else:
            self._queue(product.location, product.iri, self._shared.text_of(product.rendered).decode())

    def _queue(self, location: Location, iri: str, text: str) -> None:
        unit = _Unit(location, iri, text, text.count("\n"))
        if self._batch_triples + unit.triples > self._limit or self._batch_bytes + len(text) > _BATCH_BYTES:
            self._flush()
        self._batch.append(unit)
        self._batch_triples += unit.triples
        self._batch_bytes += len(text)

    def _flush(self) -> None:
        batch, self._batch, self._batch_triples, self._batch_bytes = self._batch, [], 0, 0
        self._wait()
        if batch:
            self._in_flight = Future()
            Thread(target=self._deliver, args=(batch, self._in_flight), daemon=True).start()

    def _deliver(self, batch: list[_Unit], outcome: Future[None]) -> None:
        try:
            self._send(batch)
        except Exception as error:
            outcome.set_exception(error)
        else:
            outcome.set_result(None)

    def _wait(self) -> None:
        in_flight, self._in_flight = self._in_flight, None
        try:
            if in_flight:
                in_flight.result()
        except StoreError as error:
            raise self._failure(str(error)) from None

    def _send(self, batch: list[_Unit]) -> None:
        size = sum(unit.triples for unit in batch)
        if size <= self._limit or len(batch) == 1:
            try:
                self._write("".join(unit.text for unit in batch), [unit.iri for unit in batch if unit.iri])
            except TooLargeError:
                self._limit = max(1, min(self._limit, size * 2 // 3))
                if len(batch) == 1:
                    self._write_in_pieces(batch[0].text.split("\n")[:-1], [batch[0].iri] if batch[0].iri else [])
                    return self._count(batch)
            else:
                return self._count(batch)
        self._send(batch[: len(batch) // 2])
        return self._send(batch[len(batch) // 2 :])

    def _write_in_pieces(self, lines: list[str], replacing: list[str]) -> None:
        """A record that is too large by itself. Only its first piece removes the old triples."""
        for piece, removed in ((lines[: len(lines) // 2], replacing), (lines[len(lines) // 2 :], [])):
            try:
                self._write("\n".join(piece) + "\n", removed)
            except TooLargeError:
                if len(piece) < 2:
                    raise
                self._write_in_pieces(piece, removed)

    def _write(self, triples: str, replacing: list[str]) -> None:
        if self._dry_run:
            return None
        if not self._staged:
            return self.target.add(self._graph, triples, replacing)
        if not self._staging:
            self.target.drop(self._staged)
            self._staging = True
        return self.target.stage(self._staged, triples)

    def _count(self, batch: list[_Unit]) -> None:
        records = [unit for unit in batch if unit.iri]
        self._last = records[-1] if records else self._last
        self.loaded += len(records)
        self.triples += sum(unit.triples for unit in batch)

    def finish(self, *, input_is_whole: bool) -> None:
        if self._staged and (not input_is_whole or self.kept_out):
            cause = "some records have violations" if input_is_whole else "some of the input was skipped"
            raise InputError(f"{cause}, so {self} is not replaced. Mend that, or load without --replace")
        self._flush()
        self._wait()
        if self._staging:
            try:
                self.target.swap(self._staged, self._graph)
            except StoreError as error:
                raise StoreError(
                    f"{error}\nThe swap was not confirmed. Run the same command again to complete it."
                ) from None

    @property
    def state(self) -> str:
        """Exactly what is in the target, for a run that stops early."""
        if self._staged or self._dry_run:
            return f"Nothing in {self} was changed."
        if not self._last:
            return "No record is known to be loaded. Run the same command again to complete the load."
        return (
            f"Loaded: {count_of(self.loaded, 'record')}, all those up to and including {self._last.location} "
            f"({id_in(self._last.iri)}) that are not reported as left out. Run the same command again to "
            "complete the load."
        )

    def _failure(self, message: str) -> IsbdmError:
        error = StoreError(f"{message}\n{self.state}")
        error.loaded = 0 if self._staged else self.loaded
        return error
