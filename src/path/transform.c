/* A path's image under an affine map. Equal points have equal images, so the segments still join.
 */
#include "kernels/common_shapes.h"
#include "path.h"

/* The image of p is diagonal (x, y) + antidiagonal (y, x) + offset, which takes one shuffle. */
typedef struct {
    vec2 diagonal, antidiagonal, offset;
} affine_map;

/* Returns the bits of a zero if the image is finite, and otherwise those of a NaN, which stays one
 * whatever bits are added. The numbers are bezier_curve_transform's. */
BZR_INLINE vec_mask write_image(size_t degree, const bezier_curve *curve, affine_map map,
                                bezier_curve *made)
{
    vec_mask faults = {0, 0};
    *made = *curve;
    for (size_t i = 0; i <= degree; i++) {
        vec2 p = bzr_points(curve)[i];
        vec2 image = map.diagonal * p + map.antidiagonal * (vec2){p[Y], p[X]} + map.offset;
        bzr_as_vectors(made->points)[i] = image;
        faults |= (vec_mask)(image * 0);
    }
    if (UNLIKELY(curve->rational))
        for (size_t i = bzr_size(2, degree); i < bzr_size(3, degree); i++)
            made->points[i] = curve->points[i];
    return faults;
}

static bool write_images(bezier_path path, affine_map map, bzr_path_arrays arrays)
{
    vec_mask faults = {0, 0};
    for (size_t i = 0; i < path.segment_count; i++) {
        const bezier_curve *curve = bzr_segment(&path, i);
        size_t offset = arrays.offsets[i] = path.offsets[i];
        faults |= BZR_BY_LOW_DEGREE(write_image, curve->degree, curve, map,
                                    (void *)(arrays.segments + offset));
    }
    for (size_t k = 0; k < path.contour_count; k++)
        arrays.contours[k] = path.contours[k];
    return vec_all_finite((vec)faults);
}

bezier_status bezier_path_transform(const bezier_path *path, const double *matrix,
                                    const double *offset, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(bzr_check_numbers(__func__, "matrix", matrix, 4));
    TRY(bzr_check_numbers(__func__, "offset", offset, offset ? 2 : 0));
    /* Adding 0 leaves no -0 in the offset, and so none in an image. */
    affine_map map = {{matrix[0], matrix[3]},
                      {matrix[1], matrix[2]},
                      offset ? *bzr_as_vectors(offset) + 0.0 : (vec2){0, 0}};
    bzr_path_arrays arrays;
    TRY(bzr_path_allocate_like(__func__, path, out, &arrays));
    if (write_images(*path, map, arrays))
        return BEZIER_OK;
    bezier_path_destroy(*out);
    *out = NULL;
    return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "a control point of the result overflows");
}
