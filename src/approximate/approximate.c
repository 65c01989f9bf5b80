/* Approximation by cubics or quadratics, of the shape and not its parametrisation. An arc of an
 * ellipse gets the classic pieces of ellipse.h. Any other segment is cut at its cusps, and covered
 * by spans that are each about as long as the tolerance allows. span.h fits them and proves them
 * close; estimates only choose where to try. */
#include "approximate.h"

#include "cusps.h"
#include "ellipse.h"
#include "path/builder.h"
#include "path/estimate.h"
#include "span.h"

/* A span is long enough once it leaves less than this fraction of the limit, and so about 3% of its
 * length, unused. Guesses aim at half that. Less slack costs more tries and deeper proofs. */
#define SLACK 0x1p-3
/* A rational curve whose weights are within ARC_SPREAD of each other may be an arc. Its cubics beat
 * the classic ones, but its quadratics are the classic ones, so slack would show in their count. */
#define ARC_SLACK 0x1p-9
#define ARC_SPREAD 6
/* A guess changes a span's width by at most this factor, since a line uses none of the limit and a
 * hopeless fit has no estimate. */
#define MOST_CHANGE 4
enum { MOST_EVEN = 4 }; /* spans in equal steps; beyond, the error is too uneven for those */
enum { GUESSES = 4 };   /* at a span's end, before halving or doubling takes over */

/* A fit's error goes as the fourth power of its width, or for a cubic as the sixth. This is that
 * root, near enough, by square roots alone: 11/64 stands for a sixth. */
static double width_for(size_t degree, double error)
{
    double fourth = sqrt(sqrt(error));
    if (degree == 2)
        return fourth;
    double eighth = sqrt(fourth), thirty_second = sqrt(sqrt(eighth));
    return eighth * thirty_second * sqrt(thirty_second);
}

/* Draws through `degree` local points. The segment's own end is taken as it was given. */
BZR_INLINE bezier_status draw_local(size_t degree, bezier_builder *b, const bzr_subject *s,
                                    const vec2 *local, bool last)
{
    vec2 points[3];
    for (size_t i = 0; i < degree; i++)
        points[i] = bzr_to_world(&s->frame, local[i]);
    if (UNLIKELY(s->huge))
        bzr_huge_to_world(s, degree, local, points);
    if (last)
        points[degree - 1] = bzr_end_point(s->curve);
    TRY(bzr_reserve(b, 1, bzr_curve_bytes(2, degree, false)));
    bzr_draw_reserved(b, degree, points, NULL);
    return BEZIER_OK;
}

static bezier_status draw_piece(bezier_builder *b, const bzr_subject *s, size_t degree,
                                const vec2 *local, bool last)
{
    return degree == 2   ? draw_local(2, b, s, local, last)
           : degree == 3 ? draw_local(3, b, s, local, last)
                         : draw_local(1, b, s, local, last);
}

static bezier_status draw_span(bezier_builder *b, const bzr_subject *s, const bzr_span *span)
{
    for (size_t i = 0; i < span->count; i++)
        TRY(draw_piece(b, s, span->degree, span->points + 1 + span->degree * i,
                       span->end.t == 1 && i + 1 == span->count));
    return BEZIER_OK;
}

static double distance_between(const bzr_station *a, const bzr_station *b)
{
    return bzr_length_of(a->point - b->point);
}

static double slack_for(const bzr_subject *s)
{
    const double *weights = bzr_weights(s->curve);
    return s->degree == 2 && weights && bzr_spread(weights, s->curve->degree + 1U) <= ARC_SPREAD
               ? ARC_SLACK
               : SLACK;
}

/* Finds a nearly longest span, starting with the end t; false if there is none. `bad` is a station
 * that is known to be too far, or NULL. */
static bool find_longest(const bzr_subject *s, const bzr_station *from, const bzr_station *end,
                         const bzr_station *bad, double t, bzr_span *best)
{
    bzr_station failed;
    bool found = false;
    double good = from->t, slack = slack_for(s);
    for (int tries = 1; t > good && (!bad || t < bad->t); tries++) {
        bzr_span span;
        bzr_station to = t == end->t ? *end : bzr_station_at(s, t);
        bzr_fit_span(s, from, &to, &span);
        if (span.within) {
            *best = span;
            found = true;
            good = t;
            if (span.fraction >= 1 - slack)
                break;
        } else {
            failed = to;
            bad = &failed;
        }
        /* Where the error jumps, only the gap between success and failure can close. */
        if (bad && found && bad->t - good <= slack / 4 * (good - from->t) &&
            distance_between(bad, &best->end) <= slack / 4 * distance_between(from, &best->end))
            break;
        double change = bzr_clamp(width_for(s->degree, (1 - slack / 2) / span.fraction),
                                  !bad && tries >= GUESSES ? 2 : 1.0 / MOST_CHANGE, MOST_CHANGE);
        t = bzr_min(from->t + (t - from->t) * change, end->t);
        if (bad && (tries >= GUESSES || t <= good || t >= bad->t))
            t = (good + bad->t) / 2;
    }
    return found;
}

