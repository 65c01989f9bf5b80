#include "row.hpp"

#include "../sections.hpp"

#include <cstdio>
#include <stdexcept>
#include <utility>

namespace
{

std::string wanted_text;
size_t rows_run;

double on_this_backend(double target)
{
    return std::string(bezier_backend()) == "avx512" ? target : target * 2 / 3;
}

} // namespace

Judge within(double slack, double share)
{
    return [=](const Answers &ours, const Answers &theirs) {
        size_t numbers = 0;
        for (size_t i = 0; i < ours.size(); numbers += ours[i++].size()) {
            if (ours[i].size() != theirs[i].size())
                throw std::runtime_error(format("item %zu has %zu numbers, and the peer's %zu", i,
                                                ours[i].size(), theirs[i].size()));
            for (size_t k = 0; k < ours[i].size(); k++)
                if (!(std::fabs(ours[i][k] - theirs[i][k]) <=
                      slack + share * std::fabs(ours[i][k])))
                    throw std::runtime_error(format("item %zu has %.12g, and the peer's %.12g", i,
                                                    ours[i][k], theirs[i][k]));
        }
        if (numbers == 0)
            throw std::runtime_error("no item has an answer");
        return std::string();
    };
}

std::string unjudged(const Answers & /*ours*/, const Answers & /*theirs*/)
{
    return {};
}

std::string same_polylines(const Answers &ours, const Answers &theirs)
{
    auto measure = [](const Answers &polylines, double &vertices) {
        Answers lengths;
        for (const Numbers &line : polylines) {
            auto d = static_cast<size_t>(line[0]);
            double &length = lengths.emplace_back(1, 0.0)[0];
            for (size_t i = 1 + d; i < line.size(); i += d)
                length += std::hypot(line[i] - line[i - d], line[i + 1] - line[i + 1 - d],
                                     d == 3 ? line[i + 2] - line[i + 2 - d] : 0);
            vertices += static_cast<double>(line.size() - 1) / line[0];
        }
        return lengths;
    };
    double our_vertices = 0, their_vertices = 0;
    within(0, 0.01)(measure(ours, our_vertices), measure(theirs, their_vertices));
    return format("%.2f times its vertices%s", our_vertices / their_vertices,
                  our_vertices > their_vertices ? ", missed" : "");
}

Judge same_outlines(double slack)
{
    return [slack](Answers ours, Answers theirs) {
        auto take_counts = [](Answers &outlines) {
            double sum = 0;
            for (Numbers &outline : outlines)
                sum += std::exchange(outline[0], 0);
            return sum;
        };
        double our_segments = take_counts(ours), their_segments = take_counts(theirs);
        within(slack)(ours, theirs);
        auto items = static_cast<double>(ours.size());
        return format("%.2f segments, against %.2f", our_segments / items, their_segments / items);
    };
}

void Group::report() const
{
    if (ratios.empty())
        return;
    double logarithms = 0;
    for (double ratio : ratios)
        logarithms += std::log(ratio);
    auto line = [&](const char *kind, double ratio, double target) {
        std::printf("| **%s: %s** | | | | %.2f | %.3g%s | over %zu rows |\n", name, kind, ratio,
                    target, ratio < target ? " missed" : "", ratios.size());
    };
    line("least", *std::min_element(ratios.begin(), ratios.end()), on_this_backend(least));
    line("geometric mean", std::exp(logarithms / static_cast<double>(ratios.size())),
         on_this_backend(mean));
}

Row::Row(const char *name, const char *variant) : call(name), detail(variant), judge(within(1e-6))
{
}

Row &Row::against(const char *name)
{
    rival = name;
    return *this;
}

Row &Row::target(double ratio)
{
    least = ratio;
    return *this;
}

Row &Row::in(Group &rows)
{
    group = &rows;
    return target(on_this_backend(rows.least));
}

Row &Row::judged(Judge by)
{
    judge = std::move(by);
    return *this;
}

Row &Row::many(size_t queries, size_t items)
{
    queries_each = queries;
    most_items = items;
    return *this;
}

void Row::run(const Sample &given, Loop ours, Loop peer) const
{
    size_t count = std::min(given.items.size(), most_items);
    std::string work = format("`%s`%s%s, %s", call, detail ? " " : "", detail ? detail : "",
                              given.name.c_str()),
                remark;
    try {
        Answers our_answers(count), their_answers(count);
        ours.run(ours.call, given, count, our_answers.data());
        peer.run(peer.call, given, count, their_answers.data());
        remark = judge(our_answers, their_answers);
    } catch (const std::runtime_error &error) {
        throw std::runtime_error(work + ": " + error.what());
    }
    std::vector<double> times = race({[&] { ours.run(ours.call, given, count, nullptr); },
                                      [&] { peer.run(peer.call, given, count, nullptr); }},
                                     BRIEF_ROUND_NS);
    print_row(work, count * (queries_each ? queries_each : given.segments), times[0],
              {rival, least, {}, remark}, times[1]);
    rows_run++;
    if (group)
        group->ratios.push_back(times[1] / times[0]);
}

void Row::run(Loop ours, std::initializer_list<Loop> peers) const
{
    if (std::string(call).find(wanted_text) == std::string::npos)
        return;
    for (size_t shape = 0; shape < peers.size(); shape++)
        if (Loop peer = peers.begin()[shape]; peer.run)
            run(sample(shape), ours, peer);
}

void bench_calls(const std::string &text)
{
    wanted_text = text;
    rows_run = 0;
    print_heading();
    for (auto rows : {local_rows, measure_rows, root_rows, path_rows, query_rows, builder_rows,
                      core_rows, algebra_rows, conversion_rows, spline_rows})
        rows();
    if (rows_run == 0)
        throw std::runtime_error("no row's call has " + text + " in its name");
}
