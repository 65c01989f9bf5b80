#include "textbook.hpp"

namespace
{

template <size_t N, size_t D> struct Loops {
    static constexpr size_t SIZE = (N + 1) * D;
    using Points = std::array<double, SIZE>;

    static INLINED void copy(const double *from, double *to, size_t count)
    {
        UNROLLED
        for (size_t i = 0; i < count; i++)
            to[i] = from[i];
    }

    // Leaves the right side in `p`, whose first point is the curve's at t.
    static INLINED void cut(Points &p, double t, Points &left)
    {
        UNROLLED
        for (size_t level = 0; level <= N; level++) {
            copy(p.data(), &left[level * D], D);
            UNROLLED
            for (size_t i = 0; i < (N - level) * D; i++)
                p[i] = p[i] + t * (p[i + D] - p[i]);
        }
    }

    static INLINED void point(const double *curve, double t, double *out)
    {
        Points p, left;
        copy(curve, p.data(), SIZE);
        cut(p, t, left);
        copy(p.data(), out, D);
    }

    static void evaluate_many(const double *__restrict curve, size_t count,
                              const double *__restrict t, double *__restrict out)
    {
        for (size_t i = 0; i < count; i++)
            point(curve, t[i], out + i * D);
    }

    static void evaluate(size_t count, const double *__restrict curves, const double *__restrict t,
                         double *__restrict out)
    {
        for (size_t i = 0; i < count; i++)
            point(curves + i * SIZE, t[i], out + i * D);
    }

    static void split(size_t count, const double *__restrict curves, const double *__restrict t,
                      double *__restrict left, double *__restrict right)
    {
        for (size_t i = 0; i < count; i++) {
            Points p, before;
            copy(curves + i * SIZE, p.data(), SIZE);
            cut(p, t[i], before);
            copy(before.data(), left + i * SIZE, SIZE);
            copy(p.data(), right + i * SIZE, SIZE);
        }
    }

    static void subinterval(size_t count, const double *__restrict curves,
                            const double *__restrict t0, const double *__restrict t1,
                            double *__restrict out)
    {
        for (size_t i = 0; i < count; i++) {
            Points p, before, unused;
            copy(curves + i * SIZE, p.data(), SIZE);
            cut(p, t1[i], before);
            cut(before, t0[i] / t1[i], unused);
            copy(before.data(), out + i * SIZE, SIZE);
        }
    }
};

template <size_t N, size_t D> constexpr Textbook shape()
{
    using L = Loops<N, D>;
    return {N, D, L::evaluate_many, L::evaluate, L::split, L::subinterval};
}

} // namespace

const Textbooks TEXTBOOK = {shape<2, 2>(), shape<3, 2>(), shape<3, 3>(), shape<4, 2>(),
                            shape<5, 1>(), shape<5, 2>(), shape<5, 3>(), shape<7, 2>(),
                            shape<7, 3>(), shape<10, 3>()};
