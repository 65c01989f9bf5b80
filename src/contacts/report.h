/* Counts the contacts of paths as they come, and keeps those that the caller has room for. So a
 * refusal takes no more memory than the answer was meant to. */
#ifndef BZR_CONTACTS_REPORT_H
#define BZR_CONTACTS_REPORT_H

#include "base/list.h"

#include <stdbool.h>

/* It starts with only `capacity` set, and its owner frees `kept`. */
typedef struct {
    size_t capacity, count;
    BZR_LIST(bezier_path_contact) kept;
    bool thinned; /* then the first `capacity` of those are sorted, and no later one is wanted */
} bzr_contacts;

bezier_status bzr_add_contact(const char *call, bzr_contacts *all, const bezier_path_contact *c);

/* Writes the first `capacity` in order, and gives the full count. */
bezier_status bzr_deliver_contacts(const char *call, bzr_contacts *all, bezier_path_contact *out,
                                   size_t *count);

#endif
