/* Fits the offset curves of a piece, with a proven error. march.inc includes it.
 *
 * One cubic follows the piece's points and another its unit normals, at the same parameter. The
 * offset curve at a distance d is the first plus d times the second. So one fit and one proof serve
 * both sides, and a cubic needs only its normals fitted. Each fit keeps its ends and their
 * tangents.
 *
 * An error has a part across the curve, and a *slip* along it. Where the offset curves bend no
 * tighter than a radius r, the *clearance*, a slip of s is mostly a change of parametrisation: it
 * leaves the curve by at most s^2 / 2r. Elsewhere it counts in full, and then the proof holds
 * through their cusps too. */
#include "outline.h"
#include "piece.h"

typedef struct {
    vec2 points[4], normals[4];
    bool to_isolate; /* it may have a swallowtail that must be isolated */
    size_t reversed; /* the side that is proven to be reversed all over, if any */
    double error;    /* of both offset curves: an upper bound, perhaps infinite, never NaN */
} bzr_offset_fit;

/* What is proven of the directions in which a piece's offset curves run. */
typedef struct {
    double clearance; /* 0 or less if nothing is */
    double senses[2]; /* of the right and the left: 1 forwards, -1 backwards, 0 if not drawn */
    bool may_reverse;
    size_t reversed;
} bzr_course;

/* In half-widths: beyond this radius, a closer bound on it would hardly lower the error. */
#define BZR_GENTLE 2
/* The least weight of a slip in the least squares. It keeps them solvable on a straight piece. */
#define BZR_LEAST_SLIP_WEIGHT 0x1p-40

BZR_INLINE bzr_course bzr_find_course(const bzr_outline *o, bzr_form f, bzr_stroke_piece p,
                                      const vec2 *ends)
{
    double half_width = o->half_width, radius = bzr_rough_radius(f, p, ends);
    if (LIKELY(radius >= BZR_GENTLE * half_width))
        return (bzr_course){
            .clearance = radius - half_width, .senses = {1, 1}, .reversed = BZR_NO_SIDE};
    bzr_course c = {.senses = {1, 1}, .may_reverse = o->side_count == 2, .reversed = BZR_NO_SIDE};
    double sign = bzr_turning_sign(f, p);
    size_t inner = sign > 0 ? BZR_LEFT : BZR_RIGHT;
    if (o->side_count == 1 && sign * o->distances[0] < 0) {
        c.clearance = radius + half_width;
        c.senses[inner] = 0;
        return c;
    }
    c.clearance = sign != 0 ? half_width - bzr_most_radius(f, p) : 0;
    if (c.clearance > 0) {
        c.reversed = inner;
        c.senses[inner] = -1;
        return c;
    }
    c.clearance = bzr_max(bzr_least_radius(f, p, ends), 0) - half_width;
    c.may_reverse &= c.clearance < -o->limit;
    return c;
}

/* Places the handles of a cubic along `ends`, the unit tangents, so that it passes close to two
 * targets at a third and two thirds. `along` is the curve's direction at those. The thirds are
 * nearly where the best error of degree 6 with such ends has its zeros. */
BZR_INLINE void bzr_place_handles(const vec2 *ends, const vec2 *along, const vec2 *targets,
                                  double slip_weight, vec2 *cubic)
{
    const double near = 12.0 / 27, far = 6.0 / 27, onward = 7.0 / 27; /* the basis at a third */
    vec2 weights = {slip_weight, 1}, step = (cubic[3] - cubic[0]) * onward;
    vec2 first[2] = {bzr_parts(along[0], ends[0]) * near, bzr_parts(along[1], ends[0]) * far},
         second[2] = {bzr_parts(along[0], ends[1]) * far, bzr_parts(along[1], ends[1]) * near},
         gaps[2] = {bzr_parts(along[0], targets[0] - cubic[0] - step) * weights,
                    bzr_parts(along[1], targets[1] - cubic[3] + step) * weights};
    double a = bzr_dot(first[0] * first[0] + first[1] * first[1], weights),
           b = bzr_dot(first[0] * second[0] + first[1] * second[1], weights),
           c = bzr_dot(second[0] * second[0] + second[1] * second[1], weights);
    vec2 p = first[0] * gaps[0] + first[1] * gaps[1], q = second[0] * gaps[0] + second[1] * gaps[1],
         pull = bzr_xs(p, q) + bzr_ys(p, q);
    vec2 handles = ((vec2){c, a} * pull - b * (vec2){pull[1], pull[0]}) / (a * c - b * b);
    cubic[1] = cubic[0] + ends[0] * handles[0];
    cubic[2] = cubic[3] + ends[1] * handles[1];
}

/* Whether a cubic's normal may be taken to turn at an even rate, which saves the least squares. It
 * is a guess that the proof checks, and seldom fails under a pen this thin, if the piece turns one
 * way, by not much over a right angle, and its speed changes by under a factor of 2. */
