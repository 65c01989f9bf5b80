#include "index.h"

/* Finds the boxes of a contour's runs from those of its segments, and gives that of the whole. */
static bzr_box box_runs(const bzr_box_item *segments, size_t first, size_t end, bzr_box *runs)
{
    /* The runs around the present one. Each has the box of its first half, once that is done. */
    struct {
        size_t middle, end;
    } around[BZR_RUN_DEPTH];
    for (size_t depth = 0;; first++, end = around[depth - 1].end) {
        for (; end - first > 1; end = around[depth++].middle) {
            around[depth].middle = bzr_run_middle(first, end);
            around[depth].end = end;
        }
        bzr_box box = segments[first].box;
        for (; depth > 0 && around[depth - 1].end == end; depth--) {
            bzr_box *run = &runs[around[depth - 1].middle];
            box = *run = bzr_box_around(*run, box);
        }
        if (depth == 0)
            return box;
        runs[around[depth - 1].middle] = box;
    }
}

bezier_status bezier_path_index_create(const bezier_path *path, bezier_path_index **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    size_t count = path->segment_count, contours = path->contour_count;
    uint64_t bytes = sizeof(bezier_path_index) + (uint64_t)count * sizeof(bzr_box) +
                     ((uint64_t)count + contours) * BZR_BYTES_FOR_A_BOX;
    bezier_path_index *index;
    TRY(BZR_ALLOCATE(__func__, index, count < UINT32_MAX ? bytes : UINT64_MAX, 1));
    index->path = path;
    index->segments = bzr_box_tree_in(index->runs + count, count);
    index->contours = bzr_box_tree_in(index->segments.nodes + count, contours);
    for (size_t i = 0; i < count; i++)
        bzr_box_tree_add(&index->segments, bzr_box_of_curve(bzr_segment(path, i)), i);
    for (size_t k = 0; k < contours; k++) {
        bzr_box box = box_runs(index->segments.items, bzr_contour_start(path, k),
                               path->contours[k].end, index->runs);
        bzr_box_tree_add(&index->contours, box, k);
    }
    bzr_box_tree_build(&index->segments);
    bzr_box_tree_build(&index->contours);
    *out = index;
    return BEZIER_OK;
}

void bezier_path_index_destroy(bezier_path_index *index)
{
    free(index);
}
