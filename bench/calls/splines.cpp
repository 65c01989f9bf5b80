// Curves through or near 64 points, with the times for each point.
#include "plain_algebra.hpp"
#include "row.hpp"

namespace
{

template <class C> INLINED const typename C::Point *points_for(const C & /*shape*/, const Item &it)
{
    return reinterpret_cast<const typename C::Point *>(it.prepared->points.data());
}

// The normal equations, by elimination.
template <class C> C least_squares(const typename C::Point *points, const double *t)
{
    constexpr size_t K = C::DEGREE + 1;
    std::array<std::array<double, K>, K> matrix{};
    C fit{};
    for (size_t k = 0; k < QUERIES; k++) {
        auto values = plain::basis<K - 1>(t[k]);
        UNROLLED
        for (size_t i = 0; i < K; i++) {
            fit.p[i] = fit.p[i] + points[k] * values[i];
            UNROLLED
            for (size_t j = i; j < K; j++)
                matrix[i][j] += values[i] * values[j];
        }
    }
    for (size_t i = 0; i < K; i++)
        for (size_t j = i + 1; j < K; j++) {
            double factor = matrix[i][j] / matrix[i][i];
            fit.p[j] = fit.p[j] - fit.p[i] * factor;
            for (size_t k = j; k < K; k++)
                matrix[j][k] -= matrix[i][k] * factor;
        }
    for (size_t i = K; i-- > 0;) {
        for (size_t j = i + 1; j < K; j++)
            fit.p[i] = fit.p[i] - fit.p[j] * matrix[i][j];
        fit.p[i] = fit.p[i] * (1 / matrix[i][i]);
    }
    return fit;
}

// An open spline with centripetal spacing.
template <class Point> struct Spline {
    static constexpr size_t LAST = QUERIES - 1;
    const Point *p;
    std::array<double, LAST> steps;
    std::array<Point, LAST> chords; // over their steps
    std::array<Point, QUERIES> slopes;

    explicit Spline(const Point *points) : p(points)
    {
        for (size_t i = 0; i < LAST; i++) {
            steps[i] = std::sqrt(norm(p[i + 1] - p[i]));
            chords[i] = (p[i + 1] - p[i]) * (1 / steps[i]);
        }
    }

    Written cubics() const
    {
        double *out = room;
        for (size_t i = 0; i < LAST; i++) {
            double third = steps[i] * (1.0 / 3);
            out = store(std::array{p[i], p[i] + slopes[i] * third, p[i + 1] - slopes[i + 1] * third,
                                   p[i + 1]},
                        out);
        }
        return written_to(out);
    }

    Written catmull_rom()
    {
        slopes[0] = chords[0];
        slopes[LAST] = chords[LAST - 1];
        for (size_t i = 1; i < LAST; i++)
            slopes[i] = mix(chords[i - 1], chords[i], steps[i - 1] / (steps[i - 1] + steps[i]));
        return cubics();
    }

    // Thomas's algorithm.
    Written natural()
    {
        std::array<double, LAST> upper;
        upper[0] = 0.5;
        slopes[0] = chords[0] * 1.5;
        for (size_t i = 1; i < LAST; i++) {
            double before = steps[i - 1], after = steps[i],
                   scale = 1 / (2 * (before + after) - after * upper[i - 1]);
            upper[i] = before * scale;
            slopes[i] =
                ((chords[i - 1] * after + chords[i] * before) * 3 - slopes[i - 1] * after) * scale;
        }
        slopes[LAST] = (chords[LAST - 1] * 3 - slopes[LAST - 1]) * (1 / (2 - upper[LAST - 1]));
        for (size_t i = LAST; i-- > 0;)
            slopes[i] = slopes[i] - slopes[i + 1] * upper[i];
        return cubics();
    }
};

// Boehm's insertion, for clamped ends and simple knots between. The weights follow the points.
template <class C>
Written decompose(const double *points, const double *weights, const double *knots)
{
    constexpr size_t N = C::DEGREE, D = C::DIMENSION;
    auto control = [&](size_t i) {
        return C::weigh(points + i * D, C::RATIONAL ? weights + i : nullptr);
    };
    C piece{plain::tabulate<N + 1>(control)}, next;
    double *out = room, *weights_out = room + (QUERIES - N) * (N + 1) * D;
    for (size_t b = N + 1; b <= QUERIES; b++, piece = next) {
        auto shares = plain::tabulate<N - 1>([&](size_t j) {
            return (knots[b] - knots[b - 1]) / (knots[b + 1 + j] - knots[b - 1]);
        });
        next.p[N] = control(std::min(b, QUERIES - 1));
        next.p[N - 1] = piece.p[N];
        UNROLLED
        for (size_t r = 1; r < N; r++) {
            UNROLLED
            for (size_t k = N; k > r; k--)
                piece.p[k] = mix(piece.p[k - 1], piece.p[k], shares[k - r - 1]);
            next.p[N - 1 - r] = piece.p[N];
        }
        UNROLLED
        for (size_t i = 0; i <= N; i++) {
            out = store(C::project(piece.p[i]), out);
            if constexpr (C::RATIONAL)
                *weights_out++ = piece.weight(i);
        }
    }
    return written_to(weights_out);
}

void decomposition()
{
    std::array<Numbers, 8> knots; // for each degree
    for (size_t n = 0; n < knots.size(); n++) {
        knots[n].assign(n + 1, 0);
        for (size_t i = n; i < QUERIES; i++)
            knots[n].push_back(knots[n].back() + 1 + sample(0).t[i]);
        knots[n].insert(knots[n].end(), n, knots[n].back());
    }
    Row("spline_decompose")
        .many()
        .on<ALL>(
            [&](const Item &it) {
                size_t n = it.sample->degree, d = it.dimension, count = 0;
                const double *weights = it.weights;
                double *weights_out = weights ? room + (QUERIES - n) * (n + 1) * d : nullptr;
                return written(bezier_spline_decompose(QUERIES, d, n, it.prepared->points.data(),
                                                       weights, knots[n].size(), knots[n].data(),
                                                       QUERIES - n, room, weights_out, nullptr,
                                                       &count),
                               count, (n + 1) * (weights ? d + 1 : d));
            },
            [&](auto &c, const Item &it) {
                return decompose<TYPE_OF(c)>(it.prepared->points.data(), it.weights,
                                             knots[c.DEGREE].data());
            });
}

} // namespace

