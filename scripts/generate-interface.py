#!/usr/bin/env python3
"""Writes the version script and Python's signatures from the headers.

Both are committed, so that building the library needs no Python.
"""
import argparse
import difflib
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
MAP = "src/bezier.map"
TABLE = "bindings/python/src/libbezier/_signatures.py"
# The Windows build exports each word of the map that starts like a call's
# name, so this must have none.
NOTICE = ("Generated from include/bezier/*.h by "
          "scripts/generate-interface.py. Do not edit.")

# TYPES in the package's _library.py gives each letter its meaning.
SCALARS = {"double": "d", "size_t": "z", "int32_t": "i", "uint32_t": "u",
           "bezier_status": "s"}
COMMENT = r"/\*(?:(?!\*/).)*\*/|//[^\n]*"
DIRECTIVE = r"^[ \t]*#(?:\\\n|[^\n])*"


class Call(NamedTuple):
    release: tuple[int, int]
    signature: str


class Types:
    """The types that the headers declare, and how Python passes each."""

    def __init__(self, headers: str) -> None:
        code = re.sub(COMMENT, " ", headers, flags=re.S)
        enums = re.findall(r"typedef\s+enum\s+(\w+)\s*\{", code)
        structs = set(re.findall(r"struct\s+(\w+)\s*\{", code))
        named = set(re.findall(r"typedef\s+struct\s+(\w+)\s+\1\s*;", code))
        self.handles = named - structs
        self.values = {**dict.fromkeys(enums, "i"), **SCALARS}
        self.targets = {*self.values, *structs, *named, "char"}

    def letter(self, kind: str) -> str:
        words = re.findall(r"\w+|\S", kind)
        base, *stars = [word for word in words if word != "const"] or [""]
        if not stars and base in self.values:
            return self.values[base]
        if words == ["const", "char", "*"]:
            return "t"
        if stars == ["*"] and base in self.handles:
            return "h"
        if set(stars) == {"*"} and (
                base in self.targets or re.fullmatch(r"u?int\d+_t", base)):
            return "p"
        raise ValueError(f"no rule for passing the type '{kind.strip()}'")

    def result(self, kind: str) -> str:
        if kind.strip() == "void":
            return "v"
        return self.letter(kind).replace("p", "h")  # a bare address

    def parameter(self, text: str) -> str:
        found = re.fullmatch(r"(.*\S.*[ *])\w+", text.strip())
        if not found:
            raise ValueError(f"cannot read '{text.strip()}' as 'type name'")
        return self.letter(found[1])


def declarations(header: str) -> Iterator[tuple[str, str]]:
    """Gives each declaration, on one line, and the comment just above it."""
    comment, end = "", 0
    # Comments and directives match too, to hide any BEZIER_API in them.
    pattern = (rf"({COMMENT})|{DIRECTIVE}"
               rf"|\bBEZIER_API\b((?:{COMMENT}|[^;])*)")
    for found in re.finditer(pattern, header, re.S | re.M):
        if found[2] is not None:
            code = re.sub(COMMENT, " ", found[2], flags=re.S)
            apart = header[end:found.start()].strip()
            yield " ".join(code.split()), "" if apart else comment
        comment, end = found[1] or "", found.end()


def read_call(code: str, comment: str, types: Types) -> Call:
    found = re.fullmatch(r"([\w *]+)\bbezier_[a-z0-9_]+\(([^()]+)\)", code)
    if not found:
        raise ValueError("cannot read it as 'type bezier_name(parameters);'")
    releases = re.findall(r"@since +(\d+)\.(\d+)(?![\w.])", comment)
    if len(releases) != 1:
        raise ValueError("its comment needs one '@since MAJOR.MINOR'")
    major, minor = map(int, releases[0])
    parameters = [] if found[2] == "void" else found[2].split(",")
    letters = "".join(map(types.parameter, parameters))
    return Call((major, minor), f"{types.result(found[1])}:{letters}")


def read_calls() -> dict[str, Call]:
    headers = {file.relative_to(ROOT): file.read_text("utf-8")
               for file in sorted(ROOT.glob("include/bezier/*.h"))}
    types = Types("\n".join(headers.values()))
    calls = {}
    for file, header in headers.items():
        for code, comment in declarations(header):
            found = re.search(r"(bezier_\w+) ?\(", code)
            name = found[1] if found else code
            if name in calls:
                sys.exit(f"{file}: {name}: it is declared twice")
            try:
                calls[name] = read_call(code, comment, types)
            except ValueError as error:
                sys.exit(f"{file}: {name}: {error}")
    return dict(sorted(calls.items()))


def version_script(calls: dict[str, Call]) -> str:
    nodes = []
    ending = "  local:\n    *;\n};\n"
    for release in sorted({call.release for call in calls.values()}):
        node = "BEZIER_{}.{}".format(*release)
        names = "".join(f"    {name};\n" for name, call in calls.items()
                        if call.release == release)
        nodes.append(f"{node} {{\n  global:\n{names}{ending}")
        ending = f"}} {node};\n"
    return f"/* {NOTICE} */\n" + "\n".join(nodes)


def python_table(calls: dict[str, Call]) -> str:
    notice = NOTICE.replace(". ", ".\n# ")
    rows = "".join(
        f'    "{name.removeprefix("bezier_")}": "{call.signature}",\n'
        for name, call in calls.items())
    return (f'# {notice}\n"""Each call, as "result:arguments" in the letters '
            f'of _library.TYPES."""\n\nSIGNATURES = {{\n{rows}}}\n')


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true",
                        help="write nothing, and fail if an output is stale")
    check = parser.parse_args().check
    calls = read_calls()
    stale = False
    for name, make in (MAP, version_script), (TABLE, python_table):
        file = ROOT / name
        old = file.read_text("utf-8") if file.exists() else ""
        new = make(calls)
        if old == new:
            continue  # touching the map would link the library again
        if check:
            stale = True
            sys.stdout.writelines(difflib.unified_diff(
                old.splitlines(True), new.splitlines(True),
                name, f"{name}, from the headers"))
        else:
            file.write_bytes(new.encode())
    if stale:
        sys.exit("Stale: run scripts/generate-interface.py")


if __name__ == "__main__":
    main()
