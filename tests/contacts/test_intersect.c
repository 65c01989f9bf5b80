#include "support/outlines.h"

typedef struct {
    bezier_path_contact *all;
    size_t count;
} found;

static bezier_status meet(const bezier_path *a, const bezier_path *b, double tolerance,
                          size_t capacity, bezier_path_contact *contacts, size_t *count)
{
    return b ? bezier_path_intersect(a, b, tolerance, capacity, contacts, count)
             : bezier_path_self_intersect(a, tolerance, capacity, contacts, count);
}

/* Those of `a` with itself, if `b` is NULL. They must be sorted. */
static found contacts_of(const bezier_path *a, const bezier_path *b, double tolerance)
{
    found f = {0};
    bezier_status status = meet(a, b, tolerance, 0, NULL, &f.count);
    EXPECT_STATUS(status, f.count ? BEZIER_ERROR_CAPACITY : BEZIER_OK);
    f.all = (bezier_path_contact *)doubles(1 + f.count * sizeof *f.all / sizeof(double));
    EXPECT_OK(meet(a, b, tolerance, f.count, f.all, &f.count));
    for (const bezier_path_contact *c = f.all + 1; c < f.all + f.count; c++)
        EXPECT_TRUE(c[-1].segment_a0 < c->segment_a0 ||
                    (c[-1].segment_a0 == c->segment_a0 && c[-1].a0 <= c->a0));
    return f;
}

/* ---- Contacts that can be seen by eye ---- */

/* A place is written as segment:parameter, and an overlap with its direction. */
static const struct {
    const char *a, *b;
    double tolerance;
    const char *contacts;
} cases[] = {
    {"M0 0H4V4H0Z", "M2 2H6V6H2Z", 0, "cross 1:0.5 0:0.5; cross 2:0.5 3:0.5; "},
    {"M0 0H4V4H0Z", "M-1 -1L5 5", 0, "cross 0:0 0:0.167; cross 2:0 0:0.833; "},
    {"M0 0H4V4H0Z", "M-1 1L1 -1", 0, "touch 0:0 0:0.5; "},
    {"M0 0H4V4H0Z", "M4 4H8V8H4Z", 0, "touch 2:0 0:0; "},
    {"M0 0H4V4H0V0", "M-1 -1L1 1", 0, "touch 0:0 0:0.5; touch 3:1 0:0.5; "},
    {"M0 0H4V4", "M3 0L0 3", 0, "touch 0:0.75 0:0; "},
    {"M0 0h2h0h0h2", "M2 -1v1v0v1", 0, "cross 3:0 2:0; "},
    {"M0 0H4", "M1 0ZM2 0h0h0M3 1Z", 0, "touch 0:0.25 0:0; touch 0:0.5 1:0; "},
    {"M0 0H4V4H0Z", "M4 0H8V4H4Z", 0, "overlap -1 1:0 3:1 to 1:1 3:0; "},
    {"M0 0H4V4H0Z", "M0 2V0H1", 0, "overlap 1 3:0.5 0:0 to 0:0.25 1:1; "},
    {"M0 0H4V4H0Z", "M4 2V0H0V4H4Z", 0, "overlap -1 0:0 1:1 to 3:1 2:0; "},
    {"M0 0H8", "M1 0H7H3", 0,
     "overlap 1 0:0.125 0:0 to 0:0.875 0:1; "
     "overlap -1 0:0.375 1:1 to 0:0.875 1:0; "},
    {"M0 0Q8 0 0 0", "M2 0H8", 0,
     "overlap 1 0:0.146 0:0 to 0:0.5 0:0.333; "
     "overlap -1 0:0.5 0:0.333 to 0:0.854 0:0; "},
    /* Tangent at a joint of both: a circle on a line, in a circle, and an S through a line. */
    {"M0 0A1 1 0 0 1 0 2A1 1 0 0 1 0 0Z", "M-1 0H0H1", 0, "touch 0:0 1:0; "},
    {"M0 0A1 1 0 0 1 0 2A1 1 0 0 1 0 0Z", "M0 0A2 2 0 0 0 0 4A2 2 0 0 0 0 0Z", 0,
     "touch 0:0 0:0; "},
    {"M-2 -1Q-1 0 0 0T2 1", "M-3 0H0H3", 0, "cross 1:0 1:0; "},
    {"M-2 -1Q-1 0 0 0T2 1", "M-3 0H3", 0.01, "cross 1:0 0:0.5; "},
    {"M0 0H4V4H0Z", "M4.001 4.001H8V8H4Z", 0, ""},
    {"M0 0H4V4H0Z", "M4.001 4.001H8V8H4Z", 0.01, "touch 2:0 0:0; "},
    {"M0 0H4V4H0Z", "M.001 0H4V4.001H0Z", 0.01, "overlap 1 0:0 0:0 to 3:1 3:1; "},
    {"M-9 0H-1H1H9", "M-9 -6L-1 -.6L1 .6L9 6", 1, "cross 1:0 1:0; "},
    {"M0 0H4V4H0Z", "", 0, ""},
    /* A path with itself. */
    {"M0 0H4h0V4H0V0h0Z", NULL, 0, ""},
    {"M0 0H4V4H0Z", NULL, 1, ""},
    {"M0 0H4V4H0Z", NULL, 1e300, ""},
    {"M5 5Z", NULL, 0, ""},
    {"M0 0C4 4-4 4 0 0Z", NULL, 0, ""},
    {"M0 0C4 4-4 4 0 0", NULL, 0, "touch 0:0 0:1; "},
    {"M0 0C9 6-3 6 6 0Z", NULL, 0, "cross 0:0.173 0:0.827; "},
    {"M0 0C4 4 0 4 4 0", NULL, 1e-3, ""},
    {"M0 0Q4 0 4 4Q4 0 8 0", NULL, 1e-3, ""},
    {"M0 0L1 1V-1L-1 1V-1Z", NULL, 0, "cross 0:0 2:0.5; "},
    {"M0 0L1 1V-1L0 0L-1 -1V1Z", NULL, 0, "touch 0:0 3:0; "},
    {"M0 0H8H4", NULL, 0, "overlap -1 0:0.5 1:1 to 0:1 1:0; "},
    {"M0 0H8Z", NULL, 0, "overlap -1 0:0 1:1 to 0:1 1:0; "},
    {"M0 0H4V4L0 0H4V4Z", NULL, 0, "overlap 1 0:0 3:0 to 2:1 5:1; "},
    {"M0 0H4V4ZM0 0H4V4Z", NULL, 0, "overlap 1 0:0 3:0 to 2:1 5:1; "},
};

