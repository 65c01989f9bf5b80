#include "regions.h"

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
    r->all[*region] = (bzr_region){*region, pair, pair, pair, false, false, false};
    return BEZIER_OK;
}

static int ends_in(bzr_pair pair)
{
    return (pair.a.t == 0 || pair.a.t == 1) + (pair.b.t == 0 || pair.b.t == 1);
}

void bzr_region_add_end(bzr_region *region, bzr_pair pair)
{
    if (!region->has_end || pair.a.t < region->first.a.t ||
        (pair.a.t == region->first.a.t && ends_in(pair) > ends_in(region->first)))
        region->first = pair;
    if (!region->has_end || pair.a.t > region->last.a.t ||
        (pair.a.t == region->last.a.t && ends_in(pair) > ends_in(region->last)))
        region->last = pair;
    region->has_end = true;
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
    if (gone->has_end) {
        bzr_region_add_end(kept, gone->first);
        bzr_region_add_end(kept, gone->last);
    }
}