void spline_rows()
{
    Row("curve_least_squares")
        .many()
        .on<POLYNOMIAL>(
            [](const Item &it) {
                bezier_curve *fit = nullptr;
                require(bezier_curve_least_squares(QUERIES, it.dimension, it.sample->degree,
                                                   it.prepared->points.data(),
                                                   it.prepared->t.data(), 0, &fit, nullptr));
                return Curve(fit, bezier_curve_destroy);
            },
            [](auto &c, const Item &it) {
                return Boxed(least_squares<TYPE_OF(c)>(points_for(c, it), it.prepared->t.data()));
            });
    Row("spline_catmull_rom")
        .many()
        .on<CUBICS | SPACE_CUBICS>(
            [](const Item &it) {
                return written(bezier_spline_catmull_rom(QUERIES, it.dimension,
                                                         it.prepared->points.data(), 0,
                                                         BEZIER_SPACING_CENTRIPETAL, room),
                               QUERIES - 1, 4 * it.dimension);
            },
            [](auto &c, const Item &it) { return Spline(points_for(c, it)).catmull_rom(); });
    Row("spline_c2")
        .many()
        .on<CUBICS | SPACE_CUBICS>(
            [](const Item &it) {
                return written(bezier_spline_c2(QUERIES, it.dimension, it.prepared->points.data(),
                                                0, BEZIER_SPACING_CENTRIPETAL, nullptr, nullptr,
                                                room),
                               QUERIES - 1, 4 * it.dimension);
            },
            [](auto &c, const Item &it) { return Spline(points_for(c, it)).natural(); });
    decomposition();
}
