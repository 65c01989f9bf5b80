/* An outside program, valid as C99 and as C++11. */

/* The guards of an unrelated libbezier must not hide our header. */
#define BEZIER_H
#define BEZIER_CURVE_H
#include <bezier/bezier.h>

#include <stdio.h>

int main(void)
{
    const double arch[] = {0, 0, 0, 8, 8, 8, 8, 0}, t0 = 0.25, t1 = 0.75;
    double piece[8];
    if (bezier_version() != BEZIER_VERSION ||
        bezier_batch_subinterval(1, 2, 3, arch, &t0, &t1, piece) != BEZIER_OK)
        return 1;
    printf("%s %g %g\n", BEZIER_VERSION_STRING, piece[0], piece[1]);
    return 0;
}
