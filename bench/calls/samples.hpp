// The curves that the rows run on.
#ifndef BENCH_CALLS_SAMPLES_HPP
#define BENCH_CALLS_SAMPLES_HPP

#include "../numbers.hpp"

#include <string>

struct Shape {
    size_t degree, dimension;
    bool rational;
    const char *name; // none for curves that advance 300 along x, with each coordinate moved by 100
};

constexpr Shape SHAPES[] = {{2, 2, false, nullptr},       {3, 2, false, nullptr},
                            {3, 3, false, nullptr},       {5, 2, false, nullptr},
                            {5, 3, false, nullptr},       {7, 3, false, nullptr},
                            {2, 2, true, nullptr},        {3, 3, true, nullptr},
                            {3, 2, false, "font cubics"}, {2, 2, true, "quarter circles"}};

// Choices among SHAPES, with a bit for each.
constexpr unsigned QUADRATICS = 1, CUBICS = 2, SPACE_CUBICS = 4, QUINTICS = 8, CONICS = 64,
                   FONT = 256, ARCS = 512, POLYNOMIAL = 63, RATIONAL = 192,
                   ALL = POLYNOMIAL | RATIONAL, PLANE = QUADRATICS | CUBICS | QUINTICS | CONICS;

// So many that branch prediction does not learn them.
constexpr size_t CURVES = 400;

struct Sample;

// A curve, and random arguments for calls on it.
struct Item {
    const Sample *sample;
    const bezier_curve *curve;
    size_t index, dimension;
    double t, later; // rising parameters
    double length;   // from the start to t
    double point[3]; // near the curve
};

struct Sample {
    std::string name;
    size_t degree, dimension;
    Numbers points, weights;
    Numbers plain; // as an array of plain::Curve
    std::vector<Curve> curves;
    std::vector<Curve> polynomials; // without the weights
    std::vector<Item> items;
};

const Sample &sample(size_t shape);

#endif
