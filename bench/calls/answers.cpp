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

void note(Numbers &notes, const Outline<Path> &outline)
{
    const bezier_path *path = outline.path.get();
    std::array<double, 6> facts{static_cast<double>(bezier_path_segment_count(path))};
    check(bezier_path_bounds(path, &facts[1], &facts[3]));
    check(bezier_path_length(path, 1e-6, &facts[5]));
    note(notes, facts);
}

Path path_of(const double *curves, size_t count, size_t degree, bool rational)
{
    std::vector<int32_t> verbs;
    Numbers points, weights;
    for (size_t i = 0; i < count * (degree + 1); i++, curves += 2 + rational) {
        if (i % (degree + 1) == 0)
            verbs.insert(verbs.end(),
                         {BEZIER_VERB_MOVE,
                          static_cast<int32_t>(degree) + (rational ? BEZIER_VERB_RATIONAL : 0)});
        note(points, curves, 2, rational ? curves[2] : 1);
        if (rational)
            weights.push_back(curves[2]);
    }
    return new_path(bezier_path_from_arrays, verbs.size(), verbs.data(), points.size() / 2,
                    points.data(), weights.size(), weights.data());
}
