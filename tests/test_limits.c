/* Work that a call refuses, and the corners of its input that other suites do not come by. */
#include "support/paths.h"

#include <stdio.h>

#define EXPECT_REFUSAL(call, status, words)      \
    (EXPECT_STATUS(call, BEZIER_ERROR_##status), \
     EXPECT(strstr(bezier_last_error(), words), "the message: %s", bezier_last_error()))

START_TEST(a_curve_that_outruns_its_parameters_is_refused_only_where_it_does)
{
    /* x = t / (2^24 (1 - t) + t), which covers half its length in the last 2^-24 of t. */
    const bezier_curve *rush = weighted(PLANE_CURVE(0, 0, 1, 0), (double[]){0x1p24, 1});
    double t;
    bezier_ruler *ruler;
    EXPECT_OK(bezier_curve_length(rush, 0, 1, 0, &t));
    EXPECT_NEAR(t, 1, 0x1p-42);
    EXPECT_OK(bezier_curve_parameter_at_length(rush, 1 / (0x1p24 + 1), 0, &t));
    EXPECT_NEAR(t, 0.5, 0x1p-19);
    EXPECT_REFUSAL(bezier_curve_parameter_at_length(rush, 0.7, 0, &t), TOLERANCE, "too far");
    EXPECT_REFUSAL(bezier_ruler_create(rush, 0, &ruler), TOLERANCE, "too far");
    EXPECT_OK(bezier_ruler_create(rush, 1e-6, &ruler));
    bezier_ruler_destroy(ruler);
}

START_TEST(a_path_refuses_too_many_vertices_and_dashes)
{
    /* The first segment is too small to warn of the others, each of which is within its own limit.
     */
    char text[1000] = "M0 0L1e-9 0", *end = text + strlen(text);
    for (int i = 0; i < 40; i++)
        end += snprintf(end, 20, "Q0 1 1 0Q1 1 0 0");
    size_t count;
    bezier_path *dashes;
    EXPECT_REFUSAL(bezier_path_flatten(parsed(text), 0, 1e-12, 0, NULL, &count), LIMIT, "2^24");
    EXPECT_REFUSAL(bezier_path_dash(parsed(text), (1 << 24) + 1, doubles(1), 0, 0, &dashes), LIMIT,
                   "count");
    /* A fine tolerance that the quick estimate lets through. */
    EXPECT_REFUSAL(bezier_path_flatten(parsed("M0 0Q1 1 2 0"), 0, 1e-8, 0, NULL, &count), CAPACITY,
                   "capacity");
    EXPECT_NEAR((double)count, 6500, 1000);
}

static bezier_status read_number(const char *number, double *x)
{
    char text[64];
    bezier_path *path;
    snprintf(text, sizeof text, "M%s 0V1", number);
    bezier_status status = bezier_path_parse_svg(text, strlen(text), &path, NULL);
    if (status == BEZIER_OK)
        *x = bezier_curve_points(bezier_path_segment(keep_path(path), 0))[0];
    return status;
}

START_TEST(numbers_past_the_range_are_zero_or_refused)
{
    static const char *const zeros[] = {"0e999", "9e-325", "1e-400", "1e-99999999999999999999"};
    static const char *const huge[] = {"1.7976931348623159e308", "9e308", "1e310",
                                       "1e99999999999999999999"};
    for (size_t i = 0; i < LENGTH(zeros); i++) {
        double x = 1;
        EXPECT_OK(read_number(zeros[i], &x));
        EXPECT_TRUE(x == 0);
        EXPECT_REFUSAL(read_number(huge[i], &x), NOT_FINITE, "overflows");
    }
}

START_TEST(a_batch_names_the_item_that_overflows_or_meets_a_pole)
{
    /* The denominator is 1 + t. */
    const bezier_curve *curve = weighted(PLANE_CURVE(0, 0, 1, 1), (double[]){1, 2});
    double *out = doubles(4);
    EXPECT_REFUSAL(bezier_curve_evaluate_many(curve, 2, (double[]){0, -1}, out), NOT_FINITE,
                   "t[1] is at a pole");
    EXPECT_REFUSAL(bezier_curve_evaluate_many(ARCH, 2, (double[]){0, 1e200}, out), NOT_FINITE,
                   "t[1] overflows");
}

START_TEST(outputs_that_may_be_absent_are)
{
    const bezier_path *path = parsed("M0 0H8V8");
    bezier_curve *curve;
    size_t segment;
    double *out = doubles(8);
    EXPECT_OK(bezier_path_nearest(path, (double[]){9, 4}, &segment, NULL, NULL));
    EXPECT_OK(bezier_path_point_at_length(path, 12, 0, out, NULL));
    EXPECT_TRUE(segment == 1 && out[0] == 8 && fabs(out[1] - 4) < 1e-12);
    EXPECT_TRUE(bezier_path_segment_count(NULL) == 0 && !bezier_path_segment(NULL, 0));
    EXPECT_OK(bezier_curve_to_power_basis(ARCH, out, NULL));
    EXPECT_SAME(out, ((double[]){0, 0, 0, 24, 24, -24, -16, 0}), 8);
    EXPECT_OK(bezier_curve_reduce(ARCH, 3, &curve, NULL));
    EXPECT_POINTS(keep(curve), 0, 0, 0, 8, 8, 8, 8, 0);
    EXPECT_OK(bezier_curve_derivatives_many(ARCH, 0, NULL, 1, NULL));
    EXPECT_REFUSAL(bezier_curve_split(ARCH, 1e200, &curve, NULL), NOT_FINITE, "overflows");
    EXPECT_TRUE(!curve);
}

START_TEST(an_answer_that_fits_is_given_whatever_overflows_on_the_way)
{
    double point[2], length;
    size_t count;
    EXPECT_OK(bezier_curve_evaluate_precise(PLANE_CURVE(0, 5, 1, 5), 1e301, point));
    EXPECT_SAME(point, ((double[]){1e301, 5}), 2);
    EXPECT_STATUS(bezier_curve_intersect_line(ARCH, (double[]){0, 9}, (double[]){1, 0}, DBL_MAX, 0,
                                              NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 1);
    EXPECT_OK(bezier_path_length(parsed("M0 0A1 1 0 1 1 5e-324 0"), 0, &length));
    EXPECT_NEAR(length, 2 * acos(-1), 1e-12);
    EXPECT_OK(bezier_path_length(parsed("M0 0A1e-200 1e200 0 0 1 0 10"), 0, &length));
    EXPECT_NEAR(length, 10, 1e-12);
}

START_TEST(a_line_fills_a_short_buffer_with_its_own_parameters)
{
    bezier_contact first;
    size_t count;
    EXPECT_STATUS(bezier_curve_intersect_line(ARCH, (double[]){0, 4.5}, (double[]){0.5, 0}, 0, 1,
                                              &first, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 2);
    EXPECT_NEAR(first.b0, 2.5, 1e-12);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_curve_that_outruns_its_parameters_is_refused_only_where_it_does);
    tcase_add_test(tests, a_path_refuses_too_many_vertices_and_dashes);
    tcase_add_test(tests, numbers_past_the_range_are_zero_or_refused);
    tcase_add_test(tests, a_batch_names_the_item_that_overflows_or_meets_a_pole);
    tcase_add_test(tests, outputs_that_may_be_absent_are);
    tcase_add_test(tests, an_answer_that_fits_is_given_whatever_overflows_on_the_way);
    tcase_add_test(tests, a_line_fills_a_short_buffer_with_its_own_parameters);
}
