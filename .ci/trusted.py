"""Counts the lines that each kind of result rests on, as doc/trust.rst describes.

usage: trusted.py             compares the counts with that page
       trusted.py --update    writes them there
       trusted.py ROW         lists by file what the table's row counts; the first row is 1
"""
import re
import sys
from collections import Counter
from pathlib import Path

from tree import Tree, literals, table_rows

PAGE, HEADING = "doc/trust.rst", "How much is trusted"
# A stated figure may be off by this share, so that not every edit changes the page.
SLACK = 0.03


def matches(paragraph, name):
    return name in paragraph.defines or paragraph.path.is_relative_to(Path("src", name))


def reached(tree, entries, left_out):
    """Guesses are not counted, but they may steer the trusted code of their own module."""
    found = {p for name in entries for p in tree.shared.get(name, [])}
    pending = list(found)
    while pending:
        user = pending.pop()
        for used in set(tree.used_by(user)) - found:
            if not any(matches(used, name) for name in left_out) and (
                    not user.is_guess or used.module == user.module):
                found.add(used)
                pending.append(used)
    return {p for p in found if not p.is_guess}


def lines_by_file(tree, row):
    """With the definitions go their declarations, and their files' opening comments and includes."""
    found = reached(tree, literals(row[1]), literals(row[2]))
    names = {name for p in found if not p.is_local for name in p.defines}
    paths = {p.path for p in found}
    found |= {p for p in tree.paragraphs if not p.is_guess
              and (p.declares & names or (p.path in paths and not p.defines and not p.declares))}
    counts = Counter()
    for p in found:
        counts[p.path] += p.lines
    return counts


def faults(tree):
    for row in table_rows(PAGE, HEADING):
        for name in literals(row[1] + row[2]):
            if not any(matches(p, name) for p in tree.paragraphs):
                yield f"{PAGE} names {name}, which is not in src/"
        count, stated = lines_by_file(tree, row).total(), int(row[-1].replace(",", ""))
        if abs(count - stated) > max(SLACK * count, 50):
            yield f"{PAGE} gives {stated} lines for {row[0]}, not {count}; run trusted.py --update"


def update(tree):
    counts = iter([lines_by_file(tree, row).total() for row in table_rows(PAGE, HEADING)])
    before, heading, after = Path(PAGE).read_text().partition(f"\n{HEADING}\n")
    after = re.sub(r"\| [\d,]+$", lambda _: f"| {round(next(counts), -2):,}", after, flags=re.M)
    Path(PAGE).write_text(before + heading + after)


def main(argument=None):
    tree = Tree()
    if argument == "--update":
        update(tree)
    elif argument is not None:
        counts = lines_by_file(tree, table_rows(PAGE, HEADING)[int(argument) - 1])
        print(*(f"{counts[path]:6} {path}" for path in sorted(counts)), f"{counts.total():6}", sep="\n")
        return 0
    return "\n".join(faults(tree)) or 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
