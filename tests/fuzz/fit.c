/* A libFuzzer target: fitting and simplifying must keep their promises. Points step on a grid whose
 * size is near the tolerance, so that they repeat, line up, turn back and tie. */
#include "support/fit_judge.h"
#include "support/tally.h"
#include "support/tour.h"

#include <float.h>
#include <math.h>

#define PI 3.14159265358979323846
enum { MOST_POINTS = 400, MOST_DEGREE = 7, MOST_VERTICES = 1 << 13 };

typedef struct {
    const uint8_t *bytes;
    size_t left;
} input;

static unsigned take(input *in, unsigned limit)
{
    if (in->left == 0)
        return 0;
    in->left--;
    return *in->bytes++ % limit;
}

#define PICK(in, ...) \
    ((const double[]){__VA_ARGS__})[take(in, sizeof((double[]){__VA_ARGS__}) / sizeof(double))]

static void must(bezier_status status)
{
    PROMISE(status == BEZIER_OK, "%s", bezier_last_error());
}

typedef struct {
    size_t count;
    double at[MOST_POINTS][2];
    double step[2]; /* the last one */
} pen;

/* Up to four grid steps along each axis, of a grid that is plain for the first kind. */
static void choose_step(input *in, pen *p, unsigned kind)
{
    double size = kind == 0 ? 1 : PICK(in, 0.25, 4, 16, 0.1, 50, 0x1p-20, 0x1p-41, 0x1p-48);
    unsigned both = take(in, 81);
    const unsigned ways[2] = {both % 9, both / 9};
    for (size_t k = 0; k < 2; k++)
        p->step[k] = size * ((double)ways[k] - 4);
}

/* Takes a step some times over, and each time multiplies it by a complex number. */
static void move(input *in, pen *p)
{
    unsigned kind = take(in, 8), times = 1;
    double along = 1, across = 0;
    if (kind < 3) {
        choose_step(in, p, kind);
    } else if (kind == 3) { /* to an earlier point */
        const double *earlier = p->at[take(in, (unsigned)p->count)];
        for (size_t k = 0; k < 2; k++)
            p->step[k] = earlier[k] - p->at[p->count - 1][k];
    } else if (kind == 4) {
        along = PICK(in, 1, -1, 0.5, -0.5, 0, 1.5);
    } else { /* a line, a tremble, or a circle or spiral */
        times = (unsigned)PICK(in, 2, 3, 4, 5, 8, 12, 20, 140);
        along = PICK(in, 1, -1, 0, 0.96875, 0.8, -0.6);
        across = fabs(along) == 1 ? 0 : PICK(in, 1, -1, 0.9) * sqrt(1 - along * along);
    }
    for (; times > 0 && p->count < MOST_POINTS; times--, p->count++) {
        double x = p->step[0], y = p->step[1];
        p->step[0] = x * along - y * across;
        p->step[1] = x * across + y * along;
        for (size_t k = 0; k < 2; k++)
            p->at[p->count][k] = p->at[p->count - 1][k] + p->step[k];
    }
}

/* Draws points, and moves them and the tolerance to some place and scale. Returns their floor. */
static double draw(input *in, pen *p, double *tolerance)
{
    double shift = PICK(in, 0, 0, 0, 0, 1, 1000.1, 0x1p28, 0x1p39, 0x1p41), size = 0;
    int exponent = (int)PICK(in, 0, 0, 0, 0, 0, -500, -1040, -1062, 2000);
    for (unsigned moves = 1 + take(in, 48); moves > 0 && in->left > 0; moves--)
        move(in, p);
    for (size_t i = 0; i < p->count; i++)
        size = fmax(size, fmax(fabs(p->at[i][0] + shift), fabs(p->at[i][1] + shift)));
    if (exponent > DBL_MAX_EXP) /* as large as leaves room for the handles */
        exponent = DBL_MAX_EXP - 4 - ilogb(fmax(size, fmax(*tolerance, 1)));
    for (size_t i = 0; i < p->count; i++)
        for (size_t k = 0; k < 2; k++)
            p->at[i][k] = ldexp(p->at[i][k] + shift, exponent);
    double floor = fmax(ldexp(size, exponent - 42), 0x1p-1064);
    *tolerance = fmax(ldexp(*tolerance, exponent), floor * (1 + 0x1p-9));
    return floor;
}

static bezier_builder *start(const pen *p)
{
    bezier_builder *builder = NULL;
    must(bezier_builder_create(&builder));
    must(bezier_builder_move_to(builder, p->at[0][0], p->at[0][1]));
    return builder;
}

