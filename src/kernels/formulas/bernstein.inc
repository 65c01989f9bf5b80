/* Operations on polynomials in the Bernstein basis that read the same for any kind of coefficient.
 * The includer defines COEFFICIENT as its type, and NAMED(operation) as each function's name.
 *
 * All is in sums of products, never differences, so that in [0, 1] each result is accurate relative
 * to its own terms. Rational curves need that: they divide by weights of any size. */

/* One level of de Casteljau's triangle, in place; `rest` is 1 - t. The last coefficient stays. */
BZR_INLINE void NAMED(casteljau_step)(size_t degree, COEFFICIENT *c, double rest, double t)
{
    for (size_t i = 0; i < degree; i++)
        c[i] = rest * c[i] + t * c[i + 1];
}

/* Leaves the second half in `c`. */
BZR_INLINE void NAMED(halve)(size_t degree, COEFFICIENT *c, COEFFICIENT *first)
{
    for (size_t level = 0; level <= degree; level++) {
        first[level] = c[0];
        for (size_t i = 0; i < degree - level; i++)
            c[i] = (c[i] + c[i + 1]) / 2;
    }
}

BZR_INLINE void NAMED(keep_after)(size_t degree, COEFFICIENT *c, double rest, double t)
{
    if (t == 0)
        return;
    UNROLL
    for (size_t level = degree; level > 0; level--)
        NAMED(casteljau_step)(level, c, rest, t);
}

BZR_INLINE void NAMED(keep_before)(size_t degree, COEFFICIENT *c, double rest, double t)
{
    if (rest == 0)
        return;
    UNROLL
    for (size_t level = 1; level <= degree; level++)
        for (size_t i = degree; i >= level; i--)
            c[i] = rest * c[i - 1] + t * c[i];
}

/* The first cut leaves a length of at least 1/2. The second's two fractions are each a quotient,
 * since 1 - t would lose a small one. */
BZR_INLINE void NAMED(keep_between)(size_t degree, COEFFICIENT *c, double low, double high)
{
    if (low + high <= 1) {
        NAMED(keep_after)(degree, c, 1 - low, low);
        NAMED(keep_before)(degree, c, (1 - high) / (1 - low), (high - low) / (1 - low));
    } else {
        NAMED(keep_before)(degree, c, 1 - high, high);
        NAMED(keep_after)(degree, c, (high - low) / high, low / high);
    }
}

/* The body of NAMED(restrict), which one file keeps out of line. */
BZR_INLINE void NAMED(restrict_by_degree)(size_t degree, COEFFICIENT *c, double low, double high)
{
    if (degree == 3)
        NAMED(keep_between)(3, c, low, high);
    else if (degree == 2)
        NAMED(keep_between)(2, c, low, high);
    else
        NAMED(keep_between)(degree, c, low, high);
}

/* Replaces a polynomial by its piece over [low, high], where low <= high. */
void NAMED(restrict)(size_t degree, COEFFICIENT *c, double low, double high);

BZR_INLINE void NAMED(reverse)(size_t degree, COEFFICIENT *c)
{
    for (size_t i = 0, j = degree; i < j; i++, j--) {
        COEFFICIENT kept = c[i];
        c[i] = c[j];
        c[j] = kept;
    }
}

/* To the power basis, in place: the coefficient of t^k is C(n, k) times the k-th difference. These
 * alone cancel, and magnify rounding by up to 3^n. `row` has the binomials. */
BZR_INLINE void NAMED(to_powers)(size_t degree, const double *row, COEFFICIENT *c)
{
    for (size_t k = 1; k <= degree; k++) {
        /* Carrying it keeps GCC from loading pairs that straddle its own stores, which stalls. */
        COEFFICIENT before = c[k - 1];
        for (size_t i = k; i <= degree; i++) {
            COEFFICIENT own = c[i];
            c[i] = own - before;
            before = own;
        }
    }
    for (size_t k = 1; k < degree; k++)
        c[k] *= row[k];
}

/* Horner's rule for the last two entries of de Casteljau's triangle. `row` has the binomials of
 * degree - 1. */
BZR_INLINE COEFFICIENT NAMED(value_by_row)(size_t degree, const double *row, const COEFFICIENT *c,
                                           double t, COEFFICIENT *derivative)
{
    double rest = 1 - t, power = 1;
    COEFFICIENT left = c[0], right = c[1];
    for (size_t i = 1; i < degree; i++) {
        power *= t;
        left = left * rest + power * (row[i] * c[i]);
        right = right * rest + power * (row[i] * c[i + 1]);
    }
    *derivative = (double)degree * (right - left);
    return rest * left + t * right;
}
