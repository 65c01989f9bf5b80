/* Curves of the kinds on which measures go wrong, at every scale. */
#ifndef TESTS_AWKWARD_H
#define TESTS_AWKWARD_H

#include "harness.h"
#include "reference.h"

enum {
    CUBIC,
    QUADRATIC,
    CUSP,
    NEAR_CUSP,
    COLLAPSED,
    HANDLE_BESIDE_END,
    COLLINEAR,
    ALMOST_STRAIGHT,
    CLOSED,
    RAISED,
    RAISED_CUSP,
    ONE_AXIS,
    SPACE,
    HIGH,
    RATIONAL,
    RATIONAL_CUSP,
    AWKWARD_KINDS
};

enum { AWKWARD_FRAMES = 6 };

/* Frames are plain, tiny, huge, far from the origin, near overflow, and of unequal axes. */
const bezier_curve *awkward_curve(int kind, int frame);

/* Goes through the frames. Each kind starts at another, so that few rounds still reach them all. */
static inline const bezier_curve *awkward_in_turn(int kind, int round)
{
    return awkward_curve(kind, (kind + round) % AWKWARD_FRAMES);
}

/* Runs a test once for each kind, as _i. */
#define ADD_AWKWARD_TEST(tests, test) tcase_add_loop_test(tests, test, 0, AWKWARD_KINDS)

#define EXPECT_NEAR_REFERENCE(got, want, slack) EXPECT_NEAR((double)((got) - (want)), 0, slack)

#endif
