/* A program for Microsoft's ABI that calls the DLL of MinGW-w64. It needs no C library, so that it
 * links without Microsoft's. */
#include <bezier/bezier.h>

/* Code with doubles refers to this, which that library would define. */
int _fltused; /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

int main(void)
{
    static const double points[] = {0, 0, 1, 4, 4, 0};
    bezier_curve *curve = NULL;
    double middle[2];
    int right = bezier_curve_create(2, 2, points, &curve) == BEZIER_OK &&
                bezier_curve_evaluate(curve, 0.5, middle) == BEZIER_OK && middle[0] == 1.5 &&
                middle[1] == 2 &&
                bezier_curve_evaluate(NULL, 0.5, middle) == BEZIER_ERROR_ARGUMENT &&
                bezier_last_error()[0] == 'b';
    bezier_curve_destroy(curve);
    return !right;
}
