#include "arc_pieces.h"

#include "core/homogeneous.h"
#include "path/arc_to.h"

/* A quadratic whose weight is below this, a little under a quarter turn's, is cut in two. */
#define LEAST_WEIGHT 0.7
/* A weight this close to 1 has lost half the digits of the sweep, and says little of the ellipse.
 */
#define FLAT_WEIGHT (1 - 0x1p-26)
/* The sine of half the turn of such a piece is then below this, unless it is nearly a parabola. */
#define FLAT_SINE 0x1p-10
/* Of the radius. Pieces of one arc agree far better, and arcs that were only meant to share an
 * ellipse, but were rounded apart, far worse. Either mistake only costs a command. */
#define ELLIPSE_NOISE 0x1p-30

bzr_lifted bzr_lift_arc_piece(const bzr_arc_piece *piece, const double *origin, double scale)
{
    bzr_lifted lifted = {.degree = piece->segment->degree};
    double weights[BZR_MOST_ARC_DEGREE + 1];
    bzr_homogeneous_weights(piece->segment, weights);
    bzr_piece_weights(lifted.degree, weights, piece->from, piece->to, lifted.c[2]);
    for (size_t k = 0; k < 2; k++) {
        bzr_axis_frame frame = {.origin = origin[k] * scale, .unit = 1 / scale, .scale = scale};
        bzr_homogeneous_piece(piece->segment, lifted.degree, k, frame, weights, piece->from,
                              piece->to, lifted.c[k]);
    }
    return lifted;
}

bzr_lifted bzr_halve_lifted(bzr_lifted *curve)
{
    bzr_lifted first = {.degree = curve->degree};
    for (size_t k = 0; k < 3; k++)
        bzr_halve(curve->degree, curve->c[k], first.c[k]);
    return first;
}

/* A rational quadratic whose end weights are 1. */
typedef struct {
    double start[2], apex[2], end[2];
    double weight;
} conic;

static double middle_weight(const double *weights)
{
    return weights[1] / (sqrt(weights[0]) * sqrt(weights[2]));
}

/* Twice the signed area of a triangle. */
static double area_of(const double *a, const double *b, const double *c)
{
    return bzr_cross_product((double[]){b[0] - a[0], b[1] - a[1]},
                             (double[]){c[0] - a[0], c[1] - a[1]});
}

/* The conic with a curve's ends, end tangents and middle point. */
static conic conic_through(bzr_lifted curve)
{
    conic q;
    bzr_lifted_point(&curve, 0, q.start);
    bzr_lifted_point(&curve, 1, q.apex);
    bzr_lifted_point(&curve, curve.degree, q.end);
    if (curve.degree == 2) {
        q.weight = middle_weight(curve.c[2]);
        return q;
    }
    double handle[2], middle[2];
    bzr_lifted_point(&curve, curve.degree - 1, handle);
    double before = area_of(q.start, handle, q.end), after = area_of(q.apex, handle, q.end);
    for (size_t k = 0; k < 2; k++)
        q.apex[k] = q.start[k] + (q.apex[k] - q.start[k]) * (before / (before - after));
    /* Each point of a conic has barycentric coordinates a, b, c with b^2 = 4 weight^2 a c. */
    bzr_halve_lifted(&curve);
    bzr_lifted_point(&curve, 0, middle);
    q.weight = fabs(area_of(q.start, middle, q.end)) /
               (2 * sqrt(area_of(middle, q.apex, q.end) * area_of(q.start, q.apex, middle)));
    return q;
}

/* The ellipse centre + u cos t + v sin t. In complex numbers that is p e^it + q e^-it: the radii
 * are the sum and the difference of |p| and |q|, and pq lies at twice the angle of the major axis.
 */
static bzr_ellipse ellipse_from_conjugates(const double *centre, const double *u, const double *v)
{
    double p[] = {(u[0] + v[1]) / 2, (u[1] - v[0]) / 2},
           q[] = {(u[0] - v[1]) / 2, (u[1] + v[0]) / 2};
    double radius = bzr_max(bzr_norm(p, 2), bzr_norm(q, 2));
    return (bzr_ellipse){
        .centre = {centre[0], centre[1]},
        .radius = radius,
        .skew = {(p[0] * q[0] - p[1] * q[1]) / radius, (p[0] * q[1] + p[1] * q[0]) / radius}};
}

