/* Draws the manual's pictures of regions: booleans.svg, overlaps.svg and growing.svg. */
#include "drawing.h"

#define NONZERO BEZIER_FILL_NONZERO

/* Draws a result with a dot at each joint, and frees it. */
static void show(drawing *d, bezier_path *result)
{
    draw_fill(d, result, BLUE);
    draw_path(d, result, BLUE, 2);
    for (size_t i = 0; i < bezier_path_segment_count(result); i++)
        draw_dot(d, bezier_curve_points(bezier_path_segment(result, i)), ORANGE, 2.5);
    bezier_path_destroy(result);
}

static void booleans(void)
{
    static const char *const names[] = {"union", "intersection", "difference", "xor"};
    bezier_path *leaf = read_path_data("M0 0C0 6 3 9 9 9C9 3 6 0 0 0Z"), *result;
    bezier_path *disc = read_path_data("M11 3A3.5 3.5 0 0 1 4 3A3.5 3.5 0 0 1 11 3Z");
    drawing d = drawing_open("booleans.svg", 4, 190, 180);
    for (int operation = 0; operation < 4; operation++) {
        check(bezier_path_combine(leaf, NONZERO, disc, NONZERO, (bezier_boolean)operation, 0,
                                  &result));
        drawing_panel(&d, names[operation], 2, (double[]){0, -0.5, 11, 9});
        draw_path(&d, leaf, GREY, 1);
        draw_path(&d, disc, GREY, 1);
        show(&d, result);
    }
    drawing_close(&d);
    bezier_path_destroy(disc);
    bezier_path_destroy(leaf);
}

static void overlaps(void)
{
    static const char *const names[] = {"non-zero", "even-odd"};
    /* A curve that loops, on a bar that shares part of its base. */
    bezier_path *path = read_path_data(
        "M0 0H10C10 14 2.5 8 2.5 5C2.5 1.5 7.5 1.5 7.5 5C7.5 8 0 14 0 0ZM3 0V-2H12V0Z");
    const double box[] = {0, -2, 12, 10};
    drawing d = drawing_open("overlaps.svg", 3, 190, 200);
    drawing_panel(&d, "the path", 2, box);
    draw_path(&d, path, GREY, 2);
    for (int rule = 0; rule < 2; rule++) {
        bezier_path *result;
        check(bezier_path_remove_overlaps(path, (bezier_fill_rule)rule, 0, &result));
        drawing_panel(&d, names[rule], 2, box);
        show(&d, result);
    }
    drawing_close(&d);
    bezier_path_destroy(path);
}

static void growing(void)
{
    static const struct {
        const char *name;
        double distance;
        bezier_line_join join;
    } panels[] = {{"grown, mitre", 1, BEZIER_LINE_JOIN_MITER},
                  {"grown, round", 1, BEZIER_LINE_JOIN_ROUND},
                  {"grown, bevel", 1, BEZIER_LINE_JOIN_BEVEL},
                  {"shrunk", -1, BEZIER_LINE_JOIN_ROUND}};
    bezier_path *glass =
        read_path_data("M0 0H10C10 4 5.8 3.5 5.8 5.5S9 7 9 10H1C1 7 4.2 7.5 4.2 5.5S0 4 0 0Z");
    drawing d = drawing_open("growing.svg", 4, 190, 200);
    for (size_t i = 0; i < 4; i++) {
        bezier_path *result;
        check(bezier_path_offset(glass, NONZERO, panels[i].distance, panels[i].join, 4, 0.02,
                                 &result));
        drawing_panel(&d, panels[i].name, 2, (double[]){-1, -1, 11, 11});
        draw_path(&d, glass, GREY, 1);
        show(&d, result);
    }
    drawing_close(&d);
    bezier_path_destroy(glass);
}

int main(void)
{
    booleans();
    overlaps();
    growing();
    return 0;
}
