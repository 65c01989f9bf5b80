// The table of loops that kurbo.rs exports, once for each of its builds.
#ifndef BENCH_KURBO_HPP
#define BENCH_KURBO_HPP

#include "data.hpp"

struct Span {
    const void *start;
    size_t count;
};

// `numbers` as items of `size` doubles each.
inline Span span(const Numbers &numbers, size_t size = 1)
{
    return {numbers.data(), numbers.size() / size};
}

struct Kurbo {
    void (*evaluate_many)(const double *cubic, Span t, Span out);
    void (*evaluate)(Span cubics, Span t, Span out);
    void (*subinterval)(Span cubics, Span t0, Span t1, Span out);
    void (*split)(Span cubics, Span t, Span left, Span right);
    void (*bounds)(Span cubics, Span out);
    void (*length)(Span cubics, double tolerance, Span out);
    void (*parameter)(Span cubics, Span lengths, double tolerance, Span out);
    size_t (*flatten)(const double *cubic, double tolerance, Span out);
    void *(*parse)(Span text); // null if kurbo refuses it
    void (*destroy)(void *path);
    void (*path_bounds)(const void *path, double *out);
    double (*path_length)(const void *path, double tolerance);
    size_t (*write)(const void *path);
};

extern "C" const Kurbo kurbo_default, kurbo_native;

#endif
