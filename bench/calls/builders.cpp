// Paths to and from commands, arrays and text, with the times for each segment.
#include "row.hpp"

#include <charconv>
#include <utility>

namespace
{

using plain::Vec;
using Conic = plain::Curve<2, 2, true>;

constexpr unsigned POLYNOMIAL_PATHS = LINE_PATHS | CUBIC_PATHS;

// Makes a path, for which `draw` gets each segment's points. The first has been moved to.
template <class Draw> INLINED Path built(const Item &it, Draw draw)
{
    auto builder = new_handle(bezier_builder_destroy, bezier_builder_create);
    const double *p = it.points;
    require(bezier_builder_move_to(builder.get(), p[0], p[1]));
    for (size_t i = 0; i < it.sample->segments; i++, p += 2 * (it.sample->degree + 1))
        require(draw(builder.get(), p, i));
    return new_path(bezier_builder_make_path, builder.get());
}

// The same with a growing vector, to which `draw` adds.
template <class Made, class C, class Draw>
INLINED plain::Array<Made> pushed(plain::Chain<C> chain, Draw draw)
{
    std::vector<Made> made;
    for (const C &c : chain)
        draw(made, c);
    return {made.data(), made.data() + made.size()};
}

// SVG's small arc that turns from +x towards +y, as conics of up to a quarter turn.
constexpr double RADIUS_X = 300, RADIUS_Y = 200;

INLINED void add_arc(std::vector<Conic> &made, Vec<2> from, Vec<2> to, double rotation)
{
    Vec<2> axis{{std::cos(rotation), std::sin(rotation)}}, half = (to - from) * 0.5;
    half = {{dot(half, axis) / RADIUS_X, dot(half, turned(axis)) / RADIUS_Y}};
    double sine = norm(half), growth = std::max(1.0, sine);
    Vec<2> along = half * (1 / sine), x = axis * (RADIUS_X * growth),
           y = turned(axis) * (RADIUS_Y * growth);
    sine /= growth;
    // On the unit circle, with the origin at the middle of the chord.
    double cosine = std::sqrt(1 - sine * sine);
    Vec<2> centre = turned(along) * cosine, start = along * -sine - centre;
    auto control = [&](Vec<2> ray, double w) {
        Vec<2> v = ray + centre * w;
        v = mix(from, to, 0.5) * w + x * v[0] + y * v[1];
        return Vec<3>{{v[0], v[1], w}};
    };
    size_t count = sine > M_SQRT1_2 ? 2 : 1;
    if (count == 2) {
        cosine = std::sqrt((1 + cosine) / 2);
        sine /= 2 * cosine;
    }
    for (size_t i = 0; i < count; i++) {
        Vec<2> middle = start * cosine + turned(start) * sine,
               end = middle * cosine + turned(middle) * sine;
        made.push_back({{control(start, 1), control(middle, cosine), control(end, 1)}});
        start = end;
    }
}

void commands()
{
    auto textbook = [](auto chain, const Item &) {
        return pushed<SEGMENT_OF(chain)>(chain, [](auto &made, auto &c) { made.push_back(c); });
    };
    auto with = [](auto draw) { return [draw](const Item &it) { return built(it, draw); }; };
    auto line = [](bezier_builder *b, const double *p, size_t) {
        return bezier_builder_line_to(b, p[2], p[3]);
    };
    auto lone_line = [line](bezier_builder *b, const double *p, size_t i) {
        require(bezier_builder_move_to(b, p[0], p[1]));
        return line(b, p, i);
    };
    Row("builder_line_to").on<LINE_PATHS>(with(line), textbook);
    Row("builder_move_to", "and a line").on<LINE_PATHS>(with(lone_line), textbook);
    Row("builder_close", "after a move and a line")
        .on<LINE_PATHS>(with([lone_line](bezier_builder *b, const double *p, size_t i) {
                            require(lone_line(b, p, i));
                            return bezier_builder_close(b);
                        }),
                        [](auto chain, const Item &) {
                            return pushed<SEGMENT_OF(chain)>(chain, [](auto &made, auto &c) {
                                made.push_back(c);
                                made.push_back(c.reversed());
                            });
                        });
    Row("builder_quadratic_to")
        .on<QUADRATIC_PATHS>(with([](bezier_builder *b, const double *p, size_t) {
                                 return bezier_builder_quadratic_to(b, p[2], p[3], p[4], p[5]);
                             }),
                             textbook);
    Row("builder_cubic_to")
        .on<CUBIC_PATHS | LONG_PATHS>(with([](bezier_builder *b, const double *p, size_t) {
                                          return bezier_builder_cubic_to(b, p[2], p[3], p[4], p[5],
                                                                         p[6], p[7]);
                                      }),
                                      textbook);
    Row("builder_add_curve")
        .on<PATHS>(
            [](const Item &it) {
                const Curve *curves = &it.sample->curves[it.index * it.sample->segments];
                return built(it, [=](bezier_builder *b, const double *, size_t i) {
                    return bezier_builder_add_curve(b, curves[i].get());
                });
            },
            textbook);
    // A coordinate serves as a random rotation.
    Row("builder_arc_to")
        .judged(same_outlines(1e-3))
        .on<LINE_PATHS>(
            [](const Item &it) {
                return Outline{built(it, [](bezier_builder *b, const double *p, size_t) {
                    return bezier_builder_arc_to(b, RADIUS_X, RADIUS_Y, p[0] / 300, 0, 1, p[2],
                                                 p[3]);
                })};
            },
            [](auto chain, const Item &) {
                return Outline{pushed<Conic>(chain, [](auto &made, auto &c) {
                    add_arc(made, c.p[0], c.p[1], c.p[0][0] / 300);
                })};
            });
    Row("builder_make_path")
        .on<PATHS>(
            [](const Item &it) {
                return new_path(bezier_builder_make_path, it.prepared->builder.get());
            },
            [](auto chain, const Item &) { return plain::Array(chain.begin(), chain.end()); });
}

void arrays()
{
    Row("path_from_batch")
        .on<POLYNOMIAL_PATHS>(
            [](const Item &it) {
                return new_path(bezier_path_from_batch, it.sample->segments, it.sample->degree,
                                it.points, 1);
            },
            [](auto chain, const Item &) { return plain::Array(chain.begin(), chain.end()); });
    Row("path_to_batch")
        .on<POLYNOMIAL_PATHS>(
            [](const Item &it) {
                size_t count = 0, degree = it.sample->degree;
                return written(
                    bezier_path_to_batch(it.path, degree, it.sample->segments, room, &count), count,
                    2 * degree + 2);
            },
            [](auto chain, const Item &) {
                std::copy(chain.begin(), chain.end(), room_for<SEGMENT_OF(chain)>());
                return Written{chain.count * sizeof(*chain.first) / sizeof(double)};
            });
    Row("path_from_arrays")
        .on<PATHS>(
            [](const Item &it) {
                const Prepared &p = *it.prepared;
                size_t weights = it.weights ? it.sample->segments * (it.sample->degree + 1) : 0;
                return new_path(bezier_path_from_arrays, p.verbs.size(), p.verbs.data(),
                                p.vertices.size() / 2, p.vertices.data(), weights, it.weights);
            },
            [](auto chain, const Item &it) {
                using C = SEGMENT_OF(chain);
                plain::Array<C> made(chain.count);
                C *out = made.items.get();
                const double *points = it.prepared->vertices.data(), *weights = it.weights;
                for (int32_t verb : it.prepared->verbs)
                    if (verb > BEZIER_VERB_MOVE) {
                        *out++ = {plain::tabulate<C::DEGREE + 1>([&](size_t i) {
                            return C::weigh(points + 2 * i, C::RATIONAL ? weights++ : nullptr);
                        })};
                        points += 2 * C::DEGREE;
                    }
                return made;
            });
    // Only the points are compared.
    static std::array<int32_t, CURVES> verbs;
    Row("path_to_arrays")
        .on<PATHS>(
            [](const Item &it) {
                size_t verb_count = 0, count = 0, weight_count = 0;
                return written(bezier_path_to_arrays(it.path, verbs.size(), verbs.data(),
                                                     &verb_count, ROOM / 4, room, &count, ROOM / 2,
                                                     room + ROOM / 2, &weight_count),
                               count, 2);
            },
            [](auto chain, const Item &) {
                using C = SEGMENT_OF(chain);
                double *out = store(chain.first->start(), room), *weights = room + ROOM / 2;
                int32_t *verb = verbs.data();
                *verb++ = BEZIER_VERB_MOVE;
                for (const C &c : chain) {
                    *verb++ = C::DEGREE + (C::RATIONAL ? BEZIER_VERB_RATIONAL : 0);
                    out = store(plain::tabulate<C::DEGREE>(
                                    [&](size_t i) { return C::project(c.p[i + 1]); }),
                                out);
                    if constexpr (C::RATIONAL)
                        weights = plain::store(
                            plain::tabulate<C::DEGREE + 1>([&](size_t i) { return c.weight(i); }),
                            weights);
                }
                *verb = BEZIER_VERB_CLOSE;
                return written_to(out);
            });
}

// Path data in the room.
struct Text {
    size_t size;
};

void note(Numbers &notes, Text text)
{
    bezier_path *path = nullptr;
    check(bezier_path_parse_svg(room_for<char>(), text.size, &path, nullptr));
    ::note(notes, Outline{Path(path, bezier_path_destroy)});
    std::fill_n(room_for<char>(), text.size, '?');
}

void texts()
{
    // The peer reads only the form that it is given: one letter or space before each number.
    Row("path_parse_svg_prefix")
        .on<POLYNOMIAL_PATHS>(
            [](const Item &it) {
                const std::string &text = it.prepared->text;
                bezier_path *path = nullptr;
                size_t used = 0;
                require(bezier_path_parse_svg_prefix(text.data(), text.size(), &path, &used));
                return Path(path, bezier_path_destroy);
            },
            [](auto chain, const Item &it) {
                using C = SEGMENT_OF(chain);
                const char *next = it.prepared->text.data(), *end = next + it.prepared->text.size();
                auto read = [&] {
                    Vec<2> point{};
                    for (double &x : point.x)
                        next = std::from_chars(next + 1, end, x).ptr;
                    return point;
                };
                C *out = room_for<C>();
                for (Vec<2> pen = read(); *next != 'Z'; pen = out++->p.back())
                    out->p =
                        plain::tabulate<C::DEGREE + 1>([&](size_t i) { return i ? read() : pen; });
                return plain::Array(room_for<C>(), out);
            });
    Row("path_write_svg_compact", "to 2 decimals")
        .judged(same_outlines(1))
        .on<POLYNOMIAL_PATHS>(
            [](const Item &it) {
                size_t size = 0;
                require(
                    bezier_path_write_svg_compact(it.path, 2, FLAT, ROOM, room_for<char>(), &size));
                return Text{size - 1};
            },
            [](auto chain, const Item &) {
                char *out = room_for<char>();
                auto write = [&](char letter, Vec<2> point) {
                    for (double x : point.x) {
                        *out = std::exchange(letter, ' ');
                        out = std::to_chars(out + 1, out + 32, x, std::chars_format::fixed, 2).ptr;
                    }
                };
                write('M', chain.first->start());
                for (const auto &c : chain)
                    for (size_t i = 1; i <= c.DEGREE; i++)
                        write(i == 1 ? " LQC"[c.DEGREE] : ' ', c.p[i]);
                *out++ = 'Z';
                return Text{static_cast<size_t>(out - room_for<char>())};
            });
}

} // namespace

void builder_rows()
{
    commands();
    arrays();
    texts();
}