BZR_INLINE bool bzr_turns_evenly(const bzr_outline *o, bzr_form f, bzr_stroke_piece p,
                                 const vec2 *ends)
{
    const double thin = 3, least_cosine = -0.25, most_squared_change = 4;
    if (!bzr_is_cubic_form(f) || o->half_width > thin * o->limit)
        return false;
    double first = bzr_dot(p.hodograph[0], p.hodograph[0]),
           last = bzr_dot(p.hodograph[2], p.hodograph[2]);
    return bzr_dot(ends[0], ends[1]) > least_cosine && p.turning[0] * p.turning[2] > 0 &&
           bzr_max(first, last) < most_squared_change * bzr_min(first, last);
}

/* Places the handles of the normals as for a circular arc: 4/3 tan(turn / 4) long. The cubic in
 * tan(turn / 2) that stands in for that is right to first order, and at a right angle. */
BZR_INLINE void bzr_place_arc_handles(const vec2 *ends, vec2 *normals)
{
    vec2 turn = bzr_parts(ends[0], ends[1]);
    double half = turn[1] / (1 + turn[0]), handle = half * (2.0 / 3 - 0.1144 * half * half);
    normals[1] = normals[0] - ends[0] * handle;
    normals[2] = normals[3] + ends[1] * handle;
}

/* How far the length of the fitted normal falls short of 1, and how far it goes beyond.
 *
 * Its square less 1 has double zeros at both ends. In u = 2 t - 1 it is therefore (1 - u^2)^2 / 16
 * times a quadratic, which is written as a sum of 1, u and u^2 - 1/9. Times (1 - u^2)^2, the last
 * two peak at `odd_peak` and `even_peak`. */
BZR_INLINE vec2 bzr_bound_stretch(const vec2 *n)
{
    const double odd_peak = 0.2863, even_peak = 1.0 / 9;
    double first = 6 * bzr_dot(n[0], n[2]) + 9 * bzr_dot(n[1], n[1]) - 15,
           middle = 2 * bzr_dot(n[0], n[3]) + 18 * bzr_dot(n[1], n[2]) - 20,
           last = 6 * bzr_dot(n[1], n[3]) + 9 * bzr_dot(n[2], n[2]) - 15;
    double constant = (first + last + middle) / 4, linear = (last - first) / 2,
           square = (first + last - middle) / 4;
    double middle_value = constant + square * even_peak,
           ripple = odd_peak * fabs(linear) + even_peak * fabs(square),
           under = (bzr_max(-middle_value, 0) + ripple) / 16,
           over = (bzr_max(middle_value, 0) + ripple) / 16;
    /* These are no less than 1 - sqrt(1 - under) and sqrt(1 + over) - 1. */
    return (vec2){under < 1 ? under * (1 + under) / 2 : INFINITY, over / 2};
}

/* The tangent of the *tilt*: the greatest angle between some normals and the true ones. Both
 * polynomials are scaled. */
BZR_INLINE double bzr_bound_tilt(size_t m, const vec2 *hodograph, size_t n, const vec2 *normals)
{
    vec2 parts[m + n + 1];
    bzr_convolve_parts(m, hodograph, n, normals, parts);
    return bzr_bound_quotient(m + n, parts);
}

/* Whether both fitted curves stay between the normals at their ends. Otherwise a slip might carry
 * them past an end of the true ones. */
BZR_INLINE bool bzr_stays_between(const bzr_offset_fit *fit, const vec2 *ends, double half_width,
                                  const double *senses)
{
    vec2 xs = bzr_xs(ends[0], ends[1]), ys = bzr_ys(ends[0], ends[1]);
    vec_mask outside = {0, 0};
    EACH (i, 2) {
        vec2 ahead = fit->points[i + 1] - fit->points[0],
             behind = fit->points[3] - fit->points[2 - i];
        vec2 early = fit->normals[i + 1], late = -fit->normals[2 - i];
        vec2 margin = bzr_xs(ahead, behind) * xs + bzr_ys(ahead, behind) * ys,
             taken = bzr_xs(early, late) * xs + bzr_ys(early, late) * ys;
        outside |= vec_greater((taken * half_width - margin) * senses[BZR_RIGHT], vec_splat(0)) |
                   vec_greater(vec_splat(0), (taken * half_width + margin) * senses[BZR_LEFT]);
    }
    return !vec_any(outside);
}

/* Fits the points of a piece that is no cubic. Gives a bound on the length of the gap between piece
 * and fit, and one on its part along the fitted normals, which are scaled. */
