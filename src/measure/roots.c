/* Halves until a piece's coefficients change sign once, and then runs Newton's method in a bracket.
 *
 * A rounded mean has the sign of one of its terms, so halving never adds a change of sign, even in
 * doubles. That bounds both the roots and the work by the degree, with no threshold for noise. */
#include "roots.h"

#include "kernels/common_shapes.h"
#include "kernels/formulas/binomial.h"

double bzr_value(size_t degree, const double *c, double t, double *derivative)
{
    double scratch[degree + 1], rate = 0;
    double value =
        degree ? bzr_value_by_row(degree, bzr_binomials(degree - 1, scratch), c, t, &rate) : c[0];
    if (derivative)
        *derivative = rate;
    return value;
}

/* Newton's method stops when its next step would be under this fraction of t: an eighth of a
 * rounding. It trusts that forecast only after a step under CONVERGING, where convergence is
 * quadratic. */
#define NEGLIGIBLE_STEP 0x1p-56
#define CONVERGING 0x1p-8
/* A first guess stays off 0, where no fraction of t would ever count as a small step. */
#define LEAST_GUESS 0x1p-60

BZR_INLINE double polish(size_t degree, const double *c, double low, double high, bool rising,
                         double t)
{
    /* After these many steps it only halves, so a bracket always closes. */
    enum { NEWTON_STEPS = 40, STEPS = NEWTON_STEPS + 64 };
    double scratch[degree], previous = 0;
    const double *row = bzr_binomials(degree - 1, scratch);
    for (int i = 0; i < STEPS; i++) {
        double derivative, value = bzr_value_by_row(degree, row, c, t, &derivative);
        if (value == 0)
            break;
        bool past = (value > 0) == rising;
        high = past ? t : high;
        low = past ? low : t;
        double next = t - value / derivative, step = fabs(next - t);
        bool inside = next >= low && next <= high;
        /* Under quadratic convergence, the next step would be step^3 / previous^2. */
        if (inside && (step <= BZR_ROUNDOFF * t ||
                       step * step * step <= NEGLIGIBLE_STEP * t * previous * previous))
            return next;
        bool newton = next > low && next < high && i < NEWTON_STEPS;
        previous = newton ? bzr_min(step, CONVERGING) : 0;
        t = newton ? next : (low + high) / 2;
        if (t == low || t == high)
            break;
    }
    return t;
}

double bzr_root_between(size_t degree, const double *c, double low, double high, bool rising,
                        double guess)
{
    return BZR_BY_LOW_DEGREE(polish, degree, c, low, high, rising, guess);
}

typedef struct {
    double start, width;
    size_t changes;
    bool first_negative, last_negative; /* of the coefficients that are not 0 */
} piece;

BZR_INLINE piece describe(size_t degree, const double *c, double start, double width)
{
    size_t first = 0;
    while (first < degree && c[first] == 0)
        first++;
    piece p = {.start = start,
               .width = width,
               .first_negative = c[first] < 0,
               .last_negative = c[first] < 0};
    for (size_t i = 1; i <= degree; i++) {
        bool negative = c[i] == 0 ? p.last_negative : c[i] < 0;
        p.changes += negative != p.last_negative;
        p.last_negative = negative;
    }
    return p;
}

/* Starts from where the control polygon crosses. */
BZR_INLINE double only_root(size_t degree, const double *c, piece p)
{
    size_t i = 1;
    while (i < degree && (c[i] == 0 || (c[i] < 0) == p.first_negative))
        i++;
    double guess = ((double)i - c[i] / (c[i] - c[i - 1])) / (double)degree;
    return p.start + p.width * polish(degree, c, 0, 1, p.first_negative,
                                      bzr_clamp(guess, LEAST_GUESS, 1 - BZR_ROUNDOFF));
}

BZR_INLINE size_t insert(double root, double *roots, size_t count)
{
    size_t i = count;
    for (; i > 0 && roots[i - 1] > root; i--)
        roots[i] = roots[i - 1];
    roots[i] = root;
    return count + 1;
}

BZR_INLINE size_t find_roots(size_t degree, const double *c, bool rising_only, double *roots)
{
    /* The half with fewer changes goes first, so at most log2(512) others wait. */
    enum { WAITING = 11 };
    double stack[WAITING][degree + 1];
    piece pieces[WAITING];
    memcpy(stack[0], c, sizeof stack[0]);
    pieces[0] = describe(degree, c, 0, 1);
    size_t count = 0;
    for (size_t height = 1; height > 0;) {
        piece p = pieces[--height];
        double *own = stack[height], half = p.width / 2, middle = p.start + half;
        if (p.changes == 1 && (p.first_negative || !rising_only))
            count = insert(only_root(degree, own, p), roots, count);
        else if (p.changes % 2 == 1 && p.changes > 1 && half < BZR_ROUNDOFF)
            count = insert(middle, roots, count);
        if (p.changes <= 1 || half < BZR_ROUNDOFF)
            continue;

        double left[degree + 1], right[degree + 1];
        memcpy(right, own, sizeof right);
        bzr_halve(degree, right, left);
        piece before = describe(degree, left, p.start, half),
              after = describe(degree, right, middle, half);
        if (before.last_negative != after.first_negative &&
            before.changes + after.changes < p.changes)
            count = insert(middle, roots, count);
        bool left_waits = before.changes > after.changes;
        memcpy(stack[height], left_waits ? left : right, sizeof left);
        pieces[height++] = left_waits ? before : after;
        memcpy(stack[height], left_waits ? right : left, sizeof left);
        pieces[height++] = left_waits ? after : before;
    }
    return count;
}

static BZR_APART size_t any_roots(size_t degree, const double *c, bool rising_only, double *roots)
{
    /* The nearest points of parabolas, conics and cubics are worth unrolling, and so are the turns
     * of quartics and quintics, which have the same degrees. */
    if (degree == 5)
        return find_roots(5, c, rising_only, roots);
    if (degree == 4)
        return find_roots(4, c, rising_only, roots);
    if (degree == 3)
        return find_roots(3, c, rising_only, roots);
    return degree ? find_roots(degree, c, rising_only, roots) : 0;
}

size_t bzr_roots(size_t degree, const double *c, bool rising_only, double *roots)
{
    if (degree != 2)
        return any_roots(degree, c, rising_only, roots);
    double low = bzr_min(bzr_min(c[0], c[1]), c[2]), high = bzr_max(bzr_max(c[0], c[1]), c[2]);
    if (low >= 0 || high <= 0)
        return 0;
    double scale = 1 / bzr_binade(bzr_max(high, -low));
    return bzr_quadratic_roots(c[0] * scale, c[1] * scale, c[2] * scale, roots);
}
