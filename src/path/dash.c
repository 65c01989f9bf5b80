/* Dashes, by the rules of SVG. */
#include "ruler.h"

/* One entry of a dash pattern, which runs `from` and `to` so far past the start of a lap. Adding
 * the laps by multiplication keeps a long path's dashes from drifting. */
typedef struct {
    const double *lengths;
    size_t count, entries; /* an odd count is taken twice */
    double period, offset;
    size_t index;
    double laps, from, to;
} cursor;

static double entry_at(const cursor *c)
{
    return c->lengths[c->index < c->count ? c->index : c->index - c->count];
}

static double place_of(const cursor *c, double position)
{
    return (c->laps > 0 ? c->laps * c->period : 0) + (position - c->offset);
}

static void advance(cursor *c)
{
    c->from = c->to;
    if (++c->index == c->entries) {
        c->index = 0;
        c->from = 0;
        c->laps++;
    }
    c->to = c->from + entry_at(c);
}

/* Finds the first entry on a contour. Lap -1, before a negative offset, is measured back from its
 * end: adding a long period to that offset would round it away. */
static void start_pattern(cursor *c)
{
    c->offset = fmod(c->offset, c->period);
    if (c->offset < 0) {
        c->index = c->entries;
        c->laps = -1;
        do {
            c->index--;
            c->to = c->from;
            c->from -= entry_at(c);
        } while (c->index > 0 && place_of(c, c->from) >= 0);
    } else {
        c->to = entry_at(c);
    }
    while (place_of(c, c->from) < 0 && place_of(c, c->to) <= 0)
        advance(c);
}

/* For a path of one contour. */
static bezier_status dash_contour(bezier_builder *b, const bezier_path_ruler *ruler, cursor c)
{
    double length = bezier_path_ruler_length(ruler);
    double held = 0; /* a closed contour's first dash may continue its last */
    bool reaches_end = false;
    for (;; advance(&c)) {
        double from = place_of(&c, c.from), to = place_of(&c, c.to);
        if (from >= length && from > 0)
            break;
        if (c.index % 2 != 0)
            continue;
        if (from <= 0 && to >= length)
            return bzr_draw_contour(b, ruler->path, 0);
        if (from <= 0 && to > 0 && ruler->path->contours[0].closed) {
            held = to;
            continue;
        }
        reaches_end = to >= length;
        TRY(bzr_draw_stretch(b, ruler, 0, bzr_max(from, 0), bzr_clamp(to, 0, length), true));
    }
    return held > 0 ? bzr_draw_stretch(b, ruler, 0, 0, held, !reaches_end) : BEZIER_OK;
}

/* Each contour is measured as a path of its own, so that a long one cannot coarsen the next. */
static bezier_status dash_alone(bezier_builder *b, const bezier_path *path, size_t k, cursor c,
                                double tolerance)
{
    size_t first = bzr_contour_start(path, k);
    bzr_contour contour = {path->contours[k].end - first, path->contours[k].closed};
    bezier_path alone = {.segment_count = contour.end,
                         .contour_count = 1,
                         .offsets = path->offsets + first,
                         .contours = &contour,
                         .segments = path->segments};
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(b->call, &alone, tolerance, &ruler));
    bezier_status status = dash_contour(b, ruler, c);
    free(ruler);
    return status;
}

static bezier_status too_many_dashes(const char *call)
{
    return FAIL(call, BEZIER_ERROR_LIMIT, "pattern would make more than 2^24 dashes");
}

static bezier_status draw_dashes(bezier_builder *b, const bezier_path *path, cursor c,
                                 double tolerance)
{
    double length = 0;
    TRY(bzr_on_behalf(b->call, bezier_path_length(path, tolerance, &length)));
    if (c.period > 0) {
        if (length / c.period * (double)c.entries / 2 > BZR_MOST_MADE)
            return too_many_dashes(b->call);
        start_pattern(&c);
    }
    for (size_t k = 0; k < path->contour_count; k++) {
        TRY(c.period > 0 ? dash_alone(b, path, k, c, tolerance) : bzr_draw_contour(b, path, k));
        /* Many short contours may each take the dense part of a long pattern. */
        if (b->contours.size / sizeof(bzr_contour) > 2 * (size_t)BZR_MOST_MADE + k)
            return too_many_dashes(b->call);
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
    cursor c = {.lengths = pattern,
                .count = count,
                .entries = count % 2 ? 2 * count : count,
                .offset = offset};
    for (size_t i = 0; i < c.entries; i++) {
        double entry = pattern[i < count ? i : i - count];
        if (entry < 0)
            return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "pattern[%zu] is negative", i);
        c.period += entry;
    }
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw_dashes(&b, path, c, tolerance), out);
}
