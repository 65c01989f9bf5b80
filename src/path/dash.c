/* Paths made of stretches of another: a trim, and dashes. */
#include "distance.h"

static bezier_status draw_whole(bezier_builder *b, const bezier_path *path, size_t contour)
{
    size_t first = bzr_contour_start(path, contour);
    bzr_move(b, bzr_segment(path, first)->points);
    for (size_t i = first; i < path->contours[contour].end; i++)
        TRY(bzr_draw_curve(b, bzr_segment(path, i)));
    return path->contours[contour].closed ? bzr_close(b) : BEZIER_OK;
}

static bezier_status draw_trim(bezier_builder *b, const bezier_path_ruler *ruler, double from,
                               double to)
{
    const bezier_path *path = ruler->path;
    for (size_t k = 0; k < path->contour_count && from < to; k++) {
        double start = ruler->starts[bzr_contour_start(path, k)],
               end = ruler->starts[path->contours[k].end];
        if (from <= start && to >= end)
            TRY(draw_whole(b, path, k));
        else if (from < end && to > start)
            TRY(bzr_draw_stretch(b, ruler, k, bzr_max(from, start), bzr_min(to, end), true));
    }
    return BEZIER_OK;
}

bezier_status bezier_path_trim(const bezier_path *path, double from, double to, double tolerance,
                               bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE_FINITE(from);
    REQUIRE_FINITE(to);
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    bezier_status status = draw_trim(&b, ruler, bzr_min(from, to), bzr_max(from, to));
    free(ruler);
    return bzr_builder_conclude(&b, status, out);
}

/* A place in a dash pattern: the entry `index` starts `laps` periods and `position` along. Adding
 * the periods by multiplication keeps a long path's dashes from drifting. */
typedef struct {
    const double *lengths;
    size_t count, entries; /* an odd count is taken twice */
    double period, offset;
    size_t index;
    double laps, position;
} cursor;

static double entry_at(const cursor *c)
{
    return c->lengths[c->index < c->count ? c->index : c->index - c->count];
}

static double place_of(const cursor *c)
{
    return c->laps * c->period + (c->position - c->offset);
}

static void advance(cursor *c)
{
    c->position += entry_at(c);
    if (++c->index == c->entries) {
        c->index = 0;
        c->position = 0;
        c->laps++;
    }
}

static bezier_status dash_contour(bezier_builder *b, const bezier_path_ruler *ruler, size_t k,
                                  cursor c)
{
    const bezier_path *path = ruler->path;
    double start = ruler->starts[bzr_contour_start(path, k)],
           end = ruler->starts[path->contours[k].end];
    double length = end - start, held = 0; /* a closed contour's first dash may continue its last */
    bool reaches_end = false;
    for (double from = place_of(&c); from < length || from <= 0; from = place_of(&c)) {
        bool on = c.index % 2 == 0;
        advance(&c);
        double to = place_of(&c);
        if (!on)
            continue;
        if (from <= 0 && to >= length)
            return draw_whole(b, path, k);
        if (from <= 0 && to > 0 && path->contours[k].closed) {
            held = to;
            continue;
        }
        reaches_end = to >= length;
        TRY(bzr_draw_stretch(b, ruler, k, start + bzr_max(from, 0),
                             reaches_end ? end : start + bzr_max(to, 0), true));
    }
    return held > 0 ? bzr_draw_stretch(b, ruler, k, start, start + held, !reaches_end) : BEZIER_OK;
}

static bezier_status draw_dashes(bezier_builder *b, const bezier_path_ruler *ruler, cursor c)
{
    const bezier_path *path = ruler->path;
    if (c.period > 0) {
        if (bezier_path_ruler_length(ruler) / c.period * (double)c.entries / 2 > BZR_MOST_MADE)
            return FAIL(b->call, BEZIER_ERROR_LIMIT, "pattern would make more than 2^24 dashes");
        c.offset = fmod(c.offset, c.period);
        c.offset += c.offset < 0 ? c.period : 0;
        while (place_of(&c) < 0 && place_of(&c) + entry_at(&c) <= 0)
            advance(&c);
    }
    for (size_t k = 0; k < path->contour_count; k++) {
        TRY(c.period > 0 ? dash_contour(b, ruler, k, c) : draw_whole(b, path, k));
        if (b->contours.size / sizeof(bzr_contour) > 2 * (size_t)BZR_MOST_MADE + k)
            return FAIL(b->call, BEZIER_ERROR_LIMIT, "pattern would make more than 2^24 dashes");
    }
    return BEZIER_OK;
}

bezier_status bezier_path_dash(const bezier_path *path, size_t count, const double *pattern,
                               double offset, double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    if (count > BZR_MOST_MADE)
        return FAIL(__func__, BEZIER_ERROR_LIMIT, "count is %zu, past the limit of 2^24", count);
    TRY(bzr_check_numbers(__func__, "pattern", pattern, count));
    REQUIRE_FINITE(offset);
    cursor c = {pattern, count, count % 2 ? 2 * count : count, 0, offset, 0, 0, 0};
    for (size_t i = 0; i < c.entries; i++) {
        double entry = pattern[i < count ? i : i - count];
        if (entry < 0)
            return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "pattern[%zu] is negative", i);
        c.period += entry;
    }
    TRY(bzr_check_finite(__func__, "the sum of pattern", c.period));
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    bezier_status status = draw_dashes(&b, ruler, c);
    free(ruler);
    return bzr_builder_conclude(&b, status, out);
}
