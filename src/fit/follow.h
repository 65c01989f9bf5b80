/* A proof that a cubic follows a stretch of an input: that their Fréchet distance, as
 * approximate/frechet.h defines it, is within the limit. */
#ifndef BZR_FIT_FOLLOW_H
#define BZR_FIT_FOLLOW_H

#include "input.h"

/* Whether it is proven for the edges between two vertices. If so, `matches`, unless NULL, gets a
 * parameter for each vertex after the first: the cubic up to it follows the input up to there. */
bool bzr_follows(const bzr_input *input, size_t from, size_t to, const vec2 cubic[4],
                 double *matches);

#endif
