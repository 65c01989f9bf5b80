/* Reading and writing path data. */
#include "support/paths.h"

#include <stdio.h>

START_TEST(what_editors_and_minifiers_write_is_read)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"\xef\xbb\xbf \tM1,2\r\n3,4,\fL5. 6e0,", "M1 2L3 4L5 6"},
        {"m.5.5-1-1+2e1.1E+1", "M0.5 0.5L-0.5 -0.5L19.5 0.5"},
        {"M1 1h2 3v1H0V0zl1 0", "M1 1L3 1L6 1L6 2L0 2L0 0ZM1 1L2 1"},
        {"M1 1L2 2zm1 1 1 1zz", "M1 1L2 2ZM2 2L3 3Z"},
        {"M0 0C1 1 2 1 3 0s2-1 3 0 1 1 2 0", "M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0C7 1 7 1 8 0"},
        {"M0 0Q1 1 2 0t2 0T6 0S7 1 8 0T9 0", "M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0C6 0 7 1 8 0Q8 0 9 0"},
        {"M9 9M0 0a0 5 0 011 1A5 5 0 0 0 1 1M4 4", "M0 0L1 1"},
        {"none", ""},
        {"\xef\xbb\xbf none\r\n", ""},
        {"M0 0L1 0L0 0L0 0Z", "M0 0L1 0L0 0L0 0Z"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        EXPECT_PATH(parsed(cases[i][0]), cases[i][1]);
}

static void expect_refused(const char *text, size_t length, size_t offset, const char *cause)
{
    bezier_path *path;
    size_t got;
    EXPECT_STATUS(bezier_path_parse_svg(text, length, &path, &got), BEZIER_ERROR_SYNTAX);
    EXPECT(!path && got == offset && strstr(bezier_last_error(), cause), "at %zu: %s", got,
           bezier_last_error());
}

START_TEST(bad_text_gets_its_offset_and_cause)
{
#define REFUSED(text, offset, cause) expect_refused(text, sizeof(text) - 1, offset, cause)
    REFUSED(" L1 1", 1, "expected a move");
    REFUSED("M1 1L2", 6, "expected a number at byte 6, where the text ends");
    REFUSED("M1 1L2,,3", 7, "not ','");
    REFUSED("M1 1L- 3", 5, "a number");
    REFUSED("M1 1L2 3e", 8, "a command");
    REFUSED("M1 1L2 3z4", 9, "a command");
    REFUSED("M1 1a1 1 0 2 0 1 1", 11, "a flag");
    REFUSED("M1 1a1 1 0 ", 11, "a flag");
    REFUSED("M1 1/2", 4, "not '/'");
    REFUSED("M1 1\v2", 4, "0x0b");
    REFUSED("M1 1~", 4, "a command");
    REFUSED("\xfe\xff\0M", 0, "UTF-16");
    REFUSED("x", 0, "a move");
    REFUSED("M1 nan", 3, "a number");
    REFUSED("M1 1\0", 4, "0x00");
    REFUSED("\xff\xfeM\0", 0, "UTF-16");
    REFUSED("M\0"
            "1\0",
            1, "UTF-16");
    REFUSED("\0M\0"
            "1",
            0, "UTF-16");
    REFUSED("\n<svg><path d='M0 0'/></svg>", 1, "SVG document");
}

