/* Boolean operations, and overlap removal as the union with nothing. */
#include "steps.h"

/* The weld's radius as a fraction of the tolerance. An edge may bend by 2 radii, merge with one 3
 * away that bends back by 2, and end on a crossing that moves by 2. Along a diagonal those 9 radii
 * make under two thirds of the tolerance. */
#define WELD_FRACTION 0.05
/* A tolerance so many times the magnitude welds everything into one point. */
#define MOST_TOLERANCE 128

static bezier_status operate(bzr_graph *g, const bzr_region *regions, bzr_choice choice,
                             bezier_builder *b)
{
    /* Most segments make one edge, of at most a cubic's size, and cross at most one other. Room
     * that is never used costs nothing, and moving a large list does. */
    size_t count = 0;
    for (size_t i = 0; i < 2; i++)
        count += bezier_path_segment_count(regions[i].path);
    count = count < BEZIER_MAX_REGION_VERTICES ? count + count / 2 : 0;
    TRY(BZR_RESERVE(g->call, g->sources, count));
    TRY(BZR_RESERVE(g->call, g->vertices, 2 * count));
    TRY(BZR_RESERVE(g->call, g->edges, count));
    TRY(BZR_RESERVE(g->call, g->pool, count * bzr_shape_size(3, false)));
    for (size_t i = 0; i < 2; i++)
        if (regions[i].path)
            TRY(bzr_add_edges(g, regions[i], i));
    if (g->edges.count == 0)
        return BEZIER_OK;
    TRY(bzr_weld(g));
    TRY(bzr_sweep(g, choice));
    BZR_FREE(g->events); /* for the last step to use again */
    g->events = (bzr_keys){0};
    return bzr_follow_borders(g, b);
}

bezier_status bzr_combine(const char *call, bzr_region a, bzr_region b, bezier_boolean operation,
                          bzr_detail detail, bezier_path **out)
{
    bzr_graph g = {.call = call, .magnitude = bzr_path_magnitude(a.path)};
    if (b.path)
        g.magnitude = bzr_max(g.magnitude, bzr_path_magnitude(b.path));
    g.frame = bzr_frame_for(g.magnitude);
    double size = bzr_local_length(&g.frame, g.magnitude);
    double least = detail.sliver > 0 ? BZR_LEAST_OWN_TOLERANCE : BZR_LEAST_REGION_TOLERANCE;
    g.tolerance = bzr_clamp(bzr_local_length(&g.frame, detail.tolerance), least * size,
                            MOST_TOLERANCE * size);
    g.sliver = bzr_min(bzr_local_length(&g.frame, detail.sliver), MOST_TOLERANCE * size);
    g.floor = BZR_FLOOR * size;
    g.radius = WELD_FRACTION * g.tolerance;

    bezier_builder builder;
    bzr_builder_open(call, &builder);
    bzr_choice choice = {.rules = {a.rule, b.rule}, .operation = operation};
    bezier_status status = operate(&g, (bzr_region[]){a, b}, choice, &builder);
    BZR_FREE(g.sources);
    BZR_FREE(g.vertices);
    BZR_FREE(g.edges);
    BZR_FREE(g.pool);
    free(g.leaving);
    BZR_FREE(g.events);
    BZR_FREE(g.borders);
    return bzr_builder_conclude(&builder, status, out);
}

bezier_status bezier_path_remove_overlaps(const bezier_path *path, bezier_fill_rule rule,
                                          double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(bzr_check_fill_rule(__func__, "rule", rule));
    TRY(bzr_check_tolerance(__func__, tolerance));
    return bzr_combine(__func__, (bzr_region){.path = path, .rule = rule}, (bzr_region){0},
                       BEZIER_BOOLEAN_UNION, (bzr_detail){.tolerance = tolerance}, out);
}

bezier_status bezier_path_combine(const bezier_path *a, bezier_fill_rule rule_a,
                                  const bezier_path *b, bezier_fill_rule rule_b,
                                  bezier_boolean operation, double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(a);
    REQUIRE(b);
    TRY(bzr_check_fill_rule(__func__, "rule_a", rule_a));
    TRY(bzr_check_fill_rule(__func__, "rule_b", rule_b));
    if ((unsigned)operation > BEZIER_BOOLEAN_XOR)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "operation is %d, not a boolean operation",
                    (int)operation);
    TRY(bzr_check_tolerance(__func__, tolerance));
    return bzr_combine(__func__, (bzr_region){.path = a, .rule = rule_a},
                       (bzr_region){.path = b, .rule = rule_b}, operation,
                       (bzr_detail){.tolerance = tolerance}, out);
}
