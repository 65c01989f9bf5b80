/* Draws a fitted piece whose swallowtails must be isolated. march.inc includes it.
 *
 * The piece is used up in *parts*, each proven to have either no reversed side, or one that is
 * reversed all over. The two proofs overlap by a fraction of the tolerance, so the place where a
 * swallowtail starts need not be exact. The evolute of a reversed part is a rational curve, and so
 * is its gap from a fitted cubic, whose control points then bound the error.
 *
 * The turning is cut along with the piece. Found anew for a short part, it would be mostly
 * rounding. */
#include "fit_offsets.inc"
#include "step.h"
#include "swallowtail.h"

/* The least fraction of what is left of a branch or a piece that is tried. The quickest swing of a
 * normal takes 2^-110 of the parameter, and the finest tolerance 2^-12 of that; so this ends only a
 * search that has gone wrong. */
#define BZR_LEAST_FRACTION 0x1p-300

BZR_INLINE bezier_status bzr_cannot_follow(const char *call)
{
    return FAIL(call, BEZIER_ERROR_TOLERANCE,
                "the curve's normal cannot be followed to the tolerance");
}

/* Of the limit: a fitted evolute may end on the offset curve if the true end is this near. That
 * saves a tiny line, and leaves the rest of the limit to the fit. */
#define NEAR_ENOUGH 0.9375
/* The fitted cubic meets the evolute at 0, NODE, 1 - NODE and 1: the zeros of the smallest quartic
 * error that vanishes at the ends. */
#define NODE 0.2928932188134525
enum { ROOT_STEPS = 12 }; /* at most; a root that needs more is left to halving */

BZR_INLINE bool is_covered(const bzr_outline *o, const bzr_offset_fit *fit, double low, double high)
{
    vec2 points[4], normals[4];
    bzr_cut_small(3, fit->points, low, high, points);
    bzr_cut_small(3, fit->normals, low, high, normals);
    return bzr_is_covered(o, 4, points, normals);
}

/* The side that is reversed all over a part, if any: where the radius is surely under the
 * half-width. The hodograph is no longer than the polynomial of its coefficients' lengths, which so
 * bounds the radius from above. */
BZR_INLINE size_t reversed_side(const bzr_outline *o, bzr_form f, bzr_stroke_piece p)
{
    size_t m = f.hodograph, degree = bzr_radius_degree(f);
    vec2 hodograph[m + 1];
    double length[m + 2], dividend[degree + 1], divisor[degree + 1];
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    length[0] = 0;
    EACH (i, m) {
        length[i + 1] = bzr_length_of(hodograph[i]);
        length[i] += length[i + 1];
    }
    bzr_radius_quotient(f, p, hodograph, length, dividend, divisor);
    double most = copysign(o->half_width + o->spare, divisor[0]);
    EACH (i, degree)
        if (!(dividend[i] < most * divisor[i]))
            return BZR_NO_SIDE;
    return most > 0 ? BZR_LEFT : BZR_RIGHT;
}

/* Whether the pen turns so little over a part that a swallowtail there would be no wider than a
 * seam. That ends the search where the radius is 0 / 0. */
BZR_INLINE bool hardly_turns(const bzr_outline *o, bzr_form f, bzr_stroke_piece p, vec2 tangent)
{
    EACH (i, f.hodograph) {
        vec2 parts = bzr_parts(tangent, p.hodograph[i]);
        if (!(fabs(parts[1]) * o->half_width <= o->seam * parts[0]))
            return false;
    }
    return true;
}

BZR_INLINE bool hardly_moves(const bzr_outline *o, bzr_form f, bzr_stroke_piece p)
{
    EACH (i, f.points)
        if (!bzr_within(bzr_piece_point(f, p, i) - bzr_piece_point(f, p, 0), o->seam))
            return false;
    return true;
}

/* The parameter at which the radius equals the half-width, if it is clearly on different sides of
 * that at the ends; else 1/2. This is the Illinois method, on their difference times the radius's
 * denominator. */
BZR_INLINE double find_crossing(const bzr_outline *o, bzr_form f, bzr_stroke_piece p)
{
    size_t m = f.hodograph, degree = bzr_bottom_degree(f);
    vec2 hodograph[m + 1];
    double factor[f.factor + 1], bottom[degree + 1], t[2] = {0, 1}, excess[2] = {0, 0};
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    bzr_to_scaled(f.factor, p.factor, factor);
    bzr_weighted_turning(f, p, 2, bottom);
    for (size_t step = 0, last = 2; step < ROOT_STEPS; step++) {
        double at =
            step < 2 ? t[step] : (t[0] * excess[1] - t[1] * excess[0]) / (excess[1] - excess[0]);
        double length = bzr_length_of(bzr_scaled_value_vectors(m, hodograph, at)),
               divisor = fabs(bzr_scaled_value(degree, bottom, at)),
               value = bzr_scaled_value(f.factor, factor, at) * length * length * length -
                       o->half_width * divisor;
        if (fabs(value) <= o->spare / 2 * divisor)
            return step < 2 || !(at > 0 && at < 1) ? 0.5 : at;
        if (step == 1 && (value < 0) == (excess[0] < 0))
            break;
        size_t end = step < 2 ? step : (value < 0) != (excess[0] < 0);
        excess[1 - end] /= end == last ? 2 : 1;
        last = step < 2 ? 2 : end;
        t[end] = at;
        excess[end] = value;
    }
    return 0.5;
}

