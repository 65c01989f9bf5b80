/* Joins and caps. An open contour gives one outline, up its right side and back down its left, and
 * a closed one gives an outline for each side. Both wind once anticlockwise round what they cover.
 */
#include "stroke.h"

#include "sides.h"

/* A segment that has a length, and the joint or the cap at its start. */
typedef struct {
    bzr_segment_ends segment;
    vec2 start;
    double length; /* of a line; 0 for any other segment */
    bool curved;   /* surely no line or arc, so its sides need not be exact */
    bool mitred, blunt;
} link;

typedef struct {
    bzr_outline outline;
    const bzr_stroke_style *style;
    link *links; /* of one contour */
    size_t count;
    bool closed;
    bool narrow; /* it is closed, has no bevel, and may all be within the half-width of one point */
} stroker;

/* The sine of an angle that rounding does not put into a straight segment. */
#define SURELY_BENT 0x1p-16
/* A point can be within the half-width of a whole closed contour, or of the mitres inside it, only
 * if no two of its joints are this many half-widths apart: 2 sqrt(2), rounded up. */
#define WIDE_CONTOUR 3
/* In limits: just over the most by which a fitted offset curve, with its spare, can fall short. */
#define DISC_MARGIN 1.125

/* Planning. */

static bool make_link(const bzr_outline *o, const bezier_curve *curve, link *l)
{
    if (!bzr_find_ends(curve, &l->segment))
        return false;
    const vec2 *tangents = l->segment.tangents;
    l->start = bzr_start_point(curve) * o->frame.scale;
    vec2 chord = bzr_parts(tangents[0], bzr_end_point(curve) * o->frame.scale - l->start);
    l->length = bzr_is_line(&l->segment) ? bzr_max(chord[0], DBL_MIN) : 0;
    l->curved = l->length == 0 && !curve->rational &&
                (fabs(bzr_cross(tangents[0], tangents[1])) > SURELY_BENT ||
                 fabs(chord[1]) > SURELY_BENT * fabs(chord[0]));
    l->mitred = l->blunt = false;
    return true;
}

/* How far a joint may be from exact. */
static double leeway(const bzr_outline *o, const link *before, const link *after)
{
    return before->curved || after->curved ? o->spare : o->seam;
}

/* Whether the bevel of a joint is within the leeway of its arc and its mitre. */
static bool is_slight(const bzr_outline *o, const link *before, const link *after)
{
    vec2 change = after->segment.tangents[0] - before->segment.tangents[1];
    double square = bzr_dot(change, change);
    return square < 2 && o->half_width * square <= 2 * leeway(o, before, after);
}

static void plan_joint(const stroker *s, const link *before, link *after)
{
    /* The sum of the tangents is 2 sin(angle / 2) long. Under a floor, the turn is straight back.
     */
    vec2 sum = before->segment.tangents[1] + after->segment.tangents[0];
    double limit = bzr_min(s->style->miter_limit, 1 / BZR_FLOOR);
    after->mitred =
        s->style->join == BEZIER_LINE_JOIN_MITER && limit * limit * bzr_dot(sum, sum) >= 4;
    after->blunt = s->style->join != BEZIER_LINE_JOIN_ROUND && !after->mitred &&
                   !is_slight(&s->outline, before, after);
}

static void plan_contour(stroker *s, const bezier_path *path, size_t contour)
{
    const bzr_outline *o = &s->outline;
    link *links = s->links;
    size_t count = 0;
    bool wide = false, bevelled = false;
    for (size_t i = bzr_contour_start(path, contour); i < path->contours[contour].end; i++) {
        if (!make_link(o, bzr_segment(path, i), links + count))
            continue;
        if (count > 0)
            plan_joint(s, links + count - 1, links + count);
        bevelled |= links[count].blunt;
        wide |= !bzr_within(links[count++].start - links->start, WIDE_CONTOUR * o->half_width);
    }
    s->count = count;
    s->closed = path->contours[contour].closed;
    if (count > 0 && s->closed) {
        /* A point that is within the half-width of a whole closed contour has as many maxima of its
         * distance as minima, which cancel. Treating the start as a blunt end isolates the
         * swallowtails there, so that they fill it. */
        plan_joint(s, links + count - 1, links);
        s->narrow = !wide && !bevelled && !links->blunt;
        links->blunt |= !wide;
    } else if (count > 0) {
        links->blunt = s->style->cap == BEZIER_LINE_CAP_BUTT;
    }
}

static vec2 end_of(const bzr_outline *o, const link *l)
{
    return bzr_end_point(l->segment.curve) * o->frame.scale;
}

