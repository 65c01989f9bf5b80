// The measures that are roots of a polynomial, and where curves meet.
#include "plain_halving.hpp"
#include "plain_roots.hpp"
#include "row.hpp"

#include <stdexcept>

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

constexpr auto inflections = [](const Item &it) {
    size_t count = 0;
    return written(bezier_curve_inflections(it.curve, ROOM, room, &count), count);
};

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
    place(Row("curve_inflections"))
        .template on<CHOICE &(CUBICS | QUINTICS)>(
            inflections, [](auto &c, const Item &) { return plain::inflections(c); });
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
    Row("curve_nearest_many")
        .against("our single calls")
        .many()
        .on<ALL>(
            [](const Item &it) {
                return written(bezier_curve_nearest_many(it.curve, QUERIES,
                                                         it.prepared->points.data(), room + QUERIES,
                                                         room),
                               QUERIES);
            },
            [](const Item &it) {
                return each_query(it, [&](const Prepared &p, size_t k) {
                    return bezier_curve_nearest(it.curve, &p.points[k * it.dimension],
                                                room + QUERIES + k, room + k);
                });
            });
}

// Each contact as its two parameters.
template <class Call, class... Curves> INLINED Written contacts(Call call, Curves... curves)
{
    std::array<bezier_contact, 32> found;
    size_t count = 0;
    require(call(curves..., 0, found.size(), found.data(), &count));
    for (size_t i = 0; i < count; i++)
        plain::store(std::array{found[i].a0, found[i].b0}, room + 2 * i);
    return {2 * count};
}

template <class C, class Search> INLINED Written crossings(const C &a, const C &b, Search search)
{
    auto *pairs = room_for<std::array<double, 2>>();
    plain::Crossings<C> found{a, b, pairs, pairs};
    search(found);
    std::sort(pairs, found.last);
    return {2 * static_cast<size_t>(found.last - pairs)};
}

// (c(s) - c(t)) / (s - t) is linear in s + t and in s² + s t + t².
INLINED Written self_crossings(const plain::Curve<3, 2, false> &cubic)
{
    auto c = plain::to_powers(cubic.p);
    double scale = 1 / cross(c[2], c[3]), sum = -cross(c[1], c[3]) * scale;
    double gap = std::sqrt(std::max(0.0, 4 * cross(c[1], c[2]) * scale - 3 * sum * sum));
    if (!(gap > 0 && sum - gap > 0 && sum + gap < 2))
        return {0};
    return written_to(plain::store(std::array{(sum - gap) / 2, (sum + gap) / 2}, room));
}

// A loop turns back on both axes, and no piece between two turns on one axis crosses itself.
template <class C> INLINED Written self_crossings(const C &c)
{
    auto turns = plain::extrema(c, 0);
    if (turns.count == 0 || plain::extrema(c, 1).count == 0)
        return {0};
    return crossings(c, c, [&](auto &found) {
        std::array<typename plain::Crossings<C>::Piece, 2 * C::DEGREE> pieces;
        for (size_t i = 0; i <= turns.count; i++) {
            double from = i ? turns.t[i - 1] : 0, to = i < turns.count ? turns.t[i] : 1;
            pieces[i] = {c.piece(from, to), from, to};
            for (size_t k = 0; k < i; k++)
                found.search(pieces[k], pieces[i]);
        }
    });
}

// Halving may miss one of two crossings that are close together, so one item in 100 may differ.
std::string same_contacts(const Answers &ours, const Answers &theirs)
{
    size_t our_count = 0, their_count = 0, differing = 0;
    for (size_t i = 0; i < ours.size(); i++) {
        our_count += ours[i].size() / 2;
        their_count += theirs[i].size() / 2;
        differing += !std::equal(ours[i].begin(), ours[i].end(), theirs[i].begin(), theirs[i].end(),
                                 [](double a, double b) { return std::fabs(a - b) < 1e-6; });
    }
    if (differing > ours.size() / 100)
        throw std::runtime_error(
            format("%zu items have other contacts than the peer's", differing));
    return format("%zu contacts, against %zu", our_count, their_count);
}

void curve_contacts()
{
    Row("curve_intersect")
        .many(1, CURVES - 1)
        .judged(same_contacts)
        .on<PLANE>(
            [](const Item &it) {
                return contacts(bezier_curve_intersect, it.curve,
                                it.sample->items[it.index + 1].curve);
            },
            [](auto &c, const Item &it) {
                const auto &next = plain_curve<TYPE_OF(c)>(it.sample->plain, it.index + 1);
                return crossings(c, next, [&](auto &found) {
                    found.search({c, 0, 1}, {next, 0, 1});
                });
            });
    Row("curve_self_intersect")
        .judged(same_contacts)
        .on<PLANE | SCATTERED>(
            [](const Item &it) { return contacts(bezier_curve_self_intersect, it.curve); },
            [](auto &c, const Item &) { return self_crossings(c); });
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
    // These have none, so no peer would look.
    Row("curve_inflections")
        .against("our cubic")
        .judged(unjudged)
        .on<QUADRATICS | CONICS>(inflections, [cubics = &sample(shape_of(CUBICS))](const Item &it) {
            return inflections(cubics->items[it.index]);
        });
    curve_contacts();
    boxes();
    nearest_points();
}
