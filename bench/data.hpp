// The benchmark's inputs, in our form and in lib2geom's.
#ifndef BENCH_DATA_HPP
#define BENCH_DATA_HPP

#include "numbers.hpp"

#include <2geom/bezier-curve.h>

#include <string>
#include <vector>

Geom::Bezier peer_axis(const bezier_curve *curve, size_t axis);

struct Cubics {
    std::string name;
    Numbers points;
    std::vector<Curve> curves;
    std::vector<Geom::CubicBezier> peers;
};

// COUNT cubics from a font, in outline order, and COUNT with random points in a 1000 square.
const std::vector<Cubics> &cubic_sets();

// The contours of the font's first glyphs, with their lines as cubics.
using Contour = std::vector<Geom::CubicBezier>;
std::vector<Contour> font_contours(size_t glyphs);

// The points of a pen that winds at random, each moved by up to `noise`.
Numbers pen_trace(size_t count, double step, double noise);

#endif
