// The core at the middle degrees: beside the textbook's loops, and from each degree to the next.
#include "sections.hpp"
#include "table.hpp"
#include "textbook.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace
{

constexpr size_t CURVES = 256, HIGHEST_DEGREE = 12, HIGHEST_DIMENSION = 5;

// Curves of one shape, with room for any result.
struct Batch {
    size_t n, d;
    Numbers points, t = random_numbers(CURVES), out, right;
    Intervals cut{CURVES};
    Curve first;

    Batch(size_t degree, size_t dimension)
        : n(degree), d(dimension), points(random_numbers(CURVES * (n + 1) * d, 0, 1000)),
          out(CURVES * (n + 2) * d), right(points.size()), first(make_curve(d, n, points.data()))
    {
    }

    void evaluate_many()
    {
        check(bezier_curve_evaluate_many(first.get(), CURVES, t.data(), out.data()));
    }

    // Each of these does all curves, in batches of `count`.
    void evaluate(size_t count)
    {
        each(count, [=](size_t i, size_t at, size_t D, size_t N, const double *p) {
            return bezier_batch_evaluate(count, D, N, p + at, &t[i], &out[i * D]);
        });
    }
    void split(size_t count)
    {
        each(count, [=](size_t i, size_t at, size_t D, size_t N, const double *p) {
            return bezier_batch_split(count, D, N, p + at, &t[i], &out[at], &right[at]);
        });
    }
    void subinterval(size_t count)
    {
        each(count, [=](size_t i, size_t at, size_t D, size_t N, const double *p) {
            return bezier_batch_subinterval(count, D, N, p + at, &cut.t0[i], &cut.t1[i], &out[at]);
        });
    }
    void reverse(size_t count)
    {
        each(count, [=](size_t /*i*/, size_t at, size_t D, size_t N, const double *p) {
            return bezier_batch_reverse(count, D, N, p + at, &out[at]);
        });
    }
    void elevate(size_t count)
    {
        each(count, [=](size_t i, size_t at, size_t D, size_t N, const double *p) {
            return bezier_batch_elevate(count, D, N, p + at, N + 1, &out[at + i * D]);
        });
    }

    template <class Call> void each(size_t count, Call call)
    {
        const size_t dimension = d, degree = n, size = (n + 1) * d;
        const double *p = points.data();
        for (size_t i = 0; i < CURVES; i += count)
            if (bezier_status status = call(i, i * size, dimension, degree, p))
                check(status);
    }
};

// The textbook's time over ours, in its two builds.
using Ratios = std::array<double, 2>;

template <class Loop>
Ratios ratios(Batch &b, size_t shape, size_t results, const Work &ours, Loop loop)
{
    std::vector<Work> works = {ours, [&] { loop(textbook_default.at(shape)); },
                               [&] { loop(textbook_native.at(shape)); }};
    for (size_t i = 1; i < works.size(); i++)
        require_agreement("textbook", ours, works[i], b.out.data(), results);
    std::vector<double> times = race(works);
    std::printf(" %.2f: %.2f / %.2f |", times[0] / CURVES, times[1] / times[0],
                times[2] / times[0]);
    return {times[1] / times[0], times[2] / times[0]};
}

void summarise(const char *name, const std::vector<Ratios> &cells)
{
    for (size_t build = 0; build < 2; build++) {
        double least = INFINITY, logarithms = 0;
        for (const Ratios &cell : cells) {
            least = std::min(least, cell.at(build));
            logarithms += std::log(cell.at(build));
        }
        std::printf("%s, against %s: least %.2f, geometric mean %.2f\n", name,
                    build ? "-O3 -march=native" : "-O2", least,
                    std::exp(logarithms / static_cast<double>(cells.size())));
    }
}

} // namespace

void bench_textbook()
{
    std::puts(
        "Each cell is our ns: the textbook's time over ours at -O2 / at -O3 -march=native.\n\n"
        "| degree, dimension | `evaluate_many` | `batch_evaluate` | `batch_split` | "
        "`batch_subinterval` | a batch of one subinterval |\n"
        "| --- | --- | --- | --- | --- | --- |");
    std::vector<Ratios> batches, singles;
    for (size_t k = 0; k < textbook_default.size(); k++) {
        Batch b(textbook_default.at(k).degree, textbook_default.at(k).dimension);
        const double *p = b.points.data(), *t = b.t.data();
        double *out = b.out.data();
        auto cuts = [&](const Textbook &book) {
            book.subinterval(CURVES, p, b.cut.t0.data(), b.cut.t1.data(), out);
        };
        std::printf("| %zu, %zu |", b.n, b.d);
        batches.push_back(ratios(
            b, k, CURVES * b.d, [&] { b.evaluate_many(); },
            [&](const Textbook &book) { book.evaluate_many(p, CURVES, t, out); }));
        batches.push_back(ratios(
            b, k, CURVES * b.d, [&] { b.evaluate(CURVES); },
            [&](const Textbook &book) { book.evaluate(CURVES, p, t, out); }));
        batches.push_back(ratios(
            b, k, b.points.size(), [&] { b.split(CURVES); },
            [&](const Textbook &book) { book.split(CURVES, p, t, out, b.right.data()); }));
        batches.push_back(ratios(
            b, k, b.points.size(), [&] { b.subinterval(CURVES); }, cuts));
        singles.push_back(ratios(
            b, k, b.points.size(), [&] { b.subinterval(1); }, cuts));
        std::puts("");
    }
    std::puts("");
    summarise("The batches", batches);
    summarise("A batch of one", singles);
}

void bench_degrees()
{
    using Operation = std::pair<std::string, std::function<void(Batch &)>>;
    std::vector<Operation> operations = {{"`evaluate_many`", [](Batch &b) { b.evaluate_many(); }}};
    for (auto [name, call] : {std::pair{"evaluate", &Batch::evaluate},
                              {"split", &Batch::split},
                              {"subinterval", &Batch::subinterval},
                              {"reverse", &Batch::reverse},
                              {"elevate", &Batch::elevate}})
        for (size_t count : {CURVES, size_t{1}})
            operations.emplace_back(format("`batch_%s` of %zu", name, count),
                                    [call = call, count](Batch &b) { (b.*call)(count); });

    std::puts("Each cell is the steepest step in time from one degree to the next, up to 12.\n\n"
              "| call | 1-D | 2-D | 3-D | 4-D | 5-D |\n| --- | --- | --- | --- | --- | --- |");
    for (const Operation &operation : operations) {
        std::printf("| %s |", operation.first.c_str());
        for (size_t d = 1; d <= HIGHEST_DIMENSION; d++) {
            std::vector<Work> works;
            for (size_t n = 1; n <= HIGHEST_DEGREE; n++)
                works.emplace_back(
                    [&, b = std::make_shared<Batch>(n, d)] { operation.second(*b); });
            std::vector<double> times = race(works, BRIEF_ROUND_NS);
            size_t worst = 1;
            for (size_t i = 2; i < times.size(); i++)
                worst = times[i] / times[i - 1] > times[worst] / times[worst - 1] ? i : worst;
            std::printf(" %.2f to %zu |", times[worst] / times[worst - 1], worst + 1);
        }
        std::puts("");
    }
}
