// Lengths and polylines.
#include "plain_halving.hpp"
#include "row.hpp"

#include <stdexcept>

namespace
{

constexpr double FINE = 1e-9, FLAT = 0.1;

void lengths()
{
    Group group{"length", 0.7, 1.5};
    auto rows = [](Row row, double tolerance, auto choice) {
        // The halves may agree by chance, so the peer gets some slack.
        row.judged(within(100 * tolerance))
            .on<choice()>(
                [=](const Item &it) {
                    return written(bezier_curve_length(it.curve, 0, 1, tolerance, room));
                },
                [=](auto &c, const Item &) { return plain::length(c, tolerance); });
    };
    std::integral_constant<unsigned, ALL> all;
    std::integral_constant<unsigned, FONT | ARCS> real;
    rows(Row("curve_length", "to 1e-3").in(group), 1e-3, all);
    rows(Row("curve_length", "to 1e-9").in(group), FINE, all);
    group.report();
    rows(Row("curve_length", "to 1e-3"), 1e-3, real);
    rows(Row("curve_length", "to 1e-9"), FINE, real);

    for (double tolerance : {1e-3, FINE})
        Row("batch_length", tolerance == FINE ? "to 1e-9" : "to 1e-3")
            .against("our single calls")
            .target(2)
            .many(CURVES, 1)
            .on<POLYNOMIAL | FONT>(
                [=](const Item &it) {
                    return written(bezier_batch_length(CURVES, it.dimension, it.sample->degree,
                                                       it.sample->points.data(), tolerance, room),
                                   CURVES);
                },
                [=](const Item &it) {
                    for (size_t i = 0; i < CURVES; i++)
                        require(bezier_curve_length(it.sample->items[i].curve, 0, 1, tolerance,
                                                    room + i));
                    return Written{CURVES};
                });
    Row("curve_parameter_at_length", "to 1e-9")
        .on<ALL | FONT>(
            [](const Item &it) {
                return written(bezier_curve_parameter_at_length(it.curve, it.length, FINE, room));
            },
            [](auto &c, const Item &it) { return plain::parameter_at_length(c, it.length, FINE); });
}

// Each answer is a dimension and then vertices. Polylines of one curve have about the same length.
std::string judge_polylines(const Answers &ours, const Answers &theirs)
{
    auto measure = [](const Answers &polylines, double &vertices) {
        Answers lengths;
        for (const Numbers &line : polylines) {
            auto d = static_cast<size_t>(line[0]);
            double &length = lengths.emplace_back(1, 0.0)[0];
            for (size_t i = 1 + d; i < line.size(); i += d)
                length += std::hypot(line[i] - line[i - d], line[i + 1] - line[i + 1 - d],
                                     d == 3 ? line[i + 2] - line[i + 2 - d] : 0);
            vertices += static_cast<double>(line.size() - 1) / line[0];
        }
        return lengths;
    };
    double our_vertices = 0, their_vertices = 0;
    within(10 * FLAT)(measure(ours, our_vertices), measure(theirs, their_vertices));
    return format("%.2f times its vertices%s", our_vertices / their_vertices,
                  our_vertices > their_vertices ? ", missed" : "");
}

void polylines()
{
    auto ours = [](const Item &it) {
        size_t count = 0;
        room[0] = static_cast<double>(it.dimension);
        require(bezier_curve_flatten(it.curve, FLAT, ROOM / 4, nullptr, room + 1, &count));
        return Written{1 + count * it.dimension};
    };
    auto peer = [](auto &c, const Item &) {
        room[0] = c.DIMENSION;
        return written_to(plain::flatten(c, FLAT, plain::store(c.project(c.p[0]), room + 1)));
    };
    Group group{"flatten", 0.7, 1.2};
    Row("curve_flatten", "to 0.1").in(group).judged(judge_polylines).on<ALL | ARCS>(ours, peer);
    group.report();
    Row("curve_flatten", "to 0.1").judged(judge_polylines).on<FONT>(ours, peer);
}

} // namespace

void measure_rows()
{
    lengths();
    polylines();
}
