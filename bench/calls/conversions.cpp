// Curves and paths as quadratics or cubics, their offsets, and their simplification.
#include "plain_halving.hpp"
#include "row.hpp"

namespace
{

using plain::Vec;
template <size_t M> using Segment = plain::Curve<M, 2, false>;

constexpr double DISTANCE = 10;

// The fewest equal pieces of a cubic, where one piece is within `share` of its third difference.
INLINED size_t piece_count(const Segment<3> &c, double share)
{
    double third = norm(c.p[3] - c.p[0] + (c.p[1] - c.p[2]) * 3);
    return 1 + static_cast<size_t>(std::cbrt(third * share / FLAT));
}

// A circular arc under half a turn. A cubic over the angle a strays by r a⁶ / 55296, and a
// quadratic by r a⁴ / 128.
template <size_t M> Segment<M> *circular(const plain::Curve<2, 2, true> &c, Segment<M> *out)
{
    Vec<2> point = c.start(), leg = c.project(c.p[1]) - point, last = c.finish() - point - leg;
    double sweep = std::atan2(cross(leg, last), dot(leg, last));
    Vec<2> along = leg * (1 / std::tan(sweep / 2)), centre = point + turned(along);
    double most = std::pow((M == 3 ? 55296 : 128) * FLAT / norm(along), 0.5 / M);
    size_t count = 1 + static_cast<size_t>(std::fabs(sweep) / most);
    double angle = sweep / static_cast<double>(count), cosine = std::cos(angle),
           sine = std::sin(angle);
    double handle = M == 3 ? std::tan(angle / 4) * 4 / 3 : sine / (1 + cosine);
    for (size_t i = 0; i < count; i++, out++) {
        out->p[0] = point;
        out->p[1] = point + along * handle;
        along = along * cosine + turned(along) * sine;
        out->p[M] = point = centre - turned(along);
        out->p[M - 1] = point - along * handle;
    }
    return out;
}

template <size_t M, class C> Segment<M> *approximate(const C &c, Segment<M> *out)
{
    auto motion = [&c, d = differences(c.p)](double t) {
        return std::array{c.point(t), c.velocity(d, t)};
    };
    if constexpr (C::DEGREE == 3) {
        size_t count = piece_count(c, std::sqrt(3.0) / 36);
        double step = 1 / static_cast<double>(count);
        auto a = motion(0);
        for (size_t i = 1; i <= count; i++) {
            auto b = motion(step * static_cast<double>(i));
            *out++ = {{a[0], mix(a[0], b[0], 0.5) + (a[1] - b[1]) * (step / 4), b[0]}};
            a = b;
        }
        return out;
    } else {
        return plain::imitate(motion, 0, 1, motion(0), motion(1), FLAT, out);
    }
}

// `write` fills the room, from which the result is allocated once.
template <size_t M, class Write> INLINED auto outline(Write write)
{
    return Outline{plain::Array<Segment<M>>(room_for<Segment<M>>(), write(room_for<Segment<M>>()))};
}

template <size_t M, unsigned CHOICE, unsigned PATH_CHOICE> void approximations(const char *detail)
{
    auto ours = [](const Item &it) {
        return Outline{new_path(bezier_curve_approximate, it.curve, M, FLAT)};
    };
    Row row = Row("curve_approximate", detail).many(1, CURVES / 2).judged(same_outlines(1));
    row.on<CHOICE>(ours, [](auto &c, const Item &) {
        return outline<M>([&](auto out) { return approximate(c, out); });
    });
    row.on<ARCS>(ours, [](auto &c, const Item &) {
        return outline<M>([&](auto out) { return circular(c, out); });
    });
    Row("path_approximate", detail)
        .many(0, 10)
        .judged(same_outlines(10))
        .on<PATH_CHOICE>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_approximate, it.path, M, FLAT)};
            },
            [](auto chain, const Item &) {
                return outline<M>([&](auto out) {
                    for (const auto &c : chain)
                        out = approximate(c, out);
                    return out;
                });
            });
}

// The points of TrueType splines, in the room.
struct TrueType {
    size_t count;
    const uint8_t *on_curve; // null for a single spline
};

void note(Numbers &notes, TrueType points)
{
    const Vec<2> *p = room_for<Vec<2>>();
    auto is_on = [&](size_t i) {
        return points.on_curve ? points.on_curve[i] != 0 : i % (points.count - 1) == 0;
    };
    std::vector<Segment<2>> pieces;
    for (size_t i = 1; i < points.count; i++) {
        auto joint = [&](size_t k) { return is_on(k) ? p[k] : mix(p[i], p[k], 0.5); };
        if (!is_on(i))
            pieces.push_back({{joint(i - 1), p[i], joint((i + 1) % points.count)}});
    }
    ::note(notes, Outline{plain::Array(pieces.data(), pieces.data() + pieces.size())});
    std::fill_n(room, 2 * points.count, NAN);
}