START_TEST(pasted_characters_are_named)
{
    REFUSED("M1\u00a01", 2, "U+00A0, a no-break space");
    REFUSED("\u202fM1 1", 0, "U+202F, a no-break space");
    REFUSED("M1\u20091", 2, "U+2009, a Unicode space");
    REFUSED("M1 1\u200b", 4, "zero-width");
    REFUSED("M1 1\u2028h1", 4, "line break");
    REFUSED("M1 1\ufeffh1", 4, "byte-order mark");
    REFUSED("M1 1h\u22121", 5, "U+2212, a Unicode minus sign");
    REFUSED("M1 1h1e\u22125", 6, "U+2212");
    REFUSED("M1 1h-\u00a05", 5, "U+00A0");
    REFUSED("M1\u20131", 2, "U+2013, a dash");
    REFUSED("\u201cM1 1\u201d", 0, "curly quote");
    REFUSED("M1\uff0c1", 2, "full-width");
    REFUSED("\u041c1 1", 0, "Cyrillic");
    REFUSED("M1 1L2\u2026", 6, "cut short");
    REFUSED("M1 1L2 ...", 7, "cut short");
    REFUSED("M1\u00c2\u00a01", 2, "read as Latin-1");
    REFUSED("M1 1\U0001f600", 4, "U+1F600, which is not ASCII");
    REFUSED("M1 1\xa0", 4, "Windows-1252 is a no-break space");
    REFUSED("M1 1h\x96", 5, "Windows-1252 is a dash");
    REFUSED("M1 1\xe2\x88", 4, "0xe2, which is neither ASCII nor UTF-8");
    REFUSED("M1 1\xc0\xa0", 4, "0xc0, which is neither");
    REFUSED("M1 1&#10;h1", 4, "XML character reference &#10;");
    REFUSED("M1&#xA;1", 2, "&#xA;");
    REFUSED("M1&nbsp;1", 2, "&nbsp;");
    REFUSED("M1 1&", 4, "not '&'");
    REFUSED("M1%201", 2, "URL escape %20");
    REFUSED("M1 1%", 4, "not '%'");
    REFUSED("M1 1\\nh1", 4, "backslash");
    REFUSED("M1 NaN", 3, "not \"NaN\"");
    REFUSED("M1px 1px", 2, "not \"px\"");
    REFUSED("None", 0, "not \"None\"");
    REFUSED("none M1 1", 0, "not \"none\"");
}

START_TEST(wrappers_are_named)
{
    REFUSED("path(\"M0 0h1\")", 0, "CSS or other function, path(...)");
    REFUSED(" clip-path: path('M0 0h1');", 1, "CSS declaration");
    REFUSED("d:path('M0 0h1')", 0, "CSS");
    REFUSED("motion-path : path('M0 0h1')", 1, "CSS declaration");
    REFUSED("d=\"M0 0h1\"", 0, "whole attribute, d=");
    REFUSED("android:pathData = 'M0 0h1'", 0, "whole attribute, android:pathData=");
    REFUSED("\"M0 0h1\"", 0, "a quote");
    REFUSED("M0 0h1\" fill=\"red\"/>", 6, "a quote");
    REFUSED("M0 0h1/>", 6, "markup");
    REFUSED("M(0 0)", 1, "not '('");
    REFUSED("data:image/svg+xml,%3Csvg", 0, "data URL");
    REFUSED("F1 M0 0h1", 0, "XAML");
    REFUSED("\x1f\x8b\x08", 0, "gzip");
    REFUSED("\xff\xfe\0\0M\0\0\0", 0, "UTF-32");
    REFUSED("\0\0\0M", 0, "UTF-32");
}

