/* One try at replacing part of a segment by a polynomial.
 *
 * - The *subject* is the segment, in a frame where its extent is near 1.
 * - A *station* is a place on it with a tangent, which the fits on both sides share.
 * - A *span* is what lies between two stations, with its fit. */
#ifndef BZR_APPROXIMATE_SPAN_H
#define BZR_APPROXIMATE_SPAN_H

#include "frechet.h"

typedef struct {
    const bezier_curve *curve;
    size_t degree; /* of the fits, 2 or 3 */
    bzr_frame frame;
    bool huge; /* then a fit may overflow in the world */
    /* The rest is local. */
    double extent, floor;
    double limit;   /* for the distance of each fit */
    double at_rest; /* a speed under this is none */
    bzr_controls controls;
    bzr_homogeneous homogeneous;
    bzr_segment_buffer buffer;
    vec2 homogeneous_points[BEZIER_MAX_MEASURE_DEGREE + 1];
} bzr_subject;

typedef struct {
    vec2 point, tangent; /* the second is a unit vector */
    double t, speed;
    double play; /* the sine of the angle by which rounding leaves the tangent in doubt */
} bzr_station;

typedef struct {
    bzr_station end;
    size_t degree, count; /* one line, quadratic or cubic, or two quadratics */
    vec2 points[5];
    bool within; /* proven to be within the limit */
    double
        fraction; /* its estimated distance over the limit; infinite where no fit could be made */
} bzr_span;

/* Fills all but `homogeneous`, for a curve that is no point and a tolerance of at least its floor.
 */
void bzr_subject_place(const bezier_curve *curve, size_t degree, double tolerance, double floor,
                       bzr_subject *s);

/* Fills that too, as stations and spans need. The parametrisation may change, and the shape does
 * not. */
void bzr_subject_homogenise(bzr_subject *s);

/* Takes `count` local points of a huge subject to the world, and says whether they are finite
 * there. */
bool bzr_huge_to_world(const bzr_subject *s, size_t count, const vec2 *local, vec2 *points);

bzr_station bzr_station_at(const bzr_subject *s, double t);

/* For the side of a cusp that lies towards `end`, 0 or 1. */
bzr_station bzr_station_at_cusp(const bzr_subject *s, double t, double end);

void bzr_fit_span(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                  bzr_span *span);

#endif
