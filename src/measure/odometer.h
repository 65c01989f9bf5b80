/* The parameters at rising lengths along a curve: a walk along its panels, which goes on from where
 * it last stopped, and a search in the panel that holds each length. */
#ifndef BZR_MEASURE_ODOMETER_H
#define BZR_MEASURE_ODOMETER_H

#include "panels.h"

typedef struct {
    bool steady;  /* the curve is a line at constant speed, and needs only the next field */
    double whole; /* its length */

    /* The lengths from here on are in the hodograph's unit. */
    bzr_panels panels;
    bzr_walk walk;
    bool searched;  /* the walk's panel holds the last answer, which the rest describe */
    double wanted;  /* the length from the panel's start that was asked for */
    double t;       /* the parameter that was given */
    double reached; /* the length that it really has */
} bzr_odometer;

/* For a line, at a positive length. */
BZR_INLINE double bzr_steady_parameter(double length, double whole)
{
    return length < whole ? length / whole : 1;
}

/* `buffer` is as for the panels. After success, bzr_odometer_close frees it. */
bezier_status bzr_odometer_open(const char *call, const bezier_curve *curve, double tolerance,
                                double *buffer, bzr_odometer *o);

BZR_INLINE void bzr_odometer_close(bzr_odometer *o)
{
    if (!o->steady)
        bzr_panels_close(&o->panels);
}

/* For a positive length from the curve's start, no less than the last. Past the end it gives 1. */
bezier_status bzr_odometer_advance(const char *call, bzr_odometer *o, double length, double *t);

#endif
