// Boolean operations beside Skia, which runs under Node, and lib2geom.
#include "outlines.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <2geom/intersection-graph.h>
#include <2geom/svg-path-parser.h>

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <stdexcept>

namespace
{

// Each item is one path to simplify, or two to unite with a tab between them.
double time_skia(const std::vector<std::string> &items)
{
    std::ofstream file(SKIA_WORK);
    for (const std::string &item : items)
        file << item << '\n';
    file.close();
    double time = 0;
    FILE *node = popen("node '" SKIA_SCRIPT "' '" SKIA_WORK "'", "r");
    bool read = node && std::fscanf(node, "%lf", &time) == 1;
    if (!node || pclose(node) != 0 || !read)
        throw std::runtime_error("Skia did not run; scripts/bench installs it");
    return time;
}

Path combine(const Path &a, const Path &b, bezier_boolean operation)
{
    bezier_path *made = nullptr;
    check(bezier_path_combine(a.get(), BEZIER_FILL_NONZERO, b.get(), BEZIER_FILL_NONZERO, operation,
                              0, &made));
    return {made, bezier_path_destroy};
}

struct Operands {
    Path a, b;
    Geom::PathVector peer_a, peer_b;
};

// Whether lib2geom gives a union that it does not itself call invalid.
bool peer_unites(const Operands &pair)
{
    Geom::PathIntersectionGraph graph(pair.peer_a, pair.peer_b);
    keep(graph.getUnion());
    return graph.valid();
}

// On some pairs lib2geom throws, crashes or does not end, so it tries each in a child first.
bool peer_copes(const Operands &pair)
{
    constexpr int most_microseconds = 100000;
    int status = 1;
    pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        ualarm(most_microseconds, 0);
        try {
            _exit(peer_unites(pair) ? 0 : 1);
        } catch (...) {
            _exit(1);
        }
    }
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

// Each of the first paths with the next of the second, wherever they overlap.
void unions(const char *name, const std::vector<std::string> &firsts,
            const std::vector<std::string> &seconds)
{
    std::vector<Operands> pairs;
    std::vector<std::string> items;
    for (size_t i = 0; i + 1 < firsts.size(); i++) {
        const std::string &a = firsts[i], &b = seconds[i + 1];
        Operands pair{parse(a), parse(b), Geom::parse_svg_path(a.c_str()),
                      Geom::parse_svg_path(b.c_str())};
        if (bezier_path_segment_count(combine(pair.a, pair.b, BEZIER_BOOLEAN_INTERSECTION).get())) {
            pairs.push_back(std::move(pair));
            items.push_back(std::string(a).append("\t").append(b));
        }
    }
    Work ours = [&] {
        for (const Operands &pair : pairs)
            combine(pair.a, pair.b, BEZIER_BOOLEAN_UNION);
    };
    print_row(row_for("path_combine", format("union of two %s, %zu pairs", name, pairs.size())),
              pairs.size(), race({ours})[0], {"Skia", 2, {}}, time_skia(items));

    pairs.erase(std::remove_if(pairs.begin(), pairs.end(), std::not_fn(peer_copes)), pairs.end());
    Work theirs = [&] { std::for_each(pairs.begin(), pairs.end(), peer_unites); };
    compare(format("the %zu of those that lib2geom can do", pairs.size()), pairs.size(), ours,
            {{"lib2geom", 1, {theirs}}});
}

void circles(size_t count, double target)
{
    std::string text = scattered_circles(count);
    Path path = parse(text);
    double ours = race({[&] {
        bezier_path *made = nullptr;
        check(bezier_path_remove_overlaps(path.get(), BEZIER_FILL_NONZERO, 0, &made));
        bezier_path_destroy(made);
    }})[0];
    print_row(row_for("path_remove_overlaps", format("overlaps of %zu circles", count)), 1, ours,
              {"Skia", target, {}}, time_skia({text}));
}

} // namespace

void bench_region()
{
    constexpr size_t glyphs = 200, stride = 4;
    print_heading();
    unions("glyphs", glyph_paths(glyphs, 0), glyph_paths(glyphs, 123));
    std::vector<std::string> all = icon_paths(), icons;
    for (size_t i = 0; i < all.size(); i += stride)
        icons.push_back(all[i]);
    unions("icons", icons, icons);
    circles(1000, 3);
    circles(10000, 8);
}
