// Making, cutting, reversing and elevating curves.
#include "row.hpp"

namespace
{

INLINED std::array<Curve, 2> split(const bezier_curve *curve, const Item &it)
{
    bezier_curve *left = nullptr, *right = nullptr;
    require(bezier_curve_split(curve, it.t, &left, &right));
    return {Curve(left, bezier_curve_destroy), Curve(right, bezier_curve_destroy)};
}

INLINED Curve subinterval(const bezier_curve *curve, const Item &it)
{
    return new_curve(bezier_curve_subinterval, curve, it.t, it.later);
}

INLINED Curve elevate(const bezier_curve *curve, const Item &it)
{
    return new_curve(bezier_curve_elevate, curve, it.sample->degree + 1);
}

// Beside the textbook, which also vouches for the answers, and what the weights cost.
template <auto CALL, class Peer> void with_weights(Row row, Peer peer)
{
    auto ours = [](const Item &it) { return CALL(it.curve, it); };
    row.on<ALL>(ours, peer);
    row.against("our polynomial")
        .target(1.0 / 3)
        .judged(unjudged)
        .template on<RATIONAL>(
            ours, [](const Item &it) { return CALL(it.sample->polynomials[it.index].get(), it); });
}

void cuts()
{
    with_weights<split>(Row("curve_split"), [](auto &c, const Item &it) {
        auto sides = c.split(it.t);
        return std::array{Boxed(sides[0]), Boxed(sides[1])};
    });
    Row("curve_split_many", "in 3")
        .on<ALL>(
            [](const Item &it) {
                std::array<bezier_curve *, 3> pieces;
                require(bezier_curve_split_many(it.curve, 2, std::array{it.t, it.later}.data(),
                                                pieces.data()));
                return plain::tabulate<3>(
                    [&](size_t i) { return Curve(pieces[i], bezier_curve_destroy); });
            },
            [](auto &c, const Item &it) {
                auto first = c.split(it.t), rest = first[1].split((it.later - it.t) / (1 - it.t));
                return std::array{Boxed(first[0]), Boxed(rest[0]), Boxed(rest[1])};
            });
    with_weights<subinterval>(Row("curve_subinterval"), [](auto &c, const Item &it) {
        return Boxed(c.piece(it.t, it.later));
    });
    with_weights<elevate>(Row("curve_elevate", "by 1"),
                          [](auto &c, const Item &) { return Boxed(c.elevated()); });
}

void making()
{
    auto from_arrays = [](auto &c, const Item &it) {
        using C = TYPE_OF(c);
        return Boxed(C{plain::tabulate<C::DEGREE + 1>([&](size_t i) {
            return C::weigh(it.points + i * C::DIMENSION, C::RATIONAL ? it.weights + i : nullptr);
        })});
    };
    Row("curve_create")
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return new_curve(bezier_curve_create, it.dimension, it.sample->degree, it.points);
            },
            from_arrays);
    Row("curve_create_rational")
        .on<RATIONAL>(
            [](const Item &it) {
                return new_curve(bezier_curve_create_rational, it.dimension, it.sample->degree,
                                 it.points, it.weights);
            },
            from_arrays);
    Row("curve_create_arc", "up to 2 radians")
        .on<CONICS>(
            [](const Item &it) {
                return new_curve(bezier_curve_create_arc, it.point, 80.0, 50.0, it.length, 6 * it.t,
                                 2 * it.later);
            },
            [](auto &c, const Item &it) {
                auto ray = [](double angle) {
                    return plain::Vec<2>{{std::cos(angle), std::sin(angle)}};
                };
                plain::Vec<2> axis = ray(it.length), middle = ray(6 * it.t + it.later),
                              half = ray(it.later);
                auto control = [&](plain::Vec<2> v, double w) {
                    v = plain::load<2>(it.point) * w + axis * (80 * v[0]) +
                        turned(axis) * (50 * v[1]);
                    return plain::Vec<3>{{v[0], v[1], w}};
                };
                plain::Vec<2> foot = middle * half[0], side = turned(middle) * half[1];
                return Boxed(TYPE_OF(c){
                    {control(foot - side, 1), control(middle, half[0]), control(foot + side, 1)}});
            });
    Row("curve_copy")
        .on<ALL>([](const Item &it) { return new_curve(bezier_curve_copy, it.curve); },
                 [](auto &c, const Item &) { return Boxed(c); });
    Row("curve_reverse")
        .on<ALL>([](const Item &it) { return new_curve(bezier_curve_reverse, it.curve); },
                 [](auto &c, const Item &) { return Boxed(c.reversed()); });
}

// The peer of a batch, which starts at `first`.
template <class C, class Call> INLINED Written each_curve(const C &first, const Item &it, Call call)
{
    const double *t = it.sample->t.data(), *later = it.sample->later.data();
    double *out = room;
    for (size_t i = 0; i < CURVES; i++)
        out = plain::store(call((&first)[i], t[i], later[i]), out);
    return written_to(out);
}

// Makes a call on the whole sample, which gives `points` points for each curve.
template <class Call, class... Arguments>
INLINED Written batch(const Item &it, size_t points, Call call, Arguments... arguments)
{
    return written(call(CURVES, it.dimension, it.sample->degree, it.points, arguments...), CURVES,
                   points * it.dimension);
}

void batches()
{
    Row("batch_evaluate")
        .many(CURVES, 1)
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return batch(it, 1, bezier_batch_evaluate, it.sample->t.data(), room);
            },
            [](auto &first, const Item &it) {
                return each_curve(first, it, [](auto &c, double t, double) { return c.point(t); });
            });
    Row("batch_split")
        .many(CURVES, 1)
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return batch(it, 2 * it.sample->degree + 2, bezier_batch_split, it.sample->t.data(),
                             room, room + it.sample->points.size());
            },
            [](auto &first, const Item &it) {
                double *right = room + it.sample->points.size();
                each_curve(first, it, [&](auto &c, double t, double) {
                    auto sides = c.split(t);
                    right = plain::store(sides[1].p, right);
                    return sides[0].p;
                });
                return written_to(right);
            });
    Row("batch_subinterval")
        .many(CURVES, 1)
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return batch(it, it.sample->degree + 1, bezier_batch_subinterval,
                             it.sample->t.data(), it.sample->later.data(), room);
            },
            [](auto &first, const Item &it) {
                return each_curve(
                    first, it, [](auto &c, double t, double later) { return c.piece(t, later).p; });
            });
    Row("batch_reverse")
        .many(CURVES, 1)
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return batch(it, it.sample->degree + 1, bezier_batch_reverse, room);
            },
            [](auto &first, const Item &it) {
                return each_curve(first, it,
                                  [](auto &c, double, double) { return c.reversed().p; });
            });
    Row("batch_elevate", "by 1")
        .many(CURVES, 1)
        .on<POLYNOMIAL>(
            [](const Item &it) {
                return batch(it, it.sample->degree + 2, bezier_batch_elevate, it.sample->degree + 1,
                             room);
            },
            [](auto &first, const Item &it) {
                return each_curve(first, it,
                                  [](auto &c, double, double) { return c.elevated().p; });
            });
}

} // namespace

void core_rows()
{
    making();
    cuts();
    batches();
}
