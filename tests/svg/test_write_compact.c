/* Short path data: its spelling, and its distance from the path, measured by nearest points. */
#include "support/paths.h"

#include <stdio.h>

static const char *compact(const bezier_path *path, size_t decimals, double tolerance)
{
    size_t count = 0;
    EXPECT_STATUS(bezier_path_write_svg_compact(path, decimals, tolerance, 0, NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    char *text = (char *)doubles(count / sizeof(double) + 1);
    EXPECT_STATUS(bezier_path_write_svg_compact(path, decimals, tolerance, count - 1, text, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 1 || text[0] == '\0');
    EXPECT_OK(bezier_path_write_svg_compact(path, decimals, tolerance, count, text, &count));
    EXPECT_TRUE(strlen(text) + 1 == count);
    return text;
}

static void expect_text(const bezier_path *path, size_t decimals, const char *want)
{
    const char *got = compact(path, decimals, 0);
    EXPECT(strcmp(got, want) == 0, "\"%s\", not \"%s\"", got, want);
}

START_TEST(numbers_are_rounded_and_commands_are_short)
{
    static const struct {
        const char *text;
        size_t decimals;
        const char *want;
    } cases[] = {
        {"", 3, ""},
        {"M5 5ZM6 6h0", 3, "M5 5ZM6 6H6"},
        {"M0.5 0.25L-0.125 -0.004L9.995 1.005", 2, "M.5.25-.13 0 10 1.01"},
        {"M0.4 -0.5L1.5 2.49", 0, "M0-1 2 2"},
        {"M100 100L101 100L101 102L103 103L0 0Z", 3, "M100 100h1v2l2 1L0 0Z"},
        {"M100 100h1zh1zm1 1 1 1", 3, "M100 100h1Zm0 0h1Zm1 1 1 1"},
        {"M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0L7 1C7 1 8 2 9 1", 3,
         "M0 0C1 1 2 1 3 0S5-1 6 0L7 1S8 2 9 1"},
        {"M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0", 3, "M0 0Q1 1 2 0T4 0 6 0"},
        /* Steps too small to write still add up. */
        {"M100 0l.004 1 .004 1 .004 1 .004 1", 2, "M100 0V1l.01 1V3l.01 1"},
        {"M1.5e-9 .5L1e300 1e-300", 10, "M1.5e-9 .5 1e300 0"},
        {"M5e-324 0H1.7976931348623157e308", SIZE_MAX, "M5e-324 0H1.7976931348623157e308"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_text(parsed(cases[i].text), cases[i].decimals, cases[i].want);
}

START_TEST(with_all_decimals_polynomials_read_back_exactly)
{
    for (int round = 0; round < trials(300); round++) {
        char text[2000], *end = text;
        double size = pow(10, random_between(-1, 1) * (round % 3 ? 3 : 300));
        for (int i = 0; i < 12; i++) {
            size_t kind = i ? random_below(9) : 0;
            *end++ = "MlhVqtcsz"[kind];
            for (int left = "221142640"[kind] - '0'; left > 0; left--)
                end += sprintf(end, "%.*g ", 1 + round % 17, size * random_between(-1, 1));
        }
        *end = '\0';
        EXPECT_PATH(parsed(compact(parsed(text), 400, 0)), written(parsed(text)));
    }
}

START_TEST(arcs_come_back_as_they_were_typed)
{
    static const char *const texts[] = {
        "M903.5 602.4a17.7 17.7 0 1 1-35.3 0", /* just over half a turn */
        "M903.5 602.4a17.7 17.7 0 0 0-35.4 0",
        "M100 100a.707.707 0 0 1 1 1",
        "M100 100a5 5 0 0 1 10 0 5 5 0 0 1-10 0Z",
        "M100 100a5 5 0 1 1 .001 0",
        "M100 100a5 3 25 1 0 3 2 3 5 72.125 0 1 4 1 2 7 0 0 0 1 1",
        "M100 100a2500 2500 0 0 1 6 0",
        "M100 100a5 5 0 0 1 5 5 5 5 0 0 0 5 5h1a1.008 1.007 0 0 1 1 1",
    };
    for (size_t i = 0; i < LENGTH(texts); i++)
        expect_text(parsed(texts[i]), 3, texts[i]);
    expect_text(parsed("M0 0A2 2 0 0 1 2 2 2 2 0 0 1 0 4"), 9, "M0 0A2 2 0 0 1 0 4");
    expect_text(parsed("M0 0A3 1 90 0 1 0 6"), 3, "M0 0A1 3 0 0 1 0 6");
    expect_text(parsed("M0 0A1e9 1e9 0 0 1 6 0"), 3, "M0 0A1000000000 1000000000 0 0 1 6 0");
    /* Rounding shortens this diameter, so the radius must shrink too. */
    expect_text(parsed("M.006 0a.998.998 0 0 1 1.996 0"), 2, "M.01 0A.99.99 0 0 1 2 0");
}

static const bezier_path *path_of(const bezier_curve *curve)
{
    bezier_builder *builder;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&builder));
    EXPECT_OK(bezier_builder_add_curve(builder, curve));
    EXPECT_OK(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return keep_path(path);
}

static const bezier_curve *arc_of(double x, double a, double b, double rotation, double start,
                                  double sweep)
{
    bezier_curve *arc;
    EXPECT_OK(bezier_curve_create_arc((double[]){x, 0}, a, b, rotation, start, sweep, &arc));
    return keep(arc);
}

START_TEST(arcs_are_found_however_they_were_made)
{
    const double pi = acos(-1);
    const bezier_path *circle = path_of(arc_of(0, 2, 2, 0, 0, 2 * pi));
    expect_text(circle, 9, "M2 0A2 2 0 0 1-2 0 2 2 0 0 1 2 0");
    expect_text(path_of(arc_of(0, 2, 1, 0, 0, -1.5 * pi)), 9, "M2 0A2 1 0 1 0 0 1");
    expect_text(path_of(elevated(arc_of(0, 2, 2, 0, 0, pi / 2), 3)), 9, "M2 0A2 2 0 0 1 0 2");
    expect_text(path_of(weighted(PLANE_CURVE(1, 0, 1, 1, 0, 1), (double[]){1, 1, 2})), 9,
                "M1 0A1 1 0 0 1 0 1");
    bezier_path *made;
    EXPECT_OK(bezier_path_trim(parsed("M2 0A2 2 0 1 1 0-2"), pi / 3, 8 * pi / 3, 0, &made));
    expect_text(keep_path(made), 3, "M1.732 1A2 2 0 1 1-1-1.732");
    EXPECT_OK(
        bezier_path_transform(parsed("M1 0A1 1 0 1 1 0-1"), (double[]){3, -8, 4, 6}, NULL, &made));
    expect_text(keep_path(made), 3, "M3 4A5 10 53.13 1 1 8-6");
}

static void expect_beside(const bezier_path *path, const bezier_path *other, double distance,
                          const char *text)
{
    for (size_t i = 0; i < bezier_path_segment_count(path); i++)
        for (int step = 0; step <= 8; step++) {
            double point[2], gap;
            EXPECT_OK(bezier_curve_evaluate(bezier_path_segment(path, i), step / 8.0, point));
            EXPECT_OK(bezier_path_nearest(other, point, NULL, NULL, &gap));
            EXPECT(gap <= distance, "%g, not %g, from %.200s", gap, distance, text);
        }
}

/* Returns the text. */
static const char *expect_close(const bezier_path *path, size_t decimals, double tolerance)
{
    const char *text = compact(path, decimals, tolerance);
    const bezier_path *again = parsed(text);
    double distance = tolerance + pow(10, -(double)decimals);
    expect_beside(path, again, distance, text);
    expect_beside(again, path, distance, text);
    return text;
}

/* Sweeps crowd round nothing, half a turn and a whole one, where rounding does most harm. */
START_TEST(rounded_arcs_stay_close_and_few)
{
    const double pi = acos(-1);
    for (int round = 0; round < trials(48); round++) {
        double off = pow(10, random_between(-7, 0)), a = pow(10, random_between(0, 3));
        double sweeps[] = {random_between(0, 2 * pi), off, pi - off, pi, pi + off, 2 * pi - off};
        double b = round % 2 ? a : a * random_between(0.05, 1);
        size_t decimals = 2 + random_below(6);
        const bezier_path *path =
            path_of(arc_of(random_between(-99, 99), a, b, random_between(0, pi),
                           random_between(0, 2 * pi), round % 4 < 2 ? sweeps[_i] : -sweeps[_i]));
        /* As one curve of any degree, and then as the quarters that a reader makes. */
        for (int pass = 0; pass < 2; pass++) {
            const char *text = expect_close(path, decimals, 0);
            size_t numbers = 0;
            for (const char *c = text; *c; c++)
                numbers += *c == ' ' || *c == '-';
            bool large = b * sweeps[_i] > 200 * pow(10, -(double)decimals);
            EXPECT(numbers <= 2 + 7 * (a == b ? 4 : 12) && !(large && strpbrk(text, "CcSs")), "%s",
                   text);
            path = parsed(compact(path, 8, 0));
        }
    }
}

START_TEST(any_segment_of_any_size_stays_close)
{
    for (int round = 0; round < trials(60); round++) {
        double points[2 * 7], weights[7];
        for (size_t i = 0; i < LENGTH(points); i++) {
            points[i] = random_between(-1, 1);
            weights[i / 2] = pow(4, random_between(-1, 1));
        }
        const bezier_curve *curve = curve_of(2, 1 + random_below(6), points);
        curve = round % 4 ? weighted(curve, weights) : curve;
        double size = round % 3 ? 1 : pow(10, random_between(-300, 300));
        bezier_path *path;
        EXPECT_OK(bezier_path_transform(path_of(curve), (double[]){size, 0, 0, size}, NULL, &path));
        expect_close(keep_path(path), size < 1 ? 330 : random_below(4), size * 1e-3);
    }
    /* A parabola, a hyperbola, a line and a point, all with weights; arcs too small or too narrow.
     */
    expect_close(path_of(weighted(PLANE_CURVE(0, 0, 1, 1, 2, 0), (double[]){1, 2, 4})), 3, 0);
    expect_close(path_of(weighted(PLANE_CURVE(0, 0, 1, 1, 2, 0), (double[]){1, 2, 1})), 3, 0);
    expect_close(path_of(weighted(PLANE_CURVE(0, 0, 3, 3, 2, 2), (double[]){1, 0.5, 1})), 3, 0);
    expect_close(path_of(weighted(PLANE_CURVE(1, 1, 1, 1, 1, 1), (double[]){1, 0.5, 1})), 3, 0);
    expect_close(parsed("M0 0a.001 .001 0 1 1 .001 0"), 1, 0);
    expect_close(parsed("M0 0a9 .001 30 1 1 .1 .058"), 1, 0);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, numbers_are_rounded_and_commands_are_short);
    tcase_add_test(tests, with_all_decimals_polynomials_read_back_exactly);
    tcase_add_test(tests, arcs_come_back_as_they_were_typed);
    tcase_add_test(tests, arcs_are_found_however_they_were_made);
    tcase_add_loop_test(tests, rounded_arcs_stay_close_and_few, 0, 6);
    tcase_add_test(tests, any_segment_of_any_size_stays_close);
}
