/* Stretches of a contour, which trims and dashes are made of. Snap each length, and cut between.
 *
 * To *snap* is to move a length onto a joint or an end that it misses only by rounding. A cut there
 * would leave a degenerate segment, which caps and joins paint at full width, or would open a
 * closed contour. */
#ifndef BZR_ALONG_STRETCH_H
#define BZR_ALONG_STRETCH_H

#include "measure/odometer.h"
#include "path/builder.h"
#include "ruler.h"

/* What rounding may change a length by, as a fraction of the numbers that it comes from: 32
 * roundoffs, for their decimals, the caller's arithmetic and ours. Less would leave such segments,
 * and the floor is 64 times more. */
#define BZR_LENGTH_ROUNDING 0x1p-48
/* Far from the origin, rounding may be as large as the shapes themselves. So no more than this
 * fraction of a segment, a contour or a dash is ever taken for it. */
#define BZR_MOST_SNAPPED 0x1p-10

/* One contour, with the lengths along it. */
typedef struct {
    const bezier_path *path;
    size_t first, end;    /* its segments */
    const double *starts; /* the length at each joint, from starts[first] to starts[end] */
    double tolerance;     /* for a search within one segment */
} bzr_tape;

BZR_INLINE bzr_tape bzr_tape_of(const bezier_path *path, size_t contour, const double *starts,
                                double tolerance)
{
    return (bzr_tape){.path = path,
                      .first = bzr_contour_start(path, contour),
                      .end = path->contours[contour].end,
                      .starts = starts,
                      .tolerance = tolerance};
}

/* What rounding may have changed the length at a joint by. */
double bzr_rounding_at(const bzr_tape *tape, size_t joint);

/* The same for a length that is taken modulo a lap. Past so many laps, which no animation reaches,
 * it is taken at its word, since rounding would soon explain any place at all. */
BZR_INLINE double bzr_rounding_of(double length, double lap)
{
    const double most_laps = 0x1p24;
    return BZR_LENGTH_ROUNDING * bzr_min(fabs(length), most_laps * lap);
}

/* Leaves alone a length outside the contour. `rounding` is any that the length itself brings. */
double bzr_snap(const bzr_tape *tape, double length, double rounding);

/* Cuts stretches from a contour. While they follow each other, it walks along each segment once. */
typedef struct {
    const bzr_tape *tape;
    bool measuring; /* then the odometer is open, and the next two fields are set */
    size_t segment;
    double latest; /* the length of the last cut */
    bzr_odometer odometer;
} bzr_cutter;

/* bzr_cutter_close frees it. */
BZR_INLINE void bzr_cutter_open(const bzr_tape *tape, bzr_cutter *cutter)
{
    cutter->tape = tape;
    cutter->measuring = false;
}

void bzr_cutter_close(bzr_cutter *cutter);

/* Draws what lies between two lengths on the contour. Equal ones give a segment of no length. */
bezier_status bzr_draw_stretch(bezier_builder *b, bzr_cutter *cutter, double from, double to,
                               bool move);

#endif
