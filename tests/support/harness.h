/* What every suite shares. A test file defines add_tests, and the harness runs them. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "curves.h"

#include <check.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

void add_tests(TCase *tests);

_Noreturn void fail_at(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Check's own assertions make a system call even when they pass, too slow for property tests. */
#define EXPECT(condition, ...) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, __VA_ARGS__))
#define EXPECT_TRUE(condition) EXPECT(condition, "%s", #condition)
#define EXPECT_STATUS(call, status) expect_status(__FILE__, __LINE__, call, status)
#define EXPECT_OK(call) EXPECT_STATUS(call, BEZIER_OK)
#define EXPECT_NEAR(got, want, slack) expect_near(__FILE__, __LINE__, got, want, slack)
#define EXPECT_SAME(got, want, count) expect_same(__FILE__, __LINE__, got, want, count)
#define EXPECT_POINTS(curve, ...)                                           \
    expect_points(__FILE__, __LINE__, curve, (const double[]){__VA_ARGS__}, \
                  sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

void expect_status(const char *file, int line, bezier_status got, bezier_status want);
void expect_near(const char *file, int line, double got, double want, double slack);
void expect_same(const char *file, int line, const double *got, const double *want, size_t count);
void expect_points(const char *file, int line, const bezier_curve *curve, const double *want,
                   size_t count);

/* How many random trials to make: BEZIER_TEST_PERCENT of the usual number. Two are always left,
 * since many tests take turns between two kinds of input. */
int trials(int usual);

/* For a test that is one huge case, which cannot be thinned out and is left out instead. */
#define ADD_HUGE_TEST(tests, test) tcase_add_loop_test(tests, test, 0, trials(100) == 100)

/* Runs a test once for each entry of `shapes`, as shapes[_i]. */
#define ADD_SHAPE_TEST(tests, test) tcase_add_loop_test(tests, test, 0, SHAPE_COUNT)

/* Each of these makes a curve that lives until the test ends. */
const bezier_curve *keep(bezier_curve *curve);
const bezier_curve *curve_of(size_t dimension, size_t degree, const double *points);
const bezier_curve *random_curve(shape s);
const bezier_curve *weighted(const bezier_curve *curve, const double *weights);
const bezier_curve *random_rational(shape s, double spread); /* weights in [1 / spread, spread] */
const bezier_curve *random_of_kind(shape s, int rational);
const bezier_curve *piece_of(const bezier_curve *curve, double t0, double t1);
const bezier_curve *side_of(const bezier_curve *curve, double t, int right);
const bezier_curve *reversed(const bezier_curve *curve);
const bezier_curve *elevated(const bezier_curve *curve, size_t degree);
#define PLANE_CURVE(...)                                                          \
    curve_of(2, sizeof((const double[]){__VA_ARGS__}) / (2 * sizeof(double)) - 1, \
             (const double[]){__VA_ARGS__})
#define ARCH PLANE_CURVE(0, 0, 0, 8, 8, 8, 8, 0)

/* Memory of exactly this size, so that the sanitizer sees a stray access, until the test ends. */
double *doubles(size_t count);

size_t size_of(const bezier_curve *curve);
const double *control_point(const bezier_curve *curve, size_t index);
const double *point_at(const bezier_curve *curve, double t);

/* u M, for one axis. */
double roundoff(const bezier_curve *curve, size_t axis);

/* That a(s) and b(t) agree within `units` of b's roundoff. */
void expect_meeting(const bezier_curve *a, double s, const bezier_curve *b, double t, double units);

/* That a piece starts and ends exactly at these parameters of its parent. */
void expect_ends(const bezier_curve *piece, const bezier_curve *parent, double t0, double t1);

#endif
