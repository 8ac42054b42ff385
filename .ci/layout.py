"""Checks the rules of doc/contributing.rst: a name tells its files, and modules use only lower ones.

usage: layout.py [MODULE...], from the root of the tree, which need not be built.
"""
import re
import sys
from pathlib import Path

from tree import Tree, files, literals, module_of, table_rows

# The most lines, with its comment, of a function that may share memory.c or access.c.
SHORT = 20
MEMORY = re.compile(r"(^|_)(init|clear|swap|set|fit_length)$")


def ranks():
    rows = table_rows("doc/contributing.rst", "The modules")
    return {name: rank for rank, name in enumerate(n for row in rows for n in literals(row[0]))}


def stems(name, modules):
    """The files that a function's name allows, best first: a_b_c gives a_b_c, a_b and a."""
    name = name.lstrip("_").removeprefix("chebarb_")
    name = re.sub(r"f?printd$", "get_str", name)  # they only write its string
    forms = {name.removeprefix(prefix + "_") for prefix in ["arb", *modules]} | {name}
    for words in (form.split("_") for form in sorted(forms, key=len)):
        yield from ("_".join(words[:count]) for count in range(len(words), 0, -1))


def name_faults(tree):
    headers = [p for p in tree.paragraphs if p.path.parts[0] == "include"]
    for name, module in ((name, p.module) for p in headers for name in p.declares):
        for source in tree.shared.get(name, []):
            modules = {module, source.module}
            allowed = list(stems(name, modules))
            if source.path.stem.endswith(("memory", "access")) and (
                    source.lines <= SHORT or MEMORY.search(name)):
                continue
            if source.path.stem not in allowed:
                yield source.module, f"{name} is in {source.path}, not in {allowed[0]}.c"
            if not any(is_tested(name, folder, allowed) for folder in modules):
                yield source.module, f"{name} is not called from test/{source.module}/t-{allowed[0]}.c"


def is_tested(name, module, allowed):
    """Whether a test of an allowed name calls the function, itself or through the tests' helpers."""
    folder = Path("test", module)
    tests = [folder / f"t-{stem}.c" for stem in allowed if (folder / f"t-{stem}.c").exists()]
    helpers = [path for path in [*folder.glob("*.c"), *Path("test/support").glob("*.c")]
               if not path.name.startswith("t-")]
    return tests and any(re.search(rf"\b{name}\b", path.read_text()) for path in tests + helpers)


def include_faults(rank):
    for path in files():
        module = module_of(path)
        for header in re.findall(r'^#include "(.*)"', path.read_text(), re.M):
            public = header.startswith("chebarb/")
            other = Path(header).stem if public else header.split("/")[0]
            if other in (module, "base") or (header == "chebarb.h" and module == "cli"):
                continue
            if not public and header != f"{other}/internal.h":
                yield module, f"{path} includes the private {header}"
            elif rank.get(other, -1) > rank.get(module, len(rank)):
                yield module, f"{path} includes {header}, which is above it"


def call_faults(tree, rank):
    """A module could declare a higher one's function in a header of its own."""
    for user in tree.paragraphs:
        for used in tree.used_by(user):
            if (used.is_function and used.path.suffix == ".c" and user.is_function
                    and rank.get(used.module, -1) > rank.get(user.module, len(rank))):
                yield user.module, f"{user.path} calls up into {used.path}"


def folder_faults(rank):
    modules = {module_of(path) for path in files()}
    for module in modules ^ set(rank):
        yield module, f"{module} is not both in src/ and in the table of doc/contributing.rst"
    for folder in Path("src").glob("*/guess"):
        if not any("chebarb_spoil" in path.read_text() for path in folder.glob("*.c")):
            yield folder.parts[1], f"{folder} uses no hook of base/spoil.h"


def faults(tree, modules=()):
    rank = ranks()
    found = {*name_faults(tree), *include_faults(rank), *call_faults(tree, rank), *folder_faults(rank)}
    return sorted(f"{module}: {text}" for module, text in found if not modules or module in modules)


if __name__ == "__main__":
    report = faults(Tree(), sys.argv[1:])
    print(*report, f"{len(report)} faults of layout", sep="\n")
    sys.exit(bool(report))
