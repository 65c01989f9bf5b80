#include "components.h"

bzr_component *bzr_component_root(bzr_components *r, size_t component)
{
    while (r->all.at[component].parent != component)
        component = r->all.at[component].parent = r->all.at[r->all.at[component].parent].parent;
    return &r->all.at[component];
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
    TRY(BZR_RESERVE(call, r->all, 1));
    *component = r->all.count++;
    bzr_component *made = &r->all.at[*component];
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
