#include "polynomial.h"

void bzr_restrict_vectors(size_t degree, vec2 *c, double low, double high)
{
    if (degree == 3)
        bzr_keep_between_vectors(3, c, low, high);
    else if (degree == 2)
        bzr_keep_between_vectors(2, c, low, high);
    else
        bzr_keep_between_vectors(degree, c, low, high);
}
