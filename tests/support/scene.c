#include "scene.h"

#include "reference.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HIGHEST_DEGREE = BEZIER_MAX_MEASURE_DEGREE + 1, MOST_AXES = 5, RECALLED = 8 };

typedef struct {
    const uint8_t *next, *end;
    unsigned styles; /* how many of the ways to write a coordinate are in use */
    int exponent;
    double offset;
    double recent[RECALLED];
    size_t count;
} decoder;

static unsigned byte(decoder *d)
{
    return d->next < d->end ? *d->next++ : 0;
}

static uint64_t bits(decoder *d, int bytes)
{
    uint64_t value = 0;
    while (bytes-- > 0)
        value = value << 8 | byte(d);
    return value;
}

#define PICK(d, table) (table)[byte(d) % LENGTH(table)]

static double fraction(decoder *d)
{
    return (double)bits(d, 2) / 65535;
}

static double tiny(decoder *d)
{
    unsigned code = byte(d);
    return ldexp(code % 2 ? -1 : 1, -(int)(code / 4));
}

static double any_double(decoder *d)
{
    uint64_t pattern = bits(d, 8);
    double x;
    memcpy(&x, &pattern, sizeof x);
    return x;
}

static double scaled(const decoder *d, double x)
{
    return fmax(-DBL_MAX, fmin(ldexp(x, d->exponent), DBL_MAX));
}

static double coordinate(decoder *d)
{
    static const double extremes[] = {DBL_MAX, -DBL_MAX, DBL_MIN, -DBL_TRUE_MIN, -0.0};
    unsigned code = byte(d), style = code % d->styles;
    double x = d->recent[code / d->styles % RECALLED];
    if (style == 5)
        return PICK(d, extremes);
    if (style == 6) {
        x = any_double(d);
        return isfinite(x) ? x : 0;
    }
    if (style == 0)
        x = (double)(code / d->styles % 5) / 2 - 1;
    else if (style == 1 || style == 4)
        x = 2 * fraction(d) - 1;
    else if (style == 3)
        x += tiny(d);
    d->recent[d->count++ % RECALLED] = x;
    return scaled(d, x + d->offset);
}

static double parameter(decoder *d)
{
    static const double special[] = {0, 1, 0.5, 0.25, 1 - 0x1p-53, DBL_TRUE_MIN, -1, 2, NAN};
    unsigned style = byte(d) % 16;
    return style < 4    ? PICK(d, special)
           : style < 14 ? fraction(d)
           : style < 15 ? 0.5 + tiny(d)
                        : any_double(d);
}

static bezier_curve *made_from(shape s, const double *points, const double *weights)
{
    bezier_curve *curve;
    if (!weights || bezier_curve_create_rational(s.dimension, s.degree, points, weights, &curve))
        if (bezier_curve_create(s.dimension, s.degree, points, &curve))
            abort();
    return curve;
}

static bezier_curve *fresh_curve(decoder *d, size_t dimension)
{
    static const size_t degrees[] = {3, 3, 3, 3, 3, 3, 2, 2, 2, 1, 1, 0, 4, 5, 6, 9};
    static const int spreads[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 6, 11, 63};
    double points[(HIGHEST_DEGREE + 1) * MOST_AXES], weights[HIGHEST_DEGREE + 1];
    unsigned code = byte(d);
    shape s = {dimension, code < 254 ? degrees[code % 16] : code == 254 ? 24 : HIGHEST_DEGREE};
    int spread = PICK(d, spreads);
    for (size_t i = 0; i < shape_size(s); i++)
        points[i] = coordinate(d);
    for (size_t i = 0; spread && i <= s.degree; i++) {
        code = byte(d);
        weights[i] = ldexp(1 + (double)(code % 4) / 4, (int)(code / 2) % (2 * spread) - spread);
    }
    return made_from(s, points, spread ? weights : NULL);
}

