/* Makes every call that returns a status, on one scene. It checks the rules that all calls share
 * and hashes what they give, so that one list serves the tests of memory, threads, stack and ports.
 */
#ifndef TESTS_TOUR_H
#define TESTS_TOUR_H

#include "scene.h"

/* Told of each call once its results are freed; returns whether to make that call again. */
typedef bool tour_guide(const char *step, bezier_status status);

/* Returns the hash. `guide` may be NULL. */
uint64_t take_tour(const scene *s, tour_guide *guide);

/* Told the name of each call, and a hash of what it gave. */
typedef void tour_recorder(const char *call, uint64_t hash);
void record_tour(const scene *s, tour_recorder *record);

/* FNV-1a, on the numbers' bits from the lowest byte up. */
#define EMPTY_HASH UINT64_C(0xcbf29ce484222325)
uint64_t hash_numbers(uint64_t hash, const double *values, size_t count);

/* Prints what went wrong, and aborts. */
_Noreturn void broken(const char *format, ...);
#define PROMISE(condition, ...) ((condition) ? (void)0 : broken(__VA_ARGS__))

#endif
