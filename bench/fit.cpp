// Fitting curves to points beside lib2geom, on sampled glyphs and on pen traces.
#include "data.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <2geom/bezier-utils.h>

#include <algorithm>
#include <cstdio>

namespace
{

using Geom::Point;
using Trace = std::vector<Point>;

constexpr size_t GLYPHS = 48;
constexpr double CORNER_ANGLE = 1;

// Each contour of the glyphs, with its start again at its end. `count` is the points for a segment.
template <class Count> std::vector<Trace> sampled_glyphs(Count count)
{
    std::vector<Trace> traces;
    for (const auto &contour : font_contours(GLYPHS)) {
        Trace &trace = traces.emplace_back(1, contour[0].initialPoint());
        for (const Geom::CubicBezier &cubic : contour)
            for (int i = 1, n = count(cubic); i <= n; i++)
                trace.push_back(i < n ? cubic.pointAt(1.0 * i / n) : cubic.finalPoint());
    }
    return traces;
}

std::vector<Trace> pen_traces(double step, double noise)
{
    std::vector<Trace> traces(8);
    for (Trace &trace : traces) {
        Numbers points = pen_trace(2000, step, noise);
        for (size_t i = 0; i < points.size(); i += 2)
            trace.emplace_back(points[i], points[i + 1]);
    }
    return traces;
}

Path fit(const Trace &trace, double tolerance)
{
    static_assert(sizeof(Point) == 2 * sizeof(double));
    bezier_path *path = nullptr;
    check(bezier_path_fit(trace.size(), reinterpret_cast<const double *>(trace.data()),
                          trace.front() == trace.back(), CORNER_ANGLE, tolerance, &path));
    return {path, bezier_path_destroy};
}

// Leaves four points for each cubic in `room`, and returns the count of those points.
size_t peer_fit(const Trace &trace, double tolerance, Trace &room)
{
    int count = Geom::bezier_fit_cubic_r(room.data(), trace.data(), static_cast<int>(trace.size()),
                                         tolerance * tolerance, trace.size());
    if (count <= 0)
        throw std::runtime_error("lib2geom gives no fit");
    return 4 * static_cast<size_t>(count);
}

Path path_of(const Trace &cubics, size_t count)
{
    bezier_builder *builder = nullptr;
    bezier_path *path = nullptr;
    check(bezier_builder_create(&builder));
    check(bezier_builder_move_to(builder, cubics[0].x(), cubics[0].y()));
    for (const Point *p = cubics.data(); p < cubics.data() + count; p += 4)
        check(bezier_builder_cubic_to(builder, p[1].x(), p[1].y(), p[2].x(), p[2].y(), p[3].x(),
                                      p[3].y()));
    check(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return {path, bezier_path_destroy};
}

// Raises `worst` to the distance of the farthest vertex of one polyline from another. A search
// starts where the last one ended, and ends at the first edge that is no worse.
void measure(const Trace &from, const Trace &to, double &worst)
{
    size_t edges = to.size() - 1, edge = 0;
    for (Point point : from) {
        double least = INFINITY;
        for (size_t left = edges; left > 0; left--, edge = (edge + 1) % edges) {
            Point gap = point - to[edge], leg = to[edge + 1] - to[edge];
            double share = std::clamp(dot(gap, leg) / (dot(leg, leg) + 1e-300), 0.0, 1.0);
            least = std::min(least, std::sqrt(L2sq(gap - leg * share)));
            if (least <= worst)
                break;
        }
        worst = std::max(worst, least);
    }
}

struct Tally {
    size_t segments = 0;
    double worst = 0; // of the distances either way, whatever their order

    void add(const Trace &given, const Path &made, double tolerance)
    {
        Trace flat(1 << 16);
        size_t count = 0;
        check(
            bezier_path_flatten(made.get(), 0, tolerance / 256, flat.size(), &flat[0][0], &count));
        flat.resize(count);
        measure(given, flat, worst);
        measure(flat, given, worst);
        segments += bezier_path_segment_count(made.get());
    }
};

void row(const char *name, const std::vector<Trace> &traces, double tolerance)
{
    size_t points = 0;
    Trace room;
    Tally ours, theirs;
    for (const Trace &trace : traces) {
        points += trace.size();
        room.resize(std::max(room.size(), 4 * trace.size()));
        ours.add(trace, fit(trace, tolerance), tolerance);
        theirs.add(trace, path_of(room, peer_fit(trace, tolerance, room)), tolerance);
    }
    auto each = [&](auto call) -> Work {
        return [&traces, call] { std::for_each(traces.begin(), traces.end(), call); };
    };
    std::vector<double> times =
        race({each([&](const Trace &trace) { fit(trace, tolerance); }),
              each([&](const Trace &trace) { peer_fit(trace, tolerance, room); })});
    double share = static_cast<double>(ours.segments) / static_cast<double>(theirs.segments);
    std::printf("| %s | %g | %zu | %.2f%s | %.0f | %.2f%s | %.2f | %.2f |\n",
                row_for("path_fit", name), tolerance, ours.segments, share,
                share > 0.7 ? " missed" : "", times[0] / static_cast<double>(points),
                times[1] / times[0], times[0] > 3 * times[1] ? " missed" : "",
                ours.worst / tolerance, theirs.worst / tolerance);
    (void)std::fflush(stdout);
}

} // namespace

void bench_fit()
{
    std::puts("| points | tolerance | our segments | over lib2geom's | ours, ns a point "
              "| its time over ours | our worst error | its worst error |\n"
              "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
    std::vector<Trace> dense = sampled_glyphs([](const Geom::CubicBezier &cubic) {
        return 1 + static_cast<int>(cubic.length(0.01) / 2);
    });
    row("glyphs, 2 units apart", dense, 1);
    row("glyphs, 2 units apart", dense, 0.1);
    row("glyphs, 16 to a segment", sampled_glyphs([](const auto &) { return 16; }), 1);
    row("pen, 3 apart, noise 0.5", pen_traces(3, 0.5), 1);
    row("pen, 0.5 apart, noise 0.5", pen_traces(0.5, 0.5), 1);
    row("pen, 3 apart, noise 1", pen_traces(3, 1), 1);
    row("pen, 3 apart, noise 2", pen_traces(3, 2), 1);
}