START_TEST(contacts_by_eye)
{
    found f = contacts_of(parsed(cases[_i].a), cases[_i].b ? parsed(cases[_i].b) : NULL,
                          cases[_i].tolerance);
    char text[1000] = "";
    for (const bezier_path_contact *c = f.all; c < f.all + f.count; c++) {
        size_t at = strlen(text);
        if (c->kind == BEZIER_CONTACT_OVERLAP)
            snprintf(text + at, sizeof text - at,
                     "overlap %d %zu:%.3g %zu:%.3g to %zu:%.3g %zu:%.3g; ", (int)c->direction,
                     c->segment_a0, c->a0, c->segment_b0, c->b0, c->segment_a1, c->a1,
                     c->segment_b1, c->b1);
        else
            snprintf(text + at, sizeof text - at, "%s %zu:%.3g %zu:%.3g; ",
                     c->kind == BEZIER_CONTACT_TOUCH ? "touch" : "cross", c->segment_a0, c->a0,
                     c->segment_b0, c->b0);
    }
    EXPECT(strcmp(text, cases[_i].contacts) == 0, "%s", text);
}
END_TEST

/* ---- Walks on a small lattice, whose contacts follow from integers alone ----
 *
 * A walk goes in eight directions, by two steps at a time, so that even diagonals meet only at
 * its *nodes*. Bending the plane makes curves of it, with the same contacts and parameters. */

