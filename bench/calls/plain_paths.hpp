// The textbook's loops over an array of segments.
#ifndef BENCH_CALLS_PLAIN_PATHS_HPP
#define BENCH_CALLS_PLAIN_PATHS_HPP

#include "plain_halving.hpp"
#include "plain_roots.hpp"

namespace plain
{

// Twice the area that a segment sweeps about the origin.
INLINED double sweep(const Curve<1, 2, false> &c)
{
    return cross(c.p[0], c.p[1]);
}

INLINED double sweep(const Curve<3, 2, false> &c)
{
    const auto &p = c.p;
    return 0.1 * (6 * (cross(p[0], p[1]) + cross(p[2], p[3])) +
                  3 * (cross(p[0] + p[1], p[2]) + cross(p[1], p[3])) + cross(p[0], p[3]));
}

// Beyond its chord, a conic takes a share of its triangle that depends only on its middle weight.
INLINED double sweep(const Curve<2, 2, true> &c)
{
    double w = c.weight(1) / std::sqrt(c.weight(0) * c.weight(2)),
           s = std::sqrt(std::fabs(1 - w * w));
    double share = w * (w < 1 ? std::acos(w) - w * s : w * s - std::log(w + s)) / (s * s * s);
    Vec<2> start = c.start(), finish = c.finish();
    return cross(start, finish) + share * cross(c.project(c.p[1]) - start, finish - start);
}

template <class C> INLINED std::array<Vec<2>, 2> bounds(Chain<C> chain)
{
    Vec<2> low = chain.first->start(), high = low;
    for (const C &c : chain) {
        // Only a segment whose control points reach outside can widen the box.
        auto [a, b] = control_box(c);
        if (C::DEGREE > 1 && a[0] >= low[0] && a[1] >= low[1] && b[0] <= high[0] && b[1] <= high[1])
            continue;
        auto box = bounds(c);
        low = {{std::min(low[0], box[0][0]), std::min(low[1], box[0][1])}};
        high = {{std::max(high[0], box[1][0]), std::max(high[1], box[1][1])}};
    }
    return {low, high};
}

// The nearest joint gives a first answer, which rules out most segments by their boxes.
template <class C> double distance(Chain<C> chain, const double *place)
{
    Vec<2> point = load<2>(place);
    double least = INFINITY; // squared
    for (const C &c : chain)
        least = std::min(least, dot(c.start() - point, c.start() - point));
    for (const C &c : chain) {
        auto [low, high] = control_box(c);
        Vec<2> gap =
            Vec<2>{{std::clamp(point[0], low[0], high[0]), std::clamp(point[1], low[1], high[1])}} -
            point;
        if (dot(gap, gap) < least)
            least = std::min(least, std::pow(distance(c, place), 2));
    }
    return std::sqrt(least);
}

// Counts crossings of the ray towards +x.
template <class C> int winding(Chain<C> chain, const double *place)
{
    int turns = 0;
    for (const C &c : chain) {
        auto [low, high] = control_box(c);
        if (place[1] < low[1] || place[1] >= high[1] || place[0] > high[0])
            continue;
        if (place[0] < low[0]) {
            turns += (c.finish()[1] > place[1]) - (c.start()[1] > place[1]);
            continue;
        }
        auto y = coordinate(c, 1, place[1]);
        for (double t : roots(y))
            if (c.point(t)[0] > place[0])
                turns += horner(slope(y), t) > 0 ? 1 : -1;
    }
    return turns;
}

// Goes forwards along a chain, and round its start, measuring only as far as it is asked to go.
template <class C> struct Walker {
    Chain<C> chain;
    double tolerance;
    const C *here = chain.first;
    double t = 0, left = length(*here, tolerance); // of this segment

    // Unless `out` is null, it gets the pieces passed over. Returns their end.
    C *advance(double distance, C *out = nullptr)
    {
        while (distance > left) {
            if (out)
                *out++ = t > 0 ? here->split(t)[1] : *here;
            distance -= left;
            here = here + 1 == chain.end() ? chain.first : here + 1;
            t = 0;
            left = length(*here, tolerance);
        }
        double reached = t + (1 - t) * parameter_at_length(here->split(t)[1], distance, tolerance);
        if (out)
            *out++ = here->piece(t, reached);
        t = reached;
        left -= distance;
        return out;
    }
};

template <class C> INLINED double length(Chain<C> chain, double tolerance)
{
    double sum = 0;
    for (const C &c : chain)
        sum += length(c, tolerance / static_cast<double>(chain.count));
    return sum;
}

} // namespace plain

#endif
