/* Draws a leg, a piece at a time. Estimates only choose where to cut; each piece is proven.
 *
 * All is inline, with evolute.h and fit.h: cubic.c builds it for the common forms, and sweep.c for
 * any. */
#ifndef BZR_STROKE_MARCH_H
#define BZR_STROKE_MARCH_H

#include "arcs.h"
#include "evolute.h"

/* Of the heading at a leg's ends. Nothing that moves comes near this: a handle of one floor under
 * the most unequal weights is 2^-90. It is reached only by closing in on a stop that legs.h has
 * missed. */
#define AT_REST 0x1p-110
/* Leg, head and tail, and two more to trace folds with. */
enum { BZR_PIECES = 5 };

/* bzr_trace_folds for the form at hand, kept out of the common path. */
typedef bezier_status bzr_tracer(bzr_outline *o, bzr_form f, bzr_piece piece, const bzr_fit *fit,
                                 vec *room);

typedef enum { NEITHER, LINE, ARC, TOO_WIDE } exact_kind;

/* Whether a piece is a line or an arc. The normals of a circle are a linear function of the point.
 * If the piece's own are within an angle of those, it leaves the circle by at most its length times
 * that angle, and a side leaves its own by the reach times that angle more. */
BZR_INLINE exact_kind classify(const bzr_outline *o, bzr_form f, bzr_piece p, const vec *ends)
{
    size_t n = f.points, m = f.heading;
    vec turn = bzr_parts(ends[0], ends[1]);
    if (!f.rational && fabs(turn[1]) * o->reach > o->exact)
        return NEITHER;
    vec start = bzr_control_point(f, p, 0), heading[m + 1], normal = bzr_left(ends[0]);
    double chord = bzr_length_of(bzr_control_point(f, p, n) - start);
    bzr_scale_pairs(m, p.heading, heading);
    if (fabs(turn[1]) * (chord + o->reach) <= o->exact &&
        bzr_bound_tilt(m, heading, 0, &normal) * (chord + o->reach) <= o->exact)
        return LINE;
    if (!f.rational || !(chord > 0))
        return NEITHER;
    if (turn[0] < BZR_WIDEST_ARC)
        return TOO_WIDE;
    double curvature = copysign(bzr_length_of(ends[1] - ends[0]) / chord, turn[1]);
    vec normals[n + 1];
    EACH (i, n)
        normals[i] = normal * p.weights[i] - (p.points[i] - start * p.weights[i]) * curvature;
    bzr_scale_pairs(n, normals, normals);
    double tilt = bzr_bound_tilt(m, heading, n, normals);
    if (tilt * chord <= o->exact && tilt * (chord + o->reach) <= o->limit / 2)
        return ARC;
    return tilt < INFINITY ? NEITHER : TOO_WIDE;
}

/* Retimes a rational piece so that its end weights are near each other, and a cubic can keep pace
 * with it. The factor is a power of two, so the shape stays the same to the last bit. */
BZR_INLINE void level_weights(bzr_form f, bzr_piece p)
{
    int excess = bzr_exponent(p.weights[0] / p.weights[f.points] * sqrt(2)), n = (int)f.points;
    double ratio = ldexp(1, (excess + (excess < 0 ? -n : n) / 2) / n), power = 1;
    for (size_t i = 0; ratio != 1 && (i <= f.points || i <= f.heading || i <= f.pace); i++) {
        if (i <= f.points) {
            p.points[i] *= power;
            p.weights[i] *= power;
        }
        if (i <= f.heading)
            p.heading[i] *= power;
        if (i <= f.pace)
            p.pace[i] *= power * ratio;
        power *= ratio;
    }
}

BZR_INLINE bezier_status draw_fit(bzr_outline *o, bzr_tracer *trace, bzr_form f, bzr_piece p,
                                  const bzr_fit *fit, vec *room)
{
    if (o->side_count == 2 && fit->radius < o->reach - o->limit &&
        !bzr_fold_is_covered(o, 4, fit->points, fit->normals))
        return trace(o, f, p, fit, room);
    if (UNLIKELY(o->folded != BZR_NO_SIDE))
        TRY(bzr_end_fold(o));
    for (size_t side = 0; side < o->side_count; side++) {
        double d = o->distances[side];
        TRY(bzr_trail_cubic(o, &o->sides[side], fit->points[1] + fit->normals[1] * d,
                            fit->points[2] + fit->normals[2] * d,
                            fit->points[3] + fit->normals[3] * d));
    }
    return BEZIER_OK;
}

/* Draws a piece if it can be. `widening` is then the factor for the next one's width, and otherwise
 * for another try. `room` has space for two pieces. */
BZR_INLINE bezier_status try_piece(bzr_outline *o, bzr_tracer *trace, bzr_form f, bzr_piece p,
                                   vec *room, bool *drawn, double *widening)
{
    vec ends[2] = {bzr_unit(p.heading[0]), bzr_unit(p.heading[f.heading])};
    exact_kind kind = classify(o, f, p, ends);
    bzr_fit fit;
    if (kind == NEITHER) {
        bzr_fit_piece(f, p, ends, o->reach, o->limit, &fit);
        *drawn = fit.error <= o->limit;
        *widening = fit.error < INFINITY ? bzr_widening(fit.error, o->limit) : 0.55;
    } else {
        *drawn = kind != TOO_WIDE;
        *widening = *drawn ? 2 : 0.55;
    }
    if (!*drawn)
        return BEZIER_OK;
    vec start = bzr_control_point(f, p, 0), end = bzr_control_point(f, p, f.points);
    if (UNLIKELY(!bzr_within((ends[0] - o->tangent) * o->reach, o->seam)))
        TRY(bzr_pass_stop(o, start, ends[0]));
    o->tangent = ends[1];
    return kind == NEITHER ? draw_fit(o, trace, f, p, &fit, room)
           : kind == LINE  ? bzr_sweep_line(o, end, ends[1])
                           : bzr_sweep_arc(o, start, end, ends[0], ends[1]);
}

BZR_INLINE double heading_size(bzr_form f, bzr_piece p)
{
    return bzr_largest((const double *)p.heading, 2 * (size_t)f.heading + 2, 1);
}

/* Draws the leg that is the first of the BZR_PIECES in `room`. */
BZR_INLINE bezier_status bzr_march(bzr_outline *o, bzr_tracer *trace, bzr_form f, vec *room)
{
    bzr_piece leg = bzr_piece_in(f, room, 0), head = bzr_piece_in(f, room, 1),
              tail = bzr_piece_in(f, room, 2);
    const double *last = (const double *)(leg.heading + f.heading);
    double rest =
        AT_REST * bzr_min(bzr_largest((const double *)leg.heading, 2, 1), bzr_largest(last, 2, 1));
    for (double share = 1; share >= BZR_LEAST_SHARE;) {
        if (share < 1)
            bzr_split_piece(f, leg, share, head, tail);
        else
            bzr_copy_piece(f, leg, head);
        bool drawn = share < 1 && heading_size(f, head) <= rest;
        double widening = 2;
        if (f.rational)
            level_weights(f, head);
        if (!drawn)
            TRY(try_piece(o, trace, f, head, room + 3 * bzr_piece_size(f), &drawn, &widening));
        if (drawn && share == 1)
            return BEZIER_OK;
        if (drawn)
            bzr_copy_piece(f, tail, leg);
        share = bzr_even_share(share * widening / (drawn ? 1 - share : 1));
    }
    return bzr_cannot_follow(o->builder.call);
}

#endif
