/* The *stationary points* of a segment: where its speed is no more than rounding could explain. One
 * at which the curve turns back is a *cusp*. */
#ifndef BZR_PLANE_STATIONARY_H
#define BZR_PLANE_STATIONARY_H

#include "turning.h"

enum { BZR_MOST_VELOCITY_TERMS = 2 * BEZIER_MAX_MEASURE_DEGREE - 1 };

/* A segment's velocity times its denominator squared, which has the same zeros. */
typedef struct {
    size_t degree;
    double axes[2][BZR_MOST_VELOCITY_TERMS];
    bool rational;
    size_t collapsed[2]; /* its zeros at each end, which come from collapsed handles */
    double at_rest;      /* the length that moving the control points by the floor could give it */
} bzr_velocity;

/* `collapsed` counts the control points that repeat each end. */
void bzr_find_velocity(const bzr_controls *c, double floor, const size_t collapsed[2],
                       bzr_velocity *v);

/* As a fraction of t: how far the double that stands for a stationary point may be from it. */
#define BZR_STATIONARY_ERROR (4 * BZR_ROUNDOFF)

/* The length under which `v` counts as 0 at t. */
double bzr_resting_speed(const bzr_velocity *v, double t);

/* For t inside (0, 1); false elsewhere. */
bool bzr_is_stationary(const bzr_velocity *v, double t);

/* Writes 0, the stationary points and 1, in order, and returns the count of intervals between them.
 * Unless `slow` is 0, it adds the places where the curve nearly stops: where the velocity is under
 * that fraction of the terms that cancel in it. */
size_t bzr_find_stationary_points(const bzr_velocity *v, double slow,
                                  double cuts[BZR_MOST_VELOCITY_TERMS + 2]);

#endif
