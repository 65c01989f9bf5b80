/* Chains of cubics through points: bezier_spline_catmull_rom and bezier_spline_c2.
 *
 * The spline's parameter takes a *step* along each cubic. A chord over its step is a *divided
 * difference*, and a *node* is a point between two steps that are not 0, or an open end. Each rule
 * finds the *velocity* at each node, and a handle is a third of that times the step. */
#include "base/scratch.h"
#include "core/batch.h"
#include "points.h"

typedef struct {
    size_t count, dimension;
    const double *points;
    bool closed;
    bezier_spacing spacing;
    const double *start, *end; /* given velocities, or NULL */
    double scale;              /* of coordinates */

    size_t last;         /* the last node, which is the first again if the spline is closed */
    double *steps;       /* of each cubic */
    double *velocities;  /* at each node */
    double *fractions;   /* at each node, the weight of the divided difference before it in its
                            velocity */
    double *elimination; /* for solve, two numbers a node */
} chain;

static size_t cubic_count(const chain *c)
{
    return c->count - !c->closed;
}

/* Any index up to the count, which stands for the first point again. */
static const double *point_of(const chain *c, size_t i)
{
    return c->points + (i < c->count ? i : 0) * c->dimension;
}

static double *velocity_at(const chain *c, size_t node)
{
    return c->velocities + node * c->dimension;
}

/* Makes a node's velocity, which holds the divided difference before it, that of the parabola
 * through the node and its neighbours: the mean of two divided differences, each weighted by the
 * other's step. */
static void blend(const chain *c, size_t node, double step_before, double step,
                  const double *divided)
{
    double *velocity = velocity_at(c, node), sum = step_before + step;
    double before = step / sum, after = step_before / sum;
    for (size_t axis = 0; axis < c->dimension; axis++)
        velocity[axis] = before * velocity[axis] + after * divided[axis];
    c->fractions[node] = before;
}

/* Finds the steps, the nodes and Catmull-Rom's velocities. */
static void find_velocities(chain *c)
{
    size_t d = c->dimension, node = 0;
    double first_step = 0, step_before = 0;
    for (size_t i = 0; i < cubic_count(c); i++) {
        double *divided = velocity_at(c, node + 1);
        bzr_chord(d, c->scale, point_of(c, i), point_of(c, i + 1), divided);
        double step = c->spacing == BEZIER_SPACING_UNIFORM ? 1 : bzr_norm(divided, d);
        c->steps[i] = step = c->spacing == BEZIER_SPACING_CENTRIPETAL ? sqrt(step) : step;
        if (step == 0)
            continue;
        for (size_t axis = 0; axis < d; axis++)
            divided[axis] /= step;
        if (node == 0) {
            memcpy(c->velocities, divided, d * sizeof(double));
            first_step = step;
        } else {
            blend(c, node, step_before, step, divided);
        }
        step_before = step;
        node++;
    }
    c->last = node;
    c->fractions[node] = 1;
    c->fractions[0] = 0;
    if (c->closed && node > 0) {
        blend(c, node, step_before, first_step, c->velocities);
        memcpy(c->velocities, velocity_at(c, node), d * sizeof(double));
    }
}

/* Turns Catmull-Rom's velocities r into the C2 spline's, v. With the fraction s at node i, its
 * second derivatives agree if
 *
 *     s v[i - 1] + 2 v[i] + (1 - s) v[i + 1] = 3 r[i],
 *
 * and a natural end is the same equation with s = 0 or 1. The diagonal is twice the rest, so
 * elimination is stable without pivoting, and no v is over 3 times the largest r.
 *
 * This solves for the nodes from `first` up to `end`, and takes any beyond them as given. */
static void solve(const chain *c, size_t first, size_t end, size_t width, double *v)
{
    double *upper = c->elimination, previous = 0;
    for (size_t i = first; i < end; i++) {
        double fraction = c->fractions[i], reciprocal = 1 / (2 - fraction * previous);
        for (size_t k = i * width; k < (i + 1) * width; k++)
            v[k] = (3 * v[k] - (i > 0 ? fraction * v[k - width] : 0)) * reciprocal;
        upper[i] = previous = (1 - fraction) * reciprocal;
    }
    for (size_t i = end < c->last ? end : c->last; i-- > first;)
        for (size_t k = i * width; k < (i + 1) * width; k++)
            v[k] -= upper[i] * v[k + width];
}

static void smooth_open(const chain *c)
{
    /* Steps scale too, so velocities scale by less than coordinates. */
    double scale = c->spacing == BEZIER_SPACING_UNIFORM       ? c->scale
                   : c->spacing == BEZIER_SPACING_CENTRIPETAL ? sqrt(c->scale)
                                                              : 1;
    for (size_t axis = 0; axis < c->dimension; axis++) {
        if (c->start)
            c->velocities[axis] = c->start[axis] * scale;
        if (c->end)
            velocity_at(c, c->last)[axis] = c->end[axis] * scale;
    }
    solve(c, c->start != NULL, c->last + !c->end, c->dimension, c->velocities);
}

/* The velocities are those of the open spline that is at rest at the seam, plus the seam's velocity
 * times the *response* to a velocity of 1 there. The seam's own equation then settles it. */