/* The equal steps to try where one span has failed by this factor, or 0 for none. Each bound is
 * about that number to the power of the error's order. A wide span's error falls a little faster,
 * and a step too many would show in the count, so in the doubtful gap a search decides. */
static size_t even_count(size_t degree, double fraction)
{
    if (degree == 3)
        return fraction <= 56 ? 2 : 0;
    return fraction <= 20                       ? 2
           : fraction <= 81                     ? 3
           : fraction >= 110 && fraction <= 256 ? MOST_EVEN
                                                : 0;
}

/* Tries equal steps where a few spans will do. That is quick, and leaves no sliver. */
static bool fit_evenly(const bzr_subject *s, const bzr_station *from, const bzr_station *end,
                       size_t count, bzr_span *spans)
{
    double step = (end->t - from->t) / (double)count;
    for (size_t i = 0; i < count; from = &spans[i++].end) {
        double t = from->t + step;
        if (t <= from->t || (i + 1 < count && t >= end->t))
            return false;
        bzr_station to = i + 1 < count ? bzr_station_at(s, t) : *end;
        bzr_fit_span(s, from, &to, spans + i);
        if (!spans[i].within || spans[i].count > 1)
            return false;
    }
    return true;
}

/* Draws a stretch that has no cusp inside. `rest` is the try at all of it, and then scratch. */
static bezier_status draw_stretch(bezier_builder *b, const bzr_subject *s, bzr_station from,
                                  bzr_span *rest)
{
    const bzr_station end = rest->end;
    bool near_end = true; /* then `rest` is the try at all that is left */
    for (double width = 0; from.t < end.t;) {
        bzr_span spans[MOST_EVEN];
        if (near_end) {
            if (rest->within)
                return draw_span(b, s, rest);
            size_t count = even_count(s->degree, rest->fraction);
            if (count > 0 && fit_evenly(s, &from, &end, count, spans)) {
                for (size_t i = 0; i < count; i++)
                    TRY(draw_span(b, s, spans + i));
                return BEZIER_OK;
            }
            double needed = width_for(s->degree, rest->fraction / (1 - SLACK / 2));
            width = (end.t - from.t) / bzr_min(needed, MOST_CHANGE);
        }
        if (!find_longest(s, &from, &end, near_end ? &end : NULL, from.t + width, spans))
            return bzr_too_coarse(b->call, from.t);
        TRY(draw_span(b, s, spans));
        width = spans->end.t - from.t;
        from = spans->end;
        near_end = from.t + 2 * width >= end.t;
        if (near_end && from.t < end.t)
            bzr_fit_span(s, &from, &end, rest);
    }
    return BEZIER_OK;
}

static bezier_status draw_spans(bezier_builder *b, bzr_subject *s)
{
    bzr_subject_homogenise(s);
    bzr_station from = bzr_station_at(s, 0), end = bzr_station_at(s, 1);
    bzr_span span;
    bzr_fit_span(s, &from, &end, &span);
    double cusps[BZR_MOST_CUSPS];
    size_t count =
        span.within ? 0 : bzr_find_cusps(&s->controls, &s->homogeneous, s->at_rest, cusps);
    for (size_t i = 0; i < count; i++) {
        bzr_station cusp = bzr_station_at_cusp(s, cusps[i], 0);
        bzr_fit_span(s, &from, &cusp, &span);
        TRY(draw_stretch(b, s, from, &span));
        from = bzr_station_at_cusp(s, cusps[i], 1);
    }
    if (count > 0)
        bzr_fit_span(s, &from, &end, &span);
    return draw_stretch(b, s, from, &span);
}

static bezier_status draw_ellipse(bezier_builder *b, const bzr_subject *s,
                                  const bzr_ellipse_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        vec2 points[3];
        bzr_ellipse_piece(plan, i, points);
        TRY(draw_piece(b, s, s->degree, points, i + 1 == plan->count));
    }
    return BEZIER_OK;
}

