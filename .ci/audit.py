"""Checks that the headers, the shared library, the manual, the proofs, the tests and the README agree.

It also runs the checks of layout.py and trusted.py.

usage: audit.py BUILD_DIRECTORY, from the root of a tree whose library and tests are built.
"""
import re
import subprocess
import sys
from pathlib import Path

import layout
import trusted
from tree import Tree


def symbols(*arguments):
    listing = subprocess.run(["nm", "-P", *arguments], check=True, capture_output=True, text=True)
    return {line.split()[0] for line in listing.stdout.splitlines() if line[-1:] not in ("", ":")}


def sources(folder):
    return [path.read_text(errors="replace") for path in Path(folder).rglob("*.[ch]")]


def declared():
    code = re.sub(r"/\*.*?\*/|^#(?:\\\n|[^\n])*|^typedef[^;]*;", "", "\n".join(sources("include")),
                  flags=re.S | re.M)
    return set(re.findall(r"(\w+)\([^;{}]*\);", code))


def documented():
    manual = "\n\n".join(path.read_text() for path in Path("doc").rglob("*.rst"))
    entries = re.findall(r"\.\. (?:c:)?function::(.*?)(?:\n\s*\n|\Z)", manual, flags=re.S)
    return {name for entry in entries for name in re.findall(r"(\w+)\((?!\*)", entry)}


def citations(folder):
    """The pairs (page, title) in comments like: see doc/proofs/PAGE.rst, "title" and "title"."""
    text = re.sub(r"\s+", " ", " ".join(sources(folder)))
    found = re.findall(r'doc/proofs/(\w+)\.rst((?:[,:]? (?:and )?"[^"]+")+)', text)
    return {f'{page}.rst, "{title.lower()}"'
            for page, titles in found for title in re.findall(r'"([^"]+)"', titles)}


def sections():
    return {f'{path.name}, "{title.lower()}"' for path in Path("doc/proofs").glob("*.rst")
            for title in re.findall(r"^(\S.*)\n[-=~^]{3,}$", path.read_text(), flags=re.M)}


def stale_example():
    example = Path("doc/examples/airy.c")
    return set() if example.read_text() in Path("README.md").read_text() else {str(example)}


def main(build):
    public = declared()
    exported = symbols("-D", "--defined-only", build / "libchebarb.so")
    tested = symbols("-u", *(build / path.with_suffix(".o") for path in Path("test").glob("*/*.c")))
    in_code, in_tests = citations("src") | citations("include"), citations("test")
    tree = Tree()
    faults = {
        "declared but not exported": public - exported,
        "exported but not declared": exported - public,
        "no entry in the manual": public - documented(),
        "in the manual but not declared": documented() - public,
        "called by no test": public - tested,
        "cited but no section of doc/proofs": (in_code | in_tests) - sections(),
        "cited by the code but by no test": in_code - in_tests,
        "differs from the README's copy": stale_example(),
        "layout": layout.faults(tree),
        "trust": list(trusted.faults(tree)),
    }
    for fault, names in faults.items():
        for name in sorted(names):
            print(f"{fault}: {name}")
    print(f"{len(public)} public functions, {len(in_code)} cited derivations")
    return any(faults.values()) or not public


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
