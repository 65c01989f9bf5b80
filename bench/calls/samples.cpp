#include "samples.hpp"

#include "../table.hpp"

#include <array>
#include <cmath>

namespace
{

void draw_advancing(Sample &made)
{
    size_t size = made.degree + 1;
    made.points = random_numbers(CURVES * size * made.dimension, -100, 100);
    for (size_t i = 0; i < CURVES * size; i++)
        made.points[i * made.dimension] +=
            300 * static_cast<double>(i % size) / static_cast<double>(made.degree);
}

void draw_quarter_circles(Sample &made)
{
    for (double radius : random_numbers(CURVES, 20, 200)) {
        Numbers luck = random_numbers(3, -100, 100);
        double x = luck[0], y = luck[1], u = radius * std::cos(luck[2]),
               v = radius * std::sin(luck[2]);
        made.points.insert(made.points.end(), {x + u, y + v, x + u - v, y + v + u, x - v, y + u});
        made.weights.insert(made.weights.end(), {1, M_SQRT1_2, 1});
    }
}

void draw_rings(Sample &made)
{
    size_t steps = made.segments * made.degree;
    double radius = 300 * static_cast<double>(made.segments) / (2 * M_PI);
    for (size_t path = 0; path < 2 * CURVES / made.segments; path++) {
        Numbers shift = random_numbers(2 * steps, -100, 100);
        for (size_t i = 0; i < steps + made.segments; i++) {
            size_t k = (i - i / (made.degree + 1)) % steps; // a joint comes twice
            double angle = 2 * M_PI * static_cast<double>(k) / static_cast<double>(steps);
            made.points.insert(made.points.end(), {radius * std::cos(angle) + shift[2 * k],
                                                   radius * std::sin(angle) + shift[2 * k + 1]});
        }
    }
}

void add_plain(Numbers &plain, const bezier_curve *curve)
{
    const double *points = bezier_curve_points(curve), *weights = bezier_curve_weights(curve);
    for (size_t i = 0; i <= bezier_curve_degree(curve); i++) {
        for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
            plain.push_back(*points++ * (weights ? weights[i] : 1));
        if (weights)
            plain.push_back(weights[i]);
    }
}

void add_curves(Sample &made, bool rational)
{
    size_t n = made.degree, d = made.dimension, count = made.points.size() / ((n + 1) * d);
    if (rational && made.weights.empty())
        made.weights = random_numbers(count * (n + 1), 0.5, 2);
    for (size_t i = 0; i < count; i++) {
        const double *points = &made.points[i * (n + 1) * d];
        made.curves.push_back(rational ? new_curve(bezier_curve_create_rational, d, n, points,
                                                   &made.weights[i * (n + 1)])
                                       : make_curve(d, n, points));
        add_plain(made.plain, made.curves[i].get());
    }
    for (size_t i = 0; rational && i < count; i++)
        made.polynomials.push_back(make_curve(d, n, &made.points[i * (n + 1) * d]));
}

void add_followers(Sample &made)
{
    // A quadratic would have to be elevated for C2.
    for (double level : random_numbers(CURVES, BEZIER_JOIN_CORNER, made.degree == 2 ? 4 : 5)) {
        size_t i = made.followers.size();
        made.followers.push_back(new_curve(bezier_curve_join, made.curves[i].get(),
                                           made.curves[(i + 1) % CURVES].get(),
                                           static_cast<bezier_join>(static_cast<int>(level))));
        add_plain(made.plain_followers, made.followers[i].get());
    }
}

void place_near(const bezier_curve *curve, double t, double *point)
{
    check(bezier_curve_evaluate(curve, t, point));
    for (double shift : random_numbers(bezier_curve_dimension(curve), -50, 50))
        *point++ += shift;
}

void prepare_path(Prepared &made, const Curve *segments, size_t count)
{
    made.builder = new_handle(bezier_builder_destroy, bezier_builder_create);
    for (size_t i = 0; i < count; i++)
        check(bezier_builder_add_curve(made.builder.get(), segments[i].get()));
    check(bezier_builder_close(made.builder.get()));
    made.path = new_path(bezier_builder_make_path, made.builder.get());
    const bezier_path *path = made.path.get();
    made.path_ruler = new_handle(bezier_path_ruler_destroy, bezier_path_ruler_create, path, ALONG);
    made.index = new_handle(bezier_path_index_destroy, bezier_path_index_create, path);
    made.length = bezier_path_ruler_length(made.path_ruler.get());
    made.joints.resize(count);
    for (size_t i = 0; i < count; i++)
        check(bezier_path_ruler_length_at(made.path_ruler.get(), i, 0, &made.joints[i]));

    size_t degree = bezier_curve_degree(segments->get()), verbs = count + 2,
           points = count * degree + 1, weights = points + count;
    made.verbs.resize(verbs);
    made.vertices.resize(2 * points);
    check(bezier_path_to_arrays(path, verbs, made.verbs.data(), &verbs, points,
                                made.vertices.data(), &points, weights, Numbers(weights).data(),
                                &weights));
    for (size_t i = 0; i < points; i++)
        made.text += format("%c%.2f %.2f",
                            i == 0             ? 'M'
                            : (i - 1) % degree ? ' '
                                               : " LQC"[degree],
                            made.vertices[2 * i], made.vertices[2 * i + 1]);
    made.text += 'Z';
}

void prepare(Prepared &made, const Curve *segments, size_t count)
{
    if (count > 1) {
        prepare_path(made, segments, count);
    } else {
        made.ruler = new_handle(bezier_ruler_destroy, bezier_ruler_create, segments->get(), FINE);
        made.length = bezier_ruler_length(made.ruler.get());
    }
    size_t d = bezier_curve_dimension(segments->get());
    made.t = random_numbers(QUERIES);
    made.lengths = random_numbers(QUERIES, 0, made.length);
    made.points.resize(QUERIES * d);
    for (double place : random_numbers(QUERIES, 0, static_cast<double>(count)))
        made.segments.push_back(static_cast<size_t>(place));
    for (size_t k = 0; k < QUERIES; k++)
        place_near(segments[made.segments[k]].get(), made.t[k], &made.points[k * d]);
}

void add_items(Sample &made)
{
    size_t count = made.curves.size() / made.segments, size = made.segments * (made.degree + 1);
    made.prepared.resize(made.segments > 1 ? count : QUERIED);
    made.t = random_numbers(count);
    made.later = random_numbers(count);
    for (size_t i = 0; i < count; i++) {
        const Curve *first = &made.curves[i * made.segments];
        made.later[i] += made.t[i] * (1 - made.later[i]);
        Item item{};
        item.sample = &made;
        item.curve = first->get();
        item.points = &made.points[i * size * made.dimension];
        item.weights = made.weights.empty() ? nullptr : &made.weights[i * size];
        item.index = i;
        item.dimension = made.dimension;
        item.t = made.t[i];
        item.later = made.later[i];
        check(bezier_curve_length(item.curve, 0, item.t, 0, &item.length));
        place_near(item.curve, item.t, item.point);
        if (i < made.prepared.size()) {
            prepare(made.prepared[i], first, made.segments);
            item.prepared = &made.prepared[i];
            item.path = made.prepared[i].path.get();
            item.length = item.path ? made.prepared[i].length : item.length;
        }
        made.items.push_back(item);
    }
}

void fill(Sample &made, const Shape &shape, unsigned choice)
{
    made.name = shape.name ? shape.name
                           : format("%s(%zu,%zu)", shape.rational ? "rational " : "", shape.degree,
                                    shape.dimension);
    made.degree = shape.degree;
    made.dimension = shape.dimension;
    made.segments = shape.segments ? shape.segments : 1;
    if (choice & ALL)
        draw_advancing(made);
    else if (choice & FONT)
        made.points = font_points();
    else if (choice & ARCS)
        draw_quarter_circles(made);
    else if (choice & SCATTERED)
        made.points = random_numbers(CURVES * (shape.degree + 1) * 2, 0, 300);
    else
        draw_rings(made);
    add_curves(made, shape.rational);
    add_items(made);
    if (choice & ALL)
        add_followers(made);
}

} // namespace

const Sample &sample(size_t shape)
{
    // All at once, so that they are the same whichever rows and sections run.
    static std::array<Sample, std::size(SHAPES)> samples;
    if (samples[0].items.empty()) {
        restart_random_numbers();
        for (size_t i = 0; i < samples.size(); i++)
            fill(samples[i], SHAPES[i], 1U << i);
    }
    return samples[shape];
}
