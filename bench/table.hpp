// Times rivals side by side, and prints the ratios as a Markdown table.
#ifndef BENCH_TABLE_HPP
#define BENCH_TABLE_HPP

#include "numbers.hpp"

#include <functional>
#include <string>

using Work = std::function<void()>;

// The least time of a round. The brief one is for tables of hundreds of quick works.
constexpr double ROUND_NS = 2e6, BRIEF_ROUND_NS = 2e5;

// Throws unless the rival leaves our numbers in the output.
void require_agreement(const std::string &work, const Work &ours, const Work &rival, double *output,
                       size_t count);

// The best time of each, in nanoseconds a call, over rounds that take turns.
std::vector<double> race(const std::vector<Work> &works, double round_ns = ROUND_NS);

// The best of three calls, for sifting many works quickly.
double best_of_few(const Work &work);

struct Rival {
    std::string name;
    double target;            // the least ratio of its time to ours that we aim for; 0 for none
    std::vector<Work> builds; // the fastest counts
    std::string remark = {};
};

void print_heading();

// For times taken elsewhere, in nanoseconds for all the items.
void print_row(const std::string &work, size_t items, double ours, const Rival &rival,
               double theirs);

// A row for each rival. Where `output` is given, every rival must leave our numbers in it.
void compare(const std::string &work, size_t items, const Work &ours,
             const std::vector<Rival> &rivals, Numbers *output = nullptr);

// Gives back a row's title, and tells the check for missing rows which call the row times.
template <class Title> Title row_for(const char * /*call*/, Title title)
{
    return title;
}

std::string format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

// Stops the compiler from dropping a result.
template <class T> void keep(const T &value)
{
    asm volatile("" : : "r"(&value) : "memory");
}

#endif
