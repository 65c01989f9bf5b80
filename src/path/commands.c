/* The builder's drawing calls, which check their arguments and never fail half way. */
#include "arc_to.h"

bezier_status bezier_builder_move_to(bezier_builder *builder, double x, double y)
{
    REQUIRE(builder);
    REQUIRE_FINITE(x);
    REQUIRE_FINITE(y);
    bzr_move(builder, (vec2){x, y});
    return BEZIER_OK;
}

static bezier_status ready(const char *call, bezier_builder *builder, const double *numbers,
                           size_t count)
{
    TRY(bzr_check_pointer(call, "builder", builder));
    builder->call = call;
    for (size_t i = 0; i < count; i++)
        if (!isfinite(numbers[i]))
            return FAIL(call, BEZIER_ERROR_NOT_FINITE, "number %zu of its arguments is not finite",
                        i + 1);
    return builder->has_point
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_ARGUMENT, "builder has no point yet; move first");
}

static bezier_status draw_checked(const char *call, bezier_builder *builder, size_t degree,
                                  const double *points)
{
    TRY(ready(call, builder, points, 2 * degree));
    return bzr_draw(builder, degree, bzr_as_vectors(points), NULL);
}

bezier_status bezier_builder_line_to(bezier_builder *builder, double x, double y)
{
    return draw_checked(__func__, builder, 1, (double[]){x, y});
}

bezier_status bezier_builder_quadratic_to(bezier_builder *builder, double x1, double y1, double x,
                                          double y)
{
    return draw_checked(__func__, builder, 2, (double[]){x1, y1, x, y});
}

bezier_status bezier_builder_cubic_to(bezier_builder *builder, double x1, double y1, double x2,
                                      double y2, double x, double y)
{
    return draw_checked(__func__, builder, 3, (double[]){x1, y1, x2, y2, x, y});
}

bezier_status bezier_builder_arc_to(bezier_builder *builder, double radius_x, double radius_y,
                                    double rotation, int32_t large, int32_t positive, double x,
                                    double y)
{
    TRY(ready(__func__, builder, (double[]){radius_x, radius_y, rotation, 0, 0, x, y}, 7));
    TRY(bzr_reserve(builder, BZR_MOST_ARC_PIECES,
                    BZR_MOST_ARC_PIECES * bzr_curve_bytes(2, 2, true)));
    return bzr_draw_arc(builder, (bzr_svg_arc){.radius_x = radius_x,
                                               .radius_y = radius_y,
                                               .radians = rotation,
                                               .large = large != 0,
                                               .positive = positive != 0,
                                               .end = {x, y}});
}

bezier_status bezier_builder_add_curve(bezier_builder *builder, const bezier_curve *curve)
{
    REQUIRE(builder);
    TRY(bzr_check_plane(__func__, curve));
    builder->call = __func__;
    TRY(bzr_reserve(builder, 2,
                    2 * bzr_curve_bytes(2, 1, false) + bzr_curve_bytes(2, curve->degree, true)));
    if (!builder->drawing)
        bzr_move(builder, bzr_start_point(curve));
    else if (!bzr_same_point(builder->point, bzr_start_point(curve)))
        TRY(bzr_draw_line(builder, bzr_start_point(curve)));
    return bzr_draw_curve(builder, curve);
}

bezier_status bezier_builder_close(bezier_builder *builder)
{
    TRY(ready(__func__, builder, NULL, 0));
    return bzr_close(builder);
}
