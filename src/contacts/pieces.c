#include "pieces.h"

/* 1 or -1 as a coordinate rises or falls, and 0 if that may be only rounding. */
static int trend(double from, double to)
{
    return (to - from > BZR_PLACE_ROUNDING) - (from - to > BZR_PLACE_ROUNDING);
}

/* At an ordinary turn one coordinate goes on. Where neither does the curve turns back, and rounding
 * may put a tiny piece between the turns of the two. This reads the cusps off the pieces, so that
 * each is exactly an end of one, which those of plane/stationary.h would not be. */
static void mark_turns_back(bzr_path_piece *pieces, size_t count)
{
    int last_x = 0, last_y = 0;
    for (size_t i = 0; i < count; i++) {
        const bzr_place *ends = pieces[i].ends;
        int x = trend(ends[0].point[X], ends[1].point[X]),
            y = trend(ends[0].point[Y], ends[1].point[Y]);
        if (x == 0 && y == 0)
            continue;
        if (i > 0 && x * last_x <= 0 && y * last_y <= 0 && x * last_x + y * last_y < 0)
            pieces[i - 1].vertex[1] = pieces[i].vertex[0] = true;
        last_x = x;
        last_y = y;
    }
}

static BZR_APART bezier_status add_segment(const char *call, const bezier_path *path,
                                           size_t segment, bzr_pieces *all)
{
    bzr_monotone cut;
    bzr_cut_monotone(bzr_segment(path, segment), &all->frame, &cut);
    size_t first = all->list.count;
    if (first + cut.pieces >= BZR_NO_PIECE)
        return FAIL(call, BEZIER_ERROR_LIMIT, "the paths have 2^32 monotone pieces or more");
    TRY(BZR_RESERVE(call, all->list, cut.pieces));
    bzr_path_piece *pieces = all->list.at + first;
    for (size_t i = 0; i < cut.pieces; i++)
        pieces[i] =
            (bzr_path_piece){.ends = {cut.breaks[i], cut.breaks[i + 1]},
                             .fat_line = bzr_fatten(&cut, i).fat_line,
                             .segment = segment,
                             .curve = bzr_segment(path, segment),
                             .neighbours = {(uint32_t)(first + i - 1), (uint32_t)(first + i + 1)},
                             .vertex = {i == 0, i + 1 == cut.pieces}};
    mark_turns_back(pieces, cut.pieces);
    all->list.count += cut.pieces;
    return BEZIER_OK;
}

static bezier_status add_contour(const char *call, const bezier_path *path, size_t contour,
                                 const bzr_box *window, bzr_pieces *all)
{
    size_t first = all->list.count, start = bzr_contour_start(path, contour);
    bool has_length = false;
    for (size_t i = start; i < path->contours[contour].end; i++) {
        bzr_box box = bzr_box_of_curve(bzr_segment(path, i));
        if (bzr_same_point(box.low, box.high))
            continue;
        has_length = true;
        if (bzr_box_gap(box, *window) <= 0)
            TRY(add_segment(call, path, i, all));
    }
    if (!has_length)
        TRY(add_segment(call, path, start, all));
    if (all->list.count > first) {
        bzr_path_piece *pieces = all->list.at;
        size_t last = all->list.count - 1;
        bool closed = path->contours[contour].closed;
        pieces[first].neighbours[0] = closed ? (uint32_t)last : BZR_NO_PIECE;
        pieces[last].neighbours[1] = closed ? (uint32_t)first : BZR_NO_PIECE;
    }
    return BEZIER_OK;
}

bezier_status bzr_add_pieces(const char *call, const bezier_path *path, bzr_box window,
                             bzr_pieces *all)
{
    /* Most segments are one piece. */
    TRY(BZR_RESERVE(call, all->list, path->segment_count));
    for (size_t k = 0; k < path->contour_count; k++)
        TRY(add_contour(call, path, k, &window, all));
    return BEZIER_OK;
}

bezier_status bzr_tree_of_pieces(const char *call, const bzr_pieces *all, size_t first, size_t end,
                                 bzr_box_tree *tree)
{
    TRY(bzr_box_tree_open(call, end - first, tree));
    for (size_t i = first; i < end; i++) {
        const bzr_place *ends = bzr_path_piece_at(all, i)->ends;
        bzr_box_tree_add(tree, bzr_box_between(ends[0].point, ends[1].point), i);
    }
    bzr_box_tree_build(tree);
    return BEZIER_OK;
}
