/* The ruler: the parameter as a piecewise polynomial of the length.
 *
 * Each span interpolates at Chebyshev-like nodes, and is halved until it passes a test against the
 * true length in every other gap between them, which is where such an interpolant errs most. */
#include "core/many.h"
#include "panels.h"

#include "base/list.h"
#include "base/work_limits.h"

enum {
    NODES = 10,       /* of a span; more need fewer spans, but slow each query */
    FIRST_SPANS = 64, /* room that holds most cubics at once */
};
/* Spans start at this width of t. After a success the next is wider, by too little to fail often,
 * and the last of a panel stretches a little rather than leave a sliver. */
#define FIRST_WIDTH 0.25
#define GROWTH 1.3
#define STRETCH 1.1

typedef struct {
    double start, scale; /* the length at its start, and one over its own */
    double from, to;
    double nodes[NODES - 1],
        differences[NODES]; /* Newton's form, over its fraction of the length */
} span;

struct bezier_ruler {
    double length; /* in the curve's units */
    double unit;   /* the hodograph's, which the rest is in */
    double local_length;
    BZR_LIST(span) spans;
    span buffer[FIRST_SPANS];
};

BZR_INLINE double parameter_in(const span *s, double length)
{
    double fraction = (length - s->start) * s->scale, sum = s->differences[NODES - 1];
    for (size_t i = NODES - 1; i-- > 0;)
        sum = s->differences[i] + (fraction - s->nodes[i]) * sum;
    return bzr_clamp(s->from + sum * (s->to - s->from), s->from, s->to);
}

/* Fits a span from length 0, writes its length, and says whether it is good enough. The gaps are
 * under a fifth of a panel, for which the short rule is as good as the long one for a whole. */
static bool fit(const bzr_panels *p, double from, double to, span *s, double *length)
{
    static const double places[NODES] = {0, 0.03, 0.117, 0.25, 0.413, 0.587, 0.75, 0.883, 0.97, 1};
    double edges[NODES], gaps[NODES - 1], lengths[NODES] = {0}, fractions[NODES];
    for (size_t i = 0; i < NODES; i++)
        edges[i] = i + 1 < NODES ? from + places[i] * (to - from) : to;
    for (size_t i = 1; i < NODES; i++) {
        gaps[i - 1] = bzr_panel_length(p, BZR_SHORT_RULE, edges[i - 1], edges[i]);
        lengths[i] = lengths[i - 1] + gaps[i - 1];
    }
    *length = lengths[NODES - 1];
    *s = (span){
        .scale = 1 / bzr_max(*length, DBL_MIN), .from = from, .to = to, .differences = {0, 1}};
    if (*length <= p->tolerance / 4)
        return true; /* any parameter in it will do */

    for (size_t i = 0; i < NODES; i++) {
        fractions[i] = lengths[i] * s->scale;
        s->differences[i] = (edges[i] - from) / (to - from);
    }
    memcpy(s->nodes, fractions, sizeof s->nodes);
    for (size_t k = 1; k < NODES; k++)
        for (size_t i = NODES - 1; i >= k; i--)
            s->differences[i] =
                (s->differences[i] - s->differences[i - 1]) / (fractions[i] - fractions[i - k]);
    for (size_t i = 0; i + 1 < NODES; i += 2) {
        double t = parameter_in(s, lengths[i] + gaps[i] / 2);
        double part = bzr_panel_length(p, BZR_SHORT_RULE, edges[i], t);
        if (!(fabs(part - gaps[i] / 2) <= p->tolerance / 8))
            return false;
    }
    return true;
}

static bezier_status add_panel(const char *call, const bzr_panels *p, bzr_walk walk, double *width,
                               bezier_ruler *ruler)
{
    double covered = 0, length;
    for (double from = walk.from; from < walk.to;) {
        if (ruler->spans.count >= bzr_most.ruler_spans)
            return FAIL(call, BEZIER_ERROR_LIMIT, "the ruler takes more than 2^20 steps");
        TRY(BZR_RESERVE(call, ruler->spans, 1));
        span *s = &ruler->spans.at[ruler->spans.count];
        double to = from + STRETCH * *width < walk.to ? from + *width : walk.to;
        if (to == from)
            return bzr_too_coarse(call, from);
        if (!fit(p, from, to, s, &length)) {
            *width = bzr_min(*width, to - from) / 2;
            continue;
        }
        /* The tests cannot see a step between neighbouring parameters. */
        if (length * BZR_ROUNDOFF * to > p->tolerance / 2 * (to - from))
            return bzr_too_coarse(call, from);
        s->start = walk.before + covered;
        ruler->spans.count++;
        covered += length;
        *width = bzr_max(*width, GROWTH * (to - from));
        from = to;
    }
    return BEZIER_OK;
}

