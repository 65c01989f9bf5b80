/* The writer of short path data, with rounded numbers and with arcs as A.
 *
 * The text is within the tolerance and one *unit*, the last decimal place. Rounding a point takes
 * up to 0.71 of that unit, and approximation by cubics gets the rest. */
#include "approximate/approximate.h"
#include "path/estimate.h"
#include "pen.h"

/* Just under 1 - sqrt(1/2). */
#define SPARE_UNIT 0.29

enum {
    /* No double has more, so further ones change nothing. */
    MOST_DECIMALS = -BZR_LEAST_SHORT_EXPONENT,
    /* Pieces that wait to become one command. An arc cut finer than this takes more commands. */
    MOST_WAITING = 32,
    /* A piece that is too sensitive is cut into so many: enough for an ellipse some thirty times as
     * long as it is wide. With more, cubics would mostly be shorter. */
    PARTS = 16
};

typedef struct {
    const char *call;
    bzr_pen pen;
    bzr_arc_precision arc_precision;
    double cubic_tolerance;
    /* A contour for each segment that has no command, in order. NULL if there are none. */
    bezier_path *cubics;
    size_t next_contour;
    size_t cubics_for_arcs; /* how many have stood in for pieces of arcs */
    bzr_arc_piece waiting[MOST_WAITING];
    size_t waiting_count;
} writer;

static bool has_plain_command(const bezier_curve *segment)
{
    return segment->degree == 1 || (!segment->rational && segment->degree <= 3);
}

static bezier_status gather_others(const writer *w, const bezier_path *path, bezier_builder *others)
{
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        bzr_arc_piece pieces[BZR_MOST_ARC_PIECES];
        if (has_plain_command(segment))
            continue;
        TRY(bzr_check_floor(w->call, w->cubic_tolerance, bzr_point_floor(bzr_magnitude(segment))));
        if (bzr_find_arc_pieces(segment, pieces) > 0)
            continue;
        bzr_move(others, bzr_start_point(segment));
        TRY(bzr_draw_curve(others, segment));
    }
    return BEZIER_OK;
}

/* All at once and before any text, so that too many cubics are foreseen. */
static BZR_APART bezier_status approximate_others(writer *w, const bezier_path *path)
{
    bezier_builder builder;
    bezier_path *others = NULL;
    bzr_builder_open(w->call, &builder);
    bezier_status status = gather_others(w, path, &builder);
    if (!builder.has_point)
        return status; /* nothing was drawn, and so nothing allocated */
    TRY(bzr_builder_conclude(&builder, status, &others));
    status = bzr_approximate(w->call, others, 3, w->cubic_tolerance, &w->cubics);
    bezier_path_destroy(others);
    return status;
}

static void put_contour(writer *w, const bezier_path *cubics, size_t contour)
{
    for (size_t i = bzr_contour_start(cubics, contour); i < cubics->contours[contour].end; i++)
        bzr_pen_draw(&w->pen, bzr_segment(cubics, i));
}

static bezier_status put_as_cubics(writer *w, const bzr_arc_piece *piece)
{
    bezier_curve *curve;
    bezier_path *cubics;
    TRY(bzr_on_behalf(w->call,
                      bezier_curve_subinterval(piece->segment, piece->from, piece->to, &curve)));
    bezier_status status = bezier_curve_approximate(curve, 3, w->cubic_tolerance, &cubics);
    bezier_curve_destroy(curve);
    TRY(bzr_on_behalf(w->call, status));
    put_contour(w, cubics, 0);
    w->cubics_for_arcs += cubics->segment_count - 1;
    bezier_path_destroy(cubics);
    return w->cubics_for_arcs <= bzr_most.made ? BEZIER_OK : bzr_too_many(w->call, "segments");
}

/* Writes the first pieces as one command, and counts them: none if no command is close enough.
 * Where all will not do, half are tried, since a shorter arc is far less sensitive to rounding. */
static size_t put_arc(writer *w, const bzr_arc_piece *pieces, size_t count)
{
    for (; count > 0; count = count > 1 ? (count + 1) / 2 : 0) {
        bzr_short_decimal end[2];
        bzr_arc_command command;
        bzr_pen_round(&w->pen, pieces[count - 1].end, end);
        if (bzr_choose_arc_command(pieces, count, w->pen.point, end, w->arc_precision, &command)) {
            bzr_pen_arc(&w->pen, &command, end);
            break;
        }
    }
    return count;
}

