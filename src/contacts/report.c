#include "report.h"

#include "base/results.h"

#include <string.h>

#define ORDER_BY(field)       \
    if (p->field != q->field) \
    return p->field < q->field ? -1 : 1

/* By every field, so that any C library's sort gives the same list. */
static int compare_contacts(const void *one, const void *other)
{
    const bezier_path_contact *p = one, *q = other;
    ORDER_BY(segment_a0);
    ORDER_BY(a0);
    ORDER_BY(segment_b0);
    ORDER_BY(b0);
    ORDER_BY(segment_a1);
    ORDER_BY(a1);
    ORDER_BY(segment_b1);
    ORDER_BY(b1);
    ORDER_BY(kind);
    ORDER_BY(direction);
    return 0;
}

static void keep_the_first(bzr_contacts *all)
{
    qsort(all->kept.at, all->kept.count, sizeof(bezier_path_contact), compare_contacts);
    all->kept.count = all->kept.count < all->capacity ? all->kept.count : all->capacity;
}

bezier_status bzr_add_contact(const char *call, bzr_contacts *all, const bezier_path_contact *c)
{
    const bezier_path_contact *kept = all->kept.at;
    all->count++;
    if (all->capacity == 0 || (all->thinned && compare_contacts(c, &kept[all->capacity - 1]) >= 0))
        return BEZIER_OK;
    TRY(BZR_RESERVE(call, all->kept, 1));
    all->kept.at[all->kept.count++] = *c;
    if (all->kept.count / 2 >= all->capacity) {
        keep_the_first(all);
        all->thinned = true;
    }
    return BEZIER_OK;
}

bezier_status bzr_deliver_contacts(const char *call, bzr_contacts *all, bezier_path_contact *out,
                                   size_t *count)
{
    if (all->kept.count > 0) {
        keep_the_first(all);
        memcpy(out, all->kept.at, all->kept.count * sizeof *out);
    }
    return bzr_report_count(call, all->count, all->capacity, count);
}
