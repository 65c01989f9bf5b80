#include "samples.hpp"

#include "../data.hpp"
#include "../table.hpp"

#include <array>
#include <cmath>

namespace
{

void draw_advancing(Sample &made, bool rational)
{
    size_t size = made.degree + 1;
    made.points = random_numbers(CURVES * size * made.dimension, -100, 100);
    for (size_t i = 0; i < CURVES * size; i++)
        made.points[i * made.dimension] +=
            300 * static_cast<double>(i % size) / static_cast<double>(made.degree);
    if (rational)
        made.weights = random_numbers(CURVES * size, 0.5, 2);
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

void add_item(Sample &made, size_t index)
{
    size_t size = made.degree + 1, d = made.dimension;
    const double *points = &made.points[index * size * d];
    const double *weights = made.weights.empty() ? nullptr : &made.weights[index * size];
    bezier_curve *curve = nullptr;
    check(weights ? bezier_curve_create_rational(d, made.degree, points, weights, &curve)
                  : bezier_curve_create(d, made.degree, points, &curve));
    made.curves.emplace_back(curve, bezier_curve_destroy);
    for (size_t i = 0; i < size; i++) {
        for (size_t k = 0; k < d; k++)
            made.plain.push_back(points[i * d + k] * (weights ? weights[i] : 1));
        if (weights)
            made.plain.push_back(weights[i]);
    }

    Numbers luck = random_numbers(2), shift = random_numbers(d, -50, 50);
    Item item{&made, curve, index, d, luck[0], luck[0] + luck[1] * (1 - luck[0]), 0, {}};
    check(bezier_curve_length(curve, 0, item.t, 0, &item.length));
    check(bezier_curve_evaluate(curve, item.t, item.point));
    for (size_t k = 0; k < d; k++)
        item.point[k] += shift[k];
    made.items.push_back(item);
}

void fill(Sample &made, size_t index)
{
    const Shape &shape = SHAPES[index];
    made.name = shape.name ? shape.name
                           : format("%s(%zu,%zu)", shape.rational ? "rational " : "", shape.degree,
                                    shape.dimension);
    made.degree = shape.degree;
    made.dimension = shape.dimension;
    if (1U << index == FONT)
        made.points = cubic_sets()[0].points;
    else if (1U << index == ARCS)
        draw_quarter_circles(made);
    else
        draw_advancing(made, shape.rational);
    size_t size = (shape.degree + 1) * shape.dimension;
    for (size_t i = 0; i < made.points.size() / size; i++)
        add_item(made, i);
    for (size_t i = 0; shape.rational && i < CURVES; i++)
        made.polynomials.push_back(
            make_curve(shape.dimension, shape.degree, &made.points[i * size]));
}

} // namespace

const Sample &sample(size_t shape)
{
    // All at once, so that they are the same whichever rows run.
    static std::array<Sample, std::size(SHAPES)> samples;
    if (samples[0].items.empty())
        for (size_t i = 0; i < samples.size(); i++)
            fill(samples[i], i);
    return samples[shape];
}
