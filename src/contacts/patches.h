/* Contacts of whole paths. intersect.c has the method and its words. This is what the cells of two
 * paths hold, which patches.c joins into contacts. */
#ifndef BZR_CONTACTS_PATCHES_H
#define BZR_CONTACTS_PATCHES_H

#include "intersect/cell.h"
#include "pieces.h"
#include "report.h"

/* Throughout, index 0 is for a cell's first piece and 1 for its second. */
typedef struct {
    uint32_t pieces[2];
    uint32_t first_gate, gate_count;
    bzr_place best[2]; /* the closest pair */
    /* Whether the pieces cross oddly; and for a path with itself, the same when they swap roles,
     * which settles the other way a crossing that is exactly on a side. */
    bool odd[2];
} bzr_patch;

typedef struct {
    bzr_place places[2]; /* an end of one piece, and the nearest place on the other */
    uint32_t patch;
    uint32_t side; /* from BZR_A_FROM to BZR_B_TO: twice the piece whose end it is, plus that end */
} bzr_gate;

/* What the search of the cells has found. */
typedef struct {
    const char *call;
    double tolerance; /* scaled, as places are */
    bool self;
    bzr_pieces all;
    BZR_LIST(bzr_patch) patches;
    BZR_LIST(bzr_gate) gates;
    bzr_contacts contacts;
} bzr_findings;

/* Adds a contact at one place on each of two pieces. */
bezier_status bzr_add_point_contact(bzr_findings *f, const uint32_t pieces[2],
                                    const bzr_place places[2], bool crossing);

/* Adds the contacts that the patches make up. */
bezier_status bzr_join_patches(bzr_findings *f);

#endif
