// Lengths, rulers and polylines.
#include "plain_halving.hpp"
#include "row.hpp"

namespace
{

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
    Row("curve_trim", "to 1e-9")
        .judged(within(1e-4))
        .on<ALL>(
            [](const Item &it) {
                return new_curve(bezier_curve_trim, it.curve, it.length / 2, it.length, FINE);
            },
            [](auto &c, const Item &it) {
                return Boxed(c.piece(plain::parameter_at_length(c, it.length / 2, FINE),
                                     plain::parameter_at_length(c, it.length, FINE)));
            });
}

void rulers()
{
    auto plain_calls = [](const Item &it) {
        return each_query(it, [&](const Prepared &p, size_t k) {
            return bezier_curve_parameter_at_length(it.curve, p.lengths[k], FINE, room + k);
        });
    };
    auto by_ruler = [](const Item &it) {
        return each_query(it, [](const Prepared &p, size_t k) {
            return bezier_ruler_parameter_at_length(p.ruler.get(), p.lengths[k], room + k);
        });
    };
    Row("ruler_create", "and 64 queries")
        .against("our plain calls")
        .many()
        .on<ALL>(
            [](const Item &it) {
                auto ruler = new_handle(bezier_ruler_destroy, bezier_ruler_create, it.curve, FINE);
                return written(bezier_ruler_parameter_at_length_many(
                                   ruler.get(), QUERIES, it.prepared->lengths.data(), room),
                               QUERIES);
            },
            plain_calls);
    Row("ruler_parameter_at_length")
        .against("our plain call")
        .many()
        .on<ALL>(by_ruler, plain_calls);
    Row("ruler_parameter_at_length_many")
        .against("our single calls")
        .many()
        .on<ALL>(
            [](const Item &it) {
                const Prepared &p = *it.prepared;
                return written(bezier_ruler_parameter_at_length_many(p.ruler.get(), QUERIES,
                                                                     p.lengths.data(), room),
                               QUERIES);
            },
            by_ruler);
    Row("ruler_space_evenly")
        .against("our single calls")
        .many()
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_ruler_space_evenly(it.prepared->ruler.get(), QUERIES, room),
                               QUERIES);
            },
            [](const Item &it) {
                double step = bezier_ruler_length(it.prepared->ruler.get()) / (QUERIES - 1);
                return each_query(it, [step](const Prepared &p, size_t k) {
                    return bezier_ruler_parameter_at_length(
                        p.ruler.get(), step * static_cast<double>(k), room + k);
                });
            });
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
        return written_to(plain::flatten(c, FLAT, plain::store(c.start(), room + 1)));
    };
    Group group{"flatten", 0.7, 1.2};
    Row("curve_flatten", "to 0.1").in(group).judged(same_polylines).on<ALL | ARCS>(ours, peer);
    group.report();
    Row("curve_flatten", "to 0.1").judged(same_polylines).on<FONT>(ours, peer);
}

} // namespace

void measure_rows()
{
    lengths();
    rulers();
    polylines();
}
