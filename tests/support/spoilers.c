#include "spoilers.h"

#include "regions.h"

/* Widths over lengths. Both leave a flaw of a few tolerances thinner than one, so that probes at a
 * tolerance from its edges do not land in it. */
#define SLIT_ASPECT (1.0 / 16)
#define SPIKE_ASPECT (1.0 / 16)

const char *const spoiler_names[SPOILER_COUNT] = {"empty", "slit", "holed", "spiked", "moved"};

site site_on(const bezier_path *path, size_t segment, double t)
{
    const bezier_curve *curve = bezier_path_segment(path, segment);
    const double *p = point_at(curve, t);
    double normal[2] = {0, 1}; /* stays for a segment that is a point */
    bezier_curve_normal(curve, t, normal);
    return (site){segment, t, {p[0], p[1]}, {normal[0], normal[1]}};
}

site random_site(const bezier_path *path)
{
    size_t segment = random_below(bezier_path_segment_count(path));
    return site_on(path, segment, random_between(0.2, 0.8));
}

site outermost_site(const bezier_path *path)
{
    const double far = 1024 * largest_of(path), angle = random_between(0, 2 * acos(-1));
    site s = {.normal = {cos(angle), sin(angle)}};
    EXPECT_OK(bezier_path_nearest(path, (double[]){-far * s.normal.x, -far * s.normal.y},
                                  &s.segment, &s.t, NULL));
    s.point = site_on(path, s.segment, s.t).point;
    return s;
}

static spot offset_from(spot from, spot axis, double along, double across)
{
    return (spot){from.x + axis.x * along - axis.y * across,
                  from.y + axis.y * along + axis.x * across};
}

spot left_of(site s, double distance)
{
    return offset_from(s.point, s.normal, distance, 0);
}

static void draw_line(bezier_builder *builder, spot to)
{
    EXPECT_OK(bezier_builder_line_to(builder, to.x, to.y));
}

const bezier_path *holed(const bezier_path *path, spot centre, spot axis, double length,
                         double width)
{
    int64_t winding;
    EXPECT_OK(bezier_path_winding(path, (double[]){centre.x, centre.y}, &winding));
    bezier_builder *builder = new_builder();
    draw_contours(builder, path);
    double along = length / 2, across = winding > 0 ? width / 2 : -width / 2;
    for (int64_t left = llabs(winding); left > 0; left--) {
        spot start = offset_from(centre, axis, along, across);
        EXPECT_OK(bezier_builder_move_to(builder, start.x, start.y));
        draw_line(builder, offset_from(centre, axis, along, -across));
        draw_line(builder, offset_from(centre, axis, -along, -across));
        draw_line(builder, offset_from(centre, axis, -along, across));
        EXPECT_OK(bezier_builder_close(builder));
    }
    return built(builder);
}

/* Draws the site's segment with a triangle to the right of it, or with a break if `size` is 0. */
static void draw_flaw(bezier_builder *builder, const bezier_curve *curve, site s, double size,
                      double aspect)
{
    EXPECT_OK(bezier_builder_add_curve(builder, side_of(curve, s.t, 0)));
    if (size == 0) {
        EXPECT_OK(bezier_builder_move_to(builder, s.point.x, s.point.y));
    } else {
        draw_line(builder, offset_from(s.point, s.normal, -size, size * aspect / 2));
        draw_line(builder, offset_from(s.point, s.normal, -size, -size * aspect / 2));
        draw_line(builder, s.point);
    }
    EXPECT_OK(bezier_builder_add_curve(builder, side_of(curve, s.t, 1)));
}

static const bezier_path *flawed(const bezier_path *path, site s, double size, double aspect)
{
    bezier_builder *builder = new_builder();
    for (size_t k = 0, first, count; k < bezier_path_contour_count(path); k++) {
        EXPECT_OK(bezier_path_contour(path, k, &first, &count, NULL));
        EXPECT_OK(bezier_builder_move_to(builder, 0, 0));
        for (size_t i = first; i < first + count; i++)
            if (i == s.segment)
                draw_flaw(builder, bezier_path_segment(path, i), s, size, aspect);
            else
                EXPECT_OK(bezier_builder_add_curve(builder, bezier_path_segment(path, i)));
        if (is_closed(path, k))
            EXPECT_OK(bezier_builder_close(builder));
    }
    return built(builder);
}

const bezier_path *spoiled_curve(const bezier_path *path, spoiler how, site s, double size)
{
    if (how == EMPTY)
        return parsed("");
    if (how == MOVED)
        return moved(path, -s.normal.x * size, -s.normal.y * size);
    return flawed(path, s, how == SLIT ? 0 : size, how == HOLED ? 1 : SPIKE_ASPECT);
}

const bezier_path *spoiled_region(const bezier_path *path, spoiler how, site s, double size)
{
    if (how != SLIT && how != HOLED)
        return spoiled_curve(path, how, s, size);
    return holed(path, left_of(s, size), s.normal, size, how == SLIT ? size * SLIT_ASPECT : size);
}
