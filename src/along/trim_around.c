/* What lies between two lengths around one contour, across its start if need be. */
#include "stretch.h"

/* The length on the tape after going so far round the contour. Its end counts as its start. */
static double wrapped(const bzr_tape *tape, double length)
{
    double start = tape->starts[tape->first], end = tape->starts[tape->end];
    double rest = fmod(length, end - start);
    double place =
        bzr_snap(tape, (rest < 0 ? end : start) + rest, bzr_rounding_of(length, end - start));
    return place > start && place < end ? place : start;
}

static bezier_status draw_forwards(bezier_builder *b, bzr_cutter *cutter, double from, double to,
                                   bool closed)
{
    if (from < to)
        return bzr_draw_stretch(b, cutter, from, to, true);
    const bzr_tape *tape = cutter->tape;
    double start = tape->starts[tape->first];
    TRY(bzr_draw_stretch(b, cutter, from, tape->starts[tape->end], true));
    return to > start ? bzr_draw_stretch(b, cutter, start, to, !closed) : BEZIER_OK;
}

static bezier_status draw_around(bezier_builder *b, const bezier_path_ruler *ruler, size_t contour,
                                 double from, double to)
{
    const bezier_path *path = ruler->path;
    bzr_tape tape = bzr_tape_of(path, contour, ruler->starts, ruler->tolerance);
    double lap = tape.starts[tape.end] - tape.starts[tape.first];
    if (from == to)
        return BEZIER_OK;
    if (lap == 0 || to - from >= lap)
        return bzr_draw_contour(b, path, contour);

    /* Two places that only rounding parts are a whole lap from each other, or nothing. */
    double first = wrapped(&tape, from), last = wrapped(&tape, to);
    double rounding =
        bzr_rounding_at(&tape, tape.end) + bzr_rounding_of(fabs(from) + fabs(to), lap);
    if (fabs(last - first) <= bzr_min(rounding, BZR_MOST_SNAPPED * lap))
        return to - from > lap / 2 ? bzr_draw_contour(b, path, contour) : BEZIER_OK;

    bzr_cutter cutter;
    bzr_cutter_open(&tape, &cutter);
    bezier_status status = draw_forwards(b, &cutter, first, last, path->contours[contour].closed);
    bzr_cutter_close(&cutter);
    return status;
}

bezier_status bezier_path_trim_around(const bezier_path *path, size_t contour, double from,
                                      double to, double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_on_behalf(__func__, bezier_path_contour(path, contour, NULL, NULL, NULL)));
    REQUIRE_FINITE(from);
    REQUIRE_FINITE(to);
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    bezier_status status = draw_around(&b, ruler, contour, from, to);
    free(ruler);
    return bzr_builder_conclude(&b, status, out);
}
