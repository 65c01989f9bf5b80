#include "answers.hpp"

namespace
{

void note_curve(Numbers &notes, const bezier_curve *curve)
{
    const double *points = bezier_curve_points(curve), *weights = bezier_curve_weights(curve);
    size_t d = bezier_curve_dimension(curve);
    for (size_t i = 0; i <= bezier_curve_degree(curve); i++) {
        note(notes, points + i * d, d, weights ? weights[0] / weights[i] : 1);
        if (weights)
            note(notes, weights[i] / weights[0]);
    }
}

} // namespace

void note(Numbers &notes, const double *numbers, size_t count, double unit)
{
    for (size_t i = 0; i < count; i++)
        notes.push_back(numbers[i] / unit);
}

void note(Numbers &notes, double number)
{
    notes.push_back(number);
}

void note(Numbers &notes, Written answer)
{
    note(notes, room, answer.count);
    // The other side must not pass with what this one left.
    std::fill_n(room, answer.count, NAN);
}

void note(Numbers &notes, const Curve &curve)
{
    note_curve(notes, curve.get());
}

void note(Numbers &notes, const Path &path)
{
    for (size_t i = 0; i < bezier_path_segment_count(path.get()); i++)
        note_curve(notes, bezier_path_segment(path.get(), i));
}
