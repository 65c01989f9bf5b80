#include "row.hpp"

#include "../sections.hpp"

#include <cstdio>
#include <stdexcept>

namespace
{

std::string wanted_text;
size_t rows_run;

double on_this_backend(double target)
{
    return std::string(bezier_backend()) == "avx512" ? target : target * 2 / 3;
}

} // namespace

Judge within(double slack)
{
    return [slack](const Answers &ours, const Answers &theirs) {
        size_t numbers = 0;
        for (size_t i = 0; i < ours.size(); numbers += ours[i++].size()) {
            if (ours[i].size() != theirs[i].size())
                throw std::runtime_error(format("item %zu has %zu numbers, and the peer's %zu", i,
                                                ours[i].size(), theirs[i].size()));
            for (size_t k = 0; k < ours[i].size(); k++)
                if (!(std::fabs(ours[i][k] - theirs[i][k]) <= slack + 1e-9 * std::fabs(ours[i][k])))
                    throw std::runtime_error(format("item %zu has %.12g, and the peer's %.12g", i,
                                                    ours[i][k], theirs[i][k]));
        }
        if (numbers == 0)
            throw std::runtime_error("no item has an answer");
        return std::string();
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

bool Row::wanted() const
{
    return std::string(call).find(wanted_text) != std::string::npos;
}

void Row::run(const std::string &input, size_t items, const Side &ours, const Side &theirs) const
{
    if (!wanted())
        return;
    std::string work = format("`%s`%s%s, %s", call, detail ? " " : "", detail ? detail : "",
                              input.c_str()),
                remark;
    try {
        Answers our_answers, their_answers;
        ours(&our_answers);
        theirs(&their_answers);
        remark = judge(our_answers, their_answers);
    } catch (const std::runtime_error &error) {
        throw std::runtime_error(work + ": " + error.what());
    }
    std::vector<double> times =
        race({[&] { ours(nullptr); }, [&] { theirs(nullptr); }}, BRIEF_ROUND_NS);
    print_row(work, items * queries_each, times[0], {rival, least, {}, remark}, times[1]);
    rows_run++;
    if (group)
        group->ratios.push_back(times[1] / times[0]);
}

void Row::run(Loop ours, std::initializer_list<Loop> peers) const
{
    size_t shape = 0;
    for (Loop peer : peers) {
        const Sample &given = sample(shape++);
        size_t count = std::min(given.items.size(), most_items);
        auto side = [&](Loop loop) -> Side {
            return [&, loop](Answers *answers) { loop.run(loop.call, given, count, answers); };
        };
        if (peer.run)
            run(given.name, count, side(ours), side(peer));
    }
}

void bench_calls(const std::string &text)
{
    wanted_text = text;
    rows_run = 0;
    sample(0); // before any row draws numbers of its own
    print_heading();
    for (auto rows : {local_rows, measure_rows, root_rows, path_rows, core_rows})
        rows();
    if (rows_run == 0)
        throw std::runtime_error("no row's call has " + text + " in its name");
}
