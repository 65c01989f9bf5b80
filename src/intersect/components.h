/* Connected regions of contact, which grow and merge as cells are visited. */
#ifndef BZR_INTERSECT_COMPONENTS_H
#define BZR_INTERSECT_COMPONENTS_H

#include "monotone.h"

/* A place on each curve. */
typedef struct {
    bzr_place a, b;
} bzr_pair;

typedef struct {
    size_t parent;
    bzr_pair best; /* the closest pair seen */
    /* For each of the four end points, its pairs that come first and last on a. They differ where a
     * curve doubles back. */
    bzr_pair ends[4][2];
    unsigned held; /* a bit for each end point in the region */
    bool odd;      /* the curves change sides */
    bool diagonal; /* joined to equal parameters of one curve */
} bzr_region;

enum { BZR_LOCAL_REGIONS = 64 };
#define BZR_NO_REGION SIZE_MAX

typedef struct {
    bzr_region *all;
    size_t count, capacity;
    bzr_region local[BZR_LOCAL_REGIONS];
} bzr_regions;

void bzr_regions_open(bzr_regions *r);
void bzr_regions_close(bzr_regions *r);

/* Adds a pair to a region, first making one if `*region` is BZR_NO_REGION. */
bezier_status bzr_region_add(const char *call, bzr_regions *r, size_t *region, bzr_pair pair);

bzr_region *bzr_region_root(bzr_regions *r, size_t region);
void bzr_region_add_end(bzr_region *region, int end, bzr_pair pair);
void bzr_regions_merge(bzr_regions *r, size_t one, size_t other);

#endif
