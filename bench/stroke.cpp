// Strokes beside tiny-skia, with butt caps and mitres: the time, and the segments made.
#include "data.hpp"
#include "outlines.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <algorithm>
#include <stdexcept>

// What skia.rs exports, once for each of its builds.
struct Command {
    char letter;
    float numbers[6];
};

struct Skia {
    void *(*create)();
    void (*destroy)(void *job);
    bool (*add)(void *job, const Command *commands, size_t count);
    size_t (*stroke)(void *job, float width, float tolerance);
    size_t (*count_segments)(void *job, float width, float tolerance);
};

extern "C" const Skia skia_default, skia_native;

namespace
{

Command command(char letter, const double *numbers, size_t count)
{
    Command made{letter, {}};
    std::copy_n(numbers, count, made.numbers);
    return made;
}

// tiny-skia has no arcs, so it gets them as cubics, before the clock starts.
std::vector<Command> commands_for(const bezier_path *given, double tolerance)
{
    bezier_path *plain = nullptr;
    check(bezier_path_approximate(given, 3, tolerance, &plain));
    Path owner(plain, bezier_path_destroy);
    std::vector<Command> commands;
    for (size_t k = 0; k < bezier_path_contour_count(plain); k++) {
        size_t first = 0, count = 0;
        int32_t closed = 0;
        check(bezier_path_contour(plain, k, &first, &count, &closed));
        commands.push_back(command('M', bezier_curve_points(bezier_path_segment(plain, first)), 2));
        for (size_t i = first; i < first + count; i++) {
            const bezier_curve *segment = bezier_path_segment(plain, i);
            size_t degree = bezier_curve_degree(segment);
            commands.push_back(
                command(" LQC"[degree], bezier_curve_points(segment) + 2, 2 * degree));
        }
        if (closed)
            commands.push_back({'Z', {}});
    }
    return commands;
}

size_t stroke_all(const std::vector<Path> &paths, double width, double tolerance)
{
    size_t count = 0;
    for (const Path &path : paths) {
        bezier_path *outline = nullptr;
        check(bezier_path_stroke(path.get(), width, BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_MITER, 4,
                                 tolerance, &outline));
        count += bezier_path_segment_count(outline);
        bezier_path_destroy(outline);
    }
    return count;
}

// The target for segments is `most` for each one given, plus `share` of tiny-skia's.
void row(const std::string &name, const std::vector<Path> &paths, double width, double tolerance,
         double most, double share)
{
    using Job = std::unique_ptr<void, void (*)(void *)>;
    const Skia *builds[] = {&skia_default, &skia_native};
    auto peer_width = static_cast<float>(width), peer_tolerance = static_cast<float>(tolerance);
    std::vector<Job> jobs;
    std::vector<Work> works;
    for (const Skia *skia : builds) {
        void *job = jobs.emplace_back(skia->create(), skia->destroy).get();
        for (const Path &path : paths) {
            std::vector<Command> commands = commands_for(path.get(), tolerance);
            if (!skia->add(job, commands.data(), commands.size()))
                throw std::runtime_error("tiny-skia refuses one of the " + name);
        }
        works.emplace_back([=] { keep(skia->stroke(job, peer_width, peer_tolerance)); });
    }
    size_t given = 0;
    for (const Path &path : paths)
        given += bezier_path_segment_count(path.get());
    auto each = [given](size_t count) {
        return static_cast<double>(count) / static_cast<double>(given);
    };
    double ours = each(stroke_all(paths, width, tolerance)),
           theirs = each(skia_default.count_segments(jobs[0].get(), peer_width, peer_tolerance)),
           target = most + share * theirs;
    compare(row_for("path_stroke",
                    format("%s, width %g, tolerance %g", name.c_str(), width, tolerance)),
            given, [&] { keep(stroke_all(paths, width, tolerance)); },
            {{"tiny-skia", 1, works,
              format("%.2f segments for each, against %.2f; target %.2f%s", ours, theirs, target,
                     ours > target ? " missed" : "")}});
}

// Each cubic is a path of its own.
std::vector<Path> cubic_paths(const Cubics &set)
{
    std::vector<Path> paths;
    for (const Curve &curve : set.curves) {
        bezier_path *path = nullptr;
        check(bezier_curve_approximate(curve.get(), 3, 1, &path));
        paths.emplace_back(path, bezier_path_destroy);
    }
    return paths;
}

} // namespace

void bench_stroke()
{
    std::vector<Path> font = cubic_paths(cubic_sets()[0]), random = cubic_paths(cubic_sets()[1]),
                      icons;
    for (const std::string &text : icon_paths())
        if (Path path = parse(text); bezier_path_segment_count(path.get()) > 0)
            icons.push_back(std::move(path));
    print_heading();
    row("font cubics", font, 40, 0.25, 5, 0);
    row("font cubics", font, 40, 0.001, 8.5, 0);
    for (double tolerance : {0.25, 0.001})
        row("random cubics", random, 40, tolerance, 0, 1);
    for (double tolerance : {0.25, 0.001})
        row("icon paths", icons, 1, tolerance, 0, 1.3);
}