/* Curves that overlap, or nearly, are the hard ones to intersect. */
static bezier_curve *second_curve(decoder *d, const bezier_curve *a)
{
    shape s = {bezier_curve_dimension(a), bezier_curve_degree(a)};
    unsigned relation = byte(d) % 8;
    bezier_curve *b = NULL;
    if (relation == 5) {
        double t0 = parameter(d);
        bezier_curve_subinterval(a, t0, parameter(d), &b);
    } else if (relation == 6) {
        bezier_curve_elevate(a, s.degree + 1, &b);
    } else if (relation == 7) {
        double points[(HIGHEST_DEGREE + 1) * MOST_AXES], step = scaled(d, tiny(d));
        uint64_t moved = bits(d, 2);
        for (size_t i = 0; i < shape_size(s); i++) {
            double x = bezier_curve_points(a)[i];
            points[i] = moved >> i % 16 & 1 && isfinite(x + step) ? x + step : x;
        }
        b = made_from(s, points, bezier_curve_weights(a));
    }
    return b ? b : fresh_curve(d, s.dimension);
}

static void write_text(decoder *d, scene *s)
{
    static const char *const commands[] = {"Lnn", "Cnnnnnn", "Z",   "Mnn",     "Qnnnn",
                                           "hn",  "snnnn",   "tnn", "Annnffnn"};
    char *end = s->text;
    for (unsigned left = byte(d) % 6; left > 0; left--) {
        const char *kinds = commands[end == s->text ? 3 : byte(d) % (8U + s->angles)];
        *end++ = *kinds;
        while (*++kinds)
            end += snprintf(end, 32, "%.17g ", *kinds == 'f' ? byte(d) % 2 : coordinate(d));
    }
}

static void add_path(bezier_builder *builder, const bezier_path *path)
{
    size_t first, count;
    int32_t closed;
    for (size_t k = 0; !bezier_path_contour(path, k, &first, &count, &closed); k++) {
        for (size_t i = first; i < first + count; i++)
            bezier_builder_add_curve(builder, bezier_path_segment(path, i));
        if (closed)
            bezier_builder_close(builder);
        bezier_builder_move_to(builder, 0, 0);
    }
}

/* Makes the handles that follow from the rest. Those that are refused stay NULL. */
static void complete(scene *s)
{
    bezier_builder *builder;
    bezier_path *parsed;
    bezier_builder_create(&builder);
    bezier_path_parse_svg(s->text, strlen(s->text), &parsed, NULL);
    add_path(builder, parsed);
    bezier_builder_add_curve(builder, s->a);
    bezier_builder_add_curve(builder, s->b);
    if (s->degree % 2)
        bezier_builder_close(builder);
    bezier_builder_make_path(builder, &s->path);
    bezier_builder_destroy(builder);
    bezier_path_destroy(parsed);
    bezier_ruler_create(s->a, s->tolerance, &s->ruler);
    bezier_path_ruler_create(s->path, s->tolerance, &s->tape);
}

static void choose_sizes(decoder *d, scene *s)
{
    static const double refused[] = {0, -1, NAN, INFINITY};
    double size = fmax(fmax(largest_coordinate(s->a), largest_coordinate(s->b)), DBL_TRUE_MIN);
    for (size_t i = 0; i < bezier_path_segment_count(s->path); i++)
        size = fmax(size, largest_coordinate(bezier_path_segment(s->path, i)));
    unsigned code = byte(d);
    s->coarse = code < 248 ? ldexp(size, 2 - (int)(code % 16)) : refused[code % 4];
    double whole = bezier_path_ruler_length(s->tape);
    for (size_t i = 0; i < LENGTH(s->pattern); i++) {
        code = byte(d);
        s->pattern[i] = code < 248 ? whole * ((double)(code % 8) / 16) : refused[code % 4];
    }
}

static scene *empty_scene(void)
{
    scene *s = calloc(1, sizeof *s);
    if (!s)
        abort();
    return s;
}

