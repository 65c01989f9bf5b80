/* Dashes, by the rules of SVG. All contours are measured and their dashes counted before any is
 * drawn, so that too many are refused at no cost in memory.
 *
 * An *entry* is one length of the pattern, a dash or a gap, and a *lap* is the pattern once
 * through. A *position* is a length from the start of a lap, and a *place* one from that of a
 * contour. */
#include "base/scratch.h"
#include "base/work_limits.h"
#include "stretch.h"

/* One entry of the pattern as it is laid along a contour. Adding the laps by multiplication keeps a
 * long path's dashes from drifting. */
typedef struct {
    const double *lengths;
    size_t count, entries; /* an odd count is taken twice */
    double period;         /* the length of a lap */
    double offset;         /* the position at which a contour starts */
    double rounding;       /* what that may be off by */
    size_t index;
    double laps;
    double from;       /* the entry's first position */
    bzr_length_sum to; /* and its last */
} cursor;

static double entry_at(const cursor *c, size_t index)
{
    return c->lengths[index < c->count ? index : index - c->count];
}

static bool is_dash(const cursor *c)
{
    return c->index % 2 == 0;
}

static double place_of(const cursor *c, double position)
{
    /* The period may have overflowed, but then no contour is a lap long. */
    return (c->laps > 0 ? c->laps * c->period : 0) + (position - c->offset);
}

static void advance(cursor *c)
{
    if (++c->index == c->entries) {
        c->index = 0;
        c->to = (bzr_length_sum){0};
        c->laps++;
    }
    c->from = c->to.total;
    bzr_add_length(&c->to, entry_at(c, c->index));
}

/* Finds the first entry on a contour. Lap -1, before a negative offset, is measured back from its
 * end: adding a long period to that offset would round it away. */
static void seek(cursor *c, double offset)
{
    c->offset = fmod(offset, c->period);
    if (c->offset < 0) {
        bzr_length_sum back = {0};
        c->index = c->entries;
        c->laps = -1;
        do {
            c->to = (bzr_length_sum){.total = -back.total};
            bzr_add_length(&back, entry_at(c, --c->index));
            c->from = -back.total;
        } while (c->index > 0 && c->from >= c->offset);
    } else {
        c->index = 0;
        c->laps = c->from = 0;
        c->to = (bzr_length_sum){.total = entry_at(c, 0)};
    }
    while (place_of(c, c->from) < 0 && place_of(c, c->to.total) <= 0)
        advance(c);
}

/* An offset that misses an end of its entry only by rounding is snapped to it. Otherwise every
 * contour could start with a degenerate segment, or without its dash of length 0. */
static void start_pattern(cursor *c, double offset)
{
    c->rounding = bzr_rounding_of(offset, c->period);
    seek(c, offset);
    double snapped = bzr_min(c->rounding, BZR_MOST_SNAPPED * entry_at(c, c->index));
    double behind = -place_of(c, c->from), ahead = place_of(c, c->to.total);
    if (behind != 0 && bzr_min(behind, ahead) <= snapped)
        seek(c, ahead < behind ? c->to.total : c->index > 0 ? c->from : 0);
}

/* Whole laps are counted at once, so this takes at most one lap's steps, and two for each dash. */
static double count_dashes(cursor c, double length)
{
    double rest = fmod(length, c.period), laps = (length - rest) / c.period;
    double count = laps * (double)c.entries / 2;
    for (; rest > 0 && place_of(&c, c.from) < rest; advance(&c))
        count += is_dash(&c);
    return count;
}

static bezier_status dash_contour(bezier_builder *b, bzr_cutter *cutter, size_t contour, cursor c)
{
    const bzr_tape *tape = cutter->tape;
    double length = tape->starts[tape->end];
    double held = 0; /* a closed contour's first dash may continue its last */
    bool reaches_end = false;
    for (;; advance(&c)) {
        if (!is_dash(&c))
            continue;
        double from = bzr_snap(tape, place_of(&c, c.from), c.rounding);
        if (from >= length && from > 0)
            break;
        double to = bzr_snap(tape, place_of(&c, c.to.total), c.rounding);
        if (from <= 0 && to >= length)
            return bzr_draw_contour(b, tape->path, contour);
        if (from < 0 && to <= 0)
            continue;
        if (from <= 0 && to > 0 && tape->path->contours[contour].closed) {
            held = to;
            continue;
        }
        reaches_end = to >= length;
        TRY(bzr_draw_stretch(b, cutter, bzr_max(from, 0), bzr_clamp(to, 0, length), true));
    }
    return held > 0 ? bzr_draw_stretch(b, cutter, 0, held, !reaches_end) : BEZIER_OK;
}

/* Each contour is measured from its own start, so that a long one cannot coarsen the next. It has
 * one more joint than segments, so the lengths of contour k lie k places further on in `starts`. */
static bezier_status measure_and_dash(bezier_builder *b, const bezier_path *path, const cursor *c,
                                      double tolerance, double *starts)
{
    double dashes = 0;
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t end = path->contours[k].end;
        TRY(bzr_sum_lengths(b->call, path, bzr_contour_start(path, k), end, tolerance, starts + k,
                            &starts[end + k]));
        dashes += count_dashes(*c, starts[end + k]);
        /* One dash for each contour is no more than the path already holds. */
        if (dashes > (double)(bzr_most.made + k + 1))
            return FAIL(b->call, BEZIER_ERROR_LIMIT, "pattern would make more than 2^24 dashes");
    }
    for (size_t k = 0; k < path->contour_count; k++) {
        bzr_tape tape = bzr_tape_of(path, k, starts + k, tolerance * BZR_SEGMENT_FRACTION);
        bzr_cutter cutter;
        bzr_cutter_open(&tape, &cutter);
        bezier_status status = dash_contour(b, &cutter, k, *c);
        bzr_cutter_close(&cutter);
        TRY(status);
    }
    return BEZIER_OK;
}

static bezier_status draw_dashes(bezier_builder *b, const bezier_path *path, cursor *c,
                                 double offset, double tolerance)
{
    if (c->period == 0) {
        for (size_t k = 0; k < path->contour_count; k++)
            TRY(bzr_draw_contour(b, path, k));
        return BEZIER_OK;
    }
    start_pattern(c, offset);
    bzr_scratch starts;
    TRY(bzr_scratch_open(b->call, path->segment_count + path->contour_count, &starts));
    bezier_status status = measure_and_dash(b, path, c, tolerance, starts.start);
    bzr_scratch_close(&starts);
    return status;
}

bezier_status bezier_path_dash(const bezier_path *path, size_t count, const double *pattern,
                               double offset, double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    if (count > bzr_most.made)
        return FAIL(__func__, BEZIER_ERROR_LIMIT, "count is %zu, past the limit of 2^24", count);
    TRY(bzr_check_numbers(__func__, "pattern", pattern, count));
    REQUIRE_FINITE(offset);
    cursor c = {.lengths = pattern, .count = count, .entries = count % 2 ? 2 * count : count};
    bzr_length_sum period = {0};
    for (size_t i = 0; i < c.entries; i++) {
        if (entry_at(&c, i) < 0)
            return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "pattern[%zu] is negative", i);
        bzr_add_length(&period, entry_at(&c, i));
    }
    c.period = period.total;
    REQUIRE(path);
    TRY(bzr_check_tolerance(__func__, tolerance));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw_dashes(&b, path, &c, offset, tolerance), out);
}
