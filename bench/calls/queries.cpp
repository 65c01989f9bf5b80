// Hit tests and places along a path, with the times for each query.
#include "plain_paths.hpp"
#include "row.hpp"

#include <utility>

namespace
{

constexpr unsigned CHOICE = PATHS | LONG_PATHS;
constexpr bezier_fill_rule RULE = BEZIER_FILL_NONZERO;

// Where the answers go that are not doubles.
std::array<size_t, QUERIES> segments;
std::array<int64_t, QUERIES> windings;
std::array<int32_t, QUERIES> insides;

template <class T> struct Integers {
    std::array<T, QUERIES> &values;
};

template <class T> void note(Numbers &notes, Integers<T> answer)
{
    for (T &value : answer.values)
        ::note(notes, static_cast<double>(std::exchange(value, 99)));
}

// The kinds of hit test. `ask` makes a call on a path or an index, for point k; a call for many
// also gets a count.
struct Nearest {
    template <class Call, class Target, class... Count>
    static bezier_status ask(Call call, Target target, const double *points, size_t k,
                             Count... count)
    {
        return call(target, count..., points + 2 * k, &segments[k], room + QUERIES + k, room + k);
    }
    template <class C> static void plainly(plain::Chain<C> chain, const double *point, size_t k)
    {
        room[k] = distance(chain, point);
    }
    static Written answer()
    {
        return {QUERIES};
    }
};

struct Winding {
    template <class Call, class Target, class... Count>
    static bezier_status ask(Call call, Target target, const double *points, size_t k,
                             Count... count)
    {
        return call(target, count..., points + 2 * k, &windings[k]);
    }
    template <class C> static void plainly(plain::Chain<C> chain, const double *point, size_t k)
    {
        windings[k] = winding(chain, point);
    }
    static Integers<int64_t> answer()
    {
        return {windings};
    }
};

struct Contains {
    template <class Call, class Target, class... Count>
    static bezier_status ask(Call call, Target target, const double *points, size_t k,
                             Count... count)
    {
        return call(target, count..., points + 2 * k, RULE, &insides[k]);
    }
    template <class C> static void plainly(plain::Chain<C> chain, const double *point, size_t k)
    {
        insides[k] = winding(chain, point) != 0;
    }
    static Integers<int32_t> answer()
    {
        return {insides};
    }
};

template <class Test, class Call, class Target>
INLINED auto singly(Call call, Target target, const Item &it)
{
    each_query(it, [&](const Prepared &p, size_t k) {
        return Test::ask(call, target, p.points.data(), k);
    });
    return Test::answer();
}

template <class Test, class Call, class Target>
INLINED auto at_once(Call call, Target target, const Item &it)
{
    require(Test::ask(call, target, it.prepared->points.data(), 0, QUERIES));
    return Test::answer();
}

// The rows are for the four calls in their order.
template <class Test, auto ONE, auto MANY, auto INDEXED, auto INDEXED_MANY>
void hit_tests(std::array<Row, 4> rows)
{
    auto textbook = [](auto chain, const Item &it) {
        for (size_t k = 0; k < QUERIES; k++)
            Test::plainly(chain, &it.prepared->points[2 * k], k);
        return Test::answer();
    };
    auto indexed = [](const Item &it) {
        return singly<Test>(INDEXED, it.prepared->index.get(), it);
    };
    rows[0].many().on<CHOICE>([](const Item &it) { return singly<Test>(ONE, it.path, it); },
                              textbook);
    rows[1].many().on<CHOICE>([](const Item &it) { return at_once<Test>(MANY, it.path, it); },
                              textbook);
    rows[2].many().on<CHOICE>(indexed, textbook);
    rows[3]
        .many()
        .against("our single calls")
        .on<CHOICE>(
            [](const Item &it) {
                return at_once<Test>(INDEXED_MANY, it.prepared->index.get(), it);
            },
            indexed);
}

void all_hit_tests()
{
    hit_tests<Nearest, bezier_path_nearest, bezier_path_nearest_many, bezier_path_index_nearest,
              bezier_path_index_nearest_many>({Row("path_nearest"), Row("path_nearest_many"),
                                               Row("path_index_nearest"),
                                               Row("path_index_nearest_many")});
    hit_tests<Winding, bezier_path_winding, bezier_path_winding_many, bezier_path_index_winding,
              bezier_path_index_winding_many>({Row("path_winding"), Row("path_winding_many"),
                                               Row("path_index_winding"),
                                               Row("path_index_winding_many")});
    hit_tests<Contains, bezier_path_contains, bezier_path_contains_many, bezier_path_index_contains,
              bezier_path_index_contains_many>({Row("path_contains"), Row("path_contains_many"),
                                                Row("path_index_contains"),
                                                Row("path_index_contains_many")});
    Row("path_index_create", "and 64 windings")
        .against("our plain calls")
        .many()
        .on<CHOICE>(
            [](const Item &it) {
                auto index =
                    new_handle(bezier_path_index_destroy, bezier_path_index_create, it.path);
                return singly<Winding>(bezier_path_index_winding, index.get(), it);
            },
            [](const Item &it) { return singly<Winding>(bezier_path_winding, it.path, it); });
}

// Finds the segment, and returns its parameter.
template <class C> INLINED double locate(plain::Chain<C> chain, const Prepared &p, size_t k)
{
    const double *table = p.joints.data();
    segments[k] = static_cast<size_t>(
        std::upper_bound(table + 1, table + chain.count, p.lengths[k]) - table - 1);
    return parameter_at_length(chain.first[segments[k]], p.lengths[k] - table[segments[k]], ALONG);
}

// A single call and its call for many, beside one peer.
template <class One, class Many, class Peer>
void ruler_rows(std::array<Row, 2> rows, size_t size, One one, Many many, Peer peer)
{
    for (Row &row : rows)
        row.many().judged(within(1e-4));
    auto textbook = [=](auto chain, const Item &it) {
        for (size_t k = 0; k < QUERIES; k++)
            peer(chain, *it.prepared, k);
        return Written{QUERIES * size};
    };
    rows[0].on<PATHS>([=](const Item &it) { return each_query(it, one, size); }, textbook);
    rows[1].on<PATHS>([=](const Item &it) { return written(many(*it.prepared), QUERIES, size); },
                      textbook);
}

void rulers()
{
    Row("path_ruler_create", "to 1e-6")
        .judged(within(1e-4))
        .on<PATHS>(
            [](const Item &it) {
                return bezier_path_ruler_length(
                    new_handle(bezier_path_ruler_destroy, bezier_path_ruler_create, it.path, ALONG)
                        .get());
            },
            [](auto chain, const Item &) {
                plain::Array<double> table(chain.count);
                double sum = 0;
                for (size_t i = 0; i < chain.count; i++)
                    table.items[i] = sum +=
                        length(chain.first[i], ALONG / static_cast<double>(chain.count));
                keep(table);
                return sum;
            });
    ruler_rows(
        {Row("path_ruler_locate"), Row("path_ruler_locate_many")}, 1,
        [](const Prepared &p, size_t k) {
            return bezier_path_ruler_locate(p.path_ruler.get(), p.lengths[k], &segments[k],
                                            room + k);
        },
        [](const Prepared &p) {
            return bezier_path_ruler_locate_many(p.path_ruler.get(), QUERIES, p.lengths.data(),
                                                 segments.data(), room);
        },
        [](auto chain, const Prepared &p, size_t k) { room[k] = locate(chain, p, k); });
    ruler_rows(
        {Row("path_ruler_point"), Row("path_ruler_point_many")}, 4,
        [](const Prepared &p, size_t k) {
            return bezier_path_ruler_point(p.path_ruler.get(), p.lengths[k], room + 2 * k,
                                           room + 2 * (QUERIES + k));
        },
        [](const Prepared &p) {
            return bezier_path_ruler_point_many(p.path_ruler.get(), QUERIES, p.lengths.data(), room,
                                                room + 2 * QUERIES);
        },
        [](auto chain, const Prepared &p, size_t k) {
            double t = locate(chain, p, k);
            store(chain.first[segments[k]].point(t), room + 2 * k);
            store(chain.first[segments[k]].tangent(t), room + 2 * (QUERIES + k));
        });
    ruler_rows(
        {Row("path_ruler_length_at"), Row("path_ruler_length_at_many")}, 1,
        [](const Prepared &p, size_t k) {
            return bezier_path_ruler_length_at(p.path_ruler.get(), p.segments[k], p.t[k], room + k);
        },
        [](const Prepared &p) {
            return bezier_path_ruler_length_at_many(p.path_ruler.get(), QUERIES, p.segments.data(),
                                                    p.t.data(), room);
        },
        [](auto chain, const Prepared &p, size_t k) {
            room[k] = p.joints[p.segments[k]] + length(chain.first[p.segments[k]], ALONG, p.t[k]);
        });
}

} // namespace

void query_rows()
{
    all_hit_tests();
    rulers();
}
