// Whole paths for the benchmark, as path data that every library reads.
#ifndef BENCH_OUTLINES_HPP
#define BENCH_OUTLINES_HPP

#include "numbers.hpp"

#include <string>

Path parse(const std::string &text);

// Every path of the icon theme, in the order of the files' names.
std::vector<std::string> icon_paths();

// The font's first glyphs that have an outline, moved to the right by `shift`.
std::vector<std::string> glyph_paths(size_t count, double shift);

// Random circles of radius 5 to 25, each four cubics, with 1,000 in a square of 1,000.
std::string scattered_circles(size_t count);

#endif