static bezier_status build(const char *call, bzr_panels *p, bezier_ruler **made)
{
    TRY(BZR_ALLOCATE(call, *made, 1, sizeof **made));
    bezier_ruler *ruler = *made;
    bzr_walk walk = bzr_walk_from(0);
    double width = FIRST_WIDTH;
    BZR_START_IN(ruler->spans, ruler->buffer);
    while (walk.to < 1) {
        TRY(bzr_walk_on(call, p, 1, &walk));
        TRY(add_panel(call, p, walk, &width, ruler));
    }
    ruler->unit = p->hodograph.unit;
    ruler->local_length = walk.total;
    return bzr_deliver_number(call, "length", walk.total * ruler->unit, &ruler->length);
}

bezier_status bezier_ruler_create(const bezier_curve *curve, double tolerance, bezier_ruler **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_measurable(__func__, curve));
    TRY(bzr_check_tolerance(__func__, tolerance));
    double buffer[bzr_panels_size(curve)];
    bzr_panels panels;
    TRY(bzr_panels_open(__func__, curve, tolerance, buffer, &panels));
    bezier_ruler *ruler = NULL;
    bezier_status status = build(__func__, &panels, &ruler);
    bzr_panels_close(&panels);
    if (status != BEZIER_OK) {
        bezier_ruler_destroy(ruler);
        return status;
    }
    /* The whole is bezier_curve_length's to the last bit, also where that takes a short cut. */
    bzr_direct_length(curve, tolerance, &ruler->length);
    *out = ruler;
    return BEZIER_OK;
}

void bezier_ruler_destroy(bezier_ruler *ruler)
{
    if (ruler)
        BZR_FREE(ruler->spans);
    free(ruler);
}

double bezier_ruler_length(const bezier_ruler *ruler)
{
    return ruler ? ruler->length : 0;
}

bezier_status bezier_ruler_parameter_at_length(const bezier_ruler *ruler, double length, double *t)
{
    REQUIRE(ruler);
    REQUIRE_FINITE(length);
    REQUIRE(t);
    double wanted = length / ruler->unit;
    const span *s = ruler->spans.at;
    for (size_t count = ruler->spans.count; count > 1; count -= count / 2)
        s += s[count / 2].start <= wanted ? count / 2 : 0;
    *t = length <= 0 ? 0 : length >= ruler->length ? 1 : parameter_in(s, wanted);
    return BEZIER_OK;
}

bezier_status bezier_ruler_parameter_at_length_many(const bezier_ruler *ruler, size_t count,
                                                    const double *lengths, double *t)
{
    REQUIRE(ruler);
    REQUIRE_COLUMNS(__func__, count, BZR_IN(lengths, 1), BZR_OUT(t, 1));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i, bezier_ruler_parameter_at_length(ruler, lengths[i], t + i)))
            bzr_mark_failed(t, i, 1);
    return bzr_report_items(__func__, &first);
}

bezier_status bezier_ruler_space_evenly(const bezier_ruler *ruler, size_t count, double *t)
{
    REQUIRE(ruler);
    TRY(bzr_check_count(__func__, count, sizeof *t));
    if (count == 0)
        return BEZIER_OK;
    REQUIRE(t);
    const span *s = ruler->spans.at, *last = s + ruler->spans.count - 1;
    double step = count > 1 ? ruler->local_length / (double)(count - 1) : 0, latest = 0;
    for (size_t i = 1; i + 1 < count; i++) {
        double wanted = (double)i * step;
        while (s < last && s[1].start <= wanted)
            s++;
        t[i] = latest = bzr_max(latest, parameter_in(s, wanted));
    }
    t[count - 1] = 1;
    t[0] = 0;
    return BEZIER_OK;
}