/* Sets the blunt end that lies ahead of a link. */
static void look_ahead(stroker *s, size_t index)
{
    bzr_blunt_end *ahead = &s->outline.blunt[1];
    size_t last = s->closed ? index + s->count : s->count;
    ahead->present = false;
    for (size_t i = index + 1; i <= last && !ahead->present; i++) {
        size_t next = i < s->count ? i : i - s->count;
        const link *before = s->links + (next > 0 ? next : s->count) - 1;
        if (s->links[next].blunt)
            *ahead = (bzr_blunt_end){.present = true,
                                     .point = end_of(&s->outline, before),
                                     .inward = -before->segment.tangents[1]};
    }
}

static void pass_blunt_end(bzr_outline *o, const link *l)
{
    o->blunt[0] =
        (bzr_blunt_end){.present = true, .point = l->start, .inward = l->segment.tangents[0]};
}

/* Joins. An edge starts wherever the trail ends, so a join need not reach the next side exactly. */

typedef struct {
    const link *before, *after;
    vec2 from, to;  /* the tangents */
    double overlap; /* half-width * tan(turn / 2): how far the sides' tangents run on until they
                       cross */
    bool closing;   /* the next edges are already drawn, as the first of each trail */
} joint;

/* A line to the next segment's side, unless the gap is small enough for a cubic to take up. */
static bezier_status bridge(bzr_outline *o, const joint *j, size_t side)
{
    bzr_trail *trail = &o->sides[side];
    vec2 end = bzr_beside(o, side, j->after->start, j->to);
    if (bzr_within((j->to - j->from) * o->half_width, o->spare)) {
        if (j->after->curved && (!j->closing || trail->edges.at[1].degree == 3))
            return BEZIER_OK;
        if (j->before->curved && trail->last->degree == 3) {
            trail->last->end = end;
            return BEZIER_OK;
        }
    }
    return bzr_trail_line(o, trail, end);
}

/* Draws an arc of up to half a turn about a point, from one unit spoke anticlockwise to another. */
static bezier_status draw_round(bzr_outline *o, bzr_trail *trail, vec2 centre, vec2 from, vec2 to,
                                double sense)
{
    if (bzr_dot(from, to) < 0) {
        vec2 middle = bzr_unit(bzr_left(from - to)) * sense;
        TRY(bzr_trail_arc(o, trail, from, middle, centre + middle * o->half_width));
        from = middle;
    }
    return bzr_trail_arc(o, trail, from, to, centre + to * o->half_width);
}

static bezier_status join_outer(stroker *s, const joint *j, size_t side)
{
    bzr_outline *o = &s->outline;
    bzr_trail *trail = &o->sides[side];
    vec2 point = j->after->start;
    bool lines = j->before->length > 0 && j->after->length > 0;
    if (!(lines && j->after->mitred) && is_slight(o, j->before, j->after))
        return bridge(o, j, side);
    if (s->style->join == BEZIER_LINE_JOIN_ROUND) {
        double sense = side == BZR_RIGHT ? 1 : -1;
        return draw_round(o, trail, point, bzr_left(j->from) * -sense, bzr_left(j->to) * -sense,
                          sense);
    }
    if (j->after->mitred) {
        vec2 tip = bzr_beside(o, side, point, j->from) + j->from * j->overlap;
        if (j->before->length > 0)
            trail->last->end = tip;
        else
            TRY(bzr_trail_line(o, trail, tip));
        if (j->after->length > 0)
            return BEZIER_OK;
    }
    return bzr_trail_line(o, trail, bzr_beside(o, side, point, j->to));
}

/* Going through the joint is always right: it takes nothing from what the two segments cover. The
 * shorter ways, to where two lines' sides cross or straight to the next side, take one layer from
 * where the segments overlap. So they are for where a second layer is sure. */
static bezier_status join_inner(bzr_outline *o, const joint *j, size_t side)
{
    bzr_trail *trail = &o->sides[side];
    vec2 point = j->after->start;
    double needed = 2 * j->overlap + (j->after->blunt ? o->half_width : 0);
    if (bzr_min(j->before->length, j->after->length) > needed) {
        trail->last->end = bzr_beside(o, side, point, j->from) - j->from * j->overlap;
        return BEZIER_OK;
    }
    if (!j->after->blunt &&
        bzr_is_covered(o, 2, (vec2[]){point, point}, (vec2[]){bzr_left(j->from), bzr_left(j->to)}))
        return bridge(o, j, side);
    TRY(bzr_trail_across(o, trail, point));
    return bzr_trail_line(o, trail, bzr_beside(o, side, point, j->to));
}