static bezier_path *finish(bezier_builder *builder, bool closed)
{
    bezier_path *path = NULL;
    if (closed)
        must(bezier_builder_close(builder));
    must(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return path;
}

/* Returns the count of segments, and destroys the fit. */
static size_t judge(const fit_case *c, bezier_path *fit)
{
    const char *fault = fault_of_fit(c, fit);
    PROMISE(!fault, "%s", fault);
    size_t count = bezier_path_segment_count(fit);
    bezier_path_destroy(fit);
    return count;
}

/* Likewise, and destroys the path. */
static size_t simplify(fit_case c, bezier_path *path)
{
    bezier_path *fit = NULL;
    c.given = path;
    c.simplified = true;
    must(bezier_path_simplify(path, c.corner_angle, c.tolerance, &fit));
    size_t count = judge(&c, fit);
    bezier_path_destroy(path);
    return count;
}

static void try_points(fit_case c, const pen *p, bool closed)
{
    bezier_builder *builder = start(p);
    for (size_t i = p->count > 1; i < p->count; i++)
        must(bezier_builder_line_to(builder, p->at[i][0], p->at[i][1]));
    bezier_path *lines = finish(builder, closed), *fit = NULL;
    c.given = lines;
    must(bezier_path_fit(p->count, *p->at, closed, c.corner_angle, c.tolerance, &fit));
    judge(&c, fit);
    simplify(c, lines);
}

/* Adds a curve, cut at up to so many places. */
static void add_cut_up(input *in, bezier_builder *builder, size_t degree, const double *points,
                       const double *weights, unsigned cuts)
{
    bezier_curve *curve = NULL, *piece = NULL;
    must(weights ? bezier_curve_create_rational(2, degree, points, weights, &curve)
                 : bezier_curve_create(2, degree, points, &curve));
    double from = 0;
    for (unsigned left = cuts + 1; left > 0 && from < 1; left--) {
        double to =
            left > 1 ? fmin(from + PICK(in, 0.25, 0.125, 0.5, 1.0 / 3, 0.1, 0x1p-7, 1e-5), 1) : 1;
        must(bezier_curve_subinterval(curve, from, to, &piece));
        must(bezier_builder_add_curve(builder, piece));
        bezier_curve_destroy(piece);
        from = to;
    }
    bezier_curve_destroy(curve);
}

/* The points are control points, of segments of any degree and kind in some contours. */
static void try_curves(input *in, fit_case c, const pen *p, bool closed)
{
    bezier_builder *builder = start(p);
    for (size_t i = 0, degree = 0; i + 1 < p->count; i += degree) {
        degree = (size_t)PICK(in, 3, 3, 3, 2, 2, 1, 1, 4, MOST_DEGREE);
        degree = i + degree < p->count ? degree : p->count - 1 - i;
        unsigned kind = take(in, 16);
        if (kind == 1 && i > 0)
            must(bezier_builder_close(builder));
        if (kind == 1 || kind == 2)
            must(bezier_builder_move_to(builder, p->at[i][0], p->at[i][1]));
        double weights[MOST_DEGREE + 1];
        for (size_t k = 0; kind > 12 && k <= degree; k++)
            weights[k] = PICK(in, 1, 1, 0.5, 2, 0.70710678118654752, 40, 0x1p-12);
        add_cut_up(in, builder, degree, p->at[i], kind > 12 ? weights : NULL,
                   kind % 4 == 3 ? take(in, 6) : 0);
    }
    simplify(c, finish(builder, closed));
}

static void try_cut_up_cubic(input *in, fit_case c, const pen *p)
{
    bezier_builder *builder = start(p);
    add_cut_up(in, builder, 3, p->at[0], NULL, take(in, 12));
    c.corner_angle = PI;
    PROMISE(simplify(c, finish(builder, false)) == 1, "a cubic that was cut up is not one again");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    settle_tallies_at_exit();
    input in = {.bytes = data, .left = size};
    unsigned mode = take(&in, 8);
    fit_case c = {.most_vertices = MOST_VERTICES};
    c.corner_angle = PICK(&in, 1, PI, 0, PI / 2, PI / 4, 0.1, 2.5, PI - 1e-12);
    c.tolerance = PICK(&in, 1, 0.5, 0.25, 2, 1.25, 0.1, 7, 40, 0x1p-8, 0x1p-24, 0);
    pen p = {.count = 1, .step = {1, 0}};
    double floor = draw(&in, &p, &c.tolerance);
    if (mode < 4) {
        try_points(c, &p, mode % 2);
    } else {
        /* Cutting rounds the pieces, so near the floor they are no longer of one cubic. */
        if (mode == 4 && p.count > 3 && c.tolerance > 0x1p10 * floor)
            try_cut_up_cubic(&in, c, &p);
        try_curves(&in, c, &p, mode % 2 && p.count > 1);
    }
    return 0;
}
