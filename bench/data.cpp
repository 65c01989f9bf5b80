#include "data.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <functional>
#include <random>
#include <stdexcept>

void check(bezier_status status)
{
    if (status != BEZIER_OK)
        throw std::runtime_error(bezier_last_error());
}

static std::mt19937_64 generator(1);

void restart_random_numbers()
{
    generator.seed(1);
}

Numbers random_numbers(size_t count, double low, double high)
{
    Numbers numbers(count);
    for (double &x : numbers)
        x = low + (high - low) * static_cast<double>(generator() >> 11) * 0x1p-53;
    return numbers;
}

Curve make_curve(size_t dimension, size_t degree, const double *points)
{
    bezier_curve *curve = nullptr;
    check(bezier_curve_create(dimension, degree, points, &curve));
    return {curve, bezier_curve_destroy};
}

Geom::Bezier peer_axis(const bezier_curve *curve, size_t axis)
{
    std::vector<double> values;
    for (size_t i = 0; i <= bezier_curve_degree(curve); i++)
        values.push_back(bezier_curve_points(curve)[i * bezier_curve_dimension(curve) + axis]);
    return {values};
}

namespace
{

// In an outline, a cubic is a point on the curve, two control points and the next point.
void append_cubics(const FT_Outline &outline, Numbers &points)
{
    for (int contour = 0, first = 0; contour < outline.n_contours; contour++) {
        int size = outline.contours[contour] + 1 - first;
        for (int i = 0; i + 2 < size; i++) {
            if (FT_CURVE_TAG(outline.tags[first + i]) != FT_CURVE_TAG_ON ||
                FT_CURVE_TAG(outline.tags[first + i + 1]) != FT_CURVE_TAG_CUBIC)
                continue;
            for (int k = 0; k < 4; k++) {
                FT_Vector point = outline.points[first + (i + k) % size];
                points.push_back(static_cast<double>(point.x));
                points.push_back(static_cast<double>(point.y));
            }
        }
        first += size;
    }
}

// Visits the glyphs in order, for as long as that asks for more.
void visit_glyphs(const std::function<bool(FT_Outline &)> &visit)
{
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    if (FT_Init_FreeType(&library) || FT_New_Face(library, FONT_FILE, 0, &face))
        throw std::runtime_error("cannot open " FONT_FILE);
    FT_UInt glyph = 0;
    do {
        if (FT_Load_Glyph(face, glyph++, FT_LOAD_NO_SCALE))
            throw std::runtime_error("too few glyphs in " FONT_FILE);
    } while (visit(face->glyph->outline));
    FT_Done_FreeType(library);
}

Contour read_contour(const FT_Outline &outline, int first, int size)
{
    auto at = [&](int i) {
        FT_Vector point = outline.points[first + i % size];
        return Geom::Point(static_cast<double>(point.x), static_cast<double>(point.y));
    };
    Contour contour;
    for (int i = 0; i < size;) {
        bool line = FT_CURVE_TAG(outline.tags[first + (i + 1) % size]) == FT_CURVE_TAG_ON;
        Geom::Point third = (at(i + 1) - at(i)) / 3;
        if (line)
            contour.emplace_back(at(i), at(i) + third, at(i + 1) - third, at(i + 1));
        else
            contour.emplace_back(at(i), at(i + 1), at(i + 2), at(i + 3));
        i += line ? 1 : 3;
    }
    return contour;
}

Cubics make_set(const char *name, const Numbers &points)
{
    Cubics set{name, points, {}, {}};
    for (const double *p = points.data(); p < points.data() + points.size(); p += CUBIC) {
        set.curves.push_back(make_curve(2, 3, p));
        set.peers.emplace_back(Geom::Point(p[0], p[1]), Geom::Point(p[2], p[3]),
                               Geom::Point(p[4], p[5]), Geom::Point(p[6], p[7]));
    }
    return set;
}

} // namespace

Numbers font_points()
{
    Numbers points;
    visit_glyphs([&](const FT_Outline &outline) {
        append_cubics(outline, points);
        return points.size() < COUNT * CUBIC;
    });
    points.resize(COUNT * CUBIC);
    return points;
}

const std::vector<Cubics> &cubic_sets()
{
    static std::vector<Cubics> sets;
    if (sets.empty()) {
        sets.push_back(make_set("font", font_points()));
        sets.push_back(make_set("random", random_numbers(COUNT * CUBIC, 0, 1000)));
    }
    return sets;
}

std::vector<Contour> font_contours(size_t glyphs)
{
    std::vector<Contour> contours;
    visit_glyphs([&](const FT_Outline &outline) {
        for (int k = 0, first = 0; k < outline.n_contours; first = outline.contours[k++] + 1)
            contours.push_back(read_contour(outline, first, outline.contours[k] + 1 - first));
        return --glyphs > 0;
    });
    return contours;
}

Numbers pen_trace(size_t count, double step, double noise)
{
    constexpr double tightest = 25, memory = 60; // a radius, and a length over which it changes
    Numbers points;
    Geom::Point pen(0, 0);
    double heading = 0, curvature = 0, wanted = 0;
    for (size_t i = 0; i < count; i++) {
        Numbers luck = random_numbers(4);
        wanted = luck[0] < step / memory ? (2 * luck[1] - 1) / tightest : wanted;
        curvature += (wanted - curvature) * 4 * step / memory;
        heading += curvature * step;
        pen += Geom::Point::polar(heading, step);
        Geom::Point seen = pen + Geom::Point::polar(2 * M_PI * luck[2], noise * luck[3]);
        points.insert(points.end(), {seen.x(), seen.y()});
    }
    return points;
}