static bezier_status draw_join(stroker *s, const link *before, const link *after)
{
    bzr_outline *o = &s->outline;
    joint j = {.before = before,
               .after = after,
               .from = before->segment.tangents[1],
               .to = after->segment.tangents[0],
               .closing = after == s->links};
    vec2 change = j.to - j.from, turn = bzr_parts(j.from, j.to);
    if (bzr_within(change * o->half_width, o->seam) && turn[0] > 0)
        return BEZIER_OK;
    /* Each form of the half angle's tangent is used where it does not cancel. */
    j.overlap = o->half_width *
                (turn[0] > 0 ? fabs(turn[1]) / (1 + turn[0]) : (1 - turn[0]) / fabs(turn[1]));
    size_t outer = turn[1] < 0 ? BZR_LEFT : BZR_RIGHT;
    TRY(join_outer(s, &j, outer));
    return join_inner(o, &j, 1 - outer);
}

/* Caps and whole contours. */

/* Continues a trail round the end at `point`, from the right of `outward` to its left, or back. */
static bezier_status draw_cap(stroker *s, bzr_trail *trail, vec2 point, vec2 outward, double sense)
{
    bzr_outline *o = &s->outline;
    vec2 spoke = bzr_left(outward) * sense;
    if (s->style->cap == BEZIER_LINE_CAP_ROUND)
        return draw_round(o, trail, point, -spoke, spoke, sense);
    TRY(bzr_trail_across(o, trail, point + (outward - spoke) * o->half_width));
    TRY(bzr_trail_line(o, trail, point + (outward + spoke) * o->half_width));
    return bzr_trail_line(o, trail, point + spoke * o->half_width);
}

/* Whether a range ends in a line that the line from there to `next` continues or undoes.
 */
static bool ends_in_line(const bzr_outline *o, bzr_trail_range range, vec2 next)
{
    return range.last > range.first && range.last->degree == 1 &&
           bzr_in_line(o, range.last[-1].end, range.last->end, next);
}

static bool starts_in_line(const bzr_outline *o, bzr_trail_range range, vec2 previous)
{
    return range.last > range.first && range.first[1].degree == 1 &&
           bzr_in_line(o, previous, range.first->end, range.first[1].end);
}

static bezier_status draw_open(stroker *s, vec2 end, vec2 arriving)
{
    bzr_outline *o = &s->outline;
    bzr_trail *right = &o->sides[BZR_RIGHT], *left = &o->sides[BZR_LEFT];
    if (s->style->cap != BEZIER_LINE_CAP_BUTT)
        TRY(draw_cap(s, right, end, arriving, 1));
    bzr_trail_range ranges[2] = {bzr_whole_trail(right), bzr_whole_trail(left)};
    /* A butt cap is the line between the ranges, which takes in any that a swallowtail has left
     * along it. */
    for (size_t side = 0; side < 2; side++) {
        ranges[side].last -= ends_in_line(o, ranges[side], ranges[1 - side].last->end);
        ranges[side].first += starts_in_line(o, ranges[side], ranges[1 - side].first->end);
    }
    return bzr_draw_ranges(o, &ranges[BZR_RIGHT], &ranges[BZR_LEFT], true);
}

/* Starts the trails. A cap belongs to the left one, which is drawn last and backwards. */
static bezier_status start_trails(stroker *s, vec2 point, vec2 tangent, bool capped)
{
    bzr_outline *o = &s->outline;
    bzr_trail_start(&o->sides[BZR_RIGHT], bzr_beside(o, BZR_RIGHT, point, tangent));
    bzr_trail_start(&o->sides[BZR_LEFT],
                    bzr_beside(o, capped ? BZR_RIGHT : BZR_LEFT, point, tangent));
    return capped ? draw_cap(s, &o->sides[BZR_LEFT], point, -tangent, -1) : BEZIER_OK;
}

static bezier_status draw_closed(stroker *s)
{
    bzr_outline *o = &s->outline;
    TRY(draw_join(s, s->links + s->count - 1, s->links));
    bzr_trail_range ranges[2];
    for (size_t side = 0; side < 2; side++) {
        o->sides[side].edges.at->end = o->sides[side].last->end;
        ranges[side] = bzr_whole_trail(&o->sides[side]);
    }
    TRY(bzr_draw_ranges(o, &ranges[BZR_RIGHT], NULL, true));
    TRY(bzr_draw_ranges(o, NULL, &ranges[BZR_LEFT], true));
    /* At a point that is within the half-width of a whole contour, the two sides cancel and only
     * swallowtails fill, so a sliver in one would stay open. A disc about any joint covers all such
     * points. It is a little smaller than the pen, to keep clear of the offset curves. */
    double radius = o->half_width - DISC_MARGIN * o->limit;
    return o->solid && s->narrow && radius > 0 ? bzr_draw_disc(o, s->links->start, radius)
                                               : BEZIER_OK;
}

