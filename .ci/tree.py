"""The library's source as definitions that refer to each other. It relies on .clang-format's style."""
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

PROSE = re.compile(r'/\*.*?\*/|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\'', re.S)


@dataclass(eq=False)
class Paragraph:
    """A function, type, table or run of declarations, with its comment and the blank line after."""
    path: Path
    lines: int
    defines: set
    declares: set
    mentions: set
    is_function: bool
    is_local: bool

    @property
    def module(self):
        return module_of(self.path)

    @property
    def is_guess(self):
        return "guess" in self.path.parts


def module_of(path):
    return path.parts[1] if path.parts[0] == "src" else path.stem


def files():
    return sorted([*Path("src").glob("*/**/*.[ch]"), *Path("include/chebarb").glob("*.h")])


def without_prose(text):
    """Blanks out comments and strings, and leaves their lines neither lost nor empty."""
    return PROSE.sub(lambda found: re.sub(r"[^\n]+", " ", found[0].replace("\n", "\n ")), text)


def paragraph(path, code):
    outline = code
    while re.search(r"\{[^{}]*\}", outline):
        outline = re.sub(r"\{[^{}]*\}", "@", outline)
    macros = set(re.findall(r"^#define (\w+)", code, re.M))
    outline = re.sub(r"^#(?:\\\n|.)*", "", outline, flags=re.M)
    functions = set(re.findall(r"^(\w+)\([^;@]*@", outline, re.M))
    types = {name for line in re.findall(r"typedef[^;]*;", outline)
             for name in re.findall(r"\(\*\s*(\w+)\)\(", line)[:1] or re.findall(r"(\w+)(?:\[1\])?;", line)}
    values = {name for body in re.findall(r"enum\s*\{(.*?)\}", code, re.S)
              for name in re.findall(r"\b[A-Z]\w+", body)}
    tables = set(re.findall(r"(\w+)(?:\[[^=]*\])? =", outline))
    tags = set(re.findall(r"struct (\w+)\s*@", outline))
    defines = macros | functions | types | values | tables | tags
    declares = set(re.findall(r"(\w+)\([^;@]*\);", outline)) - defines
    words = set(re.findall(r"(?<![\w.])(?<!->)[A-Za-z_]\w*", code))
    exported = (functions or tables) and not re.search(r"\bstatic\b", outline)
    return Paragraph(path, code.count("\n") + 2, defines, declares, words - defines - declares,
                     bool(functions), path.suffix == ".c" and not exported)


def paragraphs(path):
    pending = ""
    for block in without_prose(path.read_text()).strip("\n").split("\n\n"):
        pending += block
        if pending.count("{") > pending.count("}"):
            pending += "\n\n"
        else:
            yield paragraph(path, pending)
            pending = ""


class Tree:
    def __init__(self):
        self.paragraphs = [p for path in files() for p in paragraphs(path)]
        self.local, self.shared = defaultdict(list), defaultdict(list)
        for p in self.paragraphs:
            for name in p.defines:
                (self.local[p.path, name] if p.is_local else self.shared[name]).append(p)

    def used_by(self, user):
        """The definitions that a paragraph names, whether it calls them or takes their address."""
        for name in user.mentions:
            found = self.local.get((user.path, name)) or self.shared.get(name, [])
            yield from [p for p in found if p.module == user.module] or found


def table_rows(page, heading):
    """The cells of the first csv-table under a heading of the manual, without its header."""
    text = Path(page).read_text().split(f"\n{heading}\n")[1]
    table = re.search(r"(?:^   .* \| .*\n)+", text.split(":delim: |")[1], re.M)[0]
    return [[cell.strip() for cell in row.split("|")] for row in table.splitlines()[1:]]


def literals(cell):
    return re.findall(r"``(.*?)``", cell)
