// Measures beside kurbo and lib2geom, with each side's worst error against the tests' reference.
#include "../tests/support/reference.h"
#include "kurbo.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <algorithm>
#include <cmath>

namespace
{

constexpr double TOLERANCE = 1e-9;

// Both works leave their results where `error` finds them, for each of `items`.
void compare_errors(const std::string &work, size_t items, const Work &ours, Rival rival,
                    const std::function<long double(size_t)> &error)
{
    auto worst = [&](const Work &side) {
        side();
        long double largest = 0;
        for (size_t i = 0; i < items; i++)
            largest = std::max(largest, std::fabs(error(i)));
        return largest;
    };
    rival.remark = format("errors %.0Le and %.0Le", worst(ours), worst(rival.builds[0]));
    compare(work, items, ours, {rival});
}

template <class Call> Work each_curve(const Cubics &set, Call call)
{
    return [&set, call] {
        for (size_t i = 0; i < COUNT; i++)
            check(call(set.curves[i].get(), i));
    };
}

void bounds(const Cubics &set)
{
    Numbers out(4 * COUNT);
    compare_errors(
        "bounds, " + set.name, COUNT,
        each_curve(set,
                   [&](auto curve, size_t i) {
                       return bezier_curve_bounds(curve, &out[4 * i], &out[4 * i + 2]);
                   }),
        {"kurbo", 1, {[&] { kurbo_default.bounds(span(set.points, CUBIC), span(out, 4)); }}},
        [&](size_t i) {
            long double worst = 0;
            for (size_t side = 0; side < 4; side++)
                worst = std::max(worst, std::fabs(out[4 * i + side] -
                                                  reference_extreme(set.curves[i].get(), side % 2,
                                                                    side < 2 ? 1 : -1)));
            return worst;
        });
}

void lengths(const Cubics &set)
{
    Numbers out(COUNT), at = random_numbers(COUNT);
    compare_errors("length, " + set.name, COUNT,
                   each_curve(set,
                              [&](auto curve, size_t i) {
                                  return bezier_curve_length(curve, 0, 1, TOLERANCE, &out[i]);
                              }),
                   {"kurbo", 7, {[&] {
                        kurbo_default.length(span(set.points, CUBIC), TOLERANCE, span(out));
                    }}},
                   [&](size_t i) { return out[i] - reference_length(set.curves[i].get(), 0, 1); });
    for (size_t i = 0; i < COUNT; i++)
        at[i] *= out[i];
    compare_errors(
        "parameter at a length, " + set.name, COUNT,
        each_curve(set,
                   [&](auto curve, size_t i) {
                       return bezier_curve_parameter_at_length(curve, at[i], TOLERANCE, &out[i]);
                   }),
        {"kurbo", 12, {[&] {
             kurbo_default.parameter(span(set.points, CUBIC), span(at), TOLERANCE, span(out));
         }}},
        [&](size_t i) { return at[i] - reference_length(set.curves[i].get(), 0, out[i]); });
}

// kurbo gives no parameters, so both are judged by samples' distances to the whole polyline.
double distance_to_polyline(const bezier_curve *curve, const Numbers &points, size_t count)
{
    double worst = 0;
    for (int k = 0; k <= 1000; k++) {
        long double p[2], v[2];
        reference_motion(curve, k / 1000.0L, p, v);
        Geom::Point sample(static_cast<double>(p[0]), static_cast<double>(p[1]));
        double least = INFINITY;
        for (size_t i = 1; i < count; i++) {
            Geom::Point start(points[2 * i - 2], points[2 * i - 1]);
            Geom::Point chord = Geom::Point(points[2 * i], points[2 * i + 1]) - start;
            double along = std::clamp(dot(sample - start, chord) / L2sq(chord), 0.0, 1.0);
            least = std::min(least, L2sq(sample - start - chord * along));
        }
        worst = std::max(worst, least);
    }
    return std::sqrt(worst);
}

void flattening(const Cubics &set)
{
    constexpr size_t room = 1000;
    Numbers out(2 * room);
    using Flatten = std::function<size_t(size_t)>;
    std::vector<Flatten> sides = {
        [&](size_t i) {
            size_t count = 0;
            check(
                bezier_curve_flatten(set.curves[i].get(), 0.1, room, nullptr, out.data(), &count));
            return count;
        },
        [&](size_t i) { return kurbo_default.flatten(&set.points[i * CUBIC], 0.1, span(out, 2)); }};
    std::vector<double> segments(2), errors(2);
    std::vector<Work> works;
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < COUNT; i++) {
            size_t count = sides[side](i);
            segments[side] += static_cast<double>(count - 1);
            errors[side] =
                std::max(errors[side], distance_to_polyline(set.curves[i].get(), out, count));
        }
        works.emplace_back([&, side] {
            for (size_t i = 0; i < COUNT; i++)
                keep(sides[side](i));
        });
    }
    compare("flatten, " + set.name, COUNT, works[0],
            {{"kurbo",
              1,
              {works[1]},
              format("errors %.3f and %.3f; %.2f times its segments", errors[0], errors[1],
                     segments[0] / segments[1])}});
}

