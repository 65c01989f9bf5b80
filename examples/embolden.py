"""Makes a font bolder: removes each glyph's overlaps, grows its outline, and
saves the result as TrueType. It reads TrueType or CFF, and needs fontTools.

usage: embolden.py FONT BOLDER.ttf [--distance UNITS]
"""
import argparse
from typing import Any, Optional

from fontTools.fontBuilder import FontBuilder  # type: ignore
from fontTools.pens.ttGlyphPen import TTGlyphPen  # type: ignore
from fontTools.ttLib import TTFont  # type: ignore

from libbezier import Path, PathPen

# In font units. Rounding the points to whole units costs about as much.
TOLERANCE = 0.5
# A corner stays sharp if its tip moves by at most so many times the distance.
MITER_LIMIT = 2
# What maps text to glyphs and places them. Hints would not fit the new shapes.
KEPT_TABLES = ["cmap", "GDEF", "GPOS", "GSUB", "kern", "OS/2"]
KEPT_NAMES = {"copyright": 0, "licenseDescription": 13, "licenseInfoURL": 14}


def embolden(outline: Path, distance: int) -> Path:
    clean = outline.remove_overlaps()
    grown = clean.offset(distance, TOLERANCE, miter_limit=MITER_LIMIT)
    # Moving it right keeps its left side bearing.
    return grown.transform([[1, 0], [0, 1]], [distance, 0])


def to_truetype(outline: Path) -> Any:
    """TrueType has only quadratics, and its outer contours run clockwise."""
    pen = TTGlyphPen(None)
    outline.approximate(2, TOLERANCE).reverse().draw(pen)
    return pen.glyph()


def bolder_font(font: Any, distance: int) -> Any:
    glyph_set, glyphs, widths = font.getGlyphSet(), {}, {}
    for name in font.getGlyphOrder():
        pen = PathPen(glyph_set)
        glyph_set[name].draw(pen)
        glyphs[name] = to_truetype(embolden(pen.make_path(), distance))
        width = glyph_set[name].width  # a combining mark has none
        widths[name] = max(width + 2 * distance, 0) if width else 0

    made = FontBuilder(font["head"].unitsPerEm, isTTF=True)
    made.setupGlyphOrder(font.getGlyphOrder())
    made.setupGlyf(glyphs)
    made.setupHorizontalMetrics({
        name: (widths[name], getattr(glyph, "xMin", 0))
        for name, glyph in glyphs.items()})
    lines = font["hhea"]
    made.setupHorizontalHeader(ascent=lines.ascent, descent=lines.descent,
                               lineGap=lines.lineGap)
    names = font["name"]
    family, style = f"{names.getDebugName(1)} Bolder", names.getDebugName(2)
    made.setupNameTable({
        "familyName": family, "styleName": style,
        "fullName": f"{family} {style}",
        "uniqueFontIdentifier": f"{family} {style}",
        "psName": f"{family}-{style}".replace(" ", ""),
        **{key: names.getDebugName(number)
           for key, number in KEPT_NAMES.items()
           if names.getDebugName(number)}})
    made.setupPost(italicAngle=font["post"].italicAngle)
    for tag in KEPT_TABLES:
        if tag in font:
            made.font[tag] = font[tag]
    return made.font


def main(arguments: Optional[list[str]] = None) -> None:
    parser = argparse.ArgumentParser(description="Makes a font bolder.")
    parser.add_argument("font", help="a TrueType or CFF font")
    parser.add_argument("bolder", help="the TrueType font to write")
    parser.add_argument("--distance", type=int, default=20, metavar="UNITS",
                        help="how far each edge moves outwards (default: 20)")
    options = parser.parse_args(arguments)
    bolder_font(TTFont(options.font), options.distance).save(options.bolder)


if __name__ == "__main__":
    main()