/* The evolute is point + left(hodograph) * top / bottom, with those of piece.h. This is the degree
 * of its numerator over the bottom. */
BZR_INLINE size_t evolute_degree(bzr_form f)
{
    size_t point = f.points + bzr_weight_degree(f) + bzr_turning_degree(f),
           radius = f.hodograph + bzr_top_degree(f);
    return point > radius ? point : radius;
}

/* Adds `term` times `factor` to `sum`, raised to the degree of that. All are scaled. */
BZR_INLINE void add_product(size_t n, const vec2 *term, size_t m, const double *factor,
                            size_t degree, vec2 *sum)
{
    double raised[degree - n + 1], scratch[degree - n - m + 1];
    bzr_convolve(m, factor, degree - n - m, bzr_binomials(degree - n - m, scratch), raised);
    EACH (i, n)
        EACH (j, degree - n)
            sum[i + j] += term[i] * raised[j];
}

/* Writes the scaled numerator of a part's evolute, taken from `origin`. */
BZR_INLINE void evolute_numerator(bzr_form f, bzr_stroke_piece p, vec2 origin, vec2 *numerator)
{
    size_t n = f.points, m = f.hodograph, degree = evolute_degree(f),
           turning_degree = bzr_weight_degree(f) + bzr_turning_degree(f);
    vec2 points[n + 1], normal[m + 1];
    double turning[turning_degree + 1], top[bzr_top_degree(f) + 1];
    EACH (i, degree)
        numerator[i] = (vec2){0, 0};
    EACH (i, n)
        points[i] = p.points[i] - origin * (f.rational ? p.weights[i] : 1);
    bzr_to_scaled_vectors(n, points, points);
    bzr_weighted_turning(f, p, 1, turning);
    add_product(n, points, turning_degree, turning, degree, numerator);
    EACH (i, m)
        normal[i] = bzr_left(p.hodograph[i]);
    bzr_to_scaled_vectors(m, normal, normal);
    bzr_radius_top(f, p, normal, top);
    add_product(m, normal, bzr_top_degree(f), top, degree, numerator);
}

/* Fits the evolute of a reversed part, and returns a bound on the error. It keeps the ends that
 * come in cubic[0] and cubic[3], if they are near enough. The gap is not bzr_scaled_difference's,
 * since the evolute's denominator has a far lower degree than its numerator, and a product of equal
 * degrees would overflow the binomials. */
BZR_INLINE double fit_evolute(const bzr_outline *o, bzr_form f, bzr_stroke_piece p, vec2 *cubic)
{
    size_t degree = evolute_degree(f), low = bzr_bottom_degree(f),
           high = degree > low + 3 ? degree : low + 3;
    vec2 origin = bzr_piece_point(f, p, 0), gap[high + 1], on[4], local[4];
    double bottom[low + 1];
    bzr_weighted_turning(f, p, 2, bottom);
    /* This call is the deepest use of the stack, so it borrows `gap` before `numerator` exists. */
    evolute_numerator(f, p, origin, gap);
    {
        vec2 numerator[degree + 1];
        double scratch[high - degree + 1];
        memcpy(numerator, gap, sizeof numerator);
        on[0] = numerator[0] / bottom[0];
        on[1] =
            bzr_scaled_value_vectors(degree, numerator, NODE) / bzr_scaled_value(low, bottom, NODE);
        on[2] = bzr_scaled_value_vectors(degree, numerator, 1 - NODE) /
                bzr_scaled_value(low, bottom, 1 - NODE);
        on[3] = numerator[degree] / bottom[low];
        bzr_convolve_vectors(degree, numerator, high - degree,
                             bzr_binomials(high - degree, scratch), gap);
    }
    for (size_t i = 0; i <= 3; i += 3) {
        if (!bzr_within(cubic[i] - origin - on[i], NEAR_ENOUGH * o->limit))
            cubic[i] = origin + on[i];
        local[i] = cubic[i] - origin;
    }
    const double t = NODE, s = 1 - NODE, near = 3 * t * s * s, far = 3 * t * t * s;
    vec2 first = on[1] - local[0] * (s * s * s) - local[3] * (t * t * t),
         second = on[2] - local[0] * (t * t * t) - local[3] * (s * s * s);
    local[1] = (first * near - second * far) * (1 / (near * near - far * far));
    local[2] = (second * near - first * far) * (1 / (near * near - far * far));
    cubic[1] = origin + local[1];
    cubic[2] = origin + local[2];

    bzr_to_scaled_vectors(3, local, local);
    EACH (i, 3)
        local[i] = -local[i];
    add_product(3, local, low, bottom, high, gap);
    double divisor[high + 1], scratch[high - low + 1], sign = copysign(1, bottom[0]);
    EACH (i, low)
        bottom[i] *= sign;
    bzr_convolve(low, bottom, high - low, bzr_binomials(high - low, scratch), divisor);
    return bzr_bound_length(high, gap, divisor);
}

