/* The one frame that scales plane coordinates into range. Its unit is a power of two, so going in
 * and out is exact, but for digits far below the floor. Inside, products of a few coordinates
 * neither overflow nor lose to underflow anything that matters.
 *
 * The floors below work on one axis at a time in any dimension, and have core/homogeneous.h. */
#ifndef BZR_PLANE_FRAME_H
#define BZR_PLANE_FRAME_H

#include "box.h"

/* A point of the world is origin + local * unit. */
typedef struct {
    vec2 origin;
    double unit;
    /* 1 / unit in two factors, since that of a subnormal unit is too large for one. */
    double boost, scale;
} bzr_frame;

/* A local tolerance beyond this gains nothing, since no two points in a frame are so far apart.
 * Stopping here keeps its square finite. */
#define BZR_COARSEST 16

/* The frame at 0 that brings a magnitude into [1, 2). */
BZR_INLINE bzr_frame bzr_frame_for(double magnitude)
{
    bool subnormal = magnitude < DBL_MIN;
    double boost = subnormal ? 0x1p52 : 1, binade = bzr_binade(magnitude * boost);
    return (bzr_frame){
        .unit = subnormal ? binade * 0x1p-52 : binade, .boost = boost, .scale = 1 / binade};
}

/* The same for a call that makes points. Its floor stops falling at the least normal magnitude, so
 * the unit stops there too, and the local floor is always near 2^-42. There is no boost either, so
 * inner loops may go in and out by one product, with `scale` or `unit`. */
BZR_INLINE bzr_frame bzr_drawing_frame(double magnitude)
{
    double unit = bzr_binade(magnitude);
    return (bzr_frame){.unit = unit, .boost = 1, .scale = 1 / unit};
}

/* A drawing frame for one curve, in which its `*extent`, the farthest that a control coordinate is
 * from the start's, is near 1 however far from 0 it lies. Only an axis that is far from 0 is moved.
 * That is exact, so a horizontal or vertical handle comes back so. */
BZR_INLINE bzr_frame bzr_frame_around(const bezier_curve *curve, double *extent)
{
    bzr_box box = bzr_box_of_curve(curve);
    vec2 start = bzr_start_point(curve);
    double size = bzr_min(bzr_box_magnitude((bzr_box){box.low - start, box.high - start}), DBL_MAX);
    bzr_frame frame = bzr_drawing_frame(size);
    frame.origin =
        vec_select(vec_greater(vec_abs(start), vec_splat(4 * size)), start, frame.origin);
    *extent = size * frame.scale;
    return frame;
}

BZR_INLINE double bzr_local_length(const bzr_frame *frame, double length)
{
    return length * frame->boost * frame->scale;
}

BZR_INLINE vec2 bzr_local_vector(const bzr_frame *frame, vec2 v)
{
    return v * frame->boost * frame->scale;
}

BZR_INLINE vec2 bzr_to_local(const bzr_frame *frame, vec2 point)
{
    return bzr_local_vector(frame, point - frame->origin);
}

BZR_INLINE vec2 bzr_to_world(const bzr_frame *frame, vec2 local)
{
    return frame->origin + local * frame->unit;
}

/* The local *limit* for the error of what a call draws: its tolerance, less half of its floor,
 * which is kept back for the rounding of the result and of its proof. */
BZR_INLINE double bzr_local_limit(const bzr_frame *frame, double tolerance, double floor)
{
    return bzr_min(bzr_local_length(frame, tolerance - floor / 2), BZR_COARSEST);
}

#endif