scene *decode_scene(const uint8_t *bytes, size_t count, int exponent, bool angles)
{
    static const unsigned styles[] = {1, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6, 7};
    static const int exponents[] = {0, 0, 0, 0, 3, 10, -1074, -1060, -1022, -530, 511, 1020, 1024};
    static const double offsets[] = {0, 0, 0, 0, 0, 0, 3, 0x1p20, -0x1p40, 0x1p51};
    static const size_t dimensions[] = {2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 3, 4, MOST_AXES};
    decoder d = {.next = bytes, .end = bytes + count};
    d.styles = PICK(&d, styles);
    d.exponent = byte(&d) % 4 ? PICK(&d, exponents) : (int)(bits(&d, 2) % 2100) - 1075;
    d.exponent = exponent == ANY_EXPONENT ? d.exponent : exponent;
    d.offset = PICK(&d, offsets);

    scene *s = empty_scene();
    s->angles = angles;
    s->a = fresh_curve(&d, PICK(&d, dimensions));
    s->b = second_curve(&d, s->a);
    s->t0 = parameter(&d);
    s->t1 = parameter(&d);
    unsigned code = byte(&d);
    s->tolerance = code < 64 ? 0 : code < 250 ? scaled(&d, fabs(tiny(&d))) : any_double(&d);
    s->length = scaled(&d, 3 * parameter(&d));
    s->degree = byte(&d) % 5;
    for (size_t i = 0; i < 2 * MOST_AXES; i++)
        s->numbers[i] = coordinate(&d);
    double inner[3];
    for (size_t i = 0; i < LENGTH(inner); i++) {
        inner[i] = parameter(&d);
        inner[i] = isfinite(inner[i]) ? inner[i] : 0;
    }
    s->inner = made_from((shape){1, byte(&d) % 3}, inner, NULL);
    write_text(&d, s);
    complete(s);
    choose_sizes(&d, s);
    return s;
}

scene *random_scene(int exponent, bool angles)
{
    uint8_t bytes[SCENE_BYTES];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)random_below(256);
    return decode_scene(bytes, sizeof bytes, exponent, angles);
}

static bezier_curve *plain_curve(shape s, bool rational)
{
    double *points = malloc((shape_size(s) + s.degree + 1) * sizeof *points);
    if (!points)
        abort();
    for (size_t i = 0; i < shape_size(s) + s.degree + 1; i++)
        points[i] = random_between(i < shape_size(s) ? -1 : 0.5, 1);
    bezier_curve *curve = made_from(s, points, rational ? points + shape_size(s) : NULL);
    free(points);
    return curve;
}

scene *plain_scene(shape form, bool rational)
{
    static const char contour[] = "m1 1c1 2 3 4 5 0a3 2 0 0 1-4 1z";
    scene *s = empty_scene();
    *s = (scene){.t0 = 0.25, .t1 = 0.7, .length = 0.5, .tolerance = 1e-6, .coarse = 0.05};
    s->angles = true;
    s->degree = 3;
    s->a = plain_curve(form, rational);
    s->b = plain_curve(form, rational);
    s->inner = made_from((shape){1, 1}, (double[]){0.9, 0.1}, NULL);
    for (size_t i = 0; i < LENGTH(s->numbers); i++)
        s->numbers[i] = random_between(0.1, 0.5);
    for (size_t i = 0; i < LENGTH(s->pattern); i++)
        s->pattern[i] = 5;
    for (size_t i = 0; i < 80; i++)
        memcpy(s->text + i * strlen(contour), contour, sizeof contour);
    complete(s);
    return s;
}

void destroy_scene(scene *s)
{
    bezier_path_ruler_destroy(s->tape);
    bezier_ruler_destroy(s->ruler);
    bezier_path_destroy(s->path);
    bezier_curve_destroy(s->inner);
    bezier_curve_destroy(s->b);
    bezier_curve_destroy(s->a);
    free(s);
}