void nearest(const Cubics &set)
{
    Numbers points = random_numbers(2 * COUNT, 0, 1000), out(COUNT);
    Work peer = [&] {
        for (size_t i = 0; i < COUNT; i++)
            out[i] = set.peers[i].nearestTime(Geom::Point(points[2 * i], points[2 * i + 1]));
    };
    compare_errors("nearest, " + set.name, COUNT,
                   each_curve(set,
                              [&](auto curve, size_t i) {
                                  return bezier_curve_nearest(curve, &points[2 * i], &out[i],
                                                              nullptr);
                              }),
                   {"lib2geom", 4, {peer}}, [&](size_t i) {
                       const bezier_curve *curve = set.curves[i].get();
                       return reference_distance(curve, out[i], &points[2 * i]) -
                              reference_nearest(curve, &points[2 * i]);
                   });
}

void spacing(const Cubics &set)
{
    constexpr size_t marks = 1000, curves = 64, stride = COUNT / curves;
    Numbers t(curves * marks), steps(curves);
    for (size_t i = 0; i < curves; i++)
        steps[i] =
            static_cast<double>(reference_length(set.curves[i * stride].get(), 0, 1) / (marks - 1));
    Work by_ruler = [&] {
        for (size_t i = 0; i < curves; i++) {
            bezier_ruler *ruler = nullptr;
            check(bezier_ruler_create(set.curves[i * stride].get(), TOLERANCE, &ruler));
            check(bezier_ruler_space_evenly(ruler, marks, &t[i * marks]));
            bezier_ruler_destroy(ruler);
        }
    };
    Work singly = [&] {
        for (size_t i = 0; i < curves; i++)
            for (size_t k = 0; k < marks; k++)
                check(bezier_curve_parameter_at_length(set.curves[i * stride].get(),
                                                       static_cast<double>(k) * steps[i], TOLERANCE,
                                                       &t[i * marks + k]));
    };
    compare_errors("1,000 marks by a ruler, " + set.name, curves, by_ruler,
                   {"our single calls", 8, {singly}}, [&](size_t i) {
                       long double worst = 0;
                       for (size_t k = i % 50; k < marks; k += 50)
                           worst = std::max(worst,
                                            std::fabs(static_cast<double>(k) * steps[i] -
                                                      reference_length(set.curves[i * stride].get(),
                                                                       0, t[i * marks + k])));
                       return worst;
                   });
}

} // namespace

void bench_measure()
{
    print_heading();
    for (auto measure : {bounds, lengths, flattening, nearest, spacing})
        for (const Cubics &set : cubic_sets())
            measure(set);
}
