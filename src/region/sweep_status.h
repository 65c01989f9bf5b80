/* The sweep status: a sequence that can be searched, in which an item knows its neighbours: a list
 * that is also a treap, with a hash of each slot's number for its priority. Only the place of an
 * item matters here; the sweep decides what belongs where. */
#ifndef BZR_REGION_SWEEP_STATUS_H
#define BZR_REGION_SWEEP_STATUS_H

#include "keys.h"

/* Slot 0 holds no item. It closes the list into a ring, and the tree is its second child. As a
 * child, it stands for none. */
typedef struct {
    uint32_t item;
    uint32_t below, above;
    uint32_t parent, children[2];
} bzr_slot;

typedef struct {
    BZR_LIST(bzr_slot) slots;
    uint32_t spare; /* a slot that is free, from which `above` leads to the others */
} bzr_sweep_status;

bezier_status bzr_sweep_status_open(const char *call, bzr_sweep_status *status);

/* Adds a slot just above another. */
bezier_status bzr_insert_slot(const char *call, bzr_sweep_status *status, uint32_t below,
                              uint32_t *slot);

void bzr_remove_slot(bzr_sweep_status *status, uint32_t slot);

#endif
