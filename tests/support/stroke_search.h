/* Where a point lies in a stroke's shape. */
#ifndef TESTS_STROKE_SEARCH_H
#define TESTS_STROKE_SEARCH_H

#include "stroke_shape.h"

bool shape_holds(const stroke_shape *s, xy point);

/* Whether it is held even if the pen is off by the blur, at and beside each stationary point. A
 * span is trusted if it is so fast that the pen's ends are off by no more than `slack`. */
bool shape_surely_holds(const stroke_shape *s, xy point, double slack);

/* Whether the blurred pen at a stationary point comes within `slack` of it, with a part that is at
 * least `from` away from the curve. */
bool is_in_blur(const stroke_shape *s, xy point, double from, double slack);

/* For a point by the circle round a stationary point, how far that circle may be off; or else 0.
 * It nears a floor only on a curve that is slow all over. */
double drift_at(const stroke_shape *s, xy point, double slack);

double distance_to_line(xy point, xy start, xy end);

/* These find what is within `slack`, less a hundredth. `side` is 1 for the left and -1 for the
 * right. */
bool is_near_offset_curve(const stroke_shape *s, double side, xy point, double slack);
bool is_near_corner(const stroke_shape *s, xy point, double slack);

/* Of those, hidden or not, along which the tolerance applies: the two above, and the evolute. */
bool is_near_edge(const stroke_shape *s, xy point, double slack);

#endif
