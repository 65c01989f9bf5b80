/* A pen needs the direction at a stationary point to the last digit, so the velocity's zeros there
 * are divided out. Where a curve only nearly stops, its velocity is a small difference of large
 * terms, and rounding would swing the pen. So a branch ends there too, and is cut in double-double
 * arithmetic. */
#include "branches.h"

#include "algebra/double_double.h"

/* In resting speeds. Moving the control points by the floor changes a coefficient of the velocity
 * by up to two. One that small, if kept, would make a cusp where the curve goes straight on. */
#define NEGLIGIBLE_SPEED 2.5

void bzr_find_branches(const bzr_segment_ends *segment, double slow, bzr_branches *branches)
{
    bzr_frame frame = bzr_drawing_frame(1 / segment->scale);
    bzr_controls c = bzr_localise(bzr_controls_of(segment->curve), &frame, branches->buffer.points,
                                  branches->buffer.weights);
    size_t first = segment->collapsed[0], last = c.degree - segment->collapsed[1];
    for (size_t i = 0; i <= c.degree; i++)
        c.points[i] = c.points[i < first ? first : i > last ? last : i];
    branches->segment = segment;
    branches->controls = c;
    bzr_find_velocity(&c, segment->floor, segment->collapsed, &branches->velocity);
    branches->count = bzr_find_stationary_points(&branches->velocity, slow, branches->cuts);
}

bzr_form bzr_largest_form(const bezier_curve *curve)
{
    size_t m = bzr_derivative_degree(curve->degree, curve->rational);
    return (bzr_form){.points = (uint16_t)(curve->degree + 1),
                      .hodograph = (uint16_t)(m + 2),
                      .factor = (uint16_t)(m + 1),
                      .rational = curve->rational};
}

static void place_points(const bzr_branches *branches, size_t index, const bzr_frame *frame,
                         bzr_form f, bzr_stroke_piece branch)
{
    branch.weights[0] = 1;
    bzr_homogeneous h =
        bzr_homogeneous_of(branches->segment->curve, frame, branch.points, branch.weights);
    if (branches->count > 1)
        bzr_cut(h, branches->cuts[index], branches->cuts[index + 1]);
    bzr_raise_vectors(h.degree, h.points, f.points);
}

static void restrict_precisely(size_t n, bzr_dd *c, double low, double high)
{
    bzr_dd end = {.value = vec_splat(high)},
           start = bzr_dd_quotient((bzr_dd){.value = vec_splat(low)}, end);
    for (size_t level = 1; level <= n && high < 1; level++)
        for (size_t i = n; i >= level; i--)
            c[i] = bzr_dd_blend(c[i - 1], c[i], end);
    for (size_t level = n; level > 0 && low > 0; level--)
        for (size_t i = 0; i < level; i++)
            c[i] = bzr_dd_blend(c[i], c[i + 1], start);
}

/* Cuts a polynomial and the differences of its coefficients, which are then those of the part over
 * its width. Differences that were taken after the cut would lose their digits on a very short
 * part. */
static void restrict_with_steps(size_t n, bzr_dd *c, bzr_dd *steps, double low, double high)
{
    for (size_t i = 0; i < n; i++)
        steps[i] = bzr_dd_difference(c[i + 1], c[i]);
    restrict_precisely(n, c, low, high);
    restrict_precisely(n - 1, steps, low, high);
}

/* A branch's velocity. Each half of the coefficients comes from the control points as seen from its
 * own end, so it keeps its digits however slow that end is. Seen from a point q, a step between
 * homogeneous points is less by q times the rise of their weights. */
