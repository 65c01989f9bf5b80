// The parts of the benchmark, each of which prints a table.
#ifndef BENCH_SECTIONS_HPP
#define BENCH_SECTIONS_HPP

#include <string>

void bench_core();
void bench_textbook();
void bench_degrees();
void bench_stream();
void bench_threads();
void bench_shapes();
void bench_algebra();
void bench_measure();
void bench_intersect();
void bench_path();
void bench_index();
void bench_region();
void bench_fit();
void bench_stroke();

// Only the rows whose call has `text` in its name.
void bench_calls(const std::string &text);

#endif