/* Fills a piece's ellipse, turn and direction, in the conic's frame. */
static bool find_ellipse(const conic *q, bzr_arc_piece *piece)
{
    double half_chord[2], rise[2], u[2], v[2], centre[2];
    for (size_t k = 0; k < 2; k++) {
        half_chord[k] = (q->end[k] - q->start[k]) / 2;
        rise[k] = q->apex[k] - q->start[k] - half_chord[k];
    }
    double area = bzr_cross_product(rise, half_chord), cosine = q->weight, sine;
    if (cosine < FLAT_WEIGHT) {
        sine = sqrt((1 - cosine) * (1 + cosine));
    } else {
        /* So flat a piece is as good as circular, and its control points give the angle. */
        double length = bzr_norm(half_chord, 2);
        sine = fabs(area) / length / length;
        if (!(sine < FLAT_SINE && cosine * FLAT_WEIGHT < 1))
            return false;
        cosine = sqrt((1 - sine) * (1 + sine));
        rise[0] = half_chord[1] * copysign(sine / cosine, area);
        rise[1] = -half_chord[0] * copysign(sine / cosine, area);
    }
    for (size_t k = 0; k < 2; k++) {
        u[k] = rise[k] * (cosine / sine / sine);
        v[k] = half_chord[k] / sine;
        centre[k] = q->start[k] + half_chord[k] - u[k] * cosine;
    }
    piece->ellipse = ellipse_from_conjugates(centre, u, v);
    piece->turn[0] = cosine;
    piece->turn[1] = sine;
    piece->positive = area > 0;
    return area != 0;
}

/* Works in units of the segment's magnitude and from its start, so that no product overflows. What
 * is no arc may give NaN along the way, which the last line refuses. */
static bool describe_piece(bzr_arc_piece *piece)
{
    const double *origin = piece->segment->points;
    double magnitude = bzr_magnitude(piece->segment);
    bzr_axis_frame frame = bzr_axis_frame_for(magnitude);
    conic q = conic_through(bzr_lift_arc_piece(piece, origin, frame.scale));
    if (!find_ellipse(&q, piece))
        return false;
    bzr_ellipse *e = &piece->ellipse;
    e->radius *= frame.unit;
    for (size_t k = 0; k < 2; k++) {
        e->centre[k] = origin[k] + e->centre[k] * frame.unit;
        e->skew[k] *= frame.unit;
        piece->end[k] =
            piece->to == 1 ? bzr_end_point(piece->segment)[k] : origin[k] + q.end[k] * frame.unit;
    }
    piece->noise = e->radius * ELLIPSE_NOISE + bzr_point_floor(magnitude);
    return isfinite(4 * e->radius) && bzr_all_finite(e->skew, 2) && bzr_all_finite(e->centre, 2) &&
           bzr_all_finite(piece->end, 2);
}

bool bzr_cut_arc_piece(const bzr_arc_piece *whole, size_t count, bzr_arc_piece *pieces)
{
    double width = (whole->to - whole->from) / (double)count;
    for (size_t i = 0; i < count; i++) {
        pieces[i] = (bzr_arc_piece){.segment = whole->segment,
                                    .from = whole->from + (double)i * width,
                                    .to = whole->from + (double)(i + 1) * width};
        if (!describe_piece(&pieces[i]))
            return false;
    }
    return true;
}

size_t bzr_find_arc_pieces(const bezier_curve *segment, bzr_arc_piece *pieces)
{
    if (!segment->rational || segment->degree < 2 || segment->degree > BZR_MOST_ARC_DEGREE)
        return 0;
    size_t count = segment->degree > 2                                  ? BZR_MOST_ARC_PIECES
                   : middle_weight(bzr_weights(segment)) < LEAST_WEIGHT ? 2
                                                                        : 1;
    if (!bzr_cut_arc_piece(&(bzr_arc_piece){.segment = segment, .from = 0, .to = 1}, count, pieces))
        return 0;
    for (size_t i = 1; i < count; i++)
        if (!bzr_share_ellipse(&pieces[0], &pieces[i]))
            return 0;
    return count;
}

bool bzr_share_ellipse(const bzr_arc_piece *a, const bzr_arc_piece *b)
{
    const bzr_ellipse *e = &a->ellipse, *f = &b->ellipse;
    return a->positive == b->positive && bzr_distance(e->centre, f->centre, 2) +
                                                 fabs(e->radius - f->radius) +
                                                 bzr_distance(e->skew, f->skew, 2) <=
                                             a->noise + b->noise;
}

void bzr_total_turn(const bzr_arc_piece *pieces, size_t count, double *turn)
{
    turn[0] = 1;
    turn[1] = 0;
    for (size_t i = 0; i < count; i++) {
        double cosine = turn[0] * pieces[i].turn[0] - turn[1] * pieces[i].turn[1];
        turn[1] = turn[1] * pieces[i].turn[0] + turn[0] * pieces[i].turn[1];
        turn[0] = cosine;
    }
}
