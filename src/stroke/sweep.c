#define BZR_UNROLL_NOTHING
#include "sweep.h"

#include "cubic.h"
#include "march.h"

static BZR_APART bezier_status trace(bzr_outline *o, bzr_form f, bzr_piece piece,
                                     const bzr_fit *fit, vec *room)
{
    return bzr_trace_folds(o, f, piece, fit, room);
}

static bezier_status draw_legs(bzr_outline *o, const bzr_segment_ends *segment, vec *room)
{
    bzr_legs legs;
    bzr_find_legs(segment, &legs);
    for (size_t i = 0; i < legs.count; i++) {
        bzr_form f;
        if (bzr_make_leg(&legs, i, o->scale, room, &f))
            TRY(bzr_is_cubic_form(f) ? bzr_march_cubic(o, room) : bzr_march(o, trace, f, room));
    }
    /* The last handle sweeps its fan even if the curve is at rest all through it. */
    return bzr_turn_pen(o, vec_load(bzr_end_point(segment->curve)) * o->scale,
                        segment->tangents[1]);
}

static BZR_APART bezier_status sweep_any(bzr_outline *o, const bzr_segment_ends *segment)
{
    vec local[BZR_PIECES * 32]; /* enough for any cubic */
    size_t bytes = BZR_PIECES * bzr_piece_size(bzr_largest_form(segment->curve)) * sizeof(vec);
    vec *room = bytes <= sizeof local ? local : malloc(bytes);
    if (!room)
        return FAIL(o->builder.call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu bytes of scratch",
                    bytes);
    bezier_status status = draw_legs(o, segment, room);
    if (room != local)
        free(room);
    return status;
}

/* Writes a polynomial cubic as one leg, if its control points show that it never stops. */
BZR_INLINE bool is_one_leg(const bzr_outline *o, const bzr_segment_ends *segment, bzr_piece leg)
{
    vec onward = segment->tangents[0] + segment->tangents[1];
    bool moving = true;
    EACH (i, 2) {
        leg.heading[i] = bzr_own_leg(segment, i);
        moving &= bzr_dot(leg.heading[i], onward) > 4 * segment->floor;
    }
    EACH (i, 3)
        leg.points[i] = vec_load(segment->curve->points + 2 * i) * o->scale;
    leg.weights[0] = 1;
    leg.pace[0] = 3 * (o->scale / segment->scale);
    return moving;
}

bezier_status bzr_sweep_curve(bzr_outline *o, const bzr_segment_ends *segment)
{
    const bezier_curve *curve = segment->curve;
    vec room[BZR_PIECES * 10];
    o->tangent = segment->tangents[0];
    if (curve->degree == 3 && !curve->rational &&
        is_one_leg(o, segment, bzr_piece_in(BZR_CUBIC_FORM, room, 0)))
        TRY(bzr_march_cubic(o, room));
    else
        TRY(sweep_any(o, segment));
    return o->folded == BZR_NO_SIDE ? BEZIER_OK : bzr_end_fold(o);
}
