/* Turns strokes into outlines, and draws the manual's pictures of them: caps.svg, joins.svg,
 * tight.svg, parallel.svg and dashed-stroke.svg. */
#include "drawing.h"

#define TOLERANCE 0.01
#define MITER_LIMIT 4

/* Fills the outline of a stroke, and shows its edges and the path. */
static void show_stroke(drawing *d, const bezier_path *path, double width, bezier_line_cap cap,
                        bezier_line_join join)
{
    bezier_path *outline;
    check(bezier_path_stroke(path, width, cap, join, MITER_LIMIT, TOLERANCE, &outline));
    draw_fill(d, outline, BLUE);
    draw_path(d, outline, BLUE, 1);
    draw_path(d, path, ORANGE, 1.5);
    bezier_path_destroy(outline);
}

static void draw_caps(void)
{
    static const char *const names[] = {"butt", "round", "square"};
    bezier_path *wave = read_path_data("M0 0C4 5 6 -1 10 4");
    drawing d = drawing_open("caps.svg", 3, 220, 160);
    for (int cap = BEZIER_LINE_CAP_BUTT; cap <= BEZIER_LINE_CAP_SQUARE; cap++) {
        drawing_panel(&d, names[cap], 2, (double[]){-1.5, -1.5, 11.5, 5.5});
        show_stroke(&d, wave, 3, (bezier_line_cap)cap, BEZIER_LINE_JOIN_MITER);
    }
    drawing_close(&d);
    bezier_path_destroy(wave);
}

static void draw_joins(void)
{
    static const char *const names[] = {"mitre", "round", "bevel"};
    bezier_path *peak = read_path_data("M0 0L4 6L8 0");
    drawing d = drawing_open("joins.svg", 3, 220, 180);
    for (int join = BEZIER_LINE_JOIN_MITER; join <= BEZIER_LINE_JOIN_BEVEL; join++) {
        drawing_panel(&d, names[join], 2, (double[]){-1, -0.5, 9, 8});
        show_stroke(&d, peak, 3, BEZIER_LINE_CAP_BUTT, (bezier_line_join)join);
    }
    drawing_close(&d);
    bezier_path_destroy(peak);
}

static void draw_tight_turn(void)
{
    const double width = 12, box[] = {-6, -4.5, 6, 8};
    bezier_path *turn = read_path_data("M-2 0Q0 4 2 0"), *outline, *clean;
    check(bezier_path_stroke(turn, width, BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_MITER, MITER_LIMIT,
                             TOLERANCE, &outline));
    check(bezier_path_remove_overlaps(outline, BEZIER_FILL_NONZERO, 0, &clean));
    drawing d = drawing_open("tight.svg", 3, 240, 240);

    drawing_panel(&d, "what the pen sweeps", 2, box);
    for (int step = 0; step <= 48; step++) {
        double point[2], normal[2], pen[4];
        check(bezier_curve_evaluate(bezier_path_segment(turn, 0), step / 48.0, point));
        check(bezier_curve_normal(bezier_path_segment(turn, 0), step / 48.0, normal));
        for (int i = 0; i < 4; i++)
            pen[i] = point[i % 2] + normal[i % 2] * (i < 2 ? width : -width) / 2;
        draw_polyline(&d, 2, pen, GREY, 0.7);
    }
    draw_path(&d, turn, ORANGE, 1.5);

    drawing_panel(&d, "the stroke", 2, box);
    show_stroke(&d, turn, width, BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_MITER);

    drawing_panel(&d, "without its overlaps", 2, box);
    draw_fill(&d, clean, BLUE);
    draw_path(&d, clean, BLUE, 1);
    drawing_close(&d);
    bezier_path_destroy(clean);
    bezier_path_destroy(outline);
    bezier_path_destroy(turn);
}

static void draw_parallel_curves(void)
{
    static const char *const names[] = {"a swallowtail", "round a cusp"},
                             *const texts[] = {"M-4 0Q0 10 4 0", "M-4 -1C4 7 -4 7 4 -1"};
    static const double distances[][3] = {{1, -1.5, -4}, {0.6, 1.2, 1.8}};
    drawing d = drawing_open("parallel.svg", 2, 260, 210);
    for (int k = 0; k < 2; k++) {
        bezier_path *path = read_path_data(texts[k]), *parallel;
        drawing_panel(&d, names[k], 2, (double[]){-5, -1.5, 5, 6.5});
        for (int i = 0; i < 3; i++) {
            check(bezier_curve_offset(bezier_path_segment(path, 0), distances[k][i], TOLERANCE,
                                      &parallel));
            draw_path(&d, parallel, BLUE, 1);
            bezier_path_destroy(parallel);
        }
        draw_path(&d, path, ORANGE, 1.5);
        bezier_path_destroy(path);
    }
    drawing_close(&d);
}

/* A dashed stroke is the stroke of the dashes. Those of no length become dots. */
static void draw_dashed_stroke(void)
{
    bezier_path *leaf = read_path_data("M0 0C2 9 12 9 16 4A12 12 0 0 0 0 0z"), *dashes;
    check(bezier_path_dash(leaf, 4, (double[]){3.6, 1.6, 0, 1.6}, 0, 0, &dashes));
    drawing d = drawing_open("dashed-stroke.svg", 1, 360, 220);
    drawing_panel(&d, NULL, 2, (double[]){0, -2, 16, 7});
    show_stroke(&d, dashes, 1, BEZIER_LINE_CAP_ROUND, BEZIER_LINE_JOIN_ROUND);
    drawing_close(&d);
    bezier_path_destroy(dashes);
    bezier_path_destroy(leaf);
}

int main(void)
{
    draw_caps();
    draw_joins();
    draw_tight_turn();
    draw_parallel_curves();
    draw_dashed_stroke();
    return 0;
}
