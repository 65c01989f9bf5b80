// A curve as a user would write it, for one degree and dimension: inlined, unrolled and unchecked.
#ifndef BENCH_CALLS_PLAIN_HPP
#define BENCH_CALLS_PLAIN_HPP

#include "../textbook.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

// The timed loops inline all else. This is for what is too long to gain by that.
#define APART __attribute__((noinline))

namespace plain
{

template <class T, class Make, size_t... I>
INLINED std::array<T, sizeof...(I)> tabulate(Make make, std::index_sequence<I...> /*indices*/)
{
    return {make(I)...};
}

// The array of make(0) to make(K - 1).
template <size_t K, class Make> INLINED auto tabulate(Make make)
{
    return tabulate<decltype(make(0))>(make, std::make_index_sequence<K>());
}

template <size_t D> struct Vec {
    double x[D];

    INLINED double operator[](size_t axis) const
    {
        return x[axis];
    }
    INLINED Vec operator+(Vec other) const
    {
        UNROLLED
        for (size_t k = 0; k < D; k++)
            other.x[k] = x[k] + other.x[k];
        return other;
    }
    INLINED Vec operator-(Vec other) const
    {
        UNROLLED
        for (size_t k = 0; k < D; k++)
            other.x[k] = x[k] - other.x[k];
        return other;
    }
    INLINED Vec operator*(double factor) const
    {
        Vec scaled;
        UNROLLED
        for (size_t k = 0; k < D; k++)
            scaled.x[k] = x[k] * factor;
        return scaled;
    }
};

// The first D coordinates.
template <size_t D> INLINED Vec<D> load(const double *from)
{
    Vec<D> v;
    UNROLLED
    for (size_t k = 0; k < D; k++)
        v.x[k] = from[k];
    return v;
}

// Returns the end of what it wrote.
template <size_t D> INLINED double *store(Vec<D> v, double *to)
{
    UNROLLED
    for (size_t k = 0; k < D; k++)
        to[k] = v[k];
    return to + D;
}

INLINED double *store(double value, double *to)
{
    *to = value;
    return to + 1;
}

template <class T, size_t K> INLINED double *store(const std::array<T, K> &values, double *to)
{
    UNROLLED
    for (size_t i = 0; i < K; i++)
        to = store(values[i], to);
    return to;
}

template <size_t D> INLINED double dot(Vec<D> a, Vec<D> b)
{
    double sum = a[0] * b[0];
    UNROLLED
    for (size_t k = 1; k < D; k++)
        sum += a[k] * b[k];
    return sum;
}

template <size_t D> INLINED double norm(Vec<D> v)
{
    return std::sqrt(dot(v, v));
}

template <size_t D> INLINED Vec<D> unit(Vec<D> v)
{
    return v * (1 / norm(v));
}

INLINED double cross(Vec<2> a, Vec<2> b)
{
    return a[0] * b[1] - a[1] * b[0];
}

// In space, only its size.
INLINED double cross(Vec<3> a, Vec<3> b)
{
    return norm(
        Vec<3>{{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}});
}

// A quarter turn.
INLINED Vec<2> turned(Vec<2> v)
{
    return {{-v[1], v[0]}};
}

template <class T> INLINED T mix(T a, T b, double t)
{
    return a + (b - a) * t;
}

// The next level of de Casteljau's triangle.
template <class T, size_t K> INLINED std::array<T, K - 1> step(const std::array<T, K> &p, double t)
{
    std::array<T, K - 1> next;
    UNROLLED
    for (size_t i = 0; i + 1 < K; i++)
        next[i] = mix(p[i], p[i + 1], t);
    return next;
}

template <class T, size_t K> INLINED T at(const std::array<T, K> &p, double t)
{
    if constexpr (K == 1)
        return p[0];
    else
        return at(step(p, t), t);
}

// The control points of the derivative.
template <class T, size_t K> INLINED std::array<T, K - 1> differences(const std::array<T, K> &p)
{
    std::array<T, K - 1> d;
    UNROLLED
    for (size_t i = 0; i + 1 < K; i++)
        d[i] = (p[i + 1] - p[i]) * (K - 1);
    return d;
}

template <size_t N, size_t D, bool R> struct Curve {
    static constexpr size_t DEGREE = N, DIMENSION = D;
    static constexpr bool RATIONAL = R;
    using Point = Vec<D>;
    using Control = Vec<D + R>; // homogeneous if rational

    std::array<Control, N + 1> p;

    static INLINED Point project(Control h)
    {
        if constexpr (R)
            return load<D>(h.x) * (1 / h[D]);
        else
            return h;
    }

    INLINED Point point(double t) const
    {
        return project(at(p, t));
    }

    // `d` is differences(p), which a loop takes only once.
    INLINED Point velocity(const std::array<Control, N> &d, double t) const
    {
        Control v = at(d, t);
        if constexpr (R) {
            Control h = at(p, t);
            return (load<D>(v.x) - project(h) * v[D]) * (1 / h[D]);
        } else {
            return v;
        }
    }

    INLINED Point tangent(double t) const
    {
        return unit(velocity(differences(p), t));
    }

    // The point and two derivatives, from those in homogeneous coordinates.
    static INLINED std::array<Point, 3> project(Control h, Control v, Control a)
    {
        if constexpr (R) {
            Point place = project(h), first = (load<D>(v.x) - place * v[D]) * (1 / h[D]);
            return {place, first, (load<D>(a.x) - first * (2 * v[D]) - place * a[D]) * (1 / h[D])};
        } else {
            return {h, v, a};
        }
    }

    INLINED std::array<Point, 3> motion(double t) const
    {
        return project(at(p, t), at(differences(p), t), at(differences(differences(p)), t));
    }

    INLINED Point start() const
    {
        return project(p[0]);
    }

    INLINED Point finish() const
    {
        return project(p[N]);
    }

    INLINED double weight(size_t i) const
    {
        return R ? p[i][D + R - 1] : 1;
    }

    static INLINED Control weigh(const double *point, const double *weight)
    {
        Control h;
        store(load<D>(point) * (R ? *weight : 1), h.x);
        if constexpr (R)
            h.x[D] = *weight;
        return h;
    }

    INLINED double curvature(double t) const
    {
        auto [place, v, a] = motion(t);
        return cross(v, a) / (dot(v, v) * norm(v));
    }

    INLINED std::array<Curve, 2> split(double t) const
    {
        Curve left, right = *this;
        UNROLLED
        for (size_t level = 0; level <= N; level++) {
            left.p[level] = right.p[0];
            UNROLLED
            for (size_t i = 0; i < N - level; i++)
                right.p[i] = mix(right.p[i], right.p[i + 1], t);
        }
        return {left, right};
    }

    INLINED Curve piece(double t0, double t1) const
    {
        return split(t1)[0].split(t0 / t1)[1];
    }

    INLINED Curve reversed() const
    {
        Curve back;
        UNROLLED
        for (size_t i = 0; i <= N; i++)
            back.p[i] = p[N - i];
        return back;
    }

    INLINED Curve<N + 1, D, R> elevated() const
    {
        Curve<N + 1, D, R> up;
        up.p[0] = p[0];
        up.p[N + 1] = p[N];
        UNROLLED
        for (size_t i = 1; i <= N; i++)
            up.p[i] = mix(p[i], p[i - 1], static_cast<double>(i) / (N + 1));
        return up;
    }

    // `matrix` has D rows.
    INLINED Curve transformed(const double *matrix, const double *offset) const
    {
        Curve image = *this;
        UNROLLED
        for (size_t i = 0; i <= N; i++) {
            UNROLLED
            for (size_t k = 0; k < D; k++)
                image.p[i].x[k] =
                    dot(load<D>(matrix + k * D), load<D>(p[i].x)) + offset[k] * weight(i);
        }
        return image;
    }
};

// The least and the greatest corner round a plane curve's control points.
template <class C> INLINED std::array<Vec<2>, 2> control_box(const C &c)
{
    Vec<2> low = c.start(), high = low;
    UNROLLED
    for (size_t i = 1; i <= C::DEGREE; i++) {
        Vec<2> point = C::project(c.p[i]);
        low = {{std::min(low[0], point[0]), std::min(low[1], point[1])}};
        high = {{std::max(high[0], point[0]), std::max(high[1], point[1])}};
    }
    return {low, high};
}

// A result whose size is not known when compiling. It is allocated once, and not cleared.
template <class T> struct Array {
    std::unique_ptr<T[]> items;
    size_t count;

    INLINED explicit Array(size_t size) : items(new T[size]), count(size)
    {
    }
    INLINED Array(const T *first, const T *last) : Array(static_cast<size_t>(last - first))
    {
        std::copy(first, last, items.get());
    }
    const T *begin() const
    {
        return items.get();
    }
    const T *end() const
    {
        return items.get() + count;
    }
};

// A closed contour.
template <class C> struct Chain {
    using Segment = C;

    const C *first;
    size_t count;

    const C *begin() const
    {
        return first;
    }
    const C *end() const
    {
        return first + count;
    }
};

// The type of a generic lambda's argument, and of its segments.
#define TYPE_OF(value) std::decay_t<decltype(value)>
#define SEGMENT_OF(chain) typename decltype(chain)::Segment

} // namespace plain

#endif