static void smooth_closed(const chain *c)
{
    size_t d = c->dimension, last = c->last;
    double seam[d], *response = c->elimination + last + 1, *v = c->velocities;
    memcpy(seam, v, sizeof seam);
    memset(v, 0, sizeof seam);
    memset(velocity_at(c, last), 0, sizeof seam);
    solve(c, 1, last, d, v);
    for (size_t i = 0; i <= last; i++)
        response[i] = i == 0 || i == last;
    solve(c, 1, last, 1, response);

    double before = c->fractions[last], after = 1 - before;
    double pivot = 2 + before * response[last - 1] + after * response[1];
    for (size_t axis = 0; axis < d; axis++)
        seam[axis] =
            (3 * seam[axis] - before * v[(last - 1) * d + axis] - after * v[d + axis]) / pivot;
    for (size_t i = 0; i <= last; i++)
        for (size_t axis = 0; axis < d; axis++)
            v[i * d + axis] += response[i] * seam[axis];
}

/* Writes the cubics, or with NULL only sees that they are finite. */
BZR_INLINE bezier_status write_cubics(const char *call, const chain *c, double *cubics)
{
    size_t d = c->dimension;
    const double *velocity = c->velocities;
    for (size_t i = 0; i < cubic_count(c); i++) {
        const double *from = point_of(c, i), *to = point_of(c, i + 1);
        double third = c->steps[i] / 3;
        bool moves = c->steps[i] > 0;
        for (size_t axis = 0; axis < d; axis++) {
            double out = moves ? third * velocity[axis] : 0;
            double in = moves ? third * velocity[d + axis] : 0;
            double controls[] = {from[axis], bzr_displace(from[axis], out, c->scale),
                                 bzr_displace(to[axis], -in, c->scale), to[axis]};
            if (!cubics && !bzr_all_finite(controls + 1, 2))
                return FAIL(call, BEZIER_ERROR_NOT_FINITE, "cubic %zu overflows", i);
            for (size_t k = 0; cubics && k < 4; k++)
                cubics[(4 * i + k) * d + axis] = controls[k];
        }
        velocity += moves ? d : 0;
    }
    return BEZIER_OK;
}

/* Checks a given velocity, and counts it into the magnitude. */
static bezier_status check_velocity(const char *call, const chain *c, const char *name,
                                    const double *velocity, double *magnitude)
{
    if (!velocity)
        return BEZIER_OK;
    if (c->closed)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is given, but the spline is closed", name);
    TRY(bzr_check_numbers(call, name, velocity, c->dimension));
    *magnitude = bzr_max(*magnitude, bzr_largest(velocity, c->dimension, 1));
    return BEZIER_OK;
}

static bezier_status interpolate(const char *call, chain c, bool c2, double *cubics)
{
    size_t d = c.dimension, point_bytes = d * sizeof(double);
    TRY(bzr_check_points(call, c.count, d, 1, c.points));
    TRY(bzr_check_count(call, c.count, 2 * 4 * point_bytes)); /* the cubics, and as much scratch */
    if ((unsigned)c.spacing > BEZIER_SPACING_CHORDAL)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "spacing is %d, which is unknown", (int)c.spacing);
    double magnitude = bzr_largest(c.points, c.count * d, 1);
    TRY(check_velocity(call, &c, "start", c.start, &magnitude));
    TRY(check_velocity(call, &c, "end", c.end, &magnitude));
    TRY(bzr_check_pointer(call, "cubics", cubics));
    TRY(bzr_check_apart(call, (bzr_array){"cubics", cubics, 4 * cubic_count(&c) * point_bytes},
                        (bzr_array){"points", c.points, c.count * point_bytes}, false));

    size_t nodes = cubic_count(&c) + 1;
    bzr_scratch scratch;
    TRY(bzr_scratch_open(call, nodes * (d + 4), &scratch));
    c.scale = bzr_safe_scale(magnitude);
    c.steps = scratch.start;
    c.fractions = c.steps + nodes;
    c.elimination = c.fractions + nodes;
    c.velocities = c.elimination + 2 * nodes;
    find_velocities(&c);
    if (c2 && c.last > 0)
        (c.closed ? smooth_closed : smooth_open)(&c);
    bezier_status status = write_cubics(call, &c, NULL);
    if (status == BEZIER_OK)
        status = write_cubics(call, &c, cubics);
    bzr_scratch_close(&scratch);
    return status;
}

bezier_status bezier_spline_catmull_rom(size_t count, size_t dimension, const double *points,
                                        int32_t closed, bezier_spacing spacing, double *cubics)
{
    chain c = {.count = count,
               .dimension = dimension,
               .points = points,
               .closed = closed != 0,
               .spacing = spacing};
    return interpolate(__func__, c, false, cubics);
}

bezier_status bezier_spline_c2(size_t count, size_t dimension, const double *points, int32_t closed,
                               bezier_spacing spacing, const double *start, const double *end,
                               double *cubics)
{
    chain c = {.count = count,
               .dimension = dimension,
               .points = points,
               .closed = closed != 0,
               .spacing = spacing,
               .start = start,
               .end = end};
    return interpolate(__func__, c, true, cubics);
}