static bool is_plain(const bezier_curve *curve, size_t degree)
{
    return curve->degree <= 1 || (!curve->rational && curve->degree <= degree);
}

/* Draws a curve as polynomials of at most this degree, 2 or 3. */
static bezier_status draw_approximation(bezier_builder *b, const bezier_curve *curve, size_t degree,
                                        double tolerance)
{
    if (is_plain(curve, degree))
        return curve->degree == 1 ? bzr_draw_line(b, bzr_end_point(curve))
                                  : bzr_draw_curve(b, curve);
    double floor = bzr_point_floor(bzr_max_norm_of(bzr_points(curve), curve->degree + 1U));
    TRY(bzr_check_floor(b->call, tolerance, floor));
    if (bzr_is_point(curve))
        return bzr_draw_line(b, bzr_start_point(curve));
    bzr_subject s;
    bzr_subject_place(curve, degree, tolerance, floor, &s);
    bzr_ellipse_plan plan;
    if (curve->degree == 2 && bzr_plan_ellipse(&s.controls, degree, s.limit, &plan))
        return draw_ellipse(b, &s, &plan);
    return draw_spans(b, &s);
}

typedef struct {
    bezier_builder builder;
    size_t degree;
    double tolerance;
} job;

/* Over any bound below, the fourth root of 2^42 times 128, so a short path needs no estimate. */
enum { LARGEST_BOUND = 1 << 18 };

/* From a curve's size alone. A quarter circle or a random cubic takes about a quarter of this. */
static double bound_segments(const void *context, const bezier_curve *curve)
{
    const job *j = context;
    if (is_plain(curve, j->degree))
        return 0;
    bzr_box box = bzr_box_of_curve(curve);
    double extent = bzr_max_norm(box.high / 2 - box.low / 2);
    return width_for(j->degree, bzr_min(extent / j->tolerance, 1 / BZR_FLOOR)) * curve->degree;
}

static bezier_status count_segments(void *context, const bezier_curve *curve, double *count)
{
    job *j = context;
    bzr_move(&j->builder, bzr_start_point(curve));
    TRY(draw_approximation(&j->builder, curve, j->degree, j->tolerance));
    *count = (double)j->builder.offsets.count - 1;
    bzr_builder_clear(&j->builder);
    return BEZIER_OK;
}

/* The limit is on the segments that are added, so a path of any size may be kept as it is. */
static bezier_status draw_path(job *j, const bezier_path *path)
{
    bezier_builder *b = &j->builder;
    bzr_counter counter = {bound_segments, count_segments, j, "segments"};
    if (path->segment_count > bzr_most.made / LARGEST_BOUND)
        TRY(bzr_estimate(b->call, path, 0, path->segment_count, counter, bzr_most.made));
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        bzr_move(b, bzr_start_point(bzr_segment(path, i)));
        for (; i < path->contours[k].end; i++) {
            TRY(draw_approximation(b, bzr_segment(path, i), j->degree, j->tolerance));
            if (b->offsets.count - (i + 1) > bzr_most.made)
                return bzr_too_many(b->call, counter.what);
        }
        if (path->contours[k].closed)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
}

bezier_status bzr_approximate(const char *call, const bezier_path *path, size_t degree,
                              double tolerance, bezier_path **out)
{
    job j; /* an initialiser would clear the builder's buffers */
    j.degree = degree;
    j.tolerance = tolerance;
    bzr_builder_open(call, &j.builder);
    return bzr_builder_conclude(&j.builder, draw_path(&j, path), out);
}

static bezier_status check_target(const char *call, size_t degree, double tolerance)
{
    if (degree != 2 && degree != 3)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "degree is %zu, not 2 or 3", degree);
    return bzr_check_positive_tolerance(call, tolerance);
}

bezier_status bezier_path_approximate(const bezier_path *path, size_t degree, double tolerance,
                                      bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(check_target(__func__, degree, tolerance));
    return bzr_approximate(__func__, path, degree, tolerance, out);
}

bezier_status bezier_curve_approximate(const bezier_curve *curve, size_t degree, double tolerance,
                                       bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_plane(__func__, curve));
    TRY(check_target(__func__, degree, tolerance));
    return bzr_approximate(__func__, BZR_PATH_OF(curve), degree, tolerance, out);
}
