/* A region grows by the stroke of its clean outline, and shrinks by losing it.
 *
 * The outline is cleaned at the least tolerance, since a hairline that is lost or kept there grows
 * to the full distance. */
#include "region.h"
#include "stroke/stroke.h"

/* Fractions of the tolerance. The stroke and the boolean operation each move the edge by under
 * theirs. A stroke's hidden offset curves may also cross where the true ones only come close, as at
 * the tip of a swallowtail, and so leave a sliver deep inside. Such a sliver is a few of the
 * stroke's fractions wide. No point of a contour that is dropped is more than half its width from
 * its edge.
 */
#define STROKE_FRACTION 0.25
#define COMBINE_FRACTION 0.25
#define SLIVER_FRACTION 1.0

static bezier_status add_band(const char *call, const bezier_path *outline, const bezier_path *band,
                              double distance, double tolerance, bezier_path **out)
{
    double least = BZR_LEAST_OWN_TOLERANCE / COMBINE_FRACTION * bzr_path_magnitude(band);
    if (tolerance < least)
        return FAIL(call, BEZIER_ERROR_TOLERANCE, "tolerance is below the %g that a mitre allows",
                    least);
    return bzr_combine(call, (bzr_region){.path = outline, .rule = BEZIER_FILL_NONZERO},
                       (bzr_region){.path = band, .rule = BEZIER_FILL_NONZERO, .solid = true},
                       distance > 0 ? BEZIER_BOOLEAN_UNION : BEZIER_BOOLEAN_DIFFERENCE,
                       (bzr_detail){.tolerance = COMBINE_FRACTION * tolerance,
                                    .sliver = SLIVER_FRACTION * tolerance},
                       out);
}

bezier_status bezier_path_offset(const bezier_path *path, bezier_fill_rule rule, double distance,
                                 bezier_line_join join, double miter_limit, double tolerance,
                                 bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(bzr_check_fill_rule(__func__, "rule", rule));
    REQUIRE_FINITE(distance);
    TRY(bzr_check_join(__func__, join, miter_limit));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    double magnitude = bzr_max(bzr_path_magnitude(path), fabs(distance));
    TRY(bzr_check_floor(__func__, tolerance,
                        BZR_LEAST_REGION_TOLERANCE / COMBINE_FRACTION * magnitude));
    bzr_stroke_style style = {.width = 2 * fabs(distance),
                              .cap = BEZIER_LINE_CAP_BUTT,
                              .join = join,
                              .miter_limit = miter_limit,
                              .solid = true};
    if (isinf(style.width))
        return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "twice the distance overflows");

    bezier_path *outline = NULL, *band = NULL;
    TRY(bzr_combine(__func__, (bzr_region){.path = path, .rule = rule}, (bzr_region){0},
                    BEZIER_BOOLEAN_UNION, (bzr_detail){0}, &outline));
    if (distance == 0) {
        *out = outline;
        return BEZIER_OK;
    }
    bezier_status status =
        bzr_stroke(__func__, outline, &style, STROKE_FRACTION * tolerance, &band);
    if (status == BEZIER_OK)
        status = add_band(__func__, outline, band, distance, tolerance, out);
    bezier_path_destroy(outline);
    bezier_path_destroy(band);
    return status;
}
