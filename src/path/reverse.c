/* The path that runs the other way. */
#include "kernels/common_shapes.h"
#include "path.h"

/* Returns the bytes that it wrote. */
BZR_INLINE size_t write_reversed(size_t degree, const bezier_curve *curve, bezier_curve *made)
{
    const vec2 *points = bzr_points(curve);
    bool rational = curve->rational;
    *made = *curve;
    for (size_t i = 0; i <= degree; i++)
        bzr_as_vectors(made->points)[i] = points[degree - i];
    if (LIKELY(!rational))
        return bzr_curve_bytes(2, degree, false);
    size_t first_weight = bzr_size(2, degree);
    for (size_t i = 0; i <= degree; i++)
        made->points[first_weight + i] = curve->points[first_weight + degree - i];
    return bzr_curve_bytes(2, degree, true);
}

bezier_status bezier_path_reverse(const bezier_path *path, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    bzr_path_arrays arrays;
    TRY(bzr_path_allocate_like(__func__, path, out, &arrays));
    const bezier_path given = *path; /* which the stores below cannot alias */
    size_t count = given.segment_count, offset = BZR_PATH_HEADER;
    for (size_t i = 0; i < count; i++) {
        const bezier_curve *curve = bzr_segment(&given, count - 1 - i);
        arrays.offsets[i] = offset;
        offset += BZR_BY_LOW_DEGREE(write_reversed, curve->degree, curve,
                                    (void *)(arrays.segments + offset));
    }
    for (size_t k = 0; k < given.contour_count; k++)
        arrays.contours[given.contour_count - 1 - k] =
            (bzr_contour){count - bzr_contour_start(&given, k), given.contours[k].closed};
    return BEZIER_OK;
}
