// How time and memory grow when one size is made ten times larger. This is a program of its own,
// linked statically, so that counting the library's allocations slows no comparison with a peer.
#include "data.hpp"
#include "outlines.hpp"
#include "table.hpp"

#include <malloc.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace
{
ptrdiff_t live, peak;

void *note(void *memory, size_t freed)
{
    live += static_cast<ptrdiff_t>(malloc_usable_size(memory)) - static_cast<ptrdiff_t>(freed);
    peak = std::max(peak, live);
    return memory;
}
} // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap fixes these names.
extern "C" {
void *__real_malloc(size_t bytes);
void *__real_realloc(void *memory, size_t bytes);
void __real_free(void *memory);

void *__wrap_malloc(size_t bytes)
{
    return note(__real_malloc(bytes), 0);
}

void *__wrap_realloc(void *memory, size_t bytes)
{
    size_t freed = malloc_usable_size(memory);
    return note(__real_realloc(memory, bytes), freed);
}

void __wrap_free(void *memory)
{
    note(nullptr, malloc_usable_size(memory));
    __real_free(memory);
}
}
// NOLINTEND(bugprone-reserved-identifier)

namespace
{

// `make` gives the work at a size; `power` is that of the size in the method's time.
void row(const std::string &work, const char *what, size_t size, int power,
         const std::function<Work(size_t)> &make)
{
    std::vector<Work> works;
    for (size_t factor : {1, 10})
        works.push_back(make(factor * size));
    std::vector<double> times = race(works);
    ptrdiff_t peaks[2];
    for (size_t i = 0; i < 2; i++) {
        live = peak = 0;
        works[i]();
        peaks[i] = peak;
    }
    std::printf("| %s | %s %zu | %.1f | %.0f | %s | %td | %td |\n", work.c_str(), what, size,
                times[0] / 1000, times[1] / times[0], format("1%0*d", power, 0).c_str(), peaks[0],
                peaks[1]);
    (void)std::fflush(stdout);
}

Work batch_cut(size_t count, size_t dimension, size_t degree)
{
    Numbers points = random_numbers(count * dimension * (degree + 1));
    return [=, out = points, t0 = random_numbers(count), t1 = random_numbers(count)]() mutable {
        check(bezier_batch_subinterval(count, dimension, degree, points.data(), t0.data(),
                                       t1.data(), out.data()));
    };
}

std::shared_ptr<bezier_curve> random_curve(size_t dimension, size_t degree)
{
    return make_curve(dimension, degree, random_numbers(dimension * (degree + 1)).data());
}

Work sampling(size_t count, size_t dimension, size_t degree)
{
    return [=, curve = random_curve(dimension, degree), t = random_numbers(count),
            out = Numbers(count * dimension)]() mutable {
        check(bezier_curve_evaluate_many(curve.get(), count, t.data(), out.data()));
    };
}

using Call = bezier_status (*)(const bezier_curve *curve, const bezier_curve *other, double *out);

// The time is for four random curves, since their shapes matter.
Work on_curves(size_t dimension, size_t degree, Call call)
{
    std::vector<std::shared_ptr<bezier_curve>> curves(5);
    std::generate(curves.begin(), curves.end(), [=] { return random_curve(dimension, degree); });
    return [=, out = Numbers(2 * BEZIER_MAX_DIMENSION)]() mutable {
        for (size_t i = 0; i < 4; i++) {
            bezier_status status = call(curves[i].get(), curves[i + 1].get(), out.data());
            check(status == BEZIER_ERROR_CAPACITY ? BEZIER_OK : status);
        }
    };
}

void measure(const char *work, int degree_power, bool any_dimension, Call call)
{
    row(work, "degree", 12, degree_power, [=](size_t n) { return on_curves(2, n, call); });
    if (any_dimension)
        row(work, "dimension", 100, 1, [=](size_t d) { return on_curves(d, 6, call); });
}

Work round_trip(size_t segments)
{
    std::string text = "M0 0";
    for (size_t i = 0; i < segments; i++)
        text += i % 2 ? "c1 2.5 3 4 5 6" : "c1-2.5 3-4-5-6";
    return [text, room = std::string(32 * segments, '\0')]() mutable {
        bezier_path *path = nullptr;
        size_t count = 0;
        check(bezier_path_parse_svg(text.data(), text.size(), &path, nullptr));
        check(bezier_path_write_svg(path, 1, room.size(), room.data(), &count));
        bezier_path_destroy(path);
    };
}

Work cleaning(const std::string &text)
{
    return [path = std::shared_ptr<bezier_path>(parse(text))] {
        bezier_path *made = nullptr;
        check(bezier_path_remove_overlaps(path.get(), BEZIER_FILL_NONZERO, 0, &made));
        bezier_path_destroy(made);
    };
}

Work overlap_removal(size_t circles)
{
    return cleaning(scattered_circles(circles));
}

Work nested_circles(size_t count)
{
    std::string text;
    for (size_t r = 1; r <= count; r++)
        text += format("M%zu 0A1 1 0 0 1 -%zu 0A1 1 0 0 1 %zu 0Z", r, r, r);
    return cleaning(text);
}

// Every box overlaps every other, along the same two lines.
Work staggered_boxes(size_t count)
{
    std::string text;
    for (size_t i = 0; i < count; i++)
        text += format("M%zu 0h%zuv1H%zuZ", i, count, i);
    return cleaning(text);
}

Work fitting(const Numbers &points)
{
    return [points] {
        bezier_path *path = nullptr;
        check(bezier_path_fit(points.size() / 2, points.data(), 0, 1, 1, &path));
        bezier_path_destroy(path);
    };
}

Numbers pixel_steps(size_t count)
{
    Numbers points = pen_trace(count, 0.5, 0);
    for (double &x : points)
        x = std::round(x);
    return points;
}

Work simplifying(size_t count)
{
    Numbers points = pen_trace(count, 0.5, 0.5);
    std::string text = "M";
    for (double x : points)
        text += format("%.3f ", x);
    return [path = std::shared_ptr<bezier_path>(parse(text))] {
        bezier_path *simple = nullptr;
        check(bezier_path_simplify(path.get(), 1, 1, &simple));
        bezier_path_destroy(simple);
    };
}

// One open contour of cubics whose turns are tighter than the pen.
Work stroking(size_t segments)
{
    std::string text = "M0 0";
    for (size_t i = 0; i < segments; i++)
        text += i % 2 ? "c4 2.5 3 4 1 1" : "c1-2.5 3-4-2-1";
    return [path = std::shared_ptr<bezier_path>(parse(text))] {
        bezier_path *outline = nullptr;
        check(bezier_path_stroke(path.get(), 2, BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_BEVEL, 4,
                                 0.01, &outline));
        bezier_path_destroy(outline);
    };
}

void run()
{
    row("`evaluate_many`", "count", COUNT, 1, [](size_t n) { return sampling(n, 2, 3); });
    row("`evaluate_many`", "degree", 100, 1, [](size_t n) { return sampling(COUNT, 2, n); });
    row("`evaluate_many`", "dimension", 100, 1, [](size_t d) { return sampling(64, d, 3); });
    row("`batch_subinterval`", "count", COUNT, 1, [](size_t n) { return batch_cut(n, 2, 3); });
    row("`batch_subinterval`", "degree", 100, 2, [](size_t n) { return batch_cut(8, 2, n); });
    row("`batch_subinterval`", "dimension", 100, 1, [](size_t d) { return batch_cut(8, d, 3); });
    measure("bounds", 3, true, [](auto curve, auto, double *out) {
        return bezier_curve_bounds(curve, out, out + BEZIER_MAX_DIMENSION);
    });
    measure("length", 2, true,
            [](auto curve, auto, double *out) { return bezier_curve_length(curve, 0, 1, 0, out); });
    measure("nearest", 3, true, [](auto curve, auto other, double *out) {
        return bezier_curve_nearest(curve, bezier_curve_points(other), out, nullptr);
    });
    measure("flatten", 3, true, [](auto curve, auto, double *) {
        size_t count = 0;
        return bezier_curve_flatten(curve, 1e-3, 0, nullptr, nullptr, &count);
    });
    measure("intersect", 3, false, [](auto curve, auto other, double *) {
        size_t count = 0;
        return bezier_curve_intersect(curve, other, 0, 0, nullptr, &count);
    });
    row("parse and write", "cubics", 10000, 1, round_trip);
    row("parse and write", "cubics", 100000, 1, round_trip);
    row("`remove_overlaps`", "circles", 1000, 1, overlap_removal);
    row("`remove_overlaps`", "circles", 10000, 1, overlap_removal);
    row("`remove_overlaps`", "nested circles", 500, 1, nested_circles);
    row("`remove_overlaps`", "staggered boxes", 500, 1, staggered_boxes);
    row("fit a pen trace", "points", 100000, 1,
        [](size_t n) { return fitting(pen_trace(n, 3, 0.5)); });
    row("fit a pen at rest", "points", 100000, 1,
        [](size_t n) { return fitting(pen_trace(n, 0, 0.5)); });
    row("fit pixel steps", "points", 100000, 1, [](size_t n) { return fitting(pixel_steps(n)); });
    row("simplify a pen trace", "lines", 100000, 1, simplifying);
    row("stroke", "cubics", 300, 1, stroking);
}

} // namespace

int main()
try {
    std::printf("\n### growth, on %s\n\n"
                "| work | from | µs | times as long | by its method | peak bytes | then |\n"
                "| --- | --- | ---: | ---: | ---: | ---: | ---: |\n",
                bezier_backend());
    run();
    return 0;
} catch (const std::exception &error) {
    (void)std::fprintf(stderr, "bezier_growth: %s\n", error.what());
    return 1;
}
