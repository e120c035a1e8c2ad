"""How many workers one coordinating process can feed: its CPU time for a record, against a worker's.

python benchmarks/cluster.py FILE...
"""

import sys
import tempfile
from pathlib import Path

from measuring import cost, distinct_records, program, renumbered, serving, write_marc

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
SIZES = (2000, 22_000)  # the difference between the two leaves out the time to start


def main(paths: list[str]) -> None:
    records, dask = distinct_records(paths), program("dask")
    with tempfile.TemporaryDirectory() as folder, serving([dask, "scheduler", *LOCAL, "--port", "PORT"]) as port:
        files = [write_marc(Path(folder, f"{size}.mrc"), renumbered(records, size)) for size in SIZES]

        def rate(*arguments: object) -> float:
            small, large = (
                cost("isbdm-ld", "convert", file, "-o", Path(folder, "out.ttl"), *arguments).cpu for file in files
            )
            return (SIZES[1] - SIZES[0]) / (large - small)

        with serving(
            [dask, "worker", f"127.0.0.1:{port}", *LOCAL, "--no-nanny", "--nthreads", "1", "--worker-port", "PORT"]
        ):
            feeding, working = rate("--scheduler", f"tcp://127.0.0.1:{port}"), rate("--jobs", 1)
    print(f"The coordinator feeds {feeding:,.0f} records a CPU second, and a worker converts {working:,.0f}.")
    print(f"So it keeps about {feeding / working:.0f} workers busy.")


if __name__ == "__main__":
    main(sys.argv[1:])
