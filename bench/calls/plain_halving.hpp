// The textbook's methods that halve a curve until it is simple enough.
#ifndef BENCH_CALLS_PLAIN_HALVING_HPP
#define BENCH_CALLS_PLAIN_HALVING_HPP

#include "plain.hpp"

namespace plain
{

// The 8-point Gauss rule on [-1, 1], whose other half is the mirror image.
constexpr double NODES[] = {0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                            0.9602898564975363};
constexpr double SHARES[] = {0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                             0.1012285362903763};

template <class F> double gauss(const F &f, double from, double to)
{
    double half = (to - from) / 2, middle = from + half, sum = 0;
    for (size_t i = 0; i < 4; i++)
        sum += SHARES[i] * (f(middle - half * NODES[i]) + f(middle + half * NODES[i]));
    return sum * half;
}

// NOLINTBEGIN(misc-no-recursion): the textbook's way
template <class F> double refine(const F &f, double from, double to, double whole, double tolerance)
{
    double middle = (from + to) / 2, left = gauss(f, from, middle), right = gauss(f, middle, to);
    if (std::fabs(left + right - whole) <= tolerance)
        return left + right;
    return refine(f, from, middle, left, tolerance / 2) +
           refine(f, middle, to, right, tolerance / 2);
}

template <class F> INLINED double integral(const F &f, double from, double to, double tolerance)
{
    return refine(f, from, to, gauss(f, from, to), tolerance);
}

template <class C> struct Speed {
    const C &c;
    std::array<typename C::Control, C::DEGREE> d;

    explicit Speed(const C &curve) : c(curve), d(differences(curve.p))
    {
    }
    INLINED double operator()(double t) const
    {
        return norm(c.velocity(d, t));
    }
};

template <class C> INLINED double length(const C &c, double tolerance, double to = 1)
{
    return integral(Speed<C>(c), 0, to, tolerance);
}

// Newton's method within a bracket. Each step measures only the way from the last.
template <class C> double parameter_at_length(const C &c, double wanted, double tolerance)
{
    Speed<C> speed(c);
    double low = 0, high = 1, t = 0, reached = 0;
    for (int steps = 0; steps < 60 && std::fabs(wanted - reached) > tolerance; steps++) {
        (reached < wanted ? low : high) = t;
        double next = t + (wanted - reached) / speed(t);
        next = next > low && next < high ? next : (low + high) / 2;
        reached += integral(speed, t, next, tolerance);
        t = next;
    }
    return t;
}

template <class C> INLINED bool is_flat(const C &c, double tolerance)
{
    auto start = C::project(c.p[0]), chord = C::project(c.p[C::DEGREE]) - start;
    double scale = 1 / dot(chord, chord);
    UNROLLED
    for (size_t i = 1; i < C::DEGREE; i++) {
        auto leg = C::project(c.p[i]) - start;
        auto gap = leg - chord * std::min(1.0, std::max(0.0, dot(leg, chord) * scale));
        if (dot(gap, gap) > tolerance * tolerance)
            return false;
    }
    return true;
}

// Writes the vertices after the first, and returns their end.
template <class C> double *flatten(const C &c, double tolerance, double *out)
{
    if (is_flat(c, tolerance))
        return store(C::project(c.p[C::DEGREE]), out);
    auto [left, right] = c.split(0.5);
    return flatten(right, tolerance, flatten(left, tolerance, out));
}
// NOLINTEND(misc-no-recursion)

} // namespace plain

#endif
