"""Prints a name, a tab and path data for each outline of fonts and icons.

usage: real_outlines.py FONT_OR_ICON_FOLDER...
"""
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from fontTools.pens.svgPathPen import SVGPathPen  # type: ignore
from fontTools.ttLib import TTFont  # type: ignore


def glyphs(file: Path) -> Iterator[tuple[str, str]]:
    """Components are drawn in place, so they may overlap."""
    every = TTFont(file).getGlyphSet()
    for name in every:
        pen = SVGPathPen(every)
        every[name].draw(pen)
        yield f"{file.name} {name}", pen.getCommands()


def icons(folder: Path) -> Iterator[tuple[str, str]]:
    for file in sorted(folder.rglob("*.svg")):
        for element in ElementTree.parse(file).iter():
            yield file.name, " ".join(element.get("d", "").split())


for source in map(Path, sys.argv[1:]):
    for name, data in icons(source) if source.is_dir() else glyphs(source):
        if data:
            print(name, data, sep="\t")
