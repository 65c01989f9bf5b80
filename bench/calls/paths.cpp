// Whole paths beside loops over an array of their segments, with the times for each segment.
#include "plain_paths.hpp"
#include "row.hpp"

namespace
{

template <unsigned CHOICE> void one_pass(Group *group)
{
    auto place = [group](Row row) { return group ? row.in(*group) : row; };
    place(Row("path_area"))
        .template on<CHOICE>(
            [](const Item &it) { return written(bezier_path_area(it.path, room)); },
            [](auto chain, const Item &) {
                double sum = 0;
                for (const auto &c : chain)
                    sum += sweep(c);
                return sum / 2;
            });
    place(Row("path_transform"))
        .template on<CHOICE>(
            [](const Item &it) {
                return new_path(bezier_path_transform, it.path, it.prepared->t.data(), it.point);
            },
            [](auto chain, const Item &it) {
                plain::Array<SEGMENT_OF(chain)> image(chain.count);
                plain::Vec<4> matrix = plain::load<4>(it.prepared->t.data());
                plain::Vec<2> offset = plain::load<2>(it.point);
                for (size_t i = 0; i < chain.count; i++)
                    image.items[i] = chain.first[i].transformed(matrix.x, offset.x);
                return image;
            });
    place(Row("path_reverse"))
        .template on<CHOICE>([](const Item &it) { return new_path(bezier_path_reverse, it.path); },
                             [](auto chain, const Item &) {
                                 plain::Array<SEGMENT_OF(chain)> back(chain.count);
                                 constexpr size_t N = decltype(chain)::Segment::DEGREE;
                                 for (size_t i = 0; i < chain.count; i++) {
                                     UNROLLED
                                     for (size_t k = 0; k <= N; k++)
                                         back.items[i].p[k] =
                                             chain.first[chain.count - 1 - i].p[N - k];
                                 }
                                 return back;
                             });
}

void measures()
{
    Row("path_bounds")
        .on<PATHS>(
            [](const Item &it) { return written(bezier_path_bounds(it.path, room, room + 2), 4); },
            [](auto chain, const Item &) { return bounds(chain); });
    Row("path_length", "to 1e-6")
        .judged(within(1e-4))
        .on<PATHS>([](const Item &it) { return written(bezier_path_length(it.path, ALONG, room)); },
                   [](auto chain, const Item &) { return length(chain, ALONG); });

    auto polyline = [](auto chain, const Item &) {
        room[0] = 2;
        double *out = store(chain.first->start(), room + 1);
        for (const auto &c : chain)
            out = c.DEGREE == 1 ? store(c.finish(), out) : flatten(c, FLAT, out);
        return written_to(out);
    };
    Row("path_flatten", "to 0.1")
        .judged(same_polylines)
        .on<PATHS>(
            [](const Item &it) {
                size_t count = 0;
                room[0] = 2;
                require(bezier_path_flatten(it.path, 0, FLAT, ROOM / 4, room + 1, &count));
                return Written{1 + 2 * count};
            },
            polyline);
    Row("path_flatten_all", "to 0.1")
        .judged(same_polylines)
        .on<PATHS>(
            [](const Item &it) {
                size_t end = 0, count = 0;
                room[0] = 2;
                require(bezier_path_flatten_all(it.path, FLAT, &end, ROOM / 4, room + 1, &count));
                return Written{1 + 2 * count};
            },
            polyline);
}

template <class C> INLINED plain::Walker<C> walker(plain::Chain<C> chain)
{
    return {chain, ALONG / static_cast<double>(chain.count)};
}

template <class C> INLINED auto trimmed(plain::Chain<C> chain, double from, double distance)
{
    plain::Walker<C> walk = walker(chain);
    walk.advance(from);
    return Outline{plain::Array<C>(room_for<C>(), walk.advance(distance, room_for<C>()))};
}

void along()
{
    Row("path_point_at_length", "to 1e-6")
        .judged(within(1e-4))
        .on<PATHS>(
            [](const Item &it) {
                return written(
                    bezier_path_point_at_length(it.path, it.t * it.length, ALONG, room, room + 2),
                    4);
            },
            [](auto chain, const Item &it) {
                auto walk = walker(chain);
                walk.advance(it.t * it.length);
                return std::array{walk.here->point(walk.t), walk.here->tangent(walk.t)};
            });
    Row("path_length_at", "to 1e-6")
        .judged(within(1e-4))
        .on<PATHS>(
            [](const Item &it) {
                return written(
                    bezier_path_length_at(it.path, it.prepared->segments[0], it.t, ALONG, room));
            },
            [](auto chain, const Item &it) {
                chain.count = it.prepared->segments[0];
                return length(chain, ALONG / 2) + length(*chain.end(), ALONG / 2, it.t);
            });
    Row("path_trim", "to 1e-6")
        .judged(same_outlines(1e-4))
        .on<PATHS>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_trim, it.path, it.t * it.length,
                                        it.later * it.length, ALONG)};
            },
            [](auto chain, const Item &it) {
                return trimmed(chain, it.t * it.length, (it.later - it.t) * it.length);
            });
    Row("path_trim_around", "to 1e-6")
        .judged(same_outlines(1e-4))
        .on<PATHS>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_trim_around, it.path, size_t{0},
                                        it.later * it.length, it.t * it.length, ALONG)};
            },
            [](auto chain, const Item &it) {
                return trimmed(chain, it.later * it.length, (1 + it.t - it.later) * it.length);
            });

    // The peer is spared measuring the whole path to find its end, and stops just short of it.
    static constexpr double ON = 60, OFF = 40;
    Row("path_dash", "every 100, to 1e-6")
        .many(0, 10)
        .judged(same_outlines(1e-3))
        .on<PATHS>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_dash, it.path, size_t{2},
                                        std::array{ON, OFF}.data(), 0.0, ALONG)};
            },
            [](auto chain, const Item &it) {
                auto walk = walker(chain);
                auto *first = room_for<SEGMENT_OF(chain)>(), *out = first;
                for (double left = it.length - 10 * ALONG; left > 0; walk.advance(OFF)) {
                    out = walk.advance(std::min(ON, left), out);
                    left -= ON + OFF;
                }
                return Outline{plain::Array(first, out)};
            });
}

