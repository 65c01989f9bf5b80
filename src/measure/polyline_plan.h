/* The plain path of flattening: vertices that are spaced by the curvature, and then checked. */
#ifndef BZR_MEASURE_POLYLINE_PLAN_H
#define BZR_MEASURE_POLYLINE_PLAN_H

#include "polyline.h"

/* Writes the curve's power form, or declines. Its degree is at least 2. */
bool bzr_can_plan_polyline(const bzr_polyline *line, bzr_power_form *form);

/* Adds all vertices after the first. */
bezier_status bzr_plan_polyline(bzr_polyline *line, const bzr_power_form *form);

#endif
