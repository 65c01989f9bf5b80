/* Derivatives at parameters. What the plain path declines comes here: any order and shape, poles,
 * and sizes near the ends of the range. Each axis gets a frame, and the vector kernels evaluate
 * each order of its differences. */
#include "algebra.h"
#include "core/batch.h"
#include "core/evaluate.h"
#include "core/homogeneous.h"

/* Parameters go in runs. BUFFER is the doubles of stack for a run's points, and again for its
 * denominators: enough for one parameter at the largest shape. A run of LONGEST_RUN already makes
 * the cost of the homogeneous form small, and stays in the first cache. */
enum { BUFFER = BEZIER_MAX_DIMENSION + BEZIER_MAX_DEGREE, LONGEST_RUN = 128 };

/* Some parameters, and where their results go. */
typedef struct {
    size_t count, order;
    const double *t;
    double *out;
    bool at_end; /* the one parameter is 0 or 1, where a value is just a coefficient */
} run;

/* Differentiates `c` in place to each order in turn; those past the degree are 0. The value of
 * order k at parameter i goes to out[i * item_stride + k * order_stride]. */
static void sample_orders(size_t degree, double *c, run r, double *out, size_t item_stride,
                          size_t order_stride)
{
    double values[LONGEST_RUN];
    for (size_t k = 0; k <= r.order; k++) {
        if (k <= degree) {
            size_t n = degree - k;
            for (size_t i = 0; k > 0 && i <= n; i++)
                c[i] = (double)(n + 1) * (c[i + 1] - c[i]);
            bzr_batch batch = {
                .count = r.count, .shape = {1, n, 0}, .points = c, .t0 = r.t, .out = values};
            if (r.at_end)
                values[0] = c[r.t[0] == 0 ? 0 : n];
            else
                bzr_run_samples(&batch);
        }
        for (size_t i = 0; i < r.count; i++)
            out[i * item_stride + k * order_stride] = k <= degree ? values[i] : 0;
    }
}

/* Leibniz's rule for numerator = denominator * x, solved for each derivative of x in turn. */
static void divide_orders(double *x, size_t stride, size_t order, const double *w, size_t w_order)
{
    for (size_t k = 0; k <= order; k++) {
        double sum = x[k * stride], binomial = 1;
        for (size_t j = 1; j <= k && j <= w_order; j++) {
            binomial = binomial * (double)(k + 1 - j) / (double)j;
            sum -= binomial * w[j] * x[(k - j) * stride];
        }
        x[k * stride] = sum / w[0];
    }
}

static size_t denominator_order(const bezier_curve *curve, size_t order)
{
    return !curve->rational ? 0 : order < curve->degree ? order : curve->degree;
}

static void fill_derivatives(const bezier_curve *curve, run r)
{
    size_t degree = curve->degree, dimension = curve->dimension,
           size = bzr_size(dimension, r.order);
    size_t w_order = denominator_order(curve, r.order);
    double weights[degree + 1], c[degree + 1], w[r.count * (w_order + 1)];
    bzr_homogeneous_weights(curve, weights);
    if (curve->rational) {
        memcpy(c, weights, sizeof c);
        sample_orders(degree, c,
                      (run){.count = r.count, .order = w_order, .t = r.t, .at_end = r.at_end}, w,
                      w_order + 1, 1);
    }
    for (size_t axis = 0; axis < dimension; axis++) {
        double unit = bzr_homogeneous_axis(curve, axis, weights, c).unit;
        sample_orders(degree, c, r, r.out + axis, size, dimension);
        for (size_t i = 0; i < r.count; i++) {
            double *x = r.out + i * size + axis;
            if (curve->rational)
                divide_orders(x, dimension, r.order, w + i * (w_order + 1), w_order);
            for (size_t k = 1; k <= r.order; k++)
                x[k * dimension] *= unit;
        }
    }
}

/* Puts in the points themselves as evaluation gives them, and marks the items that failed. */
static void finish_run(const bezier_curve *curve, run r, size_t first, bzr_outcome *outcome)
{
    size_t dimension = curve->dimension, size = bzr_size(dimension, r.order);
    double points[r.count * dimension];
    bzr_outcome sampled = bzr_sample(curve, r.count, r.t, points);
    bzr_note_fault(outcome, sampled.fault, first + sampled.item);
    for (size_t i = 0; i < r.count; i++) {
        double *item = r.out + i * size;
        for (size_t axis = 0; axis < dimension; axis++)
            item[axis] = points[i * dimension + axis];
        if (bzr_all_finite(item, size))
            continue;
        bzr_note_fault(outcome, BZR_OVERFLOW, first + i);
        for (size_t k = 0; k < size; k++)
            item[k] = NAN;
    }
}

