#include "table.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <stdexcept>

namespace
{

double time_calls(const Work &work, size_t calls)
{
    auto start = std::chrono::steady_clock::now();
    for (size_t i = 0; i < calls; i++)
        work();
    std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
    return taken.count() / static_cast<double>(calls);
}

} // namespace

void require_agreement(const std::string &work, const Work &ours, const Work &rival, double *output,
                       size_t count)
{
    ours();
    std::vector<double> expected(output, output + count);
    std::fill_n(output, count, NAN);
    rival();
    for (size_t i = 0; i < count; i++)
        if (!(std::fabs(output[i] - expected[i]) <= 1e-6))
            throw std::runtime_error(work + ": the libraries disagree");
}

std::vector<double> race(const std::vector<Work> &works, double round_ns)
{
    // Slow works are steady, and get fewer rounds.
    constexpr int rounds = 25, least_rounds = 3;
    const auto enough = std::chrono::steady_clock::now() + std::chrono::seconds(3);
    std::vector<double> best(works.size());
    std::transform(works.begin(), works.end(), best.begin(),
                   [](const Work &work) { return time_calls(work, 1); });
    for (int round = 0; round < (std::chrono::steady_clock::now() < enough ? rounds : least_rounds);
         round++)
        for (size_t i = 0; i < works.size(); i++)
            best[i] = std::min(best[i],
                               time_calls(works[i], 1 + static_cast<size_t>(round_ns / best[i])));
    return best;
}

double best_of_few(const Work &work)
{
    return std::min({time_calls(work, 1), time_calls(work, 1), time_calls(work, 1)});
}

std::string format(const char *pattern, ...)
{
    std::array<char, 256> text{};
    va_list arguments;
    va_start(arguments, pattern);
    (void)std::vsnprintf(text.data(), text.size(), pattern, arguments);
    va_end(arguments);
    return text.data();
}

void print_heading()
{
    std::puts("| work | ours, ns | against | its ns | ratio | target | remark |\n"
              "| --- | ---: | --- | ---: | ---: | --- | --- |");
}

void print_row(const std::string &work, size_t items, double ours, const Rival &rival,
               double theirs)
{
    double ratio = theirs / ours;
    std::string target = rival.target > 0 ? format("%.3g", rival.target) : "";
    std::printf("| %s | %.2f | %s | %.2f | %.2f | %s%s | %s |\n", work.c_str(),
                ours / static_cast<double>(items), rival.name.c_str(),
                theirs / static_cast<double>(items), ratio, target.c_str(),
                ratio < rival.target ? " missed" : "", rival.remark.c_str());
    (void)std::fflush(stdout);
}

void compare(const std::string &work, size_t items, const Work &ours,
             const std::vector<Rival> &rivals, Numbers *output)
{
    std::vector<Work> works{ours};
    for (const Rival &rival : rivals)
        works.insert(works.end(), rival.builds.begin(), rival.builds.end());
    for (size_t i = 1; output && i < works.size(); i++)
        require_agreement(work, ours, works[i], output->data(), output->size());

    std::vector<double> times = race(works);
    auto next = times.begin() + 1;
    for (const Rival &rival : rivals) {
        auto end = next + static_cast<ptrdiff_t>(rival.builds.size());
        print_row(work, items, times[0], rival, *std::min_element(next, end));
        next = end;
    }
}
