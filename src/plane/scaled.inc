/* Operations on scaled polynomials, for either kind of coefficient. polynomial.h includes this as
 * it does kernels/formulas/bernstein.inc. */

/* Multiplies the binomials in. */
BZR_INLINE void NAMED(to_scaled)(size_t n, const COEFFICIENT *c, COEFFICIENT *out)
{
    double scratch[n + 1];
    const double *row = bzr_binomials(n, scratch);
    EACH (i, n)
        out[i] = c[i] * row[i];
}

/* Takes them out again, in place. */
BZR_INLINE void NAMED(from_scaled)(size_t n, COEFFICIENT *c)
{
    double scratch[n + 1];
    const double *row = bzr_binomials(n, scratch);
    EACH (i, n)
        c[i] *= 1 / row[i];
}

/* The product of two scaled polynomials. */
BZR_INLINE void NAMED(convolve)(size_t n, const COEFFICIENT *a, size_t m, const double *b,
                                COEFFICIENT *out)
{
    EACH (i, n)
        out[i] = a[i] * b[0];
    EACH (j, m) {
        if (j == 0)
            continue;
        out[n + j] = a[n] * b[j];
        EACH (i, n)
            if (i < n)
                out[i + j] += a[i] * b[j];
    }
}

/* Horner's rule for a scaled polynomial. */
BZR_INLINE COEFFICIENT NAMED(scaled_value)(size_t n, const COEFFICIENT *c, double t)
{
    COEFFICIENT sum = c[0];
    double power = 1;
    EACH (i, n) {
        if (i > 0)
            sum = sum * (1 - t) + c[i] * power;
        power *= t;
    }
    return sum;
}

/* Both sides of a cut at t, of a polynomial that is not scaled; `tail` may be `c`. This is for a
 * tail that is cut again and again. Unlike bzr_restrict's, a step a + t (b - a) has no bias, so
 * errors add up slowly. It starts from the nearer end, whose digits it keeps however small that is.
 */
BZR_INLINE void NAMED(split)(size_t n, const COEFFICIENT *c, double t, COEFFICIENT *head,
                             COEFFICIENT *tail)
{
    EACH (i, n)
        tail[i] = c[i];
    EACH (level, n) {
        head[level] = tail[0];
        EACH (i, n - level)
            if (i < n - level)
                tail[i] = LIKELY(t <= 0.75) ? tail[i] + (tail[i + 1] - tail[i]) * t
                                            : tail[i + 1] + (tail[i] - tail[i + 1]) * (1 - t);
    }
}