static BZR_COLD void cut_velocity(const bzr_branches *branches, double low, double high,
                                  vec2 *velocity)
{
    bzr_controls given = branches->controls;
    size_t n = given.degree, m = branches->velocity.degree;
    bzr_dd points[n + 1], exact_weights[n + 1], steps[n + 1], rises[n + 1];
    vec2 seen[n + 1];
    double weights[n + 1], numerator[m + 1];
    for (size_t i = 0; i <= n; i++) {
        exact_weights[i] = (bzr_dd){.value = vec_splat(given.weights ? given.weights[i] : 1)};
        /* From the first point, so that a constant axis stays exactly 0. */
        points[i] =
            bzr_dd_product(bzr_exact_sum(given.points[i], -given.points[0]), exact_weights[i]);
    }
    restrict_with_steps(n, points, steps, low, high);
    restrict_with_steps(n, exact_weights, rises, low, high);
    for (size_t end = 0; end < 2; end++) {
        bzr_dd origin = bzr_dd_quotient(points[end * n], exact_weights[end * n]), sum = {0};
        for (size_t k = 0; k <= n; k++) {
            size_t i = end ? n - k : k;
            if (k > 0) {
                bzr_dd step = steps[i + end - 1],
                       shift = bzr_dd_product(origin, rises[i + end - 1]);
                sum = bzr_dd_difference(sum, end ? bzr_dd_difference(step, shift)
                                                 : bzr_dd_difference(shift, step));
            }
            weights[i] = exact_weights[i].value[0];
            seen[i] = sum.value / weights[i];
        }
        for (size_t axis = 0; axis < 2; axis++) {
            bzr_axis_velocity(&(bzr_controls){n, seen, given.weights ? weights : NULL}, axis,
                              numerator);
            for (size_t i = end * (m / 2 + 1); i <= m; i++)
                velocity[i][axis] = numerator[i];
        }
    }
}

/* If a branch ends in a stationary point at t, clears the coefficients there that are only
 * rounding. That includes the error of t: moving the end by a fraction of the branch moves a
 * coefficient by at most m times that fraction of the next one. */
static void clear_end(const bzr_velocity *whole, double t, double width, bool at_start,
                      vec2 *velocity)
{
    if (!bzr_is_stationary(whole, t))
        return;
    size_t m = whole->degree;
    double at_rest = NEGLIGIBLE_SPEED * bzr_resting_speed(whole, t),
           fraction = (double)m * BZR_STATIONARY_ERROR * t / width;
    for (size_t i = 0; i <= m; i++) {
        vec2 *c = velocity + (at_start ? i : m - i);
        double next = i < m ? bzr_length_of(c[at_start ? 1 : -1]) : 0;
        if (i > 0 && !bzr_within(*c, at_rest + fraction * next))
            return;
        *c = (vec2){0, 0};
    }
}

bool bzr_make_branch(const bzr_branches *branches, size_t index, const bzr_frame *frame,
                     vec2 *buffer, bzr_form *form)
{
    const bezier_curve *curve = branches->segment->curve;
    const bzr_velocity *whole = &branches->velocity;
    double low = branches->cuts[index], high = branches->cuts[index + 1];
    size_t m = whole->degree, first = low > 0 ? 0 : whole->collapsed[0],
           last = high < 1 ? m : m - whole->collapsed[1];
    vec2 velocity[m + 1];
    for (size_t i = 0; i <= m; i++)
        velocity[i] = (vec2){whole->axes[X][i], whole->axes[Y][i]};
    if (branches->count > 1) {
        cut_velocity(branches, low, high, velocity);
        clear_end(whole, low, high - low, true, velocity);
        clear_end(whole, high, high - low, false, velocity);
    }
    while (first <= last && bzr_within(velocity[first], 0))
        first++;
    while (last > first && bzr_within(velocity[last], 0))
        last--;
    if (first > last)
        return false;

    size_t kept = last - first;
    bzr_form f = *form =
        (bzr_form){.points = curve->degree == 2 && !curve->rational ? 3 : curve->degree,
                   .hodograph = (uint16_t)(kept < 2 ? 2 : kept),
                   .factor = (uint16_t)(m > kept || curve->rational ? m - kept : 1),
                   .rational = curve->rational};
    bzr_stroke_piece branch = bzr_piece_in(f, buffer, 0);
    place_points(branches, index, frame, f, branch);

    /* Scaled, dividing by t^first (1 - t)^(m - last) only drops the coefficients that are 0. */
    bzr_to_scaled_vectors(m, velocity, velocity);
    bzr_from_scaled_vectors(kept, velocity + first);
    double size = bzr_binade(bzr_max_norm_of(velocity + first, kept + 1));
    for (size_t i = 0; i <= kept; i++)
        branch.hodograph[i] = velocity[first + i] / size;
    bzr_raise_vectors(kept, branch.hodograph, f.hodograph);
    for (size_t i = 0; i <= f.factor; i++)
        branch.factor[i] = i == first || kept == m
                               ? frame->scale / branches->segment->scale * (high - low) * size
                               : 0;
    bzr_from_scaled(f.factor, branch.factor);
    return true;
}
