/* One cubic with given ends and tangents that passes close to some points, whatever their
 * parametrisation. It sees only those points: frechet.h proves a fit. Coordinates are local. */
#ifndef BZR_APPROXIMATE_FIT_CUBIC_H
#define BZR_APPROXIMATE_FIT_CUBIC_H

#include "plane/vector.h"

/* More points than this tell little more about two unknowns; pick some from a longer run. */
enum { BZR_MOST_FITTED_POINTS = 16 };

typedef struct {
    vec2 ends[2];
    vec2 tangents[2];    /* unit vectors, both in the direction of travel */
    double least_handle; /* positive, so that the tangents hold */
    double enough;       /* an error at which to stop improving */
    size_t count;
    vec2 points[BZR_MOST_FITTED_POINTS]; /* in order, without the ends */
} bzr_cubic_task;

typedef struct {
    double handles[2];                         /* their lengths */
    double parameters[BZR_MOST_FITTED_POINTS]; /* the cubic's parameter for each point */
} bzr_cubic_guess;

/* Guesses the points' parameters from the chords between the points, and returns the length of them
 * all. */
double bzr_chord_parameters(const bzr_cubic_task *task, double *parameters);

/* Writes the four control points, and returns the distance of the farthest point. `hint` is NULL,
 * or a second place to start from, such as the parametrisation of a curve that the points came
 * from. */
double bzr_fit_cubic(const bzr_cubic_task *task, const bzr_cubic_guess *hint, vec2 cubic[4]);

#endif
