/* Released numbers that no function's type mentions, so that abidiff cannot see them. */
#include <bezier/bezier.h>

_Static_assert(BEZIER_CONTACT_CROSSING == 1, "a released enumerator has changed");
_Static_assert(BEZIER_CONTACT_TOUCH == 2, "a released enumerator has changed");
_Static_assert(BEZIER_CONTACT_OVERLAP == 3, "a released enumerator has changed");

_Static_assert(BEZIER_MAX_DEGREE > 1023, "a limit may only rise");
_Static_assert(BEZIER_MAX_DIMENSION > 1023, "a limit may only rise");
_Static_assert(BEZIER_MAX_MEASURE_DEGREE > 127, "a limit may only rise");
_Static_assert(BEZIER_MAX_SVG_LENGTH > 536870911, "a limit may only rise");