static BZR_APART bzr_outcome differentiate(const bezier_curve *curve, size_t count, const double *t,
                                           size_t order, double *out)
{
    size_t longest = BUFFER / (curve->dimension + denominator_order(curve, order));
    longest = longest < LONGEST_RUN ? longest : LONGEST_RUN;
    bzr_outcome outcome = {BZR_FINE, 0};
    for (size_t first = 0; first < count; first += longest) {
        run r = {.count = count - first < longest ? count - first : longest,
                 .order = order,
                 .t = t + first,
                 .out = out + first * bzr_size(curve->dimension, order)};
        fill_derivatives(curve, r);
        finish_run(curve, r, first, &outcome);
    }
    return outcome;
}

bool bzr_end_derivatives(const bezier_curve *curve, double t, size_t order, double *out)
{
    if (LIKELY(bzr_plain_motion(BZR_DERIVATIVES, bzr_plain(curve), t, order, out)))
        return true;
    fill_derivatives(curve, (run){.count = 1, .order = order, .t = &t, .out = out, .at_end = true});
    const double *end = bzr_point(curve, t == 0 ? 0 : curve->degree);
    for (size_t axis = 0; axis < curve->dimension; axis++)
        out[axis] = end[axis] + 0.0; /* as evaluation gives it, which turns -0 into 0 */
    return bzr_all_finite(out, bzr_size(curve->dimension, order));
}

static bezier_status check_order(const char *call, const bezier_curve *curve, size_t order)
{
    return order <= BZR_PLAIN_ORDER || order < PTRDIFF_MAX / sizeof(double) / curve->dimension
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_LIMIT, "order is %zu, more than memory can hold", order);
}

static BZR_APART bezier_status differentiate_once(const char *call, const bezier_curve *curve,
                                                  double t, size_t order, double *out)
{
    TRY(bzr_check_finite(call, "t", t));
    TRY(check_order(call, curve, order));
    return bzr_report_point(call, differentiate(curve, 1, &t, order, out).fault, t);
}

bezier_status bezier_curve_derivatives(const bezier_curve *curve, double t, size_t order,
                                       double *out)
{
    REQUIRE(curve);
    REQUIRE(out);
    return LIKELY(bzr_plain_motion(BZR_DERIVATIVES, bzr_plain(curve), t, order, out))
               ? BEZIER_OK
               : differentiate_once(__func__, curve, t, order, out);
}

static bzr_outcome differentiate_many(const bezier_curve *curve, size_t count, const double *t,
                                      size_t order, double *out)
{
    bzr_plain_curve plain = bzr_plain(curve);
    if (order > BZR_PLAIN_ORDER || !bzr_is_plain_shape(plain))
        return differentiate(curve, count, t, order, out);
    size_t size = bzr_size(curve->dimension, order);
    bzr_outcome outcome = {BZR_FINE, 0};
    bzr_motions all = {BZR_DERIVATIVES, plain, count, t, order, size, out};
    for (size_t i = bzr_next_declined(&all, 0), end; i < count; i = bzr_next_declined(&all, end)) {
        /* All of a run that extrapolates a rational curve would be declined. */
        for (end = i + 1; end < count && curve->rational && (t[end] < 0 || t[end] > 1);)
            end++;
        bzr_outcome part = differentiate(curve, end - i, t + i, order, out + i * size);
        bzr_note_fault(&outcome, part.fault, i + part.item);
    }
    return outcome;
}

bezier_status bezier_curve_derivatives_many(const bezier_curve *curve, size_t count,
                                            const double *t, size_t order, double *out)
{
    static const bzr_batch_names names = {.call = __func__, .t0 = "t", .out = "out"};
    REQUIRE(curve);
    TRY(check_order(__func__, curve, order));
    bzr_batch batch = {.count = count,
                       .shape = bzr_shape_of(curve, order),
                       .points = curve->points,
                       .t0 = t,
                       .out = out};
    TRY(bzr_batch_check(&names, &batch));
    if (count > 0 && out == t)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "out overlaps t");
    return bzr_batch_report(&names, differentiate_many(curve, count, t, order, out));
}