START_TEST(a_close_straight_after_a_move_is_a_dot)
{
    static const char *const cases[][2] = {
        {"M5 5Z", "M5 5Z"},
        {"M5 5zZz", "M5 5Z"},
        {"M5 5h0z", "M5 5Z"},
        {"M5 5h0", "M5 5L5 5"},
        {"M5 5h0h0z", "M5 5L5 5L5 5Z"},
        {"M1 1M5 5ZM7 7", "M5 5Z"},
        {"M5 5A1 1 0 0 1 5 5Z", "M5 5Z"},
        {"M5 5Zh1", "M5 5ZM5 5L6 5"},
        {"M0 0h1zm0 0zz", "M0 0L1 0ZM0 0Z"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        EXPECT_PATH(parsed(cases[i][0]), cases[i][1]);

    bezier_builder *builder;
    bezier_path *built;
    EXPECT_OK(bezier_builder_create(&builder));
    EXPECT_OK(bezier_builder_move_to(builder, 5, 6));
    EXPECT_OK(bezier_builder_close(builder));
    EXPECT_OK(bezier_builder_close(builder));
    EXPECT_OK(bezier_builder_move_to(builder, 7, 7));
    EXPECT_OK(bezier_builder_make_path(builder, &built));
    bezier_builder_destroy(builder);
    const bezier_path *dots[] = {keep_path(built), parsed("M5 6Z")};
    for (size_t i = 0; i < 2; i++) {
        int32_t closed;
        EXPECT_OK(bezier_path_contour(dots[i], 0, NULL, NULL, &closed));
        EXPECT_TRUE(closed && bezier_path_segment_count(dots[i]) == 1);
        EXPECT_POINTS(bezier_path_segment(dots[i], 0), 5, 6, 5, 6);
    }
}

static const bezier_path *prefix_of(const char *text, size_t length, size_t *used)
{
    bezier_path *path;
    EXPECT_OK(bezier_path_parse_svg_prefix(text, length, &path, used));
    return keep_path(path);
}

START_TEST(the_prefix_ends_with_the_last_whole_segment)
{
    static const struct {
        const char *text, *drawn;
        size_t used;
    } cases[] = {
        {"M10,10 L20,20,30", "M10 10L20 20", 14},
        {"M0 0h1zL", "M0 0L1 0Z", 7},
        {"M0 0h1z5 5", "M0 0L1 0Z", 7},
        {"M0 0h1M5 5x", "M0 0L1 0", 10},
        {"M0 0h1A1 1 0 2 0 5 5h1", "M0 0L1 0", 6},
        {"M0 0h1e308h1e308v1", "M0 0L1e308 0", 10},
        {"M0 0h1a1e308 1e308 0 1 1 9 9", "M0 0L1 0", 6},
        {" L1 1", "", 1},
        {"none ", "", 5},
    };
    size_t used;
    for (size_t i = 0; i < LENGTH(cases); i++) {
        EXPECT_PATH(prefix_of(cases[i].text, strlen(cases[i].text), &used), cases[i].drawn);
        EXPECT(used == cases[i].used, "%zu bytes of %s", used, cases[i].text);
    }
    EXPECT_TRUE(bezier_path_segment_count(prefix_of("M0 0h1v?", 8, NULL)) == 1);
    EXPECT_TRUE(strstr(bezier_last_error(), "prefix: expected a number at byte 7"));

    /* Wherever a text is cut, the strict reader agrees on the part used, and on whether that is
     * all. */
    const char *text =
        "\ufeff m1,2 3e1-4 5.5.5zq1 2 3 4t5 6 , 7 8a5 4 30 01-3 1c1 2 3 4 5 6s1 2 3 4Z";
    for (size_t length = 0; length <= strlen(text); length++) {
        const bezier_path *prefix = prefix_of(text, length, &used);
        bezier_path *strict;
        bool valid = bezier_path_parse_svg(text, length, &strict, NULL) == BEZIER_OK;
        bezier_path_destroy(strict);
        EXPECT_TRUE(used <= length && valid == (used == length));
        EXPECT_OK(bezier_path_parse_svg(text, used, &strict, NULL));
        EXPECT_PATH(prefix, written(keep_path(strict)));
    }
}

static double read_x(const char *number)
{
    char text[2000];
    snprintf(text, sizeof text, "M%s 0V1", number);
    return bezier_curve_points(bezier_path_segment(parsed(text), 0))[0];
}

START_TEST(numbers_are_correctly_rounded_and_shortest)
{
    for (int round = 0; round < 5000; round++) {
        double x = round < 2098 ? ldexp(1, round - 1074)
                                : random_between(-1, 1) * pow(10, random_between(-25, 25));
        char text[64], path[80];
        snprintf(text, sizeof text, "%.*g", round < 2098 ? 17 : 1 + (int)random_below(22), x);
        x = strtod(text, NULL);
        EXPECT_TRUE(read_x(text) == x);
        snprintf(path, sizeof path, "M%s 0V1", text);
        const char *ours = written(parsed(path)) + 1;
        EXPECT_TRUE(strtod(ours, NULL) == x);

        int digits = 0, zeros = 0;
        for (const char *c = ours + strspn(ours, "-0."); *c != ' ' && *c != 'e'; c++) {
            digits += *c != '.';
            zeros = *c == '0' ? zeros + 1 : *c == '.' ? zeros : 0;
        }
        snprintf(text, sizeof text, "%.*e", digits - zeros - 2, x);
        EXPECT(digits - zeros == 1 || strtod(text, NULL) != x, "%s has spare digits", ours);
    }
    EXPECT_PATH(parsed("M1e21 1e-7L-0 0.00025L5e-324 1e-999"), "M1e21 1e-7L-0 0.00025L5e-324 0");

    /* Just past a tie, where the steps change size and at both ends of the range. */
    EXPECT_TRUE(read_x("2.845131199340899e-160") == 0x1.fffffffffffffp-531);
    EXPECT_TRUE(read_x("2.4703282292062327e-324") == 0);
    EXPECT_TRUE(read_x("2.4703282292062328e-324") == DBL_TRUE_MIN);
    EXPECT_TRUE(read_x("2.2250738585072012e-308") == DBL_MIN);
    EXPECT_TRUE(read_x("1.7976931348623158e308") == DBL_MAX);
    EXPECT_PATH(parsed("M1e23 9.5e-324V2.8451311993408992e-160"),
                "M1e23 1e-323L1e23 2.8451311993408992e-160");

    /* A tie between two doubles, broken only by the thousandth digit. */
    char tie[1100] = "9007199254740993.";
    memset(tie + 17, '0', 1000);
    EXPECT_TRUE(read_x(tie) == 0x1p53);
    tie[1016] = '1';
    EXPECT_TRUE(read_x(tie) == 0x1p53 + 2);
}

static void expect_arc(const char *text, double length, double area)
{
    double got;
    EXPECT_OK(bezier_path_length(parsed(text), 0, &got));
    EXPECT_NEAR(got, length, 1e-12 * length);
    EXPECT_OK(bezier_path_area(parsed(text), &got));
    EXPECT_NEAR(got, area, 1e-12 * fabs(area));
    EXPECT_OK(bezier_path_length(parsed(written(parsed(text))), 0, &got));
    EXPECT_NEAR(got, length, 1e-2);
}

START_TEST(arcs_follow_the_rules_for_their_flags_and_radii)
{
    const double pi = acos(-1);
    expect_arc("M2 0A2 2 0 0 1 0 2", pi, pi - 2);
    expect_arc("M2 0A-2 2 77 0 0 0 2", pi, 2 - pi);
    expect_arc("M2 0a2 2 0 10-2 2", 3 * pi, -3 * pi - 2);
    expect_arc("M0 0A1e-300 1e-300 0 0 1 6 8", 5 * pi, 12.5 * pi);
    expect_arc("M0 0A1e12 1e12 0 0 1 6 0", 6, 18e-12);
    double low[2], high[2];
    EXPECT_OK(bezier_path_bounds(parsed("M0 -3A3 1 450 0 1 0 3"), low, high));
    EXPECT_NEAR(high[0], 1, 1e-7);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, what_editors_and_minifiers_write_is_read);
    tcase_add_test(tests, bad_text_gets_its_offset_and_cause);
    tcase_add_test(tests, pasted_characters_are_named);
    tcase_add_test(tests, wrappers_are_named);
    tcase_add_test(tests, a_close_straight_after_a_move_is_a_dot);
    tcase_add_test(tests, the_prefix_ends_with_the_last_whole_segment);
    tcase_add_test(tests, numbers_are_correctly_rounded_and_shortest);
    tcase_add_test(tests, arcs_follow_the_rules_for_their_flags_and_radii);
}
