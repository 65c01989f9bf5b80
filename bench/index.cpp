// The index beside the plain calls, and the contacts of whole paths beside lib2geom.
#include "sections.hpp"
#include "table.hpp"

#include <2geom/pathvector.h>
#include <2geom/svg-path-parser.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <array>
#include <cmath>
#include <cstdio>
#include <stdexcept>

namespace
{

using Path = std::unique_ptr<bezier_path, void (*)(bezier_path *)>;

constexpr size_t SEGMENTS = 10000, QUERIES = 256;

Path parse(const std::string &text)
{
    bezier_path *path = nullptr;
    check(bezier_path_parse_svg(text.data(), text.size(), &path, nullptr));
    return {path, bezier_path_destroy};
}

// Of radius 5 to 25, 1,000 to a square of 1,000, and each four cubics.
std::string circles(size_t count)
{
    std::string text;
    Numbers centres = random_numbers(2 * count, 0, std::sqrt(1000.0 * static_cast<double>(count)));
    Numbers radii = random_numbers(count, 5, 25);
    for (size_t i = 0; i < count; i++) {
        double r = radii[i], k = 0.5523 * r;
        text += format("M%f %fc0 %f %f %f %f %f", centres[2 * i] + r, centres[2 * i + 1], k, k - r,
                       r, -r, r);
        text += format("s%f %f %f %fs%f %f %f %fs%f %f %f %fz", -r, k - r, -r, -r, r - k, -r, r, -r,
                       r, r - k, r, r);
    }
    return text;
}

// One closed contour of cubics, with bays at every scale.
std::string coast()
{
    Numbers phases = random_numbers(10, 0, 2 * M_PI);
    std::string text;
    for (size_t i = 0; i <= 3 * SEGMENTS; i++) {
        double angle = 2 * M_PI * static_cast<double>(i % (3 * SEGMENTS)) / (3 * SEGMENTS),
               r = 1000;
        for (int k = 0; k < 10; k++)
            r += std::ldexp(200, -k) *
                 std::sin(std::ldexp(3 * angle, k) + phases[static_cast<size_t>(k)]);
        text += format("%s%f %f",
                       i == 0   ? "M"
                       : i == 1 ? "C"
                                : " ",
                       r * std::cos(angle), r * std::sin(angle));
    }
    return text + "Z";
}

struct Pen {
    std::string text;
    size_t segments = 0;
    long x = 0, y = 0;
};

int draw(void *pen, char command, std::initializer_list<const FT_Vector *> points)
{
    Pen &p = *static_cast<Pen *>(pen);
    p.text += command == 'M' && !p.text.empty() ? "ZM" : std::string(1, command);
    for (const FT_Vector *point : points)
        p.text += format("%ld %ld ", p.x + point->x, p.y + point->y);
    p.segments += command != 'M';
    return 0;
}

// Lines of a sentence in the benchmark's font.
std::string page()
{
    using Point = const FT_Vector *;
    const FT_Outline_Funcs calls = {[](Point p, void *pen) { return draw(pen, 'M', {p}); },
                                    [](Point p, void *pen) { return draw(pen, 'L', {p}); },
                                    [](Point p, Point q, void *pen) {
                                        return draw(pen, 'Q', {p, q});
                                    },
                                    [](Point p, Point q, Point r, void *pen) {
                                        return draw(pen, 'C', {p, q, r});
                                    },
                                    0,
                                    0};
    const std::string sentence = "The quick brown fox jumps over the lazy dog. ";
    const long line_width = 20000, line_height = 1200;
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    if (FT_Init_FreeType(&library) || FT_New_Face(library, FONT_FILE, 0, &face))
        throw std::runtime_error("cannot open " FONT_FILE);
    Pen pen;
    for (size_t i = 0; pen.segments < SEGMENTS; i++) {
        if (FT_Load_Char(face, static_cast<FT_ULong>(sentence[i % sentence.size()]),
                         FT_LOAD_NO_SCALE) ||
            FT_Outline_Decompose(&face->glyph->outline, &calls, &pen))
            throw std::runtime_error("cannot read " FONT_FILE);
        pen.x += face->glyph->advance.x;
        if (pen.x > line_width) {
            pen.x = 0;
            pen.y -= line_height;
        }
    }
    FT_Done_FreeType(library);
    return pen.text + "Z";
}

void queries(const std::string &name, const Path &owner)
{
    const bezier_path *path = owner.get();
    std::array<double, 2> low{}, high{};
    check(bezier_path_bounds(path, low.data(), high.data()));
    Numbers points = random_numbers(2 * QUERIES), out(QUERIES);
    for (size_t i = 0; i < points.size(); i++)
        points[i] = low[i % 2] + points[i] * (high[i % 2] - low[i % 2]);
    auto nearest = [&](auto call, auto handle) -> Work {
        return [&, call, handle] {
            for (size_t i = 0; i < QUERIES; i++)
                check(call(handle, &points[2 * i], nullptr, nullptr, &out[i]));
        };
    };
    auto contains = [&](auto call, auto handle) -> Work {
        return [&, call, handle] {
            int32_t inside = 0;
            for (size_t i = 0; i < QUERIES; i++) {
                check(call(handle, &points[2 * i], BEZIER_FILL_NONZERO, &inside));
                out[i] = inside;
            }
        };
    };
    bezier_path_index *index = nullptr;
    double making = best_of_few([&] {
        bezier_path_index_destroy(index);
        check(bezier_path_index_create(path, &index));
    });
    compare("nearest, " + name, QUERIES, nearest(bezier_path_index_nearest, index),
            {{"our plain call",
              50,
              {nearest(bezier_path_nearest, path)},
              format("%.0f µs to make the index", making / 1000)}},
            &out);
    compare("contains, " + name, QUERIES, contains(bezier_path_index_contains, index),
            {{"our plain call", 50, {contains(bezier_path_contains, path)}}}, &out);
    bezier_path_index_destroy(index);
}

void contacts(const std::string &name, const std::string &one, const std::string &other)
{
    Path a = parse(one), b = parse(other);
    Geom::PathVector peer_a = Geom::parse_svg_path(one.c_str()),
                     peer_b = Geom::parse_svg_path(other.c_str());
    std::vector<bezier_path_contact> room(SEGMENTS);
    size_t count = 0;
    Work ours = [&] {
        check(bezier_path_intersect(a.get(), b.get(), 0, room.size(), room.data(), &count));
    };
    ours();
    compare("contacts, " + name, 1, ours,
            {{"lib2geom",
              0,
              {[&] { keep(peer_a.intersect(peer_b)); }},
              format("%zu contacts, and its %zu", count, peer_a.intersect(peer_b).size())}});
}

void growth(const std::string &name, const std::string &text)
{
    Path path = parse(text);
    size_t count = 0;
    bezier_path_self_intersect(path.get(), 0, 0, nullptr, &count);
    std::vector<bezier_path_contact> room(count);
    double time = best_of_few([&] {
        check(bezier_path_self_intersect(path.get(), 0, room.size(), room.data(), &count));
    });
    size_t segments = bezier_path_segment_count(path.get());
    std::printf("| %s | %zu | %zu | %.2f | %.0f |\n", name.c_str(), segments, count, time / 1e6,
                time / static_cast<double>(segments + count));
}

std::string hatching(size_t lines)
{
    std::string text = "M499999.5 5e5h2e5M0 0";
    for (size_t i = 0; i < lines; i++)
        text += "l1e6 1e6m-999999-1e6";
    return text;
}

} // namespace

void bench_index()
{
    print_heading();
    queries("2,500 circles", parse(circles(SEGMENTS / 4)));
    queries("one contour", parse(coast()));
    queries("text", parse(page()));
    contacts("1,000 circles with 1,000", circles(1000), circles(1000));
    std::puts("\n| self-contacts of | segments | contacts | ms | ns for each of both |\n"
              "| --- | ---: | ---: | ---: | ---: |");
    for (size_t count : {1000UL, 10000UL, 100000UL})
        growth("circles", circles(count));
    for (size_t count : {10000UL, 100000UL})
        growth("diagonal hatching", hatching(count));
    growth("text", page());
}
