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
        .judged([](auto &, auto &) { return ""; })
        .template on<RATIONAL>(
            ours, [](const Item &it) { return CALL(it.sample->polynomials[it.index].get(), it); });
}

void cuts()
{
    with_weights<split>(Row("curve_split"), [](auto &c, const Item &it) {
        auto sides = c.split(it.t);
        return std::array{Boxed(sides[0]), Boxed(sides[1])};
    });
    with_weights<subinterval>(Row("curve_subinterval"), [](auto &c, const Item &it) {
        return Boxed(c.piece(it.t, it.later));
    });
    with_weights<elevate>(Row("curve_elevate", "by 1"),
                          [](auto &c, const Item &) { return Boxed(c.elevated()); });
}

} // namespace

void core_rows()
{
    cuts();
}
