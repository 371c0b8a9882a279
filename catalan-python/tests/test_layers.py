"""The direction of the imports between the crate's files."""

import graphlib
import re
from pathlib import Path

SOURCE = Path(__file__).parents[1] / "src"


def module_of(file):
    parts = file.relative_to(SOURCE).with_suffix("").parts
    return parts[:-1] if parts[-1] in ("mod", "lib") else parts


def test_no_files_import_each_other_in_a_circle():
    texts = {module_of(file): file.read_text("utf-8") for file in SOURCE.rglob("*.rs")}
    imports = {module: set() for module in texts}
    for module, text in texts.items():
        starts = {"crate": (), "self": module, "super": module[:-1]}
        for start, items in re.findall(r"^use (crate|self|super)::\{?([^;]*);", text, re.M):
            for item in re.sub(r"::\{[^}]*\}", "", items).split(","):
                path = (*starts[start], *re.findall(r"\w+", item))
                while path not in texts:
                    path = path[:-1]
                imports[module].add(path)
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order.index(("work",)) < order.index(("integer",)) < order.index(("giant",))