// All but the end. Each off-curve point slides from its piece's first tangent to its last.
INLINED Vec<2> *spline(const Segment<3> &c, Vec<2> *out)
{
    size_t count = std::max<size_t>(2, piece_count(c, 0.3));
    double step = 1 / static_cast<double>(count), slide = 1 / static_cast<double>(count - 1);
    auto d = differences(c.p);
    *out++ = c.p[0];
    Vec<2> a = c.p[0] + d[0] * (step / 2);
    for (size_t i = 0; i < count; i++) {
        double t = step * static_cast<double>(i + 1);
        Vec<2> point = c.point(t), handle = at(d, t) * (step / 2);
        *out++ = mix(a, point - handle, slide * static_cast<double>(i));
        a = point + handle;
    }
    return out;
}

void truetype()
{
    Row("spline_truetype", "to 0.1")
        .judged(same_outlines(1))
        .on<CUBICS | FONT>(
            [](const Item &it) {
                size_t count = 0;
                require(
                    bezier_spline_truetype(1, 1, it.points, FLAT, nullptr, ROOM / 2, room, &count));
                return TrueType{count, nullptr};
            },
            [](auto &c, const Item &) {
                Vec<2> *out = spline(c, room_for<Vec<2>>());
                *out++ = c.p[3];
                return TrueType{static_cast<size_t>(out - room_for<Vec<2>>()), nullptr};
            });
    static std::array<uint8_t, ROOM / 2> on_curve;
    Row("path_truetype", "to 0.1")
        .judged(same_outlines(10))
        .on<CUBIC_PATHS>(
            [](const Item &it) {
                size_t count = 0;
                require(bezier_path_truetype(1, &it.path, FLAT, nullptr, ROOM / 2, room,
                                             on_curve.data(), &count));
                return TrueType{count, on_curve.data()};
            },
            [](auto chain, const Item &) {
                size_t count = 0;
                for (const auto &c : chain) {
                    auto end = static_cast<size_t>(spline(c, room_for<Vec<2>>() + count) -
                                                   room_for<Vec<2>>());
                    on_curve[count] = 1;
                    std::fill(&on_curve[count + 1], &on_curve[end], 0);
                    count = end;
                }
                return TrueType{count, on_curve.data()};
            });
}

void offsets()
{
    Row("curve_offset", "by 10, to 0.1")
        .many(1, CURVES / 2)
        .judged(same_outlines(2))
        .on<PLANE>(
            [](const Item &it) {
                return Outline{new_path(bezier_curve_offset, it.curve, DISTANCE, FLAT)};
            },
            [](auto &c, const Item &) {
                auto motion = [&c](double t) {
                    auto [point, v, a] = c.motion(t);
                    double scale = DISTANCE / norm(v);
                    return std::array{point + turned(v) * scale,
                                      v * (1 - scale * cross(v, a) / dot(v, v))};
                };
                return outline<3>([&](auto out) {
                    return plain::imitate(motion, 0, 1, motion(0), motion(1), FLAT, out);
                });
            });
    Row("path_offset", "by 10, to 0.1")
        .against("our stroke and union")
        .many(0, 4)
        .judged(same_outlines(10))
        .on<PATHS>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_offset, it.path, BEZIER_FILL_NONZERO, DISTANCE,
                                        BEZIER_LINE_JOIN_ROUND, 4.0, FLAT)};
            },
            [](const Item &it) {
                Path edge = new_path(bezier_path_stroke, it.path, 2 * DISTANCE,
                                     BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_ROUND, 4.0, FLAT);
                return Outline{new_path(bezier_path_combine, it.path, BEZIER_FILL_NONZERO,
                                        edge.get(), BEZIER_FILL_NONZERO, BEZIER_BOOLEAN_UNION,
                                        0.0)};
            });
}

void simplification()
{
    Row("path_simplify", "to 1")
        .against("our flatten and fit")
        .many(0, 4)
        .judged(same_outlines(50))
        .on<PATHS>(
            [](const Item &it) {
                return Outline{new_path(bezier_path_simplify, it.path, 1.0, 1.0)};
            },
            [](const Item &it) {
                size_t count = 0;
                require(bezier_path_flatten(it.path, 0, FLAT, ROOM / 2, room, &count));
                return Outline{new_path(bezier_path_fit, count, room, 1, 1.0, 1 - FLAT)};
            });
}

} // namespace

void conversion_rows()
{
    approximations<2, CUBICS | QUINTICS | CONICS | FONT, CUBIC_PATHS | CONIC_PATHS>(
        "as quadratics, to 0.1");
    approximations<3, QUINTICS | CONICS, CONIC_PATHS>("as cubics, to 0.1");
    truetype();
    offsets();
    simplification();
}
