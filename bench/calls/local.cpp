// Points, derivatives, tangents and curvatures, at one parameter and at many.
#include "row.hpp"

namespace
{

constexpr size_t MANY = 256, FEW_CURVES = 64;

// The curve is a copy, so that the compiler may take its differences once, before the loop.
template <class C, class Call> INLINED Written at_each(const C c, const double *t, Call call)
{
    double *out = room;
    for (size_t i = 0; i < MANY; i++)
        out = plain::store(call(c, t[i]), out);
    return written_to(out);
}

void at_one_parameter()
{
    auto evaluate = [](const Item &it) {
        return written(bezier_curve_evaluate(it.curve, it.t, room), it.dimension);
    };
    auto point = [](auto &c, const Item &it) { return c.point(it.t); };
    Group group{"one parameter", 0.3, 0.6};
    Row("curve_derivatives", "to order 2")
        .in(group)
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_derivatives(it.curve, it.t, 2, room), it.dimension, 3);
            },
            [](auto &c, const Item &it) { return c.motion(it.t); });
    Row("curve_tangent")
        .in(group)
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_tangent(it.curve, it.t, room), it.dimension);
            },
            [](auto &c, const Item &it) { return c.tangent(it.t); });
    Row("curve_curvature")
        .in(group)
        .on<ALL>(
            [](const Item &it) { return written(bezier_curve_curvature(it.curve, it.t, room)); },
            [](auto &c, const Item &it) { return c.curvature(it.t); });
    Row("curve_evaluate").in(group).on<RATIONAL>(evaluate, point);
    group.report();

    Row("curve_evaluate").on<POLYNOMIAL>(evaluate, point);
    Row("curve_normal")
        .on<PLANE>(
            [](const Item &it) { return written(bezier_curve_normal(it.curve, it.t, room), 2); },
            [](auto &c, const Item &it) { return turned(c.tangent(it.t)); });
}

void at_many_parameters()
{
    static_assert(MANY <= CURVES);
    const double *t = sample(0).t.data();
    auto evaluate = [t](const Item &it) {
        return written(bezier_curve_evaluate_many(it.curve, MANY, t, room), MANY, it.dimension);
    };
    auto points = [t](auto &c, const Item &) {
        return at_each(c, t, [](auto &curve, double u) { return curve.point(u); });
    };
    Group group{"many parameters", 1, 2};
    Row("curve_derivatives_many", "to order 2")
        .in(group)
        .many(MANY, FEW_CURVES)
        .on<ALL>(
            [t](const Item &it) {
                return written(bezier_curve_derivatives_many(it.curve, MANY, t, 2, room), MANY,
                               3 * it.dimension);
            },
            [t](auto &c, const Item &) {
                return at_each(c, t, [](auto &curve, double u) { return curve.motion(u); });
            });
    Row("curve_tangent_many")
        .in(group)
        .many(MANY, FEW_CURVES)
        .on<ALL>(
            [t](const Item &it) {
                return written(bezier_curve_tangent_many(it.curve, MANY, t, room), MANY,
                               it.dimension);
            },
            [t](auto &c, const Item &) {
                return at_each(c, t, [](auto &curve, double u) { return curve.tangent(u); });
            });
    Row("curve_curvature_many")
        .in(group)
        .many(MANY, FEW_CURVES)
        .on<ALL>(
            [t](const Item &it) {
                return written(bezier_curve_curvature_many(it.curve, MANY, t, room), MANY);
            },
            [t](auto &c, const Item &) {
                return at_each(c, t, [](auto &curve, double u) { return curve.curvature(u); });
            });
    Row("curve_evaluate_many").in(group).many(MANY, FEW_CURVES).on<RATIONAL>(evaluate, points);
    group.report();

    Row("curve_evaluate_many").many(MANY, FEW_CURVES).on<POLYNOMIAL>(evaluate, points);
    Row("curve_normal_many")
        .many(MANY, FEW_CURVES)
        .on<PLANE>(
            [t](const Item &it) {
                return written(bezier_curve_normal_many(it.curve, MANY, t, room), MANY, 2);
            },
            [t](auto &c, const Item &) {
                return at_each(c, t,
                               [](auto &curve, double u) { return turned(curve.tangent(u)); });
            });
}

} // namespace

void local_rows()
{
    at_one_parameter();
    at_many_parameters();
}
