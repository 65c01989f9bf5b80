// The curves and paths that the rows run on.
#ifndef BENCH_CALLS_SAMPLES_HPP
#define BENCH_CALLS_SAMPLES_HPP

#include "handles.hpp"

#include <string>

struct Shape {
    size_t degree, dimension;
    bool rational = false;      // with weights in [0.5, 2]
    const char *name = nullptr; // otherwise its degree and dimension
    size_t segments = 0;        // of each path; 0 for curves
};

// Unless its name says otherwise, a curve advances 300 along x, and each coordinate is moved by up
// to 100. A path is such curves round a circle.
constexpr Shape SHAPES[] = {
    {2, 2},
    {3, 2},
    {3, 3},
    {5, 2},
    {5, 3},
    {7, 3},
    {2, 2, true},
    {3, 3, true},
    {3, 2, false, "font cubics"},
    {2, 2, true, "quarter circles"},
    {3, 2, false, "scattered cubics"},
    {5, 2, false, "scattered quintics"},
    {1, 2, false, "20 lines", 20},
    {2, 2, false, "20 quadratics", 20},
    {3, 2, false, "20 cubics", 20},
    {3, 2, false, "400 cubics", 400},
    {2, 2, true, "20 conics", 20},
};

// Choices among SHAPES, with a bit for each.
constexpr unsigned QUADRATICS = 1 << 0, CUBICS = 1 << 1, SPACE_CUBICS = 1 << 2, QUINTICS = 1 << 3,
                   SEPTICS = 1 << 5, CONICS = 1 << 6, FONT = 1 << 8, ARCS = 1 << 9,
                   SCATTERED = 3 << 10, LINE_PATHS = 1 << 12, QUADRATIC_PATHS = 1 << 13,
                   CUBIC_PATHS = 1 << 14, LONG_PATHS = 1 << 15, CONIC_PATHS = 1 << 16;
constexpr unsigned POLYNOMIAL = CONICS - 1, ALL = FONT - 1, RATIONAL = ALL - POLYNOMIAL,
                   PLANE = QUADRATICS | CUBICS | QUINTICS | CONICS,
                   PATHS = LINE_PATHS | CUBIC_PATHS | CONIC_PATHS;

constexpr size_t shape_of(unsigned choice)
{
    return static_cast<size_t>(__builtin_ctz(choice));
}

// So many that branch prediction does not learn them. Paths have twice as many segments in all.
constexpr size_t CURVES = 400;

// Every path and the first QUERIED curves have QUERIES queries each.
constexpr size_t QUERIES = 64, QUERIED = 8;

// The tolerances of lengths along a curve and along a path, and of polylines and other likenesses.
constexpr double FINE = 1e-9, ALONG = 1e-6, FLAT = 0.1;

// Queries about a curve or a path, and what must be made before the clock starts.
struct Prepared {
    double length = 0;
    std::vector<size_t> segments;
    Numbers t, lengths, points; // each point is near the place at its segment and t
    Handle<bezier_ruler> ruler{nullptr, bezier_ruler_destroy};

    Path path{nullptr, bezier_path_destroy};
    Handle<bezier_path_ruler> path_ruler{nullptr, bezier_path_ruler_destroy};
    Handle<bezier_path_index> index{nullptr, bezier_path_index_destroy};
    Handle<bezier_builder> builder{nullptr, bezier_builder_destroy};
    Numbers joints; // the length up to each, which is a peer's ruler
    std::vector<int32_t> verbs;
    Numbers vertices; // the points of the verbs
    std::string text; // with absolute commands and two decimals
};

struct Sample;

// A curve or a path, and random arguments for calls on it.
struct Item {
    const Sample *sample;
    const Prepared *prepared;
    const bezier_curve *curve;
    const bezier_path *path;
    const double *points, *weights; // in the sample; no weights for polynomials
    size_t index, dimension;
    double t, later; // rising parameters
    double length;   // from the start to t, or of a whole path
    double point[3]; // near the curve
};

struct Sample {
    std::string name;
    size_t degree, dimension, segments;
    Numbers points, weights;
    Numbers t, later; // of the items
    std::vector<Curve> curves;
    std::vector<Curve> polynomials; // without the weights
    std::vector<Curve> followers;   // which go on from the curves, more or less smoothly
    Numbers plain, plain_followers; // as arrays of plain::Curve
    std::vector<Prepared> prepared;
    std::vector<Item> items;
};

const Sample &sample(size_t shape);

template <class C> const C &plain_curve(const Numbers &curves, size_t index)
{
    return reinterpret_cast<const C *>(curves.data())[index];
}

#endif
