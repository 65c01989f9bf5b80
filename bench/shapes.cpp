// Looks for cliffs: the cost of a result's coordinate at each low shape, against the plane cubic's.
#include "sections.hpp"
#include "table.hpp"

#include <cstdio>

namespace
{

struct Operation {
    const char *name;
    size_t (*result_points)(size_t degree);
    std::function<bezier_status(size_t dimension, size_t degree, const bezier_curve *)> run;
};

void print_row(const Operation &operation, const Numbers &points)
{
    std::vector<Curve> curves;
    std::vector<Work> works;
    std::vector<double> coordinates;
    for (size_t degree = 1; degree <= 3; degree++)
        for (size_t dimension = 1; dimension <= 4; dimension++) {
            curves.push_back(make_curve(dimension, degree, points.data()));
            const bezier_curve *curve = curves.back().get();
            works.emplace_back([=] { check(operation.run(dimension, degree, curve)); });
            coordinates.push_back(static_cast<double>(dimension * operation.result_points(degree)));
        }
    std::vector<double> times = race(works);
    constexpr size_t plane_cubic = 9;
    std::printf("| `%s` |", operation.name);
    for (size_t i = 0; i < times.size(); i++)
        std::printf(" %.1f%s",
                    times[i] / coordinates[i] / (times[plane_cubic] / coordinates[plane_cubic]),
                    i % 4 == 3 ? " |" : ",");
    std::puts("");
}

} // namespace

void bench_shapes()
{
    Numbers points = random_numbers(16 * COUNT, 0, 1000), first(20 * COUNT), second(16 * COUNT);
    Numbers from = random_numbers(COUNT), to = random_numbers(COUNT);
    const double *p = points.data(), *t0 = from.data(), *t1 = to.data();
    double *out = first.data(), *right = second.data();
    auto one = [](size_t) -> size_t { return 1; };
    auto all = [](size_t degree) { return degree + 1; };
    const std::vector<Operation> operations = {
        {"evaluate_many", one,
         [=](auto, auto, auto curve) { return bezier_curve_evaluate_many(curve, COUNT, t0, out); }},
        {"batch_evaluate", one,
         [=](auto d, auto n, auto) { return bezier_batch_evaluate(COUNT, d, n, p, t0, out); }},
        {"batch_split", all,
         [=](auto d, auto n, auto) { return bezier_batch_split(COUNT, d, n, p, t0, out, right); }},
        {"batch_subinterval", all,
         [=](auto d, auto n, auto) {
             return bezier_batch_subinterval(COUNT, d, n, p, t0, t1, out);
         }},
        {"batch_reverse", all,
         [=](auto d, auto n, auto) { return bezier_batch_reverse(COUNT, d, n, p, out); }},
        {"batch_elevate", [](size_t degree) { return degree + 2; },
         [=](auto d, auto n, auto) { return bezier_batch_elevate(COUNT, d, n, p, n + 1, out); }},
    };
    std::puts("| call | lines, 1-D to 4-D | quadratics | cubics |\n| --- | --- | --- | --- |");
    for (const Operation &operation : operations)
        print_row(operation, points);
}
