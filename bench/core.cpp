// Evaluation, splitting and subintervals beside kurbo, lib2geom and memcpy.
#include "kurbo.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <algorithm>
#include <cstring>

namespace
{

void put(Numbers &out, size_t item, const Geom::Point &point)
{
    out[2 * item] = point.x();
    out[2 * item + 1] = point.y();
}

void put(Numbers &out, size_t item, const Geom::D2<Geom::Bezier> &cubic)
{
    for (unsigned i = 0; i < 4; i++)
        put(out, 4 * item + i, Geom::Point(cubic[0][i], cubic[1][i]));
}

// `loop` in both of kurbo's builds, beside the same work in lib2geom.
template <class Loop>
std::vector<Rival> rivals(double default_target, double best_target, Loop loop, const Work &geom)
{
    Work plain = [=] { loop(kurbo_default); }, native = [=] { loop(kurbo_native); };
    return {{"kurbo", default_target, {plain}},
            {"kurbo, best build", best_target, {plain, native}},
            {"lib2geom", 1, {geom}}};
}

void evaluation(const Cubics &set)
{
    Numbers t = random_numbers(COUNT), out(2 * COUNT);
    const size_t middle = COUNT / 2;
    compare(
        "`evaluate_many`, " + set.name, COUNT,
        [&] {
            check(
                bezier_curve_evaluate_many(set.curves[middle].get(), COUNT, t.data(), out.data()));
        },
        rivals(
            3, 1,
            [&](const Kurbo &kurbo) {
                kurbo.evaluate_many(&set.points[middle * CUBIC], span(t), span(out, 2));
            },
            [&] {
                for (size_t i = 0; i < COUNT; i++)
                    put(out, i, set.peers[middle].pointAt(t[i]));
            }),
        &out);

    Work each_peer = [&] {
        for (size_t i = 0; i < COUNT; i++)
            put(out, i, set.peers[i].pointAt(t[i]));
    };
    compare(
        "`batch_evaluate`, " + set.name, COUNT,
        [&] { check(bezier_batch_evaluate(COUNT, 2, 3, set.points.data(), t.data(), out.data())); },
        rivals(
            1.5, 1.5,
            [&](const Kurbo &kurbo) {
                kurbo.evaluate(span(set.points, CUBIC), span(t), span(out, 2));
            },
            each_peer),
        &out);
    compare(
        "`curve_evaluate`, " + set.name, COUNT,
        [&] {
            for (size_t i = 0; i < COUNT; i++)
                check(bezier_curve_evaluate(set.curves[i].get(), t[i], &out[2 * i]));
        },
        {{"lib2geom", 1.5, {each_peer}}}, &out);
}

Work cut_handles(const std::vector<Curve> &curves, const Intervals &cut)
{
    return [&] {
        for (size_t i = 0; i < curves.size(); i++) {
            bezier_curve *piece = nullptr;
            check(bezier_curve_subinterval(curves[i].get(), cut.t0[i], cut.t1[i], &piece));
            bezier_curve_destroy(piece);
        }
    };
}

void cutting(const Cubics &set)
{
    Intervals cut(COUNT);
    Numbers t = random_numbers(COUNT), out(CUBIC * COUNT), right(CUBIC * COUNT);
    const double *points = set.points.data();
    compare(
        "`batch_subinterval`, " + set.name, COUNT,
        [&] {
            check(bezier_batch_subinterval(COUNT, 2, 3, points, cut.t0.data(), cut.t1.data(),
                                           out.data()));
        },
        rivals(
            1.5, 2.5,
            [&](const Kurbo &kurbo) {
                kurbo.subinterval(span(set.points, CUBIC), span(cut.t0), span(cut.t1),
                                  span(out, CUBIC));
            },
            [&] {
                for (size_t i = 0; i < COUNT; i++)
                    put(out, i, Geom::portion(set.peers[i].fragment(), cut.t0[i], cut.t1[i]));
            }),
        &out);
    compare(
        "`batch_split`, " + set.name, COUNT,
        [&] { check(bezier_batch_split(COUNT, 2, 3, points, t.data(), out.data(), right.data())); },
        rivals(
            1.5, 3,
            [&](const Kurbo &kurbo) {
                kurbo.split(span(set.points, CUBIC), span(t), span(out, CUBIC), span(right, CUBIC));
            },
            [&] {
                for (size_t i = 0; i < COUNT; i++) {
                    auto sides = set.peers[i].subdivide(t[i]);
                    put(out, i, sides.first.fragment());
                    put(right, i, sides.second.fragment());
                }
            }),
        &out);
    Work portions = [&] {
        for (size_t i = 0; i < COUNT; i++)
            keep(Geom::portion(set.peers[i].fragment(), cut.t0[i], cut.t1[i]));
    };
    compare("`curve_subinterval` and `destroy`, " + set.name, COUNT, cut_handles(set.curves, cut),
            {{"lib2geom", 4, {portions}}});
}

void in_space(size_t degree)
{
    constexpr size_t count = 128;
    std::vector<Curve> curves;
    std::vector<Geom::Bezier> axes;
    for (size_t i = 0; i < count; i++) {
        curves.push_back(make_curve(3, degree, random_numbers(3 * (degree + 1), 0, 1000).data()));
        for (size_t axis = 0; axis < 3; axis++)
            axes.push_back(peer_axis(curves[i].get(), axis));
    }
    Numbers t = random_numbers(COUNT), out(3 * COUNT);
    Work values = [&] {
        for (size_t i = 0; i < COUNT; i++)
            for (size_t axis = 0; axis < 3; axis++)
                out[3 * i + axis] = axes[axis].valueAt(t[i]);
    };
    compare(
        format("`evaluate_many`, 3-D, degree %zu", degree), COUNT,
        [&] { check(bezier_curve_evaluate_many(curves[0].get(), COUNT, t.data(), out.data())); },
        {{"lib2geom", 12, {values}}}, &out);

    Intervals cut(count);
    Work portions = [&] {
        for (size_t i = 0; i < axes.size(); i++)
            keep(Geom::portion(axes[i], cut.t0[i / 3], cut.t1[i / 3]));
    };
    compare(format("`curve_subinterval`, 3-D, degree %zu", degree), count, cut_handles(curves, cut),
            {{"lib2geom", 3, {portions}}});
}

} // namespace

void bench_core()
{
    print_heading();
    for (const Cubics &set : cubic_sets())
        evaluation(set);
    for (const Cubics &set : cubic_sets())
        cutting(set);
    in_space(10);
    in_space(24);
}

void bench_stream()
{
    constexpr size_t count = 4000000;
    Intervals cut(count);
    Numbers points = random_numbers(count * CUBIC, 0, 1000), out(count * CUBIC);
    Work copy = [&] { std::memcpy(out.data(), points.data(), points.size() * sizeof(double)); };
    print_heading();
    compare("4 million subintervals", count,
            [&] {
                check(bezier_batch_subinterval(count, 2, 3, points.data(), cut.t0.data(),
                                               cut.t1.data(), out.data()));
            },
            {{"`memcpy`", 1 / 1.6, {copy}}});
}
