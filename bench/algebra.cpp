// What weights and compensation cost, and composition beside lib2geom.
#include "data.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <2geom/sbasis-to-bezier.h>

namespace
{

void variants(const Cubics &set)
{
    Numbers t = random_numbers(COUNT), out(2 * COUNT), weights = random_numbers(4, 0.25, 4);
    bezier_curve *handle = nullptr;
    check(bezier_curve_create_rational(2, 3, set.points.data(), weights.data(), &handle));
    Curve rational(handle, bezier_curve_destroy);
    auto many = [&](const Curve &curve) -> Work {
        return [&] { check(bezier_curve_evaluate_many(curve.get(), COUNT, t.data(), out.data())); };
    };
    compare("rational `evaluate_many`", COUNT, many(rational),
            {{"our polynomial", 1.0 / 3, {many(set.curves[0])}}});

    auto each = [&](auto evaluate) -> Work {
        return [&, evaluate] {
            for (size_t i = 0; i < COUNT; i++)
                check(evaluate(set.curves[i].get(), t[i], &out[2 * i]));
        };
    };
    compare("`evaluate_precise`", COUNT, each(bezier_curve_evaluate_precise),
            {{"our `evaluate`", 1.0 / 20, {each(bezier_curve_evaluate)}}}, &out);
}

// lib2geom composes in its symmetric power basis, and is spared the conversions.
void composition(size_t degree, size_t inner_degree)
{
    Curve curve = make_curve(2, degree, random_numbers(2 * (degree + 1), 0, 1000).data());
    Curve inner = make_curve(1, inner_degree, random_numbers(inner_degree + 1).data());
    Geom::D2<Geom::SBasis> peer(peer_axis(curve.get(), 0).toSBasis(),
                                peer_axis(curve.get(), 1).toSBasis());
    Geom::SBasis peer_inner = peer_axis(inner.get(), 0).toSBasis();
    Work ours = [&] {
        bezier_curve *both = nullptr;
        check(bezier_curve_compose(curve.get(), inner.get(), &both));
        bezier_curve_destroy(both);
    };
    compare(format("`compose`, degrees %zu and %zu", degree, inner_degree), 1, ours,
            {{"lib2geom", 2, {[&] { keep(Geom::compose(peer, peer_inner)); }}}});
}

} // namespace

void bench_algebra()
{
    print_heading();
    variants(cubic_sets().back());
    composition(3, 3);
    composition(8, 4);
}
