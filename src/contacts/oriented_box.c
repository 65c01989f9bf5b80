#include "oriented_box.h"

/* A monotone piece never passes the ends of its chord, so its fat line makes a rectangle. One too
 * short to have a direction gets a square. */
static bzr_oriented_box box_of_piece(const bzr_path_piece *piece)
{
    vec2 from = piece->ends[0].point, to = piece->ends[1].point;
    double length = bzr_length_of(to - from);
    if (length <= BZR_PLACE_ROUNDING)
        return (bzr_oriented_box){
            .centre = from, .axis = {1, 0}, .half_length = length, .half_width = length};
    vec2 axis = (to - from) / length;
    double left = piece->fat_line.high / length, right = piece->fat_line.low / length;
    vec2 centre = (from + to + bzr_left(axis) * (left + right)) / 2;
    return (bzr_oriented_box){.centre = centre,
                              .axis = axis,
                              .half_length = length / 2,
                              .half_width = (left - right) / 2};
}

/* A rectangle's box, in coordinates along a unit vector and to its left. */
static bzr_box box_along(const bzr_oriented_box *r, vec2 axis)
{
    vec2 turn = vec_abs(bzr_parts(axis, r->axis)), centre = bzr_parts(axis, r->centre);
    vec2 half = r->half_length * turn + r->half_width * (vec2){turn[Y], turn[X]};
    return (bzr_box){centre - half, centre + half};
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
    vec2 axis = guide.axis;
    bzr_box box = BZR_NO_BOX;
    for (size_t i = 0; i < count; i++) {
        bzr_oriented_box piece = box_of_piece(bzr_path_piece_at(all, items[i].id));
        box = bzr_box_around(box, box_along(&piece, axis));
    }
    vec2 middle = (box.low + box.high) / 2;
    vec2 centre = bzr_rotate(axis, middle);
    return (bzr_oriented_box){.centre = centre,
                              .axis = axis,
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
    bzr_box own = box_along(a, a->axis), other = box_along(b, a->axis);
    return bzr_box_gap(own, other) > margin;
}

bool bzr_oriented_boxes_part(const bzr_oriented_box *a, const bzr_oriented_box *b, double margin)
{
    return lies_beside(a, b, margin) || lies_beside(b, a, margin);
}
