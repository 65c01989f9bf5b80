#include "sweep_status.h"

/* Makes a slot the parent of its parent. */
static void rotate(bzr_slot *s, uint32_t slot)
{
    uint32_t parent = s[slot].parent, grandparent = s[parent].parent;
    size_t side = s[parent].children[1] == slot;
    uint32_t moved = s[parent].children[side] = s[slot].children[!side];
    s[moved].parent = parent;
    s[slot].children[!side] = parent;
    s[parent].parent = slot;
    s[slot].parent = grandparent;
    s[grandparent].children[s[grandparent].children[1] == parent] = slot;
}

bezier_status bzr_sweep_status_open(const char *call, bzr_sweep_status *status)
{
    TRY(BZR_RESERVE(call, status->slots, 1));
    status->slots.at[status->slots.count++] = (bzr_slot){.item = BZR_NONE};
    return BEZIER_OK;
}

bezier_status bzr_insert_slot(const char *call, bzr_sweep_status *status, uint32_t below,
                              uint32_t *slot)
{
    TRY(BZR_RESERVE(call, status->slots, 1));
    bzr_slot *s = status->slots.at;
    uint32_t added = status->spare, above = s[below].above;
    if (added)
        status->spare = s[added].above;
    else
        added = (uint32_t)status->slots.count++;
    /* Of two neighbours, one has no child on the side towards the other. */
    uint32_t parent = s[below].children[1] ? above : below;
    s[added] = (bzr_slot){.item = BZR_NONE, .below = below, .above = above, .parent = parent};
    s[parent].children[parent == below] = s[below].above = s[above].below = added;
    while (s[added].parent && bzr_scramble(added) > bzr_scramble(s[added].parent))
        rotate(s, added);
    *slot = added;
    return BEZIER_OK;
}

void bzr_remove_slot(bzr_sweep_status *status, uint32_t slot)
{
    bzr_slot *s = status->slots.at;
    const uint32_t *children = s[slot].children;
    while (children[0] && children[1])
        rotate(s, children[bzr_scramble(children[1]) > bzr_scramble(children[0])]);
    uint32_t child = children[0] | children[1], parent = s[slot].parent;
    s[parent].children[s[parent].children[1] == slot] = child;
    s[child].parent = parent;
    s[s[slot].below].above = s[slot].above;
    s[s[slot].above].below = s[slot].below;
    s[slot].above = status->spare;
    status->spare = slot;
}
