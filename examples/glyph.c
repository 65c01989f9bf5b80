/* Feeds a glyph from FreeType into a builder, and prints it as path data in quadratics. */
#include "drawing.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <stdlib.h>

#define XY(point) (double)(point)->x, (double)(point)->y

/* FreeType's contours are all closed, but it does not say when one ends. */
static int move_to(const FT_Vector *to, void *builder)
{
    bezier_builder_close(builder); /* refused before the first contour, which does no harm */
    return (int)bezier_builder_move_to(builder, XY(to));
}

static int line_to(const FT_Vector *to, void *builder)
{
    return (int)bezier_builder_line_to(builder, XY(to));
}

static int conic_to(const FT_Vector *handle, const FT_Vector *to, void *builder)
{
    return (int)bezier_builder_quadratic_to(builder, XY(handle), XY(to));
}

static int cubic_to(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                    void *builder)
{
    return (int)bezier_builder_cubic_to(builder, XY(first), XY(second), XY(to));
}

int main(int argc, char **argv)
{
    if (argc != 3)
        die("usage",
            "glyph FONT LETTER\n"
            "Reads the font file FONT, and prints that letter as SVG path data in quadratics.");
    FT_Library library;
    FT_Face face;
    if (FT_Init_FreeType(&library) || FT_New_Face(library, argv[1], 0, &face) ||
        FT_Load_Char(face, (unsigned char)argv[2][0], FT_LOAD_NO_SCALE))
        die(argv[1], "cannot read that glyph");

    const FT_Outline_Funcs steps = {move_to, line_to, conic_to, cubic_to, 0, 0};
    bezier_builder *builder;
    bezier_path *outline, *quadratics;
    check(bezier_builder_create(&builder));
    if (FT_Outline_Decompose(&face->glyph->outline, &steps, builder))
        die(argv[1], "cannot follow the outline");
    if (face->glyph->outline.n_contours > 0)
        check(bezier_builder_close(builder));
    check(bezier_builder_make_path(builder, &outline));
    check(bezier_path_approximate(outline, 2, 1, &quadratics));

    size_t count = 1;
    bezier_path_write_svg(quadratics, 1, 0, NULL, &count);
    char *text = malloc(count);
    check(bezier_path_write_svg(quadratics, 1, count, text, &count));
    puts(text);

    free(text);
    bezier_path_destroy(quadratics);
    bezier_path_destroy(outline);
    bezier_builder_destroy(builder);
    FT_Done_FreeType(library);
    return 0;
}
