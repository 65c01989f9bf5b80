#include "arc_pieces.h"

#include "path/arc_to.h"

/* A quadratic whose weight is below this, a little under a quarter turn's, is cut in two. */
#define LEAST_WEIGHT 0.7
/* A weight this close to 1 has lost half the digits of the sweep angle.
 */
#define FLAT_WEIGHT (1 - 0x1p-26)
/* The sine of half the turn of such a piece is then below this, unless it is nearly a parabola. */
#define FLAT_SINE 0x1p-10
/* Of the radius. Pieces of one arc agree far better, and arcs that were only meant to share an
 * ellipse, but were rounded apart, far worse. Either mistake only costs a command. */
#define ELLIPSE_NOISE 0x1p-30

bzr_homogeneous bzr_arc_piece_in(const bzr_arc_piece *piece, const bzr_frame *frame,
                                 bzr_arc_buffer *buffer)
{
    bzr_homogeneous whole =
        bzr_homogeneous_of(piece->segment, frame, buffer->points, buffer->weights);
    return bzr_cut(whole, piece->from, piece->to);
}

/* Fills a piece's ellipse, turn and direction, in the conic's frame. */
static bool find_ellipse(bzr_conic conic, bzr_arc_piece *piece)
{
    vec2 half_chord = (conic.legs[0] + conic.legs[1]) / 2;
    double area = bzr_cross(conic.legs[0], conic.legs[1]) / 2, sine = bzr_conic_sine(&conic);
    if (!(conic.weight < FLAT_WEIGHT)) {
        /* So flat a piece is as good as circular, and its control points give the angle. */
        sine = fabs(area) / bzr_dot(half_chord, half_chord);
        if (!(sine < FLAT_SINE && conic.weight * FLAT_WEIGHT < 1))
            return false;
        conic.weight = sqrt((1 - sine) * (1 + sine));
        vec2 rise = bzr_left(half_chord) * -copysign(sine / conic.weight, area);
        conic.legs[0] = half_chord + rise;
        conic.legs[1] = half_chord - rise;
    }
    piece->ellipse = bzr_ellipse_of(&conic, sine);
    piece->turn = (vec2){conic.weight, sine};
    piece->positive = area > 0;
    return area != 0;
}

/* Works in units of the segment's magnitude and from its start, so that no product overflows. What
 * is no arc may give NaN along the way, which the last line refuses. */
static bool describe_piece(bzr_arc_piece *piece)
{
    double magnitude = bzr_magnitude(piece->segment);
    bzr_frame frame = bzr_drawing_frame(magnitude);
    frame.origin = bzr_start_point(piece->segment);
    bzr_arc_buffer buffer;
    bzr_homogeneous curve = bzr_arc_piece_in(piece, &frame, &buffer);
    if (!find_ellipse(bzr_conic_through(&curve), piece))
        return false;
    bzr_ellipse *e = &piece->ellipse;
    *e = (bzr_ellipse){.centre = bzr_to_world(&frame, e->centre),
                       .radius = e->radius * frame.unit,
                       .excess = e->excess * frame.unit,
                       .skew = e->skew * frame.unit};
    piece->end = piece->to == 1 ? bzr_end_point(piece->segment)
                                : bzr_to_world(&frame, bzr_control_point(curve, curve.degree));
    piece->noise = e->radius * ELLIPSE_NOISE + bzr_point_floor(magnitude);
    return isfinite(4 * e->radius) && vec_all_finite(e->skew) && vec_all_finite(e->centre) &&
           vec_all_finite(piece->end);
}

bool bzr_cut_arc_piece(const bzr_arc_piece *whole, size_t count, bzr_arc_piece *pieces)
{
    double width = (whole->to - whole->from) / (double)count;
    for (size_t i = 0; i < count; i++) {
        pieces[i] = (bzr_arc_piece){.segment = whole->segment,
                                    .from = whole->from + (double)i * width,
                                    .to = whole->from + (double)(i + 1) * width};
        if (!describe_piece(&pieces[i]))
            return false;
    }
    return true;
}

size_t bzr_find_arc_pieces(const bezier_curve *segment, bzr_arc_piece *pieces)
{
    if (!segment->rational || segment->degree < 2 || segment->degree > BZR_MOST_ARC_DEGREE)
        return 0;
    size_t count = segment->degree > 2                                      ? BZR_MOST_ARC_PIECES
                   : bzr_middle_weight(bzr_weights(segment)) < LEAST_WEIGHT ? 2
                                                                            : 1;
    if (!bzr_cut_arc_piece(&(bzr_arc_piece){.segment = segment, .from = 0, .to = 1}, count, pieces))
        return 0;
    for (size_t i = 1; i < count; i++)
        if (!bzr_on_same_ellipse(&pieces[0], &pieces[i]))
            return 0;
    return count;
}

bool bzr_on_same_ellipse(const bzr_arc_piece *a, const bzr_arc_piece *b)
{
    const bzr_ellipse *e = &a->ellipse, *f = &b->ellipse;
    return a->positive == b->positive && bzr_hypot(e->centre - f->centre) +
                                                 fabs(e->radius - f->radius) +
                                                 bzr_hypot(e->skew - f->skew) <=
                                             a->noise + b->noise;
}

vec2 bzr_total_turn(const bzr_arc_piece *pieces, size_t count)
{
    vec2 turn = {1, 0};
    for (size_t i = 0; i < count; i++)
        turn = bzr_rotate(turn, pieces[i].turn);
    return turn;
}
