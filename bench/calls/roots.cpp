// The measures that are roots of a polynomial.
#include "plain_roots.hpp"
#include "row.hpp"

namespace
{

// A line through an item's point, at a random slope.
INLINED plain::Vec<2> direction(const Item &it)
{
    return {{it.t - 0.5, it.later - 0.6}};
}

// Each contact as its parameters on the curve and on the line.
template <class Call> INLINED Written line_contacts(Call call, const Item &it)
{
    std::array<bezier_contact, 8> found;
    size_t count = 0;
    require(call(it.curve, it.point, direction(it).x, 0, found.size(), found.data(), &count));
    for (size_t i = 0; i < count; i++)
        plain::store(std::array{found[i].a0, found[i].b0}, room + 2 * i);
    return {2 * count};
}

template <class C> INLINED Written line_crossings(const C &c, const Item &it, double start)
{
    plain::Vec<2> origin = plain::load<2>(it.point), along = direction(it);
    double *out = room;
    for (double t : plain::crossings(c, origin, along))
        if (double b = dot(c.point(t) - origin, along) / dot(along, along); b >= start)
            out = plain::store(std::array{t, b}, out);
    return written_to(out);
}

// Runs on the shapes of CHOICE that each call takes.
template <unsigned CHOICE> void roots(Group *group)
{
    auto place = [group](Row row) { return group ? row.in(*group) : row; };
    place(Row("curve_extrema"))
        .template on<CHOICE>(
            [](const Item &it) {
                size_t count = 0;
                return written(bezier_curve_extrema(it.curve, 1, ROOM, room, &count), count);
            },
            [](auto &c, const Item &) { return plain::extrema(c, 1); });
    // A parabola or a conic has none, so no peer would look.
    place(Row("curve_inflections"))
        .template on<CHOICE &(CUBICS | QUINTICS)>(
            [](const Item &it) {
                size_t count = 0;
                return written(bezier_curve_inflections(it.curve, ROOM, room, &count), count);
            },
            [](auto &c, const Item &) { return plain::inflections(c); });
    place(Row("curve_solve"))
        .template on<CHOICE>(
            [](const Item &it) {
                size_t count = 0;
                return written(bezier_curve_solve(it.curve, 1, it.point[1], ROOM, room, &count),
                               count);
            },
            [](auto &c, const Item &it) {
                return plain::roots(plain::coordinate(c, 1, it.point[1]));
            });
    place(Row("curve_intersect_line"))
        .judged(within(1e-4))
        .template on<CHOICE & PLANE>(
            [](const Item &it) { return line_contacts(bezier_curve_intersect_line, it); },
            [](auto &c, const Item &it) { return line_crossings(c, it, -INFINITY); });
}

void boxes()
{
    Row("curve_bounds")
        .on<ALL | FONT>(
            [](const Item &it) {
                return written(bezier_curve_bounds(it.curve, room, room + it.dimension),
                               it.dimension, 2);
            },
            [](auto &c, const Item &) { return plain::bounds(c); });
    Row("batch_bounds")
        .against("our single calls")
        .target(2)
        .many(CURVES, 1)
        .on<POLYNOMIAL | FONT>(
            [](const Item &it) {
                size_t d = it.dimension;
                return written(bezier_batch_bounds(CURVES, d, it.sample->degree,
                                                   it.sample->points.data(), room,
                                                   room + CURVES * d),
                               CURVES, 2 * d);
            },
            [](const Item &it) {
                size_t d = it.dimension;
                for (size_t i = 0; i < CURVES; i++)
                    require(bezier_curve_bounds(it.sample->items[i].curve, room + i * d,
                                                room + (CURVES + i) * d));
                return Written{2 * CURVES * d};
            });
}

void nearest_points()
{
    Row("curve_nearest")
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_nearest(it.curve, it.point, room + 1, room));
            },
            [](auto &c, const Item &it) { return plain::distance(c, it.point); });
}

} // namespace

void root_rows()
{
    Group group{"roots on plane cubics", 0.3, 0.5};
    roots<CUBICS>(&group);
    group.report();
    roots<ALL & ~CUBICS>(nullptr);
    Row("curve_intersect_ray")
        .judged(within(1e-4))
        .on<PLANE>([](const Item &it) { return line_contacts(bezier_curve_intersect_ray, it); },
                   [](auto &c, const Item &it) { return line_crossings(c, it, 0); });
    boxes();
    nearest_points();
}
