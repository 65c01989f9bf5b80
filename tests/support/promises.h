/* Holds a scene's results against the manual's promises, by the reference. */
#ifndef TESTS_PROMISES_H
#define TESTS_PROMISES_H

#include "tour.h"

/* Aborts with a message at the first that is broken. A call may refuse only for a stated reason. */
void check_promises(const scene *s);

#endif
