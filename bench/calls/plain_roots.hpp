// Textbook polynomials in the power basis, their roots in (0, 1), and the measures that are roots.
#ifndef BENCH_CALLS_PLAIN_ROOTS_HPP
#define BENCH_CALLS_PLAIN_ROOTS_HPP

#include "plain.hpp"

namespace plain
{

// The coefficients of 1, t, t², ...
template <size_t K> using Powers = std::array<double, K>;

template <size_t K> struct Roots {
    std::array<double, K> t{};
    size_t count = 0;

    // Keeps them rising.
    INLINED void add(double root)
    {
        if (!(root > 0 && root < 1))
            return;
        size_t i = std::min(count++, K - 1); // tells the compiler how far it can go
        for (; i > 0 && t[i - 1] > root; i--)
            t[i] = t[i - 1];
        t[i] = root;
    }
    const double *begin() const
    {
        return t.data();
    }
    const double *end() const
    {
        return t.data() + count;
    }
};

template <size_t N> constexpr Powers<N + 1> binomials()
{
    Powers<N + 1> row{1};
    for (size_t k = 1; k <= N; k++)
        row[k] = row[k - 1] * static_cast<double>(N + 1 - k) / static_cast<double>(k);
    return row;
}

template <size_t N> constexpr Powers<N + 1> CHOOSE = binomials<N>();

template <class T, size_t K> INLINED std::array<T, K> to_powers(std::array<T, K> p)
{
    UNROLLED
    for (size_t k = 1; k < K; k++) {
        UNROLLED
        for (size_t i = K - 1; i >= k; i--)
            p[i] = p[i] - p[i - 1];
    }
    UNROLLED
    for (size_t k = 1; k < K; k++)
        p[k] = p[k] * CHOOSE<K - 1>[k];
    return p;
}

template <size_t K> INLINED double horner(const Powers<K> &c, double t)
{
    double sum = c[K - 1];
    UNROLLED
    for (size_t k = 2; k <= K; k++)
        sum = sum * t + c[K - k];
    return sum;
}

template <size_t K> INLINED Powers<K - 1> slope(const Powers<K> &c)
{
    return tabulate<K - 1>([&](size_t k) { return c[k + 1] * static_cast<double>(k + 1); });
}

// Adds `factor` a b to `sum`, without the powers that it has no room for, which must cancel.
template <class T, size_t K, size_t A, size_t B>
INLINED void add_product(std::array<T, K> &sum, const std::array<T, A> &a, const Powers<B> &b,
                         double factor = 1)
{
    UNROLLED
    for (size_t i = 0; i < A; i++) {
        UNROLLED
        for (size_t j = 0; j < B; j++)
            if (i + j < K)
                sum[i + j] = sum[i + j] + a[i] * (factor * b[j]);
    }
}

// Newton's method, kept between two parameters at which the signs differ.
template <size_t K>
APART double root_between(const Powers<K> &c, double low, double high, bool rising)
{
    Powers<K - 1> d = slope(c);
    double t = (low + high) / 2;
    for (int steps = 0; steps < 60; steps++) {
        double value = horner(c, t), next = t - value / horner(d, t);
        if (std::fabs(next - t) < 1e-9)
            return next;
        ((value < 0) == rising ? low : high) = t;
        t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
}

// Above the quadratic formula, there is at most one root between each two of the derivative's.
template <size_t K> INLINED Roots<K - 1> bracketed_roots(const Powers<K> &c)
{
    Roots<K - 1> found;
    if constexpr (K == 2) {
        found.add(-c[0] / c[1]);
    } else if constexpr (K == 3) {
        double discriminant = c[1] * c[1] - 4 * c[2] * c[0];
        if (discriminant > 0) {
            double q = -(c[1] + std::copysign(std::sqrt(discriminant), c[1])) / 2;
            found.add(q / c[2]);
            found.add(c[0] / q);
        }
    } else if constexpr (K > 3) {
        Roots<K - 2> turns = bracketed_roots(slope(c));
        double low = 0, before = c[0];
        for (size_t i = 0; i <= turns.count; i++) {
            double high = i < turns.count ? turns.t[i] : 1, after = horner(c, high);
            if ((before < 0) != (after < 0))
                found.add(root_between(c, low, high, before < 0));
            low = high;
            before = after;
        }
    }
    return found;
}

INLINED Roots<3> cardano(const Powers<4> &c)
{
    Roots<3> found;
    double scale = 1 / c[3], shift = c[2] * scale * (1.0 / 3), b = c[1] * scale;
    double q = shift * shift - b * (1.0 / 3),
           r = shift * (shift * shift - b / 2) + c[0] * scale / 2;
    if (r * r < q * q * q) {
        double size = std::sqrt(q), angle = std::acos(r / (q * size)) * (1.0 / 3);
        double along = size * std::cos(angle), across = size * std::sqrt(3.0) * std::sin(angle);
        found.add(-2 * along - shift);
        found.add(along - across - shift);
        found.add(along + across - shift);
    } else {
        double a = -std::cbrt(r + std::copysign(std::sqrt(r * r - q * q * q), r));
        found.add(a + q / a - shift);
    }
    return found;
}

template <size_t K> INLINED Roots<K - 1> roots(const Powers<K> &c)
{
    if constexpr (K == 4)
        return cardano(c);
    else
        return bracketed_roots(c);
}

// A coordinate less `value`, times the weight.
template <class C> INLINED auto coordinate(const C &c, size_t axis, double value = 0)
{
    return to_powers(
        tabulate<C::DEGREE + 1>([&](size_t i) { return c.p[i][axis] - value * c.weight(i); }));
}

// A coordinate's derivative, times the weight squared.
template <class C> INLINED auto rate(const C &c, size_t axis)
{
    auto x = coordinate(c, axis);
    if constexpr (C::RATIONAL) {
        auto w = coordinate(c, C::DIMENSION);
        Powers<2 * C::DEGREE - 1> sum{};
        add_product(sum, slope(x), w);
        add_product(sum, x, slope(w), -1);
        return sum;
    } else {
        return slope(x);
    }
}

template <class C> INLINED auto extrema(const C &c, size_t axis)
{
    return bracketed_roots(rate(c, axis));
}

template <class C> INLINED auto inflections(const C &c)
{
    auto x = rate(c, 0), y = rate(c, 1);
    Powers<2 * x.size() - 3> turn{};
    add_product(turn, x, slope(y));
    add_product(turn, y, slope(x), -1);
    return bracketed_roots(turn);
}

// Where a plane curve crosses a line.
template <class C> INLINED auto crossings(const C &c, Vec<2> origin, Vec<2> direction)
{
    double level = cross(direction, origin);
    return roots(to_powers(tabulate<C::DEGREE + 1>(
        [&](size_t i) { return cross(direction, load<2>(c.p[i].x)) - level * c.weight(i); })));
}

// The least corner and the greatest.
template <class C> INLINED auto bounds(const C &c)
{
    auto first = c.start(), last = c.finish();
    std::array<typename C::Point, 2> box;
    UNROLLED
    for (size_t k = 0; k < C::DIMENSION; k++) {
        double low = std::min(first[k], last[k]), high = std::max(first[k], last[k]);
        for (double t : extrema(c, k)) {
            double value = c.point(t)[k];
            low = std::min(low, value);
            high = std::max(high, value);
        }
        box[0].x[k] = low;
        box[1].x[k] = high;
    }
    return box;
}

// The distance to the nearest point.
template <class C> double distance(const C &c, const double *place)
{
    Powers<C::RATIONAL ? 3 * C::DEGREE - 1 : 2 * C::DEGREE> approach{};
    UNROLLED
    for (size_t k = 0; k < C::DIMENSION; k++)
        add_product(approach, coordinate(c, k, place[k]), rate(c, k));
    auto squared = [&](typename C::Point point) {
        auto gap = point - load<C::DIMENSION>(place);
        return dot(gap, gap);
    };
    double least = std::min(squared(c.start()), squared(c.finish()));
    for (double t : bracketed_roots(approach))
        least = std::min(least, squared(c.point(t)));
    return std::sqrt(least);
}

} // namespace plain

#endif
