/* Draws a branch, a piece at a time. Estimates only choose where to cut; each piece is proven.
 *
 * All is inline and takes a bzr_form. march_cubic.c builds it for one constant form, which unrolls
 * every loop, and sides.c for any form. */
#include "arcs.h"
#include "evolute.inc"

/* As a fraction of the hodograph at a branch's ends: a piece whose hodograph is shorter is skipped.
 * Nothing that moves comes near this, since a handle of one floor under the most unequal weights is
 * 2^-90. It is reached only by closing in on a stationary point that branches.h has missed. */
#define AT_REST 0x1p-110
/* Of a piece's distance from 0: a shorter chord is mostly rounding. It shows no circle, and no
 * halving would make it show one. */
#define LEAST_CHORD 0x1p-48
/* The pieces in a `buffer`. Isolating swallowtails takes two. */
enum { BRANCH, HEAD, TAIL, FOR_SWALLOWTAILS, BZR_PIECES = FOR_SWALLOWTAILS + 2 };

/* bzr_draw_with_swallowtails for the form at hand, kept out of the common path. */
typedef bezier_status bzr_swallowtail_drawer(bzr_outline *o, bzr_form f, bzr_stroke_piece piece,
                                             const bzr_offset_fit *fit, vec2 *buffer);

typedef enum { NEITHER, LINE, ARC, TOO_WIDE } exact_kind;

/* Whether all of the hodograph is parallel to a tangent, but for rounding. It may point either way.
 */
BZR_INLINE bool is_along(bzr_form f, bzr_stroke_piece p, vec2 tangent)
{
    vec2 most = {0, 0};
    EACH (i, f.hodograph)
        most = vec_max(most, vec_abs(bzr_parts(tangent, p.hodograph[i])));
    return most[1] <= 0x1p-30 * most[0];
}

/* Whether a piece of any degree is a line or a circular arc. A circle's normal is a linear function
 * of the point, so this bounds the tilt of that function's normals. */
BZR_INLINE exact_kind classify(const bzr_outline *o, bzr_form f, bzr_stroke_piece p,
                               const vec2 *ends)
{
    size_t n = f.points, m = f.hodograph;
    vec2 turn = bzr_parts(ends[0], ends[1]);
    if (!f.rational && fabs(turn[1]) * o->half_width > o->exact)
        return NEITHER;
    vec2 start = bzr_piece_point(f, p, 0), hodograph[m + 1], normal = bzr_left(ends[0]);
    double chord = bzr_length_of(bzr_piece_point(f, p, n) - start);
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    if (fabs(turn[1]) * (chord + o->half_width) <= o->exact) {
        double tilt = bzr_bound_tilt(m, hodograph, 0, &normal);
        if (tilt * (chord + o->half_width) <= o->exact)
            return LINE;
        if (tilt == INFINITY && is_along(f, p, ends[0]))
            return TOO_WIDE; /* its halves may yet show it to be a line */
    }
    if (!f.rational || !(chord > LEAST_CHORD * bzr_length_of(start)))
        return NEITHER;
    if (turn[0] < BZR_WIDEST_ARC)
        return TOO_WIDE;
    double curvature = copysign(bzr_length_of(ends[1] - ends[0]) / chord, turn[1]);
    vec2 normals[n + 1];
    EACH (i, n)
        normals[i] = normal * p.weights[i] - (p.points[i] - start * p.weights[i]) * curvature;
    bzr_to_scaled_vectors(n, normals, normals);
    double tilt = bzr_bound_tilt(m, hodograph, n, normals);
    if (bzr_is_round_enough(o, tilt, chord))
        return ARC;
    return tilt < INFINITY ? NEITHER : TOO_WIDE;
}

/* Reparametrises a rational piece so that its end weights are near each other, and a cubic can keep
 * in step with it. Unlike bzr_even_weights it uses a power of two, so the shape and the hodograph's
 * direction stay the same to the last bit. */
BZR_INLINE void balance_weights(bzr_form f, bzr_stroke_piece p)
{
    int excess = bzr_exponent(p.weights[0] / p.weights[f.points] * sqrt(2)), n = (int)f.points;
    double ratio = ldexp(1, (excess + (excess < 0 ? -n : n) / 2) / n), power = 1;
    for (size_t i = 0; ratio != 1 && (i <= f.points || i <= f.hodograph || i <= f.factor); i++) {
        if (i <= f.points) {
            p.points[i] *= power;
            p.weights[i] *= power;
        }
        if (i <= f.hodograph)
            p.hodograph[i] *= power;
        if (i <= f.factor)
            p.factor[i] *= power * ratio;
        power *= ratio;
    }
}

