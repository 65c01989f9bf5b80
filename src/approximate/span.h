/* One try at replacing part of a segment by a polynomial.
 *
 * - The *subject* is the segment, in a frame where its extent is near 1.
 * - A *station* is a place on it with a tangent, which the fits on both sides share.
 * - A *span* is what lies between two stations, with its fit. */
#ifndef BZR_APPROXIMATE_SPAN_H
#define BZR_APPROXIMATE_SPAN_H

#include "frechet.h"
#include "plane/plane.h"

typedef struct {
    const bezier_curve *curve;
    size_t degree;                  /* of the fits, 2 or 3 */
    double shrink, unit, origin[2]; /* a coordinate is (origin + local * unit) / shrink, exactly */
    /* The rest is local. */
    double points[2 * (BEZIER_MAX_MEASURE_DEGREE + 1)];
    double extent, floor;
    double limit; /* for the distance of each fit */
    double stop;  /* a speed under this is none */
    bzr_lifted lifted;
} bzr_subject;

typedef struct {
    double t, point[2];
    double tangent[2]; /* a unit vector */
    double speed;
    double play; /* the sine of the angle by which rounding leaves the tangent in doubt */
} bzr_station;

typedef struct {
    bzr_station end;
    size_t degree, count; /* one line, quadratic or cubic, or two quadratics */
    double points[10];
    bool within;  /* proven to be within the limit */
    double share; /* its estimated distance over the limit; infinite where no fit could be made */
} bzr_span;

/* Fills all but `lifted`, for a tolerance of at least the floor and a curve that is no point. */
void bzr_subject_place(const bezier_curve *curve, size_t degree, double tolerance, bzr_subject *s);

/* Fills that too, as stations and spans need. The timing may change, and the shape does not. */
void bzr_subject_lift(bzr_subject *s);

/* Takes `count` local points to the curve's own frame, and says whether they are finite there. */
bool bzr_subject_project(const bzr_subject *s, size_t count, const double *local, double *points);

bzr_station bzr_station_at(const bzr_subject *s, double t);

/* For the side of a cusp that lies towards `end`, 0 or 1. */
bzr_station bzr_station_at_cusp(const bzr_subject *s, double t, double end);

void bzr_fit_span(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                  bzr_span *span);

#endif
