// Runs the sections named in the arguments, or all of them. `calls:TEXT` runs the rows of
// `calls` whose call has TEXT in its name.
#include "sections.hpp"

#include <bezier/bezier.h>

#include <algorithm>
#include <cstdio>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

int main(int argc, char **argv)
try {
    using Section = std::pair<std::string, std::function<void()>>;
    const std::vector<Section> sections = {
        {"core", bench_core},
        {"textbook", bench_textbook},
        {"degrees", bench_degrees},
        {"stream", bench_stream},
        {"shapes", bench_shapes},
        {"algebra", bench_algebra},
        {"measure", bench_measure},
        {"intersect", bench_intersect},
        {"path", bench_path},
        {"index", bench_index},
        {"region", bench_region},
        {"fit", bench_fit},
        {"stroke", bench_stroke},
        {"threads", bench_threads},
        {"calls", [] { bench_calls(""); }},
    };
    std::vector<Section> chosen;
    for (const std::string name : std::vector<char *>(argv + 1, argv + argc)) {
        if (const std::string prefix = "calls:"; name.rfind(prefix, 0) == 0) {
            chosen.emplace_back(name, [text = name.substr(prefix.size())] { bench_calls(text); });
            continue;
        }
        auto found = std::find_if(sections.begin(), sections.end(),
                                  [&](const Section &section) { return section.first == name; });
        if (found == sections.end())
            throw std::runtime_error("no section is called " + name);
        chosen.push_back(*found);
    }
    for (const auto &[name, run] : chosen.empty() ? sections : chosen) {
        std::printf("\n### %s, on %s\n\n", name.c_str(), bezier_backend());
        run();
    }
    return 0;
} catch (const std::exception &error) {
    (void)std::fprintf(stderr, "bezier_bench: %s\n", error.what());
    return 1;
}
