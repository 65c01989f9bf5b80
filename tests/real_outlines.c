/* Cleans, strokes, grows and shrinks each outline on standard input, which real_outlines.py writes.
 * It fails on a refusal, a broken promise at a sampled point, too many excuses, or empty input. */
#include "support/curves.h"
#include "support/region_judge.h"
#include "support/stroke_judge.h"
#include "support/tally.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STROKE_PROBES = 64 };

static const char *clean(const bezier_path *path, bezier_fill_rule rule, bezier_path **result)
{
    boolean_task task = {.a = path, .rule_a = rule};
    return do_boolean(&task, result) ? bezier_last_error() : boolean_fault(&task, *result);
}

static const char *stroke(const offset_task *style)
{
    bezier_path *raw, *cleaned = NULL;
    stroke_case c = {.path = style->path,
                     .width = 2 * style->distance,
                     .cap = style->join == BEZIER_LINE_JOIN_ROUND ? BEZIER_LINE_CAP_ROUND
                                                                  : BEZIER_LINE_CAP_BUTT,
                     .join = style->join,
                     .miter_limit = style->miter_limit,
                     .tolerance = style->tolerance};
    if (bezier_path_stroke(c.path, c.width, c.cap, c.join, c.miter_limit, c.tolerance, &raw))
        return bezier_last_error();
    const char *fault = fault_in_stroke(&c, raw, STROKE_PROBES);
    fault = fault ? fault : clean(raw, BEZIER_FILL_NONZERO, &cleaned);
    bezier_path_destroy(cleaned);
    bezier_path_destroy(raw);
    return fault;
}

static const char *offset(const offset_task *task)
{
    bezier_path *result;
    const char *fault = do_offset(task, &result) ? bezier_last_error() : offset_fault(task, result);
    bezier_path_destroy(result);
    return fault;
}

static size_t report(const char *name, const char *step, const offset_task *t, const char *fault)
{
    if (fault)
        printf("%s: %s, with distance %.17g, join %d and tolerance %.17g: %s\n", name, step,
               t->distance, t->join, t->tolerance, fault);
    return fault != NULL;
}

/* The distance runs from a hairline to more than a stem, and half of the joins are round. */
static size_t count_faults(const char *name, const bezier_path *path)
{
    double low[2], high[2];
    if (bezier_path_bounds(path, low, high) != BEZIER_OK)
        return 0; /* it has no segments */
    double size = fmax(fmax(high[0] - low[0], high[1] - low[1]), 1);
    offset_task task = {.path = path, .rule = (bezier_fill_rule)random_below(2), .miter_limit = 4};
    task.distance = ldexp(size, -3 - (int)random_below(5));
    task.join = random_below(4) ? (bezier_line_join)random_below(3) : BEZIER_LINE_JOIN_ROUND;
    task.tolerance = ldexp(size, -10 - (int)random_below(8));
    bezier_path *cleaned;
    size_t faults = report(name, "cleaning", &task, clean(path, task.rule, &cleaned));
    bezier_path_destroy(cleaned);
    faults += report(name, "stroking", &task, stroke(&task));
    faults += report(name, "growing", &task, offset(&task));
    task.distance /= -2;
    return faults + report(name, "shrinking", &task, offset(&task));
}

int main(void)
{
    static char line[1 << 20];
    settle_tallies_at_exit();
    size_t outlines = 0, faults = 0;
    for (; fgets(line, sizeof line, stdin); outlines++) {
        char *data = strchr(line, '\t');
        bezier_path *path;
        if (!data || bezier_path_parse_svg(data + 1, strlen(data + 1), &path, NULL)) {
            printf("cannot read line %zu\n", outlines + 1);
            return EXIT_FAILURE;
        }
        *data = '\0';
        faults += count_faults(line, path);
        bezier_path_destroy(path);
    }
    printf("%zu outlines, %zu faults\n", outlines, faults);
    return outlines > 0 && faults == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
