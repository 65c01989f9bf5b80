/* A quick verdict on a quadratic fit, from the implicit equation of its parabola. It settles nearly
 * every try, and leaves the others to the general proof in frechet.c. */
#ifndef BZR_APPROXIMATE_PARABOLA_H
#define BZR_APPROXIMATE_PARABOLA_H

#include "frechet.h"

#define BZR_NO_VERDICT ((bzr_verdict){.within = false, .estimate = -1})

/* As bzr_frechet_within for degree 2. Where it cannot tell, the estimate is negative. */
bzr_verdict bzr_parabola_verdict(const bzr_homogeneous *curve, double from, double to,
                                 const vec2 *fit, double limit);

#endif
