/* Holds a scene's results against the manual's promises, by the reference. */
#ifndef TESTS_PROMISES_H
#define TESTS_PROMISES_H

#include "tour.h"

/* Gives NULL, or a text on the first that is broken, which lasts until the next call. A call may
 * refuse only for a stated reason. */
const char *broken_promise(const scene *s);

/* Aborts with that text. */
void check_promises(const scene *s);

#endif
