/* The area under rational segments. */
#include "support/outlines.h"

static double area_of(const bezier_curve *curve)
{
    double area;
    EXPECT_OK(bezier_path_area(path_of(curve), &area));
    return area;
}

/* The share of its control triangle that a conic with the weights 1, w, 1 cuts off. */
static double conic_share(double w)
{
    double square = (w - 1) * (w + 1), root = sqrt(fabs(square));
    return w * (w - (w > 1 ? acosh(w) : acos(w)) / root) / square;
}

START_TEST(a_conic_has_its_closed_form_at_any_weights)
{
    const bezier_curve *corner = PLANE_CURVE(0, 0, 100, 0, 100, 100);
    for (int power = -23; power <= 23; power++) {
        double w = ldexp(1.3, power + (power == 0));
        const bezier_curve *conic = weighted(corner, (double[]){1, w, 1});
        EXPECT_NEAR(area_of(conic), 5000 * conic_share(w), 1e-11);
        EXPECT_NEAR(area_of(elevated(conic, 5)), 5000 * conic_share(w), 1e-10);
    }
    EXPECT_NEAR(area_of(weighted(corner, (double[]){1, 1e7, 1})), 4999.99999999921, 1e-11);
}

/* A series serves weights from 0.7 to 1 / 0.7, and halving brings the others there. */
START_TEST(a_conic_has_its_area_on_both_sides_of_each_halving)
{
    static const double edges[] = {0.7, 1 / 0.7, 2 / 0.49 - 1};
    const bezier_curve *corner = PLANE_CURVE(0, 0, 1, 0, 1, 2);
    for (size_t i = 0; i < LENGTH(edges); i++)
        for (int step = -4; step <= 4; step++) {
            double w = edges[i] * (1 + step * DBL_EPSILON);
            EXPECT_NEAR(area_of(weighted(corner, (double[]){1, w, 1})), conic_share(w), 1e-15);
        }
    /* Near a parabola the closed form cancels, and its tangent line is the better reference. */
    for (int step = -4; step <= 4; step++)
        EXPECT_NEAR(area_of(weighted(corner, (double[]){1, 1 + step * 0x1p-30, 1})),
                    2.0 / 3 + step * 0x1p-30 * 4 / 15, 3e-16);
}

/* Weights that grow by a constant factor only retime a curve, so the polynomial has its area. */
START_TEST(retiming_keeps_the_area)
{
    static const size_t degrees[] = {1, 2, 3, 4, 6, 12, 24, 128};
    size_t n = degrees[_i];
    for (int round = 0; round < trials(12); round++) {
        double *points = doubles(2 * n + 2), *weights = doubles(n + 1);
        double factor = pow(1.6e7, (round % 3 - 1) / (double)n);
        for (size_t i = 0; i <= n; i++) {
            bool collapsed = round >= 6 && i == n && n > 2;
            for (size_t k = 2 * i; k < 2 * i + 2; k++)
                points[k] = collapsed ? points[k - 2] : random_between(-1, 1);
            weights[i] = pow(factor, (double)i);
        }
        const bezier_curve *curve = curve_of(2, n, points);
        EXPECT_NEAR(area_of(weighted(curve, weights)), area_of(curve), 1e-14);
    }
}

START_TEST(an_area_that_fits_is_given_at_any_scale)
{
    static const double sizes[][2] = {{1e150, 1e150}, {1e-150, 1e-150}, {1e300, 1e-300}};
    for (size_t i = 0; i < LENGTH(sizes); i++) {
        double x = sizes[i][0], y = sizes[i][1];
        const bezier_curve *conic = weighted(PLANE_CURVE(0, 0, x, 0, x, y), (double[]){1, 3, 1});
        EXPECT_NEAR(area_of(elevated(conic, 100)) / (x * y), conic_share(3) / 2, 1e-13);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_conic_has_its_closed_form_at_any_weights);
    tcase_add_test(tests, a_conic_has_its_area_on_both_sides_of_each_halving);
    tcase_add_loop_test(tests, retiming_keeps_the_area, 0, 8);
    tcase_add_test(tests, an_area_that_fits_is_given_at_any_scale);
}
