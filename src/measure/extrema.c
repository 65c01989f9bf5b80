/* Where a coordinate turns back. */
#include "axis.h"

bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis, size_t capacity,
                                   double *t, size_t *count)
{
    TRY(bzr_check_axis(__func__, curve, axis));
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    double floor = bzr_axis_floor(curve, &a), turns[a.breaks], sense = 0;
    size_t found = 0, furthest = 0;
    /* The furthest break so far becomes a turn once the coordinate has come back from it. */
    for (size_t i = 1; i < a.breaks; i++) {
        double move = a.x[i] - a.x[furthest];
        if (move * sense <= 0 && fabs(move) <= floor)
            continue;
        if (move * sense < 0)
            turns[found++] = a.t[furthest];
        sense = copysign(1, move);
        furthest = i;
    }
    return bzr_deliver(__func__, turns, found, capacity, t, count);
}
