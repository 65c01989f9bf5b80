// Arrays and handles for the benchmark, apart from lib2geom's headers, which are slow to compile.
#ifndef BENCH_NUMBERS_HPP
#define BENCH_NUMBERS_HPP

#include <bezier/bezier.h>

#include <memory>
#include <new>
#include <vector>

// Arrays start on a cache line for every library alike, so that runs repeat.
template <class T> struct LineAligned {
    using value_type = T;
    LineAligned() = default;
    template <class U> LineAligned(const LineAligned<U> & /*other*/)
    {
    }
    T *allocate(size_t count)
    {
        return static_cast<T *>(operator new(count * sizeof(T), std::align_val_t(64)));
    }
    void deallocate(T *start, size_t /*count*/)
    {
        operator delete(start, std::align_val_t(64));
    }
    bool operator==(const LineAligned & /*other*/) const
    {
        return true;
    }
    bool operator!=(const LineAligned & /*other*/) const
    {
        return false;
    }
};

using Numbers = std::vector<double, LineAligned<double>>;
using Curve = std::unique_ptr<bezier_curve, void (*)(bezier_curve *)>;
using Path = std::unique_ptr<bezier_path, void (*)(bezier_path *)>;

constexpr size_t COUNT = 1024; // items in each in-cache workload
constexpr size_t CUBIC = 8;    // doubles in a plane cubic

// Throws with the library's message, so that no failure is ever timed.
void check(bezier_status status);

Numbers random_numbers(size_t count, double low = 0, double high = 1);
void restart_random_numbers();

// COUNT cubics from a font, in outline order.
Numbers font_points();

// Random rising intervals in [0, 1].
struct Intervals {
    Numbers t0, t1;
    explicit Intervals(size_t count) : t0(random_numbers(count)), t1(random_numbers(count))
    {
        for (size_t i = 0; i < count; i++)
            if (t0[i] > t1[i])
                std::swap(t0[i], t1[i]);
    }
};

Curve make_curve(size_t dimension, size_t degree, const double *points);

#endif
