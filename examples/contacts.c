/* Draws contacts.svg: a panel for each kind of contact, captioned by what the library finds. */
#include "drawing.h"

static const double arch[] = {0, 0, 0, 8, 8, 8, 8, 0};

static void draw_contacts(drawing *d, const bezier_curve *a, bezier_curve *b)
{
    static const char *const captions[] = {"none", "crossing", "touch", "overlap"};
    bezier_contact contacts[9];
    size_t count;
    check(bezier_curve_intersect(a, b, 1e-9, 9, contacts, &count));
    drawing_panel(d, captions[count ? contacts[0].kind : 0], 2, (double[]){-1, -1, 9, 8});
    draw_curve(d, a, BLUE, 2);
    draw_curve(d, b, GREEN, 2);
    for (size_t i = 0; i < count; i++) {
        bezier_curve *shared;
        check(bezier_curve_subinterval(a, contacts[i].a0, contacts[i].a1, &shared));
        draw_curve(d, shared, ORANGE, 5);
        draw_dot(d, bezier_curve_points(shared), ORANGE, 5);
        draw_dot(d, bezier_curve_points(shared) + 6, ORANGE, 5);
        bezier_curve_destroy(shared);
    }
    bezier_curve_destroy(b);
}

int main(void)
{
    bezier_curve *a, *b, *most;
    check(bezier_curve_create(2, 3, arch, &a));
    check(bezier_curve_subinterval(a, 0, 0.65, &most));
    drawing d = drawing_open("contacts.svg", 3, 240, 220);
    check(bezier_curve_create(2, 2, (double[]){-1, 5, 4, 0, 9, 4}, &b));
    draw_contacts(&d, a, b);
    check(bezier_curve_create(2, 2, (double[]){0, 8, 4, 4, 8, 8}, &b));
    draw_contacts(&d, a, b);
    check(bezier_curve_subinterval(a, 1, 0.3, &b));
    draw_contacts(&d, most, b);
    drawing_close(&d);
    bezier_curve_destroy(most);
    bezier_curve_destroy(a);
    return 0;
}