enum { MOST_NODES = 160, MOST_SEGMENTS = 100, SIDE = 3, NONE = -1 };
static const int compass[8][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                  {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

typedef struct {
    int x, y;
    int next, previous; /* or NONE */
    bool starts;        /* a contour */
} node;

typedef struct {
    node nodes[MOST_NODES];
    int count;
    struct {
        int first, steps;
    } segments[MOST_SEGMENTS];
    size_t segment_count;
    bezier_path *path;
} walk;

typedef struct {
    double turn, bend, scale;
    double noise, tolerance; /* before scaling */
} setting;

static void place_of(const setting *s, double x, double y, double *p)
{
    double u = x + s->bend * y * y, v = y - s->bend * x * x;
    p[0] = u * cos(s->turn) - v * sin(s->turn) + s->noise * random_between(-1, 1);
    p[1] = u * sin(s->turn) + v * cos(s->turn) + s->noise * random_between(-1, 1);
}

/* Draws from the last node in one direction. `at` is the pen, and `end` is NULL or where to stop.
 */
static void draw(walk *w, bezier_builder *b, const setting *s, const int *step, int steps,
                 double *at, const double *end)
{
    node from = w->nodes[w->count - 1];
    double middle[2], to[2];
    w->segments[w->segment_count].first = w->count - 1;
    w->segments[w->segment_count++].steps = steps;
    for (int i = 1; i <= steps; i++, w->count++) {
        w->nodes[w->count - 1].next = w->count;
        w->nodes[w->count] =
            (node){from.x + i * step[0], from.y + i * step[1], NONE, w->count - 1, false};
    }
    place_of(s, from.x + steps * step[0] / 2.0, from.y + steps * step[1] / 2.0, middle);
    place_of(s, from.x + steps * step[0], from.y + steps * step[1], to);
    if (end)
        memcpy(to, end, sizeof to);
    if (s->bend == 0 || steps == 0)
        EXPECT_OK(bezier_builder_line_to(b, to[0] * s->scale, to[1] * s->scale));
    else
        EXPECT_OK(bezier_builder_quadratic_to(b, (2 * middle[0] - (at[0] + to[0]) / 2) * s->scale,
                                              (2 * middle[1] - (at[1] + to[1]) / 2) * s->scale,
                                              to[0] * s->scale, to[1] * s->scale));
    memcpy(at, to, sizeof to);
}

static void draw_contour(walk *w, bezier_builder *b, const setting *s)
{
    int first = w->count++;
    node *home = &w->nodes[first];
    *home = (node){2 * (int)random_below(SIDE), 2 * (int)random_below(SIDE), NONE, NONE, true};
    double start[2], at[2];
    place_of(s, home->x, home->y, start);
    memcpy(at, start, sizeof at);
    EXPECT_OK(bezier_builder_move_to(b, at[0] * s->scale, at[1] * s->scale));
    for (size_t left = 1 + random_below(7); left > 0;) {
        const int *step = compass[random_below(8)];
        int steps = 2 * (int)random_below(SIDE), x = w->nodes[w->count - 1].x + steps * step[0],
            y = w->nodes[w->count - 1].y + steps * step[1];
        if (x < 0 || y < 0 || x >= 2 * SIDE || y >= 2 * SIDE || (steps == 0 && random_below(4)))
            continue;
        /* With noise, a segment of no length is sometimes a speck. */
        draw(w, b, s, step, steps, at, steps == 0 && random_below(2) ? at : NULL);
        left -= steps > 0;
    }
    if (random_below(3) == 0)
        return;
    for (const node *n; n = &w->nodes[w->count - 1], n->x != home->x || n->y != home->y;) {
        int step[] = {(home->x > n->x) - (home->x < n->x), (home->y > n->y) - (home->y < n->y)};
        draw(w, b, s, step, 2, at, NULL);
    }
    if (at[0] != start[0] || at[1] != start[1])
        draw(w, b, s, compass[0], 0, at, start);
    EXPECT_OK(bezier_builder_close(b));
    /* The last node is the first again. */
    w->count--;
    w->nodes[w->count - 1].next = first;
    home->previous = w->count - 1;
    for (size_t i = w->segment_count - 1; w->segments[i].first == w->count; i--)
        w->segments[i].first = first;
}

static void random_walk(const setting *s, walk *w)
{
    bezier_builder *b;
    w->count = 0;
    w->segment_count = 0;
    EXPECT_OK(bezier_builder_create(&b));
    for (size_t left = 1 + random_below(2); left > 0; left--)
        draw_contour(w, b, s);
    EXPECT_OK(bezier_builder_make_path(b, &w->path));
    bezier_builder_destroy(b);
    EXPECT_TRUE(bezier_path_segment_count(w->path) == w->segment_count);
}

static int onwards(const walk *w, int i, int direction)
{
    return i == NONE ? NONE : direction > 0 ? w->nodes[i].next : w->nodes[i].previous;
}

static int node_at(const walk *w, size_t segment, double t)
{
    double steps = t * w->segments[segment].steps;
    EXPECT_NEAR(steps, round(steps), 0.01);
    int i = w->segments[segment].first;
    for (long left = lround(steps); left > 0; left--)
        i = w->nodes[i].next;
    return i;
}

typedef struct {
    const walk *a, *b;
    /* The contact, from 1, that has each pair of nodes: in [1] alone, or in [0] or [2] with the
     * step that leaves it against b or with it. */
    size_t (*owner)[MOST_NODES][MOST_NODES];
} ledger;

static bool coincide(const ledger *l, int i, int j)
{
    return i != NONE && j != NONE && l->a->nodes[i].x == l->b->nodes[j].x &&
           l->a->nodes[i].y == l->b->nodes[j].y;
}

static bool share_step(const ledger *l, int i, int j, int direction)
{
    return coincide(l, i, j) && coincide(l, onwards(l->a, i, 1), onwards(l->b, j, direction)) &&
           !(l->a == l->b && i == j && direction > 0);
}

static bool meet_alone(const ledger *l, int i, int j)
{
    for (int way = -1; way <= 1; way += 2)
        for (int other = -1; other <= 1; other += 2)
            if (coincide(l, onwards(l->a, i, way), onwards(l->b, j, other)))
                return false;
    return coincide(l, i, j);
}

static int bearing(const walk *w, int i, int direction)
{
    const node *from = &w->nodes[i], *to = &w->nodes[onwards(w, i, direction)];
    int k = 0;
    while (from->x + compass[k][0] != to->x || from->y + compass[k][1] != to->y)
        k++;
    return k;
}

/* They cross if b arrives and leaves on different sides of a. */
static int kind_at(const ledger *l, int i, int j)
{
    for (int way = -1; way <= 1; way += 2)
        if (onwards(l->a, i, way) == NONE || onwards(l->b, j, way) == NONE)
            return BEZIER_CONTACT_TOUCH;
    int in = bearing(l->a, i, -1), out = (bearing(l->a, i, 1) - in + 8) % 8;
    return ((bearing(l->b, j, -1) - in + 8) % 8 < out) != ((bearing(l->b, j, 1) - in + 8) % 8 < out)
               ? BEZIER_CONTACT_CROSSING
               : BEZIER_CONTACT_TOUCH;
}

static void enter(ledger *l, const bezier_path_contact *c, size_t number)
{
    int i = node_at(l->a, c->segment_a0, c->a0), j = node_at(l->b, c->segment_b0, c->b0),
        d = c->direction, first = i, back_i = onwards(l->a, i, -1), back_j = onwards(l->b, j, -d);
    size_t(*owner)[MOST_NODES] = l->owner[d + 1];
    EXPECT_TRUE(i >= 0 && j >= 0);
    EXPECT_TRUE(!owner[i][j] && (d != 0) == (c->kind == BEZIER_CONTACT_OVERLAP));
    if (d == 0) {
        EXPECT_TRUE(meet_alone(l, i, j) && c->kind == kind_at(l, i, j));
        EXPECT_TRUE(l->a != l->b || c->segment_a0 < c->segment_b0);
        owner[i][j] = number;
        if (l->a == l->b)
            owner[j][i] = number;
    }
    EXPECT_TRUE(d == 0 || share_step(l, i, j, d));
    while (d != 0 && share_step(l, i, j, d) && !owner[i][j]) {
        int next_i = onwards(l->a, i, 1), next_j = onwards(l->b, j, d);
        EXPECT_TRUE(next_i >= 0 && next_j >= 0);
        owner[i][j] = number;
        if (l->a == l->b)
            owner[d > 0 ? j : next_j][d > 0 ? i : next_i] = number;
        i = next_i;
        j = next_j;
    }
    EXPECT_TRUE(i == node_at(l->a, c->segment_a1, c->a1) &&
                j == node_at(l->b, c->segment_b1, c->b1));
    /* Only a loop, or a way back along itself, goes on before its start. */
    if (d != 0 && share_step(l, back_i, back_j, d))
        EXPECT_TRUE(owner[back_i][back_j] == number &&
                    (l->a->nodes[first].starts || (l->a == l->b && d < 0)));
}

static void check_walks(const walk *a, const walk *b, double tolerance)
{
    static size_t owner[3][MOST_NODES][MOST_NODES];
    static bezier_path_contact contacts[1000];
    ledger l = {.a = a, .b = b, .owner = owner};
    for (int k = 0; k < 3 * a->count; k++)
        memset(l.owner[k % 3][k / 3], 0, (size_t)b->count * sizeof(size_t));
    size_t count;
    EXPECT_OK(
        meet(a->path, a == b ? NULL : b->path, tolerance, LENGTH(contacts), contacts, &count));
    for (size_t k = 0; k < count; k++)
        enter(&l, &contacts[k], k + 1);
    for (int i = 0; i < a->count; i++)
        for (int j = 0; j < b->count; j++) {
            EXPECT_TRUE(!l.owner[1][i][j] == !meet_alone(&l, i, j));
            EXPECT_TRUE(!l.owner[0][i][j] == !share_step(&l, i, j, -1));
            EXPECT_TRUE(!l.owner[2][i][j] == !share_step(&l, i, j, 1));
        }
}

static const setting settings[] = {
    {.scale = 1},
    {.scale = 0x1p-1060},
    {.scale = 0x1p1020},
    {.scale = 1, .tolerance = 1e-3},
    {.scale = 0.1, .turn = 0.4},
    {.scale = 1, .turn = 0.78539816339744831},
    {.scale = 1, .bend = 0.0625},
    {.scale = 1e-200, .turn = 2, .bend = 0.05},
    {.scale = 1, .noise = 1e-7, .tolerance = 1e-5},
    {.scale = 1, .turn = 0.3, .bend = 0.05, .noise = 1e-7, .tolerance = 1e-5},
};

START_TEST(lattice_walks_meet_as_integers_say)
{
    for (int round = 0; round < trials(1000); round++) {
        walk a, b;
        random_walk(&settings[_i], &a);
        random_walk(&settings[_i], &b);
        check_walks(&a, &b, settings[_i].tolerance);
        check_walks(&a, &a, settings[_i].tolerance);
        bezier_path_destroy(a.path);
        bezier_path_destroy(b.path);
    }
}
END_TEST

/* ---- Curves of every kind ---- */

static void expect_together(const bezier_path *a, size_t i, double s, const bezier_path *b,
                            size_t j, double t)
{
    const double *p = point_at(bezier_path_segment(a, i), s),
                 *q = point_at(bezier_path_segment(b, j), t);
    EXPECT_NEAR(hypot(p[0] - q[0], p[1] - q[1]), 0, 1e-9);
}

START_TEST(in_general_position_the_segments_contacts_are_all)
{
    for (int round = 0; round < trials(40); round++) {
        const bezier_path *a = random_outline(3);
        bezier_path *b;
        EXPECT_OK(bezier_path_transform(random_outline(3), (double[]){0.96, 0.28, -0.28, 0.96},
                                        (double[]){random_between(-9, 0), 9}, &b));
        keep_path(b);
        size_t total = 0, count;
        bezier_contact room[16];
        for (size_t i = 0; i < bezier_path_segment_count(a); i++)
            for (size_t j = 0; j < bezier_path_segment_count(b); j++, total += count)
                EXPECT_OK(bezier_curve_intersect(bezier_path_segment(a, i),
                                                 bezier_path_segment(b, j), 0, LENGTH(room), room,
                                                 &count));
        found f = contacts_of(a, b, 0);
        EXPECT_TRUE(f.count == total && total % 2 == 0);
        for (const bezier_path_contact *c = f.all; c < f.all + f.count; c++) {
            EXPECT_TRUE(c->kind == BEZIER_CONTACT_CROSSING);
            expect_together(a, c->segment_a0, c->a0, b, c->segment_b0, c->b0);
        }
    }
}
END_TEST

START_TEST(a_path_overlaps_its_dashes_once_each)
{
    const bezier_path *path = parsed("M0 0C9 -4 20 3 20 9A9 6 0 0 1 5 12Q-4 9 -2 4Z");
    for (int round = 0; round < trials(50); round++) {
        bezier_path *dashes;
        double pattern[] = {random_between(0.1, 30), random_between(0.1, 5)};
        EXPECT_OK(bezier_path_dash(path, 2, pattern, random_between(0, 30), 0, &dashes));
        found f = contacts_of(keep_path(dashes), path, 0);
        EXPECT_TRUE(f.count == bezier_path_contour_count(dashes));
        for (size_t k = 0, first, count; k < f.count; k++) {
            const bezier_path_contact *c = &f.all[k];
            EXPECT_OK(bezier_path_contour(dashes, k, &first, &count, NULL));
            EXPECT_TRUE(c->kind == BEZIER_CONTACT_OVERLAP && c->direction == 1);
            EXPECT_TRUE(c->segment_a0 == first && c->segment_a1 == first + count - 1);
            EXPECT_TRUE(c->a0 == 0 && c->a1 == 1);
            expect_together(dashes, c->segment_a0, 0, path, c->segment_b0, c->b0);
            expect_together(dashes, c->segment_a1, 1, path, c->segment_b1, c->b1);
        }
    }
}
END_TEST

/* One open contour of a curve's pieces, with a joint at `cut` and some more at random. */
static const bezier_path *cut_up(const bezier_curve *curve, double cut)
{
    double t[] = {0, random_between(0.05, 0.4), cut, random_between(0.6, 0.95), 1};
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    for (size_t i = 0; i + 1 < LENGTH(t); i++)
        EXPECT_OK(bezier_builder_add_curve(b, piece_of(curve, t[i], t[i + 1])));
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    return keep_path(path);
}

/* Two graphs that differ by (2 t - 1)^k, whose coefficients alternate, cross just if k is odd. */
START_TEST(tangent_contacts_at_joints_keep_their_kind)
{
    for (int round = 0; round < trials(300); round++) {
        size_t k = 1 + random_below(4);
        double turn = round % 2 ? random_between(0, 7) : 0, bulge = (double)random_below(3) / 4;
        const bezier_path *paths[2];
        for (size_t which = 0; which < 2; which++) {
            double p[10];
            for (size_t i = 0; i <= k; i++) {
                double x = (double)i / (double)k,
                       y = bulge * x * (1 - x) + (double)which * (i % 2 ? 0.5 : -0.5);
                p[2 * i] = x * cos(turn) - y * sin(turn);
                p[2 * i + 1] = x * sin(turn) + y * cos(turn);
            }
            const bezier_curve *curve = curve_of(2, k, p);
            double miss = random_below(2) ? 0 : ldexp(1, -20 - (int)random_below(33));
            paths[which] =
                cut_up(random_below(2) ? curve : reversed(curve), 0.5 + miss * (double)which);
        }
        found f = contacts_of(paths[0], paths[1], 0);
        EXPECT_TRUE(f.count == 1);
        /* Joints that lie well apart within a tangent contact bound an overlap. */
        const double *p = bezier_curve_points(bezier_path_segment(paths[0], 2)),
                     *q = bezier_curve_points(bezier_path_segment(paths[1], 2));
        if (f.all->kind == BEZIER_CONTACT_OVERLAP)
            EXPECT_TRUE(k > 1 && hypot(p[0] - q[0], p[1] - q[1]) > 0x1p-44);
        else
            EXPECT_TRUE(f.all->kind == (k % 2 ? BEZIER_CONTACT_CROSSING : BEZIER_CONTACT_TOUCH));
    }
}
END_TEST

/* Of any degree, with weights or without: one overlap, and each own crossing both ways round. */
START_TEST(a_curve_meets_its_pieces_as_it_meets_itself)
{
    for (int round = 0; round < trials(100); round++) {
        double p[2 * 9], w[9];
        for (size_t i = 0; i < LENGTH(p); i++) {
            p[i] = random_between(-1, 1);
            w[i / 2] = random_between(0.5, 2);
        }
        const bezier_curve *curve = curve_of(2, 2 + random_below(7), p);
        curve = round % 2 ? weighted(curve, w) : curve;
        bezier_contact own[32];
        size_t count, overlaps = 0;
        EXPECT_OK(bezier_curve_self_intersect(curve, 1e-9, LENGTH(own), own, &count));
        double cut = count > 0 && fabs(own->a0 - 0.5) < 0.1 ? own->a0 : 0.5;
        const bezier_path *path = cut_up(curve, cut);
        EXPECT_TRUE(contacts_of(path, NULL, 1e-9).count == count);
        found f = contacts_of(path, cut_up(reversed(curve), 1 - cut), 1e-9);
        for (const bezier_path_contact *c = f.all; c < f.all + f.count; c++) {
            EXPECT_TRUE(c->kind != BEZIER_CONTACT_TOUCH);
            overlaps += c->direction == -1 && c->segment_a0 == 0 && c->a0 == 0 &&
                        c->segment_a1 == 3 && c->a1 == 1;
        }
        EXPECT_TRUE(overlaps == 1 && f.count == 1 + 2 * count);
    }
}
END_TEST

static const bezier_path *polygon(size_t sides, double x)
{
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    EXPECT_OK(bezier_builder_move_to(b, x + 1, 0));
    for (size_t i = 1; i < sides; i++) {
        double angle = 8 * atan(1) * (double)i / (double)sides;
        EXPECT_OK(bezier_builder_line_to(b, x + cos(angle), sin(angle)));
    }
    EXPECT_OK(bezier_builder_close(b));
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    return keep_path(path);
}

START_TEST(segments_may_be_shorter_than_the_tolerance)
{
    const double tolerance = 0.02;
    const bezier_path *circle = polygon(1000, 0);
    bezier_path *backwards;
    EXPECT_OK(bezier_path_reverse(polygon(777, 0), &backwards));
    EXPECT_TRUE(contacts_of(circle, NULL, tolerance).count == 0);
    found f = contacts_of(circle, keep_path(backwards), tolerance);
    EXPECT_TRUE(f.count == 1 && f.all->direction == -1);
    EXPECT_TRUE(f.all->segment_a0 == 0 && f.all->segment_a1 == 999 && f.all->a1 == 1);
    f = contacts_of(circle, polygon(777, sqrt(2)), tolerance);
    EXPECT_TRUE(f.count == 2 && f.all[0].kind == BEZIER_CONTACT_CROSSING &&
                f.all[1].kind == BEZIER_CONTACT_CROSSING);
}
END_TEST

/* ---- Size ---- */

/* All of the hatching's boxes overlap, and so many pairs would pass the limit on steps. */
START_TEST(hatching_costs_only_its_contacts)
{
    enum { LINES = 40000 };
    const bezier_path *hatching = repeated("M0 0", "l1e6 1e6m-999999-1e6", LINES);
    EXPECT_TRUE(contacts_of(hatching, NULL, 0).count == 0);
    /* Each zigzag spans 100 lines. */
    found f = contacts_of(hatching, repeated("M500000.5 5e5", "l101 1l-99 1", 200), 0);
    EXPECT_TRUE(f.count == 400 * 100);
    f = contacts_of(repeated("M499999.5 5e5h5e4M0 0", "l1e6 1e6m-999999-1e6", 1000), NULL, 0);
    EXPECT_TRUE(f.count == 1000);
}
END_TEST

START_TEST(a_huge_grid_is_refused)
{
    const bezier_path *rows = repeated("M-1 0", "h1e6m-1e6 1", 50000),
                      *columns = repeated("M0 -1", "v1e6m1-1e6", 50000);
    size_t count = 7;
    EXPECT_STATUS(bezier_path_intersect(rows, columns, 0, 0, NULL, &count), BEZIER_ERROR_LIMIT);
    EXPECT_TRUE(count == 7 && strstr(bezier_last_error(), "2^22 contacts"));
}
END_TEST

START_TEST(a_short_buffer_gets_the_first)
{
    const bezier_path *path = random_outline(12);
    found f = contacts_of(path, NULL, 0);
    EXPECT_TRUE(f.count > 50);
    for (size_t capacity = 1, count; capacity < f.count; capacity += 1 + capacity / 2) {
        void *some = doubles(capacity * sizeof *f.all / sizeof(double));
        EXPECT_STATUS(bezier_path_self_intersect(path, 0, capacity, some, &count),
                      BEZIER_ERROR_CAPACITY);
        EXPECT_TRUE(count == f.count && memcmp(some, f.all, capacity * sizeof *f.all) == 0);
    }
    EXPECT_TRUE(sizeof *f.all == 4 * sizeof(size_t) + 4 * sizeof(double) + 2 * sizeof(int32_t));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, contacts_by_eye, 0, LENGTH(cases));
    tcase_add_loop_test(tests, lattice_walks_meet_as_integers_say, 0, LENGTH(settings));
    tcase_add_test(tests, in_general_position_the_segments_contacts_are_all);
    tcase_add_test(tests, a_path_overlaps_its_dashes_once_each);
    tcase_add_test(tests, tangent_contacts_at_joints_keep_their_kind);
    tcase_add_test(tests, a_curve_meets_its_pieces_as_it_meets_itself);
    tcase_add_test(tests, segments_may_be_shorter_than_the_tolerance);
    ADD_HUGE_TEST(tests, hatching_costs_only_its_contacts);
    ADD_HUGE_TEST(tests, a_huge_grid_is_refused);
    tcase_add_test(tests, a_short_buffer_gets_the_first);
}
