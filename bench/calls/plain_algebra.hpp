// The textbook's algebra on control points.
#ifndef BENCH_CALLS_PLAIN_ALGEBRA_HPP
#define BENCH_CALLS_PLAIN_ALGEBRA_HPP

#include "plain_roots.hpp"

namespace plain
{

template <size_t N> INLINED std::array<double, N + 1> basis(double t)
{
    std::array<double, N + 1> values = CHOOSE<N>;
    double rising = 1, falling = 1;
    UNROLLED
    for (size_t i = 1; i <= N; i++) {
        values[i] *= rising *= t;
        values[N - i] *= falling *= 1 - t;
    }
    return values;
}

template <class T, size_t K> INLINED T blossom(const std::array<T, K> &p, const double *t)
{
    if constexpr (K == 1)
        return p[0];
    else
        return blossom(step(p, *t), t + 1);
}

template <class C, size_t K>
INLINED double *triangle(const std::array<typename C::Control, K> &p, double t, double *out)
{
    UNROLLED
    for (size_t i = 0; i < K; i++)
        out = store(C::project(p[i]), out);
    if constexpr (K == 1)
        return out;
    else
        return triangle<C>(step(p, t), t, out);
}

// A result and its rounding error, by Knuth's sum and Dekker's product.
template <class T> INLINED std::array<T, 2> two_sum(T a, T b)
{
    T sum = a + b, part = sum - a;
    return {sum, (a - (sum - part)) + (b - part)};
}

template <class T> INLINED std::array<T, 2> two_product(T a, double b)
{
    auto high = [](auto x) { return x * 134217729.0 - (x * 134217729.0 - x); };
    T product = a * b, a1 = high(a), a2 = a - a1;
    double b1 = high(b), b2 = b - b1;
    return {product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2};
}

// The compensated de Casteljau algorithm.
template <class T, size_t K> INLINED T precisely_at(std::array<T, K> p, double t)
{
    std::array<T, K> error{};
    auto [s, lost] = two_sum(1.0, -t);
    for (size_t count = K - 1; count > 0; count--)
        for (size_t i = 0; i < count; i++) {
            auto a = two_product(p[i], s), b = two_product(p[i + 1], t), sum = two_sum(a[0], b[0]);
            error[i] = error[i] * s + error[i + 1] * t + (a[1] + b[1] + sum[1] + p[i] * lost);
            p[i] = sum[0];
        }
    return p[0] + error[0];
}

// With their binomials, Bernstein coefficients multiply as those of powers do.
template <class T, size_t K> INLINED std::array<T, K> with_binomials(const std::array<T, K> &p)
{
    return tabulate<K>([&](size_t i) { return p[i] * CHOOSE<K - 1>[i]; });
}

template <class T, size_t K> INLINED std::array<T, K> without_binomials(const std::array<T, K> &p)
{
    return tabulate<K>([&](size_t i) { return p[i] * (1 / CHOOSE<K - 1>[i]); });
}

template <class T, size_t A, size_t B>
INLINED std::array<T, A + B - 1> product(const std::array<T, A> &a, const Powers<B> &b)
{
    std::array<T, A + B - 1> sum{};
    add_product(sum, a, b);
    return sum;
}

template <class T, size_t K> INLINED std::array<T, K> from_powers(const std::array<T, K> &c)
{
    std::array<T, K> p = without_binomials(c);
    UNROLLED
    for (size_t k = 1; k < K; k++) {
        UNROLLED
        for (size_t i = K - 1; i >= k; i--)
            p[i] = p[i] + p[i - 1];
    }
    return p;
}

// Horner's rule on the polynomials `t` and `s` = 1 - t. `power` is t to the I, all with binomials.
template <size_t I, class T, size_t K, size_t A, size_t M>
INLINED auto compose_from(const std::array<T, K> &p, const std::array<T, A> &sum,
                          const Powers<A> &power, const Powers<M> &t, const Powers<M> &s)
{
    if constexpr (I + 1 == K) {
        return sum;
    } else {
        auto next = product(sum, s);
        auto higher = product(power, t);
        add_product(next, std::array{p[I + 1]}, higher);
        return compose_from<I + 1>(p, next, higher, t, s);
    }
}

template <size_t N, size_t D, bool R, size_t M>
INLINED Curve<N *(M - 1), D, R> compose(const Curve<N, D, R> &c, const Powers<M> &inner)
{
    auto rest = tabulate<M>([&](size_t i) { return 1 - inner[i]; });
    return {without_binomials(compose_from<0>(with_binomials(c.p), std::array{c.p[0]}, Powers<1>{1},
                                              with_binomials(inner), with_binomials(rest)))};
}

template <size_t N, size_t D, bool R> INLINED auto derivative(const Curve<N, D, R> &c)
{
    if constexpr (R) {
        // The quotient rule, with the numerator elevated to the denominator's degree.
        auto p = with_binomials(c.p);
        auto w = tabulate<N + 1>([&](size_t i) { return p[i][D]; });
        auto d = with_binomials(differences(c.p));
        auto top = product(d, w);
        add_product(top, p, tabulate<N>([&](size_t i) { return -d[i][D]; }));
        auto whole = product(top, Powers<2>{1, 1});
        auto bottom = product(w, w);
        UNROLLED
        for (size_t i = 0; i <= 2 * N; i++)
            whole[i].x[D] = bottom[i];
        return Curve<2 * N, D, R>{without_binomials(whole)};
    } else {
        return Curve<N - 1, D, R>{differences(c.p)};
    }
}

// Undoes an elevation from each end, and blends the two by the shares that give least squares.
template <size_t N, size_t D, bool R> INLINED Curve<N - 1, D, R> reduced(const Curve<N, D, R> &c)
{
    Curve<N - 1, D, R> forwards, backwards;
    forwards.p[0] = c.p[0];
    backwards.p[N - 1] = c.p[N];
    UNROLLED
    for (size_t i = 1; i < N; i++) {
        double reach = N / static_cast<double>(N - i);
        forwards.p[i] = mix(forwards.p[i - 1], c.p[i], reach);
        backwards.p[N - 1 - i] = mix(backwards.p[N - i], c.p[N - i], reach);
    }
    double share = 0;
    UNROLLED
    for (size_t i = 1; i < N; i++) {
        share += CHOOSE<N>[i - 1] * CHOOSE<N>[i + 1] / CHOOSE<2 * N>[N + 2];
        forwards.p[i] = mix(forwards.p[i], backwards.p[i], share);
    }
    return forwards;
}

// The point and two derivatives at the start, or else at the end.
template <class C> INLINED auto end_motion(const C &c, bool start)
{
    auto d = differences(c.p);
    auto pick = [start](const auto &p) { return start ? p.front() : p.back(); };
    return C::project(pick(c.p), pick(d), pick(differences(d)));
}

// 0 if apart, 1 for a corner, 2 for the same direction, 3 for C1 and 4 for C2.
template <class C> INLINED double smoothness(const C &first, const C &second, double tolerance)
{
    auto a = end_motion(first, false), b = end_motion(second, true);
    auto agree = [=](auto u, auto v) { return dot(u - v, u - v) <= tolerance * tolerance; };
    if (!agree(a[0], b[0]))
        return 0;
    if (agree(a[1], b[1]))
        return agree(a[2], b[2]) ? 4 : 3;
    return agree(unit(a[1]), unit(b[1])) ? 2 : 1;
}

template <class C> INLINED C joined_c1(const C &first, C second)
{
    auto [joint, velocity, unused] = end_motion(first, false);
    double weights[] = {second.weight(0), second.weight(1)};
    second.p[0] = C::weigh(joint.x, weights);
    second.p[1] =
        C::weigh((joint + velocity * (weights[0] / (C::DEGREE * weights[1]))).x, weights + 1);
    return second;
}

} // namespace plain

#endif
