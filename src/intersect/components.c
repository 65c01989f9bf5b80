#include "components.h"

void bzr_components_open(bzr_components *r)
{
    r->all = r->local;
    r->count = 0;
    r->capacity = BZR_LOCAL_COMPONENTS;
}

void bzr_components_close(bzr_components *r)
{
    if (r->all != r->local)
        free(r->all);
}

bzr_component *bzr_component_root(bzr_components *r, size_t component)
{
    while (r->all[component].parent != component)
        component = r->all[component].parent = r->all[r->all[component].parent].parent;
    return &r->all[component];
}

static void offer(bzr_component *component, bzr_pair pair)
{
    if (bzr_apart(pair.a, pair.b) < bzr_apart(component->best.a, component->best.b))
        component->best = pair;
}

bezier_status bzr_component_add(const char *call, bzr_components *r, size_t *component,
                                bzr_pair pair)
{
    if (*component != BZR_NO_COMPONENT) {
        offer(bzr_component_root(r, *component), pair);
        return BEZIER_OK;
    }
    if (r->count == r->capacity) {
        bzr_component *larger = malloc(2 * r->capacity * sizeof *larger);
        if (!larger)
            return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu contacts",
                        2 * r->capacity);
        memcpy(larger, r->all, r->count * sizeof *larger);
        bzr_components_close(r);
        r->all = larger;
        r->capacity *= 2;
    }
    *component = r->count++;
    bzr_component *made = &r->all[*component];
    made->parent = *component;
    made->best = pair;
    made->held = 0;
    made->odd = made->trivial = false;
    return BEZIER_OK;
}

void bzr_component_add_end(bzr_component *component, int end, bzr_place partner)
{
    bzr_place *known = component->partners[end];
    bool held = component->held >> end & 1, on_a = end >= 2; /* the first two ends are a's own */
    if (!held || (on_a && partner.t < known[0].t))
        known[0] = partner;
    if (!held || (on_a && partner.t > known[1].t))
        known[1] = partner;
    component->held |= 1U << end;
}

void bzr_components_merge(bzr_components *r, size_t one, size_t other)
{
    bzr_component *kept = bzr_component_root(r, one), *gone = bzr_component_root(r, other);
    if (kept == gone)
        return;
    gone->parent = kept->parent;
    offer(kept, gone->best);
    kept->odd ^= gone->odd;
    kept->trivial |= gone->trivial;
    for (int end = 0; end < 4; end++)
        for (int k = 0; k < 2 && gone->held >> end & 1; k++)
            bzr_component_add_end(kept, end, gone->partners[end][k]);
}
