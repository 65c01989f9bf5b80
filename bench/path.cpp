// Whole paths from an icon theme beside kurbo and lib2geom.
#include "kurbo.hpp"
#include "outlines.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <2geom/pathvector.h>
#include <2geom/svg-path-parser.h>

namespace
{

size_t write(const Path &path, std::string &room)
{
    size_t count = 0;
    check(bezier_path_write_svg(path.get(), 1e-3, room.size(), room.data(), &count));
    return count;
}

void icons()
{
    std::vector<std::string> texts;
    std::vector<Path> paths;
    std::vector<void *> peers;
    for (const std::string &text : icon_paths()) {
        Path path = parse(text);
        void *peer = bezier_path_segment_count(path.get())
                         ? kurbo_default.parse({text.data(), text.size()})
                         : nullptr;
        if (!peer)
            continue;
        texts.push_back(text);
        paths.push_back(std::move(path));
        peers.push_back(peer);
    }
    size_t count = texts.size();
    auto each = [count](auto call) -> Work {
        return [=] {
            for (size_t i = 0; i < count; i++)
                call(i);
        };
    };
    double out[4];
    std::string room(1 << 22, '\0');
    compare(
        row_for("path_parse_svg", format("parse, %zu paths", count)), count,
        each([&](size_t i) { parse(texts[i]); }),
        {{"kurbo", 1, {each([&](size_t i) {
              kurbo_default.destroy(kurbo_default.parse({texts[i].data(), texts[i].size()}));
          })}},
         {"lib2geom", 1, {each([&](size_t i) { keep(Geom::parse_svg_path(texts[i].c_str())); })}}});
    compare("bounds of a path", count,
            each([&](size_t i) { check(bezier_path_bounds(paths[i].get(), out, out + 2)); }),
            {{"kurbo", 1, {each([&](size_t i) { kurbo_default.path_bounds(peers[i], out); })}}});
    compare(
        "length of a path", count,
        each([&](size_t i) { check(bezier_path_length(paths[i].get(), 1e-9, out)); }),
        {{"kurbo", 1, {each([&](size_t i) { keep(kurbo_default.path_length(peers[i], 1e-9)); })}}});
    compare(row_for("path_write_svg", "write a path"), count,
            each([&](size_t i) { write(paths[i], room); }),
            {{"kurbo", 0, {each([&](size_t i) { keep(kurbo_default.write(peers[i])); })}}});
    for (void *peer : peers)
        kurbo_default.destroy(peer);
}

} // namespace

void bench_path()
{
    print_heading();
    icons();
}
