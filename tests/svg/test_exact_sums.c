/* Path data means what its decimals say: each coordinate against the same sum in exact rationals.
 */
#include "support/paths.h"

#include <gmp.h>
#include <stdio.h>

enum { COMMANDS = 24, LONGEST_NUMBER = 1000 };

/* Random digits, of which there are `least` to `most`, times ten to a power in [low, high]. */
typedef struct {
    int least, most, low, high;
} style;

static const style STYLES[] = {
    {1, 4, -3, 0},          /* icons */
    {1, 9, -14, -4},        /* editors; sums pass 2^53 */
    {15, 20, -19, -12},     /* printed doubles; sums pass 2^63 */
    {1, 45, -60, 10},       /* several groups */
    {1, 3, -340, 300},      /* wild exponents */
    {1, 20, -345, -320},    /* subnormal */
    {700, 900, -1079, -700} /* up to the last place that is kept */
};

/* A text in the making, and the control points that it should give. */
typedef struct {
    style style;
    char *end;
    mpq_t point[2], handle[2];
    mpq_t wanted[COMMANDS * 6];
    size_t count;
} script;

static void scale_by_ten(mpq_t value, int exponent)
{
    mpq_t power;
    mpq_init(power);
    mpz_ui_pow_ui(mpq_numref(power), 10, (unsigned long)abs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(value, value, power);
    mpq_clear(power);
}

static int random_from(int low, int high)
{
    return low + (int)random_below((size_t)(high - low) + 1);
}

/* Runs of nines and zeros make long carries and borrows. */
static void write_number(script *s, mpq_t value)
{
    char digits[LONGEST_NUMBER];
    const char *alphabet =
        (const char *[]){"0123456789", "0123456789", "09", "0005"}[random_below(4)];
    int count = random_from(s->style.least, s->style.most), whole = random_from(0, count);
    int exponent = random_from(s->style.low, s->style.high);
    for (int i = 0; i < count; i++)
        digits[i] = alphabet[random_below(strlen(alphabet))];
    digits[count] = '\0';
    mpq_set_str(value, digits, 10);
    scale_by_ten(value, exponent);
    bool negative = random_below(2);
    if (negative)
        mpq_neg(value, value);
    s->end += sprintf(s->end, "%c%.*s.%se%d", negative ? '-' : ' ', whole, digits, digits + whole,
                      exponent + count - whole);
}

static void write_coordinate(script *s, size_t axis, bool relative, mpq_t *point)
{
    mpq_t value;
    mpq_init(value);
    write_number(s, value);
    if (relative)
        mpq_add(value, value, s->point[axis]);
    mpq_set(point[axis], value);
    mpq_clear(value);
}

static void want(script *s, mpq_t *point)
{
    for (size_t k = 0; k < 2; k++)
        mpq_set(s->wanted[s->count++], point[k]);
}

static void write_point(script *s, bool relative, mpq_t *point)
{
    write_coordinate(s, 0, relative, point);
    write_coordinate(s, 1, relative, point);
}

static void write_command(script *s, char command, char previous, bool relative)
{
    *s->end++ = (char)(relative ? command | 0x20 : command);
    if (command == 'S' || command == 'T') {
        bool mirrored = strchr(command == 'S' ? "CS" : "QT", previous);
        for (size_t k = 0; k < 2; k++) {
            mpq_sub(s->handle[k], s->point[k], mirrored ? s->handle[k] : s->point[k]);
            mpq_add(s->handle[k], s->handle[k], s->point[k]);
        }
        want(s, s->handle);
    }
    for (int left = command == 'C' ? 2 : command == 'S' || command == 'Q'; left > 0; left--) {
        write_point(s, relative, s->handle);
        want(s, s->handle);
    }
    if (command == 'H' || command == 'V')
        write_coordinate(s, command == 'V', relative, s->point);
    else
        write_point(s, relative, s->point);
    if (command != 'M')
        want(s, s->point);
}

/* No neighbour is nearer, and of two as near it is the even one. */
static void expect_nearest(double got, const mpq_t exact, const char *text)
{
    mpq_t tie, other;
    mpq_inits(tie, other, NULL);
    uint64_t bits;
    memcpy(&bits, &got, sizeof bits);
    for (int side = -1; side <= 1; side += 2) {
        mpq_set_d(tie, got);
        mpq_set_d(other, nextafter(got, side * DBL_MAX));
        mpq_add(tie, tie, other);
        mpq_div_2exp(tie, tie, 1);
        int order = mpq_cmp(exact, tie);
        EXPECT(order == 0 ? bits % 2 == 0 : (order < 0) == (side > 0), "%a, not %a, in %.300s", got,
               mpq_get_d(exact), text);
    }
    mpq_clears(tie, other, NULL);
}

static void for_each_number(script *s, void (*action)(mpq_ptr))
{
    for (size_t k = 0; k < 2; k++) {
        action(s->point[k]);
        action(s->handle[k]);
    }
    for (size_t i = 0; i < LENGTH(s->wanted); i++)
        action(s->wanted[i]);
}

START_TEST(every_coordinate_is_the_rounded_exact_sum)
{
    static char text[COMMANDS * 6 * LONGEST_NUMBER];
    for (int round = 0; round < trials(60); round++) {
        script s = {.style = STYLES[_i], .end = text};
        for_each_number(&s, mpq_init);
        char previous = 'M';
        write_command(&s, 'M', previous, true);
        for (int i = 1; i < COMMANDS; i++) {
            char command = "MLHVQTTCSS"[random_below(10)];
            s.style = STYLES[round % 4 == 0 ? random_below((size_t)_i + 1) : (size_t)_i];
            write_command(&s, command, previous, random_below(5) > 0);
            previous = command;
        }
        const bezier_path *path = parsed(text);
        size_t count = 0;
        for (size_t i = 0; i < bezier_path_segment_count(path); i++) {
            const bezier_curve *segment = bezier_path_segment(path, i);
            for (size_t j = 2; j < size_of(segment); j++)
                expect_nearest(bezier_curve_points(segment)[j], s.wanted[count++], text);
        }
        EXPECT_TRUE(count == s.count);
        for_each_number(&s, mpq_clear);
    }
}

static double last_x(const char *text)
{
    const bezier_path *path = parsed(text);
    return point_at(bezier_path_segment(path, bezier_path_segment_count(path) - 1), 1)[0];
}

/* The tie above a double is written out in full, and a step far too small to see decides it. */
START_TEST(a_tie_is_broken_by_the_last_digit_of_a_sum)
{
    mpq_t tie, above;
    mpq_inits(tie, above, NULL);
    for (int power = -1074; power < 1023; power += 1 + (int)random_below(9)) {
        double low = ldexp(random_between(1, 2), power), high = nextafter(low, INFINITY);
        mpq_set_d(tie, low);
        mpq_set_d(above, high);
        mpq_add(tie, tie, above);
        mpq_div_2exp(tie, tie, 1);
        static const char *const steps[] = {"1e-1079", "-1e-1079", "1e-9999", "-1e-9999", "0"};
        for (size_t i = 0; i < LENGTH(steps); i++) {
            char text[1500];
            mpq_set(above, tie);
            scale_by_ten(above, 1075);
            gmp_snprintf(text, sizeof text, "M%Qde-1075 0h%s", above, steps[i]);
            if (i + 1 < LENGTH(steps))
                EXPECT(last_x(text) == (i % 2 ? low : high), "%a and %s", low, steps[i]);
            else
                expect_nearest(last_x(text), tie, text);
        }
    }
    mpq_clears(tie, above, NULL);
}

START_TEST(points_that_the_text_makes_equal_are_equal)
{
    EXPECT_PATH(parsed("M10.1 0h0.1h0.2v1h-0.3v-1z"), "M10.1 0L10.2 0L10.4 0L10.4 1L10.1 1Z");
    EXPECT_TRUE(bezier_path_segment_count(parsed("M10.1 0h0.1h0.2v1h-0.3v-1z")) == 5);
    EXPECT_PATH(parsed("M.1 0m.2 0C.3 0 .3 5 5 5"), "M0.3 0C0.3 0 0.3 5 5 5");
    EXPECT_PATH(parsed("M0 0Q.1 1 .2 0T.3 0"), "M0 0Q0.1 1 0.2 0Q0.3 -1 0.3 0");
    EXPECT_PATH(parsed("m.1 0h.7zm.2 0h.4"), "M0.1 0L0.8 0ZM0.3 0L0.7 0");
    EXPECT_PATH(parsed("m.1 0h1e300zh.2"), "M0.1 0L1e300 0ZM0.1 0L0.3 0");
    EXPECT_TRUE(last_x("M.1 0h1e300h1e-300h-1e300h-.1") == 1e-300);
    EXPECT_TRUE(last_x("M-1e308 0h2.5e308") == 1.5e308);
    EXPECT_TRUE(last_x("M9e18 0h.5h900000000000000000h-99e17") == 0.5);
}

static void expect_length(const bezier_path *path, double want)
{
    double got;
    EXPECT_OK(bezier_path_length(path, 0, &got));
    EXPECT_NEAR(got, want, 1e-11 * want);
}

START_TEST(a_chord_that_is_a_diameter_gives_half_a_turn)
{
    static const int triples[][3] = {{1, 0, 1}, {0, -1, 1}, {3, 4, 5}, {-12, 5, 13}, {20, -21, 29}};
    const double pi = acos(-1);
    for (int round = 0; round < trials(1000); round++) {
        const int *triple = triples[round % 5];
        int size = random_from(100, 9999), x = random_from(-99999, 99999),
            y = random_from(0, 99999);
        int radius = size * triple[2], dx = 2 * size * triple[0], dy = 2 * size * triple[1];
        bool relative = round % 2;
        char text[200];
        snprintf(text, sizeof text, "M%de-2 %de-2%c%de-2 %de-2 0 %d 1 %de-2 %de-2", x, y,
                 relative ? 'a' : 'A', radius, radius, round / 2 % 2, relative ? dx : x + dx,
                 relative ? dy : y + dy);
        expect_length(parsed(text), pi * radius / 100);

        /* The same, stretched along x into an ellipse that is given on its side. */
        double area;
        snprintf(text, sizeof text, "M%de-2 %de-2a%de-2 %de-2 -270 0 1 %de-2 %de-2", x, y, radius,
                 70 * radius, 70 * dx, dy);
        EXPECT_OK(bezier_path_area(parsed(text), &area));
        EXPECT_NEAR(area, 35e-4 * pi * radius * radius, 1e-11 * area);
    }
    /* A chord that is only nearly one keeps its own angle. */
    expect_length(parsed("M0 0a1 1 0 0 1 1.99999998 0"), pi - 4 * asin(sqrt(0.5e-8)));
    /* One too short to move the point still closes a whole turn. */
    expect_length(parsed("M100 100a5 5 0 1 1 1e-15 0"), 10 * pi);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_coordinate_is_the_rounded_exact_sum, 0, LENGTH(STYLES));
    tcase_add_test(tests, a_tie_is_broken_by_the_last_digit_of_a_sum);
    tcase_add_test(tests, points_that_the_text_makes_equal_are_equal);
    tcase_add_test(tests, a_chord_that_is_a_diameter_gives_half_a_turn);
}