BZR_INLINE bezier_status draw_fit(bzr_outline *o, bzr_swallowtail_drawer *with_swallowtails,
                                  bzr_form f, bzr_stroke_piece p, const bzr_offset_fit *fit,
                                  vec2 *buffer)
{
    if (fit->to_isolate)
        return with_swallowtails(o, f, p, fit, buffer);
    if (UNLIKELY(o->swallowtail_side != BZR_NO_SIDE))
        TRY(bzr_end_swallowtail(o));
    for (size_t side = 0; side < o->side_count; side++) {
        double d = o->distances[side];
        TRY(bzr_trail_cubic(o, &o->sides[side], fit->points[1] + fit->normals[1] * d,
                            fit->points[2] + fit->normals[2] * d,
                            fit->points[3] + fit->normals[3] * d));
    }
    return BEZIER_OK;
}

/* Whether a line or an arc is only the straight start of a branch whose normal swings further on.
 * Drawn by itself, it would cost a segment for nothing. */
BZR_INLINE bool is_before_swing(const bzr_outline *o, bzr_form f, bzr_stroke_piece branch,
                                const vec2 *ends)
{
    const double next_to_none = 1.0 / 64;
    double swing = bzr_length_of(bzr_unit(branch.hodograph[f.hodograph]) - ends[0]);
    return swing * o->half_width > o->limit && bzr_within(ends[1] - ends[0], next_to_none * swing);
}

typedef enum { DRAWN, FAILED, TOO_BRIEF } verdict;

/* Draws the head if its error is within the limit, and at least the fraction `least` of it.
 * `widening` is then the factor for the next one's width, and otherwise for another try. */
BZR_INLINE bezier_status try_piece(bzr_outline *o, bzr_swallowtail_drawer *with_swallowtails,
                                   bzr_form f, vec2 *buffer, double least, verdict *found,
                                   double *widening)
{
    bzr_stroke_piece branch = bzr_piece_in(f, buffer, BRANCH), p = bzr_piece_in(f, buffer, HEAD);
    vec2 ends[2] = {bzr_unit(p.hodograph[0]), bzr_unit(p.hodograph[f.hodograph])};
    exact_kind kind = classify(o, f, p, ends);
    bzr_offset_fit fit;
    if (kind == NEITHER) {
        bzr_fit_offsets(o, f, p, ends, &fit);
        *found = fit.error > o->limit ? FAILED : fit.error < least * o->limit ? TOO_BRIEF : DRAWN;
        *widening = bzr_widening(fit.error, o->limit);
    } else {
        *found = kind == TOO_WIDE                                   ? FAILED
                 : least > 0 && is_before_swing(o, f, branch, ends) ? TOO_BRIEF
                                                                    : DRAWN;
        *widening = kind == TOO_WIDE ? 0.5 : 2;
    }
    if (*found != DRAWN)
        return BEZIER_OK;
    vec2 start = bzr_piece_point(f, p, 0), end = bzr_piece_point(f, p, f.points);
    if (UNLIKELY(!bzr_within((ends[0] - o->tangent) * o->half_width, o->seam)))
        TRY(bzr_turn_on_the_spot(o, start, ends[0]));
    o->tangent = ends[1];
    if (kind == LINE)
        TRY(bzr_end_swallowtail(o));
    return kind == NEITHER ? draw_fit(o, with_swallowtails, f, p, &fit,
                                      buffer + FOR_SWALLOWTAILS * bzr_piece_size(f))
           : kind == LINE  ? bzr_draw_line_sides(o, end, ends[1])
                           : bzr_draw_arc_sides(o, start, end, ends[0], ends[1]);
}

/* Draws the branch that is the first of the BZR_PIECES in `buffer`. */
BZR_INLINE bezier_status bzr_march(bzr_outline *o, bzr_swallowtail_drawer *with_swallowtails,
                                   bzr_form f, vec2 *buffer)
{
    bzr_stroke_piece branch = bzr_piece_in(f, buffer, BRANCH), head = bzr_piece_in(f, buffer, HEAD),
                     tail = bzr_piece_in(f, buffer, TAIL);
    double rest = AT_REST * bzr_min(bzr_max_norm_of(branch.hodograph, 1),
                                    bzr_max_norm_of(branch.hodograph + f.hodograph, 1));
    for (bzr_step s = bzr_first_step(1); s.fraction >= BZR_LEAST_FRACTION;) {
        if (s.fraction < 1)
            bzr_split_piece(f, branch, s.fraction, head, tail);
        else
            bzr_copy_piece(f, branch, head);
        verdict found = DRAWN;
        vec2 first = head.hodograph[0],
             last = head.hodograph[f.hodograph]; /* before any reparametrising */
        double widening = 2;
        if (s.fraction == 1 || bzr_max_norm_of(head.hodograph, f.hodograph + 1U) > rest) {
            if (f.rational)
                balance_weights(f, head);
            TRY(try_piece(o, with_swallowtails, f, buffer, bzr_least_error(&s), &found, &widening));
        }
        if (found != DRAWN) {
            bzr_try_again(&s, found == TOO_BRIEF, widening);
            continue;
        }
        if (s.fraction == 1)
            return BEZIER_OK;
        bzr_copy_piece(f, tail, branch);
        s = bzr_first_step(
            bzr_even_fraction(s.fraction * widening * bzr_trend(first, last) / (1 - s.fraction)));
    }
    return bzr_cannot_follow(o->builder.call);
}
