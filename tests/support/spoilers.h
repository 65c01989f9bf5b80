/* Wrong answers made from right ones, for the tests of the judges. They live until the test ends.
 */
#ifndef TESTS_SPOILERS_H
#define TESTS_SPOILERS_H

#include "figure.h"

/* In tolerances: the size of a flaw that every judge must see. */
enum { FLAW = 4 };

typedef enum { EMPTY, SLIT, HOLED, SPIKED, MOVED, SPOILER_COUNT } spoiler;
extern const char *const spoiler_names[SPOILER_COUNT];

/* A point of a path, and the unit normal to its left. */
typedef struct {
    size_t segment;
    double t;
    spot point, normal;
} site;

site site_on(const bezier_path *path, size_t segment, double t);
site random_site(const bezier_path *path);

/* The site that is nearest to a random far point. Its normal points away from there, so the path
 * has nothing close by on its right. */
site outermost_site(const bezier_path *path);

/* The point so far to the left of a site. */
spot left_of(site s, double distance);

/* Unfills a rectangle, by cancelling the winding number at its centre. `axis` is the unit vector
 * along its length. */
const bezier_path *holed(const bezier_path *path, spot centre, spot axis, double length,
                         double width);

/* Spoils a filled shape that lies to the left of the site. A slit or a hole is centred `size` to
 * the left; a spike or a move goes that far to the right. */
const bezier_path *spoiled_region(const bezier_path *path, spoiler how, site s, double size);

/* Spoils a curve. A slit breaks its contour at the site, and a hole is a loop there. That reaches
 * `size` to the right, as a spike or a move does. */
const bezier_path *spoiled_curve(const bezier_path *path, spoiler how, site s, double size);

#endif
