#include "deviation.h"

#include "core/evaluate.h"
#include "core/homogeneous.h"

/* Writes a piece's control points into the scratch. */
static void cut(bzr_gauge *g, double t0, double t1)
{
    const bezier_curve *curve = g->curve;
    size_t n = curve->degree;
    if (!curve->rational) {
        bzr_run_single(BZR_SUBINTERVAL, bzr_shape_of(curve, n), curve->points, t0, t1,
                       g->piece.start, NULL);
        return;
    }
    double weights[n + 1], w[n + 1], x[n + 1];
    bzr_homogeneous_weights(curve, weights);
    bzr_piece_weights(n, weights, t0, t1, w);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        bzr_axis_frame frame = bzr_frame_of_axis(curve, axis);
        bzr_homogeneous_piece(curve, n, axis, frame, weights, t0, t1, x);
        for (size_t i = 0; i <= n; i++)
            g->piece.start[i * curve->dimension + axis] = bzr_project(frame, x[i] / w[i]);
    }
}

static double square_to_segment(const bzr_gauge *g, const double *point, const double *start,
                                const double *chord, double chord_square)
{
    double along = 0, square = 0;
    for (size_t axis = 0; axis < g->curve->dimension; axis++)
        along += (point[axis] * g->scale - start[axis]) * chord[axis];
    along = bzr_clamp(along / chord_square, 0, 1);
    for (size_t axis = 0; axis < g->curve->dimension; axis++) {
        double gap = (point[axis] * g->scale - start[axis]) - along * chord[axis];
        square += gap * gap;
    }
    return square;
}

/* Control points lie close to a piece once its width times the degree is under this. A wider piece
 * is cut in parts. So is any of a low degree, whose few control points overstate it by a third. */
#define NARROW 0.25
enum { LOW_DEGREE_PARTS = 4, WIDE_PARTS = 8 };

/* Distance to a segment is convex, so control points bound it. Those of parts bound it closely. */
double bzr_deviation(bzr_gauge *g, double t0, double t1)
{
    size_t n = g->curve->degree, dimension = g->curve->dimension;
    double start[dimension], chord[dimension], chord_square = 0, worst = 0;
    bzr_point_at(g->curve, t0, start);
    bzr_point_at(g->curve, t1, chord);
    for (size_t axis = 0; axis < dimension; axis++) {
        start[axis] *= g->scale;
        chord[axis] = chord[axis] * g->scale - start[axis];
        chord_square += chord[axis] * chord[axis];
    }
    int parts = n <= 3 ? LOW_DEGREE_PARTS : (t1 - t0) * (double)n > NARROW ? WIDE_PARTS : 1;
    for (int part = 1; part <= parts; part++) {
        cut(g, t0 + (t1 - t0) * (part - 1) / parts,
            part == parts ? t1 : t0 + (t1 - t0) * part / parts);
        for (size_t i = 0; i <= n; i++)
            worst = bzr_max(worst, square_to_segment(g, g->piece.start + i * dimension, start,
                                                     chord, chord_square));
    }
    return sqrt(worst);
}
