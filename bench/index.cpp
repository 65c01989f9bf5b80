// The index beside the plain calls, and the contacts of whole paths beside lib2geom.
#include "outlines.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <2geom/pathvector.h>
#include <2geom/svg-path-parser.h>

#include <array>
#include <cmath>
#include <cstdio>

namespace
{

constexpr size_t SEGMENTS = 10000, QUERIES = 256;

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

// Lines of the font's first glyphs, set solid.
std::string page()
{
    const double line_width = 20000, line_height = 1200, gap = 50;
    const std::vector<std::string> glyphs = glyph_paths(100, 0);
    std::string text, room(1 << 16, '\0');
    std::array<double, 2> pen{}, low{}, high{};
    for (size_t i = 0, segments = 0, size = 0; segments < SEGMENTS; i++) {
        Path glyph = parse(glyphs[i % glyphs.size()]);
        bezier_path *moved = nullptr;
        check(bezier_path_bounds(glyph.get(), low.data(), high.data()));
        pen[0] += gap - low[0];
        check(bezier_path_transform(glyph.get(), Numbers{1, 0, 0, 1}.data(), pen.data(), &moved));
        glyph.reset(moved);
        check(bezier_path_write_svg(moved, 1, room.size(), room.data(), &size));
        text.append(room, 0, size - 1);
        segments += bezier_path_segment_count(moved);
        pen[0] += high[0];
        if (pen[0] > line_width)
            pen = {0, pen[1] - line_height};
    }
    return text;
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
    queries("2,500 circles", parse(scattered_circles(SEGMENTS / 4)));
    queries("one contour", parse(coast()));
    queries("text", parse(page()));
    contacts("1,000 circles with 1,000", scattered_circles(1000), scattered_circles(1000));
    std::puts("\n| self-contacts of | segments | contacts | ms | ns for each of both |\n"
              "| --- | ---: | ---: | ---: | ---: |");
    for (size_t count : {1000UL, 10000UL, 100000UL})
        growth("circles", scattered_circles(count));
    for (size_t count : {10000UL, 100000UL})
        growth("diagonal hatching", hatching(count));
    growth("text", page());
}