/* For a piece that no one command is close to. Round the tip of a narrow ellipse, rounding the ends
 * moves even a quarter turn by many units. A piece of only a few units is better off as cubics. */
static bezier_status put_in_parts(writer *w, const bzr_arc_piece *piece)
{
    bzr_arc_piece parts[PARTS];
    double minor_radius = piece->ellipse.radius - piece->ellipse.excess;
    if (2 * piece->turn[1] * minor_radius < PARTS * w->arc_precision.distance ||
        !bzr_cut_arc_piece(piece, PARTS, parts))
        return put_as_cubics(w, piece);
    for (size_t done = 0; done < PARTS;) {
        size_t count = put_arc(w, parts + done, PARTS - done);
        if (count == 0)
            TRY(put_as_cubics(w, &parts[done++]));
        done += count;
    }
    return BEZIER_OK;
}

static bezier_status put_waiting(writer *w)
{
    for (size_t done = 0; done < w->waiting_count;) {
        size_t count = put_arc(w, w->waiting + done, w->waiting_count - done);
        if (count == 0)
            TRY(put_in_parts(w, &w->waiting[done++]));
        done += count;
    }
    w->waiting_count = 0;
    return BEZIER_OK;
}

/* Whether a piece carries on from those that wait, up to a whole turn. */
static bool continues_arc(const writer *w, const bzr_arc_piece *piece)
{
    vec2 turn = bzr_rotate(bzr_total_turn(w->waiting, w->waiting_count), piece->turn);
    return w->waiting_count < MOST_WAITING &&
           bzr_on_same_ellipse(&w->waiting[w->waiting_count - 1], piece) &&
           turn[1] >= -BZR_TURN_NOISE;
}

static bezier_status put_segment(writer *w, const bezier_curve *segment)
{
    bzr_arc_piece pieces[BZR_MOST_ARC_PIECES];
    size_t count = bzr_find_arc_pieces(segment, pieces);
    for (size_t i = 0; i < count; i++) {
        if (w->waiting_count > 0 && !continues_arc(w, &pieces[i]))
            TRY(put_waiting(w));
        w->waiting[w->waiting_count++] = pieces[i];
    }
    if (count > 0)
        return BEZIER_OK;
    TRY(put_waiting(w));
    if (has_plain_command(segment))
        bzr_pen_draw(&w->pen, segment);
    else
        put_contour(w, w->cubics, w->next_contour++);
    return BEZIER_OK;
}

static bezier_status put_path(writer *w, const bezier_path *path)
{
    TRY(approximate_others(w, path));
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t first = bzr_contour_start(path, k), end = bzr_written_end(path, k);
        bzr_pen_move(&w->pen, bzr_start_point(bzr_segment(path, first)));
        for (size_t i = first; i < end; i++)
            TRY(put_segment(w, bzr_segment(path, i)));
        TRY(put_waiting(w));
        if (path->contours[k].closed)
            bzr_pen_close(&w->pen);
    }
    return BEZIER_OK;
}

bezier_status bezier_path_write_svg_compact(const bezier_path *path, size_t decimals,
                                            double tolerance, size_t capacity, char *text,
                                            size_t *count)
{
    REQUIRE(path);
    TRY(bzr_check_tolerance(__func__, tolerance));
    TRY(bzr_check_buffer(__func__, "text", capacity, text, count));
    int places = decimals < MOST_DECIMALS ? (int)decimals : MOST_DECIMALS;
    double unit = bzr_short_value((bzr_short_decimal){.digits = 1, .exponent = -places});
    writer w = {.call = __func__,
                .pen = {.out = {.text = text, .capacity = capacity}, .decimals = places},
                .arc_precision = {.decimals = places, .distance = tolerance + unit},
                .cubic_tolerance = tolerance + SPARE_UNIT * unit};
    bezier_status status = put_path(&w, path);
    bezier_path_destroy(w.cubics);
    return bzr_output_conclude(__func__, &w.pen.out, status, count);
}
