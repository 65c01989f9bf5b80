// The algebra on curves.
#include "plain_algebra.hpp"
#include "row.hpp"

namespace
{

// As many random parameters as any row needs.
INLINED const double *parameters(const Item &it)
{
    return &it.sample->t[it.index % (CURVES - 16)];
}

void points()
{
    Row("basis").on<QUADRATICS | CUBICS | QUINTICS | SEPTICS>(
        [](const Item &it) {
            return written(bezier_basis(it.sample->degree, it.t, room), it.sample->degree + 1);
        },
        [](auto &c, const Item &it) { return plain::basis<TYPE_OF(c)::DEGREE>(it.t); });
    Row("curve_evaluate_precise")
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_evaluate_precise(it.curve, it.t, room), it.dimension);
            },
            [](auto &c, const Item &it) { return c.project(precisely_at(c.p, it.t)); });
    Row("curve_blossom")
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_blossom(it.curve, parameters(it), room), it.dimension);
            },
            [](auto &c, const Item &it) { return c.project(blossom(c.p, parameters(it))); });
    Row("curve_de_casteljau")
        .on<ALL>(
            [](const Item &it) {
                size_t n = it.sample->degree;
                return written(bezier_curve_de_casteljau(it.curve, it.t, room, nullptr),
                               (n + 1) * (n + 2) / 2, it.dimension);
            },
            [](auto &c, const Item &it) {
                return written_to(plain::triangle<TYPE_OF(c)>(c.p, it.t, room));
            });
}

void power_basis()
{
    Row("curve_to_power_basis")
        .on<ALL>(
            [](const Item &it) {
                size_t size = it.sample->degree + 1, rational = !it.sample->weights.empty();
                return written(bezier_curve_to_power_basis(
                                   it.curve, room, rational ? room + size * it.dimension : nullptr),
                               size, it.dimension + rational);
            },
            [](auto &c, const Item &) {
                using C = TYPE_OF(c);
                C powers{to_powers(c.p)};
                double *out = store(plain::tabulate<C::DEGREE + 1>([&](size_t i) {
                                        return plain::load<C::DIMENSION>(powers.p[i].x);
                                    }),
                                    room);
                if constexpr (C::RATIONAL)
                    out = plain::store(
                        plain::tabulate<C::DEGREE + 1>([&](size_t i) { return powers.weight(i); }),
                        out);
                return written_to(out);
            });
    // The points and weights serve as coefficients.
    Row("curve_from_power_basis")
        .on<ALL>(
            [](const Item &it) {
                return new_curve(bezier_curve_from_power_basis, it.dimension, it.sample->degree,
                                 it.points, it.weights);
            },
            [](auto &c, const Item &it) {
                using C = TYPE_OF(c);
                return Boxed(C{from_powers(plain::tabulate<C::DEGREE + 1>([&](size_t i) {
                    typename C::Control term;
                    double *last =
                        store(plain::load<C::DIMENSION>(it.points + i * C::DIMENSION), term.x);
                    if constexpr (C::RATIONAL)
                        *last = it.weights[i];
                    return term;
                }))});
            });
}

INLINED Curve reduce(const Item &it, double *error)
{
    bezier_curve *lower = nullptr;
    require(bezier_curve_reduce(it.curve, it.sample->degree - 1, &lower, error));
    return {lower, bezier_curve_destroy};
}

void new_curves()
{
    Row("curve_derivative")
        .on<ALL>([](const Item &it) { return new_curve(bezier_curve_derivative, it.curve); },
                 [](auto &c, const Item &) { return Boxed(derivative(c)); });
    Row("curve_transform")
        .on<ALL>(
            [](const Item &it) {
                return new_curve(bezier_curve_transform, it.curve, it.dimension, parameters(it),
                                 it.point);
            },
            [](auto &c, const Item &it) { return Boxed(c.transformed(parameters(it), it.point)); });
    Row("curve_reduce", "by 1")
        .on<ALL>([](const Item &it) { return reduce(it, nullptr); },
                 [](auto &c, const Item &) { return Boxed(reduced(c)); });
    // Only the curves are compared. The peer's error is a bound for polynomials, and else a guess.
    Row("curve_reduce", "by 1, with its error")
        .on<ALL>([](const Item &it) { return reduce(it, room); },
                 [](auto &c, const Item &) {
                     auto lower = reduced(c);
                     auto back = lower.elevated();
                     double worst = 0;
                     for (size_t i = 1; i < c.DEGREE; i++) {
                         auto gap = c.project(c.p[i]) - c.project(back.p[i]);
                         worst = std::max(worst, dot(gap, gap));
                     }
                     room[0] = std::sqrt(worst);
                     return Boxed(lower);
                 });
    const plain::Powers<4> easing = {0.1, 0.2, 0.7, 0.9};
    const Curve inner = make_curve(1, 3, easing.data());
    Row("curve_compose", "with a cubic")
        .on<ALL>(
            [&](const Item &it) { return new_curve(bezier_curve_compose, it.curve, inner.get()); },
            [easing](auto &c, const Item &) { return Boxed(compose(c, easing)); });
}

void joins()
{
    Row("curve_classify_join")
        .on<ALL>(
            [](const Item &it) {
                bezier_join join = BEZIER_JOIN_APART;
                require(bezier_curve_classify_join(it.curve, it.sample->followers[it.index].get(),
                                                   1e-6, &join));
                return static_cast<double>(join);
            },
            [](auto &c, const Item &it) {
                return smoothness(c, plain_curve<TYPE_OF(c)>(it.sample->plain_followers, it.index),
                                  1e-6);
            });
    Row("curve_join", "to C1")
        .many(1, CURVES - 1)
        .on<ALL>(
            [](const Item &it) {
                return new_curve(bezier_curve_join, it.curve, it.sample->items[it.index + 1].curve,
                                 BEZIER_JOIN_C1);
            },
            [](auto &c, const Item &it) {
                return Boxed(joined_c1(c, plain_curve<TYPE_OF(c)>(it.sample->plain, it.index + 1)));
            });
}

} // namespace

void algebra_rows()
{
    points();
    power_basis();
    new_curves();
    joins();
}
