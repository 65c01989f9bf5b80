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
template <class F>
APART double refine(const F &f, double from, double to, double whole, double tolerance)
{
    double middle = (from + to) / 2, left = gauss(f, from, middle), right = gauss(f, middle, to);
    if (std::fabs(left + right - whole) <= tolerance)
        return left + right;
    return refine(f, from, middle, left, tolerance / 2) +
           refine(f, middle, to, right, tolerance / 2);
}

template <class F> APART double integral(const F &f, double from, double to, double tolerance)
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
    if constexpr (C::DEGREE == 1)
        return norm(c.finish() - c.start()) * to;
    else
        return integral(Speed<C>(c), 0, to, tolerance);
}

// Newton's method within a bracket. Each step measures only the way from the last.
template <class C> APART double parameter_at_length(const C &c, double wanted, double tolerance)
{
    if constexpr (C::DEGREE == 1)
        return wanted / length(c, tolerance);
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
    auto start = c.start(), chord = c.finish() - start;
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
template <class C> APART double *flatten(const C &c, double tolerance, double *out)
{
    if (is_flat(c, tolerance))
        return store(c.finish(), out);
    auto [left, right] = c.split(0.5);
    return flatten(right, tolerance, flatten(left, tolerance, out));
}

// The cubic with the points and velocities that `motion` gives at two parameters, or for M = 2 the
// quadratic nearest to that. It is halved until it is near enough at three more parameters.
template <size_t M, class F>
APART Curve<M, 2, false> *imitate(const F &motion, double from, double to,
                                  const std::array<Vec<2>, 2> &a, const std::array<Vec<2>, 2> &b,
                                  double tolerance, Curve<M, 2, false> *out)
{
    double third = (to - from) / 3, middle = (from + to) / 2;
    if constexpr (M == 3)
        out->p = {a[0], a[0] + a[1] * third, b[0] - b[1] * third, b[0]};
    else
        out->p = {a[0], mix(a[0], b[0], 0.5) + (a[1] - b[1]) * (0.75 * third), b[0]};
    auto is_near = [&](Vec<2> point, double t) {
        Vec<2> gap = point - out->point(t);
        return dot(gap, gap) <= tolerance * tolerance;
    };
    std::array<Vec<2>, 2> between = motion(middle);
    if (is_near(between[0], 0.5) && is_near(motion(mix(from, to, 0.25))[0], 0.25) &&
        is_near(motion(mix(from, to, 0.75))[0], 0.75))
        return out + 1;
    out = imitate(motion, from, middle, a, between, tolerance, out);
    return imitate(motion, middle, to, between, b, tolerance, out);
}

INLINED bool boxes_overlap(const std::array<Vec<2>, 2> &a, const std::array<Vec<2>, 2> &b)
{
    return a[0][0] <= b[1][0] && b[0][0] <= a[1][0] && a[0][1] <= b[1][1] && b[0][1] <= a[1][1];
}

// Halves two plane curves until they are apart or flat, and ends with Newton's method.
template <class C> struct Crossings {
    const C &a, &b;
    std::array<double, 2> *first, *last; // the parameters of those found

    struct Piece {
        C c;
        double from, to;
    };

    void polish(double s, double t)
    {
        for (int steps = 0; steps < 8; steps++) {
            Vec<2> gap = b.point(t) - a.point(s), u = a.velocity(differences(a.p), s),
                   v = b.velocity(differences(b.p), t);
            s += cross(gap, v) / cross(u, v);
            t += cross(gap, u) / cross(u, v);
            if (dot(gap, gap) < 1e-12) {
                auto is_same = [=](auto known) { return std::fabs(known[0] - s) < 1e-6; };
                bool trivial = &a == &b && t - s < 1e-3;
                if (s > 0 && s < 1 && t > 0 && t < 1 && !trivial &&
                    std::none_of(first, last, is_same))
                    *last++ = {s, t};
                return;
            }
        }
    }

    APART void search(const Piece &x, const Piece &y)
    {
        if (!boxes_overlap(control_box(x.c), control_box(y.c)))
            return;
        if (is_flat(x.c, 1) && is_flat(y.c, 1)) {
            Vec<2> gap = y.c.start() - x.c.start(), u = x.c.finish() - x.c.start(),
                   v = y.c.finish() - y.c.start();
            double s = cross(gap, v) / cross(u, v), t = cross(gap, u) / cross(u, v);
            polish(mix(x.from, x.to, std::clamp(s, 0.0, 1.0)),
                   mix(y.from, y.to, std::clamp(t, 0.0, 1.0)));
            return;
        }
        auto halves = [](const Piece &whole) {
            auto [left, right] = whole.c.split(0.5);
            double middle = (whole.from + whole.to) / 2;
            return std::array<Piece, 2>{{{left, whole.from, middle}, {right, middle, whole.to}}};
        };
        std::array<Piece, 2> xs = halves(x), ys = halves(y);
        for (size_t i = 0; i < 4; i++)
            search(xs[i / 2], ys[i % 2]);
    }
};
// NOLINTEND(misc-no-recursion)

} // namespace plain

#endif
