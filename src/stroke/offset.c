#include "sides.h"

static bezier_status draw_offset(bzr_outline *o, const bezier_curve *curve)
{
    bzr_segment_ends segment;
    if (!bzr_find_ends(curve, &segment))
        return FAIL(o->builder.call, BEZIER_ERROR_DEGENERATE,
                    "curve is a single point, which has no normal");
    TRY(bzr_draw_alone(o, &segment));
    return bzr_draw_range(o, bzr_whole_trail(o->sides));
}

bezier_status bezier_curve_offset(const bezier_curve *curve, double distance, double tolerance,
                                  bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_plane(__func__, curve));
    REQUIRE_FINITE(distance);
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    bzr_outline o;
    TRY(bzr_outline_open(__func__, BZR_PATH_OF(curve), fabs(distance), 1, tolerance, &o));
    o.side_count = 1;
    o.distances[0] = copysign(o.half_width, distance);
    return bzr_outline_conclude(&o, draw_offset(&o, curve), out);
}
