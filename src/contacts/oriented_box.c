#include "oriented_box.h"

#include "plane/vector.h"

static vec pair_of(const double *p)
{
    return (vec){p[0], p[1]};
}

/* A monotone piece never passes the ends of its chord, so its fat line makes a rectangle. One too
 * short to have a direction gets a square. */
static bzr_oriented_box box_of_piece(const bzr_path_piece *piece)
{
    vec from = {piece->ends[0].x, piece->ends[0].y}, to = {piece->ends[1].x, piece->ends[1].y};
    double length = bzr_length_of(to - from);
    if (length <= BZR_PLACE_ROUNDING)
        return (bzr_oriented_box){.centre = {from[0], from[1]},
                                  .axis = {1, 0},
                                  .half_length = length,
                                  .half_width = length};
    vec axis = (to - from) / length;
    double left = piece->fat_line.high / length, right = piece->fat_line.low / length;
    vec centre = (from + to + (vec){-axis[1], axis[0]} * (left + right)) / 2;
    return (bzr_oriented_box){.centre = {centre[0], centre[1]},
                              .axis = {axis[0], axis[1]},
                              .half_length = length / 2,
                              .half_width = (left - right) / 2};
}

/* A rectangle's box, in coordinates along a unit vector and to its left. */
static bzr_box box_along(const bzr_oriented_box *r, vec axis)
{
    double cosine = fabs(bzr_dot(axis, pair_of(r->axis))),
           sine = fabs(bzr_cross(axis, pair_of(r->axis)));
    double along = bzr_dot(axis, pair_of(r->centre)), left = bzr_cross(axis, pair_of(r->centre));
    double length = r->half_length * cosine + r->half_width * sine,
           width = r->half_length * sine + r->half_width * cosine;
    return (bzr_box){.low = {along - length, left - width}, .high = {along + length, left + width}};
}

static bzr_oriented_box box_of_items(const bzr_pieces *all, const bzr_box_item *items, size_t count)
{
    size_t longest = 0;
    double most = 0;
    for (size_t i = 0; i < count; i++) {
        const bzr_box *box = &items[i].box;
        double size = (box->high[0] - box->low[0]) + (box->high[1] - box->low[1]);
        longest = size > most ? i : longest;
        most = bzr_max(size, most);
    }
    bzr_oriented_box guide = box_of_piece(bzr_path_piece_at(all, items[longest].id));
    vec axis = pair_of(guide.axis);
    bzr_box box = BZR_NO_BOX;
    for (size_t i = 0; i < count; i++) {
        bzr_oriented_box piece = box_of_piece(bzr_path_piece_at(all, items[i].id));
        box = bzr_box_around(box, box_along(&piece, axis));
    }
    vec middle = (pair_of(box.low) + pair_of(box.high)) / 2;
    vec centre = axis * middle[0] + (vec){-axis[1], axis[0]} * middle[1];
    return (bzr_oriented_box){.centre = {centre[0], centre[1]},
                              .axis = {axis[0], axis[1]},
                              .half_length = box.high[0] - middle[0],
                              .half_width = box.high[1] - middle[1]};
}

void bzr_orient_tree(const bzr_pieces *all, const bzr_box_tree *tree, bzr_oriented_box *rectangles)
{
    for (size_t i = 0; i < tree->node_count; i++)
        rectangles[i] = box_of_items(all, tree->items + tree->nodes[i].first, tree->nodes[i].count);
}

static bool lies_beside(const bzr_oriented_box *a, const bzr_oriented_box *b, double margin)
{
    bzr_box own = box_along(a, pair_of(a->axis)), other = box_along(b, pair_of(a->axis));
    return bzr_box_gap(&own, &other) > margin;
}

bool bzr_oriented_boxes_part(const bzr_oriented_box *a, const bzr_oriented_box *b, double margin)
{
    return lies_beside(a, b, margin) || lies_beside(b, a, margin);
}
