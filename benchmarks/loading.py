"""Load converted RDF by the Graph Store Protocol, against posting the same file with curl, each to a new Oxigraph.

python benchmarks/loading.py FILE...
"""

import sys
import tempfile
from pathlib import Path
from statistics import median

from measuring import cost, distinct_records, program, serving, write_marc


def main(paths: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        turtle = Path(folder, "books.ttl")
        cost("isbdm-ld", "convert", write_marc(Path(folder, "books.mrc"), distinct_records(paths)), "-o", turtle)
        commands = {
            "curl": ["-sSf", "-H", "Content-Type: text/turtle", "--data-binary", f"@{turtle}", "URL?default"],
            "isbdm-ld": ["load", str(turtle), "--graph-store", "URL"],
        }
        ratios = []
        for _ in range(3):
            costs = {}
            for name, arguments in commands.items():
                with (
                    tempfile.TemporaryDirectory() as store,
                    serving([program("oxigraph"), "serve", "--location", store, "--bind", "127.0.0.1:PORT"]) as port,
                ):
                    costs[name] = cost(
                        name, *(text.replace("URL", f"http://127.0.0.1:{port}/store") for text in arguments)
                    )
            print("; ".join(f"{name} {wall:.1f} s, {megabytes:.0f} MB" for name, (wall, _, megabytes) in costs.items()))
            ratios.append(costs["curl"].wall / costs["isbdm-ld"].wall)
    print(f"isbdm-ld loads at {median(ratios):.0%} of curl's rate")


if __name__ == "__main__":
    main(sys.argv[1:])