// The crossings of two paths, or of one with itself if they are the same.
INLINED double count_by_pairs(const bezier_path *a, const bezier_path *b)
{
    std::array<bezier_contact, 16> found;
    double crossings = 0;
    for (size_t i = 0, size = bezier_path_segment_count(a); i < size; i++)
        for (size_t k = a == b ? i : 0, count = 0; k < size; k++) {
            const bezier_curve *one = bezier_path_segment(a, i), *other = bezier_path_segment(b, k);
            require(
                one == other
                    ? bezier_curve_self_intersect(one, 0, found.size(), found.data(), &count)
                    : bezier_curve_intersect(one, other, 0, found.size(), found.data(), &count));
            for (size_t j = 0; j < count; j++)
                crossings += found[j].kind == BEZIER_CONTACT_CROSSING;
        }
    return crossings;
}

template <class Call, class... Paths> INLINED double count_contacts(Call call, Paths... paths)
{
    size_t count = 0;
    require(call(paths..., 0, ROOM / 16, room_for<bezier_path_contact>(), &count));
    return static_cast<double>(count);
}

void contacts()
{
    auto next = [](const Item &it) { return it.sample->items[it.index + 1].path; };
    Row("path_intersect")
        .against("our calls on each pair")
        .many(0, 20)
        .on<PATHS>(
            [=](const Item &it) {
                return count_contacts(bezier_path_intersect, it.path, next(it));
            },
            [=](const Item &it) { return count_by_pairs(it.path, next(it)); });
    Row("path_self_intersect")
        .against("our calls on each pair")
        .many(0, 20)
        .on<PATHS>(
            [](const Item &it) { return count_contacts(bezier_path_self_intersect, it.path); },
            [](const Item &it) { return count_by_pairs(it.path, it.path); });
}

} // namespace

void path_rows()
{
    Group group{"paths of cubics", 0.25, 0.35};
    one_pass<CUBIC_PATHS | LONG_PATHS>(&group);
    group.report();
    one_pass<LINE_PATHS | CONIC_PATHS>(nullptr);
    measures();
    along();
    contacts();
}