/* A part over which the pen neither moves nor turns is *idle*, and counts as the start of the next.
 * The fitted offset curve may still slide along itself there, so a swallowtail that began or ended
 * on such a part would leave a crack along the pen. */
typedef enum { PART_DRAWN, PART_IDLE, PART_FAILED } part_verdict;

/* Draws the part over [low, high] if it can be. `change` is then the factor for the next one's
 * width, and otherwise for another try. */
BZR_INLINE bezier_status try_part(bzr_outline *o, bzr_form f, bzr_stroke_piece p,
                                  const bzr_offset_fit *fit, bzr_offset_curves *r, double low,
                                  double high, part_verdict *found, double *change)
{
    vec2 ends[2] = {bzr_unit(p.hodograph[0]), bzr_unit(p.hodograph[f.hodograph])};
    *found = PART_DRAWN;
    *change = 4;
    /* A fit whose slip was forgiven is not on the true pen at each parameter, so it cannot be cut
     * along the pen: its swallowtail runs to its end. */
    bool may_cut = fit->reversed == BZR_NO_SIDE;
    if (may_cut &&
        (is_covered(o, fit, low, high) || bzr_least_radius(f, p, ends) >= o->half_width - o->limit))
        return bzr_leave_swallowtail(o, r, low);
    size_t side = may_cut ? reversed_side(o, f, p) : fit->reversed;
    if (side != BZR_NO_SIDE) {
        vec2 offset[4], cubic[4];
        bzr_cut_small(3, r->cubics[side], low, high, offset);
        cubic[0] = o->swallowtail_side == side ? o->sides[side].last->end : offset[0];
        cubic[3] = offset[3];
        double error = fit_evolute(o, f, p, cubic);
        *change = bzr_widening(error, o->limit);
        if (error <= o->limit)
            return bzr_draw_evolute(o, r, side, low, offset[0], cubic,
                                    NEAR_ENOUGH * o->limit - error);
    }
    if (may_cut && hardly_turns(o, f, p, ends[0])) {
        if (!hardly_moves(o, f, p))
            return bzr_leave_swallowtail(o, r, low);
        *found = PART_IDLE;
        return BEZIER_OK;
    }
    *found = PART_FAILED;
    *change = side != BZR_NO_SIDE ? bzr_even_fraction(*change) : find_crossing(o, f, p);
    return BEZIER_OK;
}

/* Draws both sides of a piece, with its turning found. It spoils the piece, and `buffer` has space
 * for two more. A swallowtail at the end stays open. */
BZR_INLINE bezier_status bzr_draw_with_swallowtails(bzr_outline *o, bzr_form f,
                                                    bzr_stroke_piece piece,
                                                    const bzr_offset_fit *fit, vec2 *buffer)
{
    bzr_stroke_piece head = bzr_piece_in(f, buffer, 0), tail = bzr_piece_in(f, buffer, 1);
    bzr_offset_curves r = {.drawn = {0, 0}};
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < 4; i++)
            r.cubics[side][i] = fit->points[i] + fit->normals[i] * o->distances[side];
    for (double low = 0, t = 0, fraction = 1; fraction >= BZR_LEAST_FRACTION;) {
        if (fraction < 1) {
            bzr_split_piece(f, piece, fraction, head, tail);
            bzr_split_rate(bzr_turning_degree(f), piece.turning, fraction, head.turning,
                           tail.turning);
        }
        double next = fraction < 1 ? t + (1 - t) * fraction : 1, change;
        part_verdict found;
        TRY(try_part(o, f, fraction < 1 ? head : piece, fit, &r, low, next, &found, &change));
        bool drawn = found != PART_FAILED;
        if (drawn && fraction == 1) {
            TRY(bzr_draw_offset_to(o, &r, BZR_RIGHT, 1));
            return bzr_draw_offset_to(o, &r, BZR_LEFT, 1);
        }
        if (drawn) {
            bzr_copy_piece(f, tail, piece);
            t = next;
            low = found == PART_IDLE ? low : next;
        }
        fraction =
            drawn ? bzr_even_fraction(fraction * change / (1 - fraction)) : fraction * change;
    }
    return bzr_cannot_follow(o->builder.call);
}
