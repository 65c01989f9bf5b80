// De Casteljau's loops as a user would write them, for one degree and dimension known when
// compiling: inlined, fully unrolled and unchecked.
#ifndef BENCH_TEXTBOOK_HPP
#define BENCH_TEXTBOOK_HPP

#include <array>
#include <cstddef>

#define UNROLLED _Pragma("GCC unroll 64")
#define INLINED inline __attribute__((always_inline))

struct Textbook {
    size_t degree, dimension;
    void (*evaluate_many)(const double *curve, size_t count, const double *t, double *out);
    void (*evaluate)(size_t count, const double *curves, const double *t, double *out);
    void (*split)(size_t count, const double *curves, const double *t, double *left, double *right);
    void (*subinterval)(size_t count, const double *curves, const double *t0, const double *t1,
                        double *out);
};

using Textbooks = std::array<Textbook, 10>;

// The same source, built with -O2 and with -O3 -march=native.
extern const Textbooks textbook_default, textbook_native;

#endif