BZR_INLINE vec2 bzr_fit_points(bzr_form f, bzr_stroke_piece p, const vec2 *ends, const vec2 *along,
                               const vec2 *normals, double slip_weight, vec2 *cubic)
{
    size_t n = f.points;
    vec2 points[n + 1], gap[n + 4], parts[n + 7];
    double weights[n + 1], divisor[n + 4], raised[n + 7];
    double cubic_row[4];
    cubic[0] = bzr_piece_point(f, p, 0);
    cubic[3] = bzr_piece_point(f, p, n);
    /* Taken from its start, a short piece keeps its digits. */
    bzr_homogeneous curve = bzr_piece_curve(f, p);
    for (size_t i = 0; i <= n; i++)
        points[i] = p.points[i] - cubic[0] * bzr_weight_at(curve, i);
    curve.points = points;
    curve = bzr_scaled_copy(curve, points, weights);
    vec2 targets[2], local[4] = {[3] = cubic[3] - cubic[0]};
    for (size_t i = 0; i < 2; i++) {
        double t = (double)(i + 1) / 3;
        targets[i] = bzr_scaled_value_vectors(n, points, t) / bzr_scaled_value(n, weights, t);
    }
    bzr_place_handles(ends, along, targets, slip_weight, local);
    cubic[1] = cubic[0] + local[1];
    cubic[2] = cubic[0] + local[2];

    bzr_scaled_difference(
        curve, bzr_scaled_copy((bzr_homogeneous){3, local, NULL}, local, cubic_row), gap, divisor);
    bzr_convolve_parts(n + 3, gap, 3, normals, parts);
    bzr_convolve(n + 3, divisor, 3, cubic_row, raised);
    for (size_t i = 0; i <= n + 6; i++)
        parts[i][1] = raised[i];
    return (vec2){bzr_bound_length(n + 3, gap, divisor), bzr_bound_quotient(n + 6, parts)};
}

/* `ends` are the unit tangents. */
BZR_INLINE void bzr_fit_offsets(const bzr_outline *o, bzr_form f, bzr_stroke_piece p,
                                const vec2 *ends, bzr_offset_fit *fit)
{
    bzr_find_turning(f, p);
    bzr_course course = bzr_find_course(o, f, p, ends);
    double half_width = o->half_width, limit = o->limit, clearance = course.clearance;
    /* The least squares weigh a slip against an error across. One whose cost s^2 / 2r is near the
     * limit costs about sqrt(limit / 4r) for each unit of s. A tilt is a slip too, round a circle
     * whose radius is the half-width. */
    double slip_weight = clearance > 0 ? limit / (4 * clearance) : 1,
           tilt_weight = slip_weight + limit / (4 * half_width);

    size_t m = f.hodograph;
    vec2 hodograph[m + 1], normals[4];
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    fit->normals[0] = bzr_left(ends[0]);
    fit->normals[3] = bzr_left(ends[1]);
    vec2 along[2] = {ends[0], ends[1]};
    if (bzr_turns_evenly(o, f, p, ends)) {
        bzr_place_arc_handles(ends, fit->normals);
    } else {
        along[0] = bzr_unit(bzr_scaled_value_vectors(m, hodograph, 1.0 / 3));
        along[1] = bzr_unit(bzr_scaled_value_vectors(m, hodograph, 2.0 / 3));
        bzr_place_handles(ends, along, (vec2[]){bzr_left(along[0]), bzr_left(along[1])},
                          bzr_clamp(tilt_weight, BZR_LEAST_SLIP_WEIGHT, 1), fit->normals);
    }
    bzr_to_scaled_vectors(3, fit->normals, normals);
    vec2 stretch = bzr_bound_stretch(fit->normals);
    double tilt = bzr_bound_tilt(m, hodograph, 3, normals), most = bzr_max(stretch[0], stretch[1]),
           astray = sqrt(most * most + (1 + most) * tilt * tilt); /* from the true normal */
    /* However it is tilted, it is no farther from the true normal than the sum of their lengths. */
    double whole = half_width * bzr_min(astray, 2 + stretch[1]),
           slip = half_width * (1 + stretch[1]) * tilt, across = 0;
    if (f.points == 3 && !f.rational) {
        memcpy(fit->points, p.points, sizeof fit->points);
    } else {
        vec2 gap = bzr_fit_points(f, p, ends, along, normals,
                                  bzr_clamp(slip_weight, BZR_LEAST_SLIP_WEIGHT, 1), fit->points);
        whole += gap[0];
        across += gap[1] + gap[0] * astray;
        slip += gap[0];
    }
    fit->reversed = course.reversed;
    fit->to_isolate = course.may_reverse && !bzr_is_covered(o, 4, fit->points, fit->normals);
    if (clearance > 0 && bzr_stays_between(fit, ends, half_width, course.senses)) {
        /* A normal that is short or tilted ends too near the curve, and one that is long ends too
         * far from it. So those errors do not add up, unless a side is reversed. */
        double sag = slip * slip / (2 * clearance),
               inwards = half_width * (stretch[0] + tilt * tilt / 2) + sag,
               outwards =
                   half_width * stretch[1] + (course.senses[0] * course.senses[1] < 0 ? sag : 0);
        whole = bzr_min(across + bzr_max(inwards, outwards), whole);
    }
    fit->error = bzr_min(whole, INFINITY);
}
