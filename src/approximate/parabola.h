/* A quick verdict on a quadratic fit, from the implicit equation of its parabola. It settles nearly
 * every try, and leaves the others to the general proof in frechet.c. */
#ifndef BZR_APPROXIMATE_PARABOLA_H
#define BZR_APPROXIMATE_PARABOLA_H

#include "plane/segment.h"

typedef struct {
    bool within;     /* proven; otherwise the fit is too far, or too close to the limit to tell */
    double estimate; /* of the distance, to guide the next try; at least the limit unless within */
} bzr_verdict;

#define BZR_NO_VERDICT ((bzr_verdict){.within = false, .estimate = -1})

/* As bzr_frechet_within for degree 2. Where it cannot tell, the estimate is negative. */
bzr_verdict bzr_parabola_verdict(const bzr_homogeneous *curve, double from, double to,
                                 const vec2 *fit, double limit);

#endif
