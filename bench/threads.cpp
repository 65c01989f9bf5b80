// Two threads on the halves of a batch that fits in one core's cache, beside one thread on all of
// it.
#include "sections.hpp"
#include "table.hpp"

#include <future>

void bench_threads()
{
    // So many passes that starting a thread does not count.
    constexpr size_t count = 4 * COUNT, passes = 2000;
    Numbers points = random_numbers(count * CUBIC, 0, 1000), out(count * CUBIC);
    Numbers t0 = random_numbers(count), t1 = random_numbers(count);
    auto cut = [&](size_t first, size_t items) {
        for (size_t pass = 0; pass < passes; pass++)
            check(bezier_batch_subinterval(items, 2, 3, &points[first * CUBIC], &t0[first],
                                           &t1[first], &out[first * CUBIC]));
    };
    Work halves = [&] {
        auto other = std::async(std::launch::async, cut, count / 2, count / 2);
        cut(0, count / 2);
        other.get();
    };
    print_heading();
    compare("`batch_subinterval` on two threads", count * passes, halves,
            {{"our one thread", 1.8, {[&] { cut(0, count); }}}}, &out);
}
