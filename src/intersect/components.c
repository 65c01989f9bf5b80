#include "components.h"

void bzr_regions_open(bzr_regions *r)
{
    r->all = r->local;
    r->count = 0;
    r->capacity = BZR_LOCAL_REGIONS;
}

void bzr_regions_close(bzr_regions *r)
{
    if (r->all != r->local)
        free(r->all);
}

bzr_region *bzr_region_root(bzr_regions *r, size_t region)
{
    while (r->all[region].parent != region)
        region = r->all[region].parent = r->all[r->all[region].parent].parent;
    return &r->all[region];
}

static void offer(bzr_region *region, bzr_pair pair)
{
    if (bzr_apart(pair.a, pair.b) < bzr_apart(region->best.a, region->best.b))
        region->best = pair;
}

bezier_status bzr_region_add(const char *call, bzr_regions *r, size_t *region, bzr_pair pair)
{
    if (*region != BZR_NO_REGION) {
        offer(bzr_region_root(r, *region), pair);
        return BEZIER_OK;
    }
    if (r->count == r->capacity) {
        bzr_region *larger = malloc(2 * r->capacity * sizeof *larger);
        if (!larger)
            return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu contacts",
                        2 * r->capacity);
        memcpy(larger, r->all, r->count * sizeof *larger);
        bzr_regions_close(r);
        r->all = larger;
        r->capacity *= 2;
    }
    *region = r->count++;
    bzr_region *made = &r->all[*region];
    made->parent = *region;
    made->best = pair;
    made->held = 0;
    made->odd = made->diagonal = false;
    return BEZIER_OK;
}

void bzr_region_add_end(bzr_region *region, int end, bzr_pair pair)
{
    bzr_pair *known = region->ends[end];
    bool held = region->held >> end & 1;
    if (!held || pair.a.t < known[0].a.t)
        known[0] = pair;
    if (!held || pair.a.t > known[1].a.t)
        known[1] = pair;
    region->held |= 1U << end;
}

void bzr_regions_merge(bzr_regions *r, size_t one, size_t other)
{
    bzr_region *kept = bzr_region_root(r, one), *gone = bzr_region_root(r, other);
    if (kept == gone)
        return;
    gone->parent = kept->parent;
    offer(kept, gone->best);
    kept->odd ^= gone->odd;
    kept->diagonal |= gone->diagonal;
    for (int end = 0; end < 4; end++)
        for (int k = 0; k < 2 && gone->held >> end & 1; k++)
            bzr_region_add_end(kept, end, gone->ends[end][k]);
}
