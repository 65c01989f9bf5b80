/* The components of contact, which grow and merge as cells are visited: a union-find forest. */
#ifndef BZR_INTERSECT_COMPONENTS_H
#define BZR_INTERSECT_COMPONENTS_H

#include "base/list.h"
#include "monotone.h"

/* A place on each curve. */
typedef struct {
    bzr_place a, b;
} bzr_pair;

typedef struct {
    size_t parent; /* itself for a root, which alone holds the facts below for its whole tree */
    bzr_pair best; /* the closest pair seen */
    /* For each of the four end points, in the order of a cell's sides, the places on the other
     * curve that pair with it first and last on a. They differ where a doubles back. */
    bzr_place partners[4][2];
    unsigned held; /* a bit for each end point in the component */
    bool odd;      /* the curves change sides */
    bool trivial;  /* joined to equal parameters of one curve, so no contact */
} bzr_component;

/* So many need no allocation. Two cubics cross at most 9 times, but each cell makes its own. */
enum { BZR_LOCAL_COMPONENTS = 64 };
#define BZR_NO_COMPONENT SIZE_MAX

typedef struct {
    BZR_LIST(bzr_component) all;
    bzr_component buffer[BZR_LOCAL_COMPONENTS];
} bzr_components;

/* Adds a pair to a component, first making one if `*component` is BZR_NO_COMPONENT. */
bezier_status bzr_component_add(const char *call, bzr_components *r, size_t *component,
                                bzr_pair pair);

bzr_component *bzr_component_root(bzr_components *r, size_t component);
void bzr_component_add_end(bzr_component *component, int end, bzr_place partner);
void bzr_components_merge(bzr_components *r, size_t one, size_t other);

#endif