static bezier_status draw_dot(stroker *s, vec2 point)
{
    bzr_outline *o = &s->outline;
    if (s->style->cap != BEZIER_LINE_CAP_SQUARE)
        return s->style->cap == BEZIER_LINE_CAP_ROUND ? bzr_draw_disc(o, point, o->half_width)
                                                      : BEZIER_OK;
    vec2 corner = {o->half_width, o->half_width};
    bzr_trail_start(&o->swallowtail, point + corner);
    for (int i = 0; i < 3; i++) {
        corner = bzr_left(corner);
        TRY(bzr_trail_line(o, &o->swallowtail, point + corner));
    }
    bzr_trail_range square = bzr_whole_trail(&o->swallowtail);
    return bzr_draw_ranges(o, &square, NULL, true);
}

static bezier_status draw_contour(stroker *s, const bezier_path *path, size_t contour)
{
    bzr_outline *o = &s->outline;
    plan_contour(s, path, contour);
    if (s->count == 0)
        return draw_dot(s, bzr_start_point(bzr_segment(path, bzr_contour_start(path, contour))) *
                               o->frame.scale);
    const link *first = s->links, *last = first + s->count - 1;
    o->blunt[0].present = false;
    for (const link *l = first; s->closed && l <= last; l++)
        if (l->blunt)
            pass_blunt_end(o, l);
    TRY(start_trails(s, first->start, first->segment.tangents[0],
                     !s->closed && s->style->cap != BEZIER_LINE_CAP_BUTT));
    for (const link *l = first; l <= last; l++) {
        if (l > first)
            TRY(draw_join(s, l - 1, l));
        if (l->blunt)
            pass_blunt_end(o, l);
        if (l->blunt || l == first)
            look_ahead(s, (size_t)(l - first));
        TRY(bzr_draw_sides(o, &l->segment));
    }
    return s->closed ? draw_closed(s) : draw_open(s, end_of(o, last), last->segment.tangents[1]);
}

static bezier_status draw_path(stroker *s, const bezier_path *path)
{
    TRY(bzr_estimate_sides(&s->outline, path));
    link buffer[48]; /* most contours of glyphs and icons, in 5 KB of stack */
    size_t most = 0;
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t count = path->contours[k].end - bzr_contour_start(path, k);
        most = count > most ? count : most;
    }
    BZR_LIST(link) links;
    BZR_START_IN(links, buffer);
    bezier_status status = BZR_RESERVE(s->outline.builder.call, links, most);
    s->links = links.at;
    for (size_t k = 0; k < path->contour_count && status == BEZIER_OK; k++)
        status = draw_contour(s, path, k);
    s->links = NULL;
    BZR_FREE(links);
    return status;
}

bezier_status bzr_stroke(const char *call, const bezier_path *path, const bzr_stroke_style *style,
                         double tolerance, bezier_path **out)
{
    stroker s;
    bzr_outline *o = &s.outline;
    TRY(bzr_outline_open(call, path, style->width, 0.5, tolerance, o));
    s.style = style;
    o->solid = style->solid;
    o->side_count = 2;
    o->distances[BZR_RIGHT] = -o->half_width;
    o->distances[BZR_LEFT] = o->half_width;
    return bzr_outline_conclude(o, style->width > 0 ? draw_path(&s, path) : BEZIER_OK, out);
}

bezier_status bzr_check_join(const char *call, bezier_line_join join, double miter_limit)
{
    if ((unsigned)join > BEZIER_LINE_JOIN_BEVEL)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "join is %d, which is no line join", (int)join);
    TRY(bzr_check_finite(call, "miter_limit", miter_limit));
    return miter_limit >= 1 ? BEZIER_OK
                            : FAIL(call, BEZIER_ERROR_ARGUMENT, "miter_limit is below 1");
}

bezier_status bezier_path_stroke(const bezier_path *path, double width, bezier_line_cap cap,
                                 bezier_line_join join, double miter_limit, double tolerance,
                                 bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    REQUIRE_FINITE(width);
    if (width < 0)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "width is negative");
    if ((unsigned)cap > BEZIER_LINE_CAP_SQUARE)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "cap is %d, which is no line cap", (int)cap);
    TRY(bzr_check_join(__func__, join, miter_limit));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    bzr_stroke_style style = {.width = width, .cap = cap, .join = join, .miter_limit = miter_limit};
    return bzr_stroke(__func__, path, &style, tolerance, out);
}
