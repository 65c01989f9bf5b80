/* Holds a fit to the promises of bezier/fitting.h by plain geometry in doubles. It asks the library
 * only for control points and weights. */
#ifndef TESTS_FIT_JUDGE_H
#define TESTS_FIT_JUDGE_H

#include <bezier/bezier.h>

#include <stdbool.h>

typedef struct {
    const bezier_path *given; /* for bezier_path_fit, the lines through its points */
    double corner_angle, tolerance;
    bool simplified; /* so segments and joints may have stayed as they were */
    /* Of a polyline that stands for a contour, which bounds the work. Where it would need more, the
     * distance and the order are tried only at samples. */
    size_t most_vertices;
} fit_case;

/* Each names a promise that is broken, or gives NULL. The first looks only at the Fréchet distance,
 * and passes all that is within the tolerance. It passes nothing that is beyond that by 2%, and by
 * 2^-46 of the contour's extent, which is for its own rounding. */
const char *fault_of_distance(const fit_case *c, const bezier_path *fit);
const char *fault_of_fit(const fit_case *c, const bezier_path *fit);

#endif
