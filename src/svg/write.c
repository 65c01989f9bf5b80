/* The writer of SVG path data, in absolute commands. */
#include "path/approximate.h"
#include "svg.h"

typedef struct {
    char *text;
    size_t capacity, count;
} writer;

static void put(writer *w, const char *bytes, size_t count)
{
    if (w->count < w->capacity)
        memcpy(w->text + w->count, bytes,
               count < w->capacity - w->count ? count : w->capacity - w->count);
    w->count += count;
}

static void put_command(writer *w, char command, const double *numbers, size_t count)
{
    char text[6 * BZR_DECIMAL_ROOM], *end = text;
    for (size_t i = 0; i < count; i++) {
        *end++ = (char)(i ? ' ' : command);
        end = bzr_write_decimal(numbers[i], end);
    }
    put(w, text, (size_t)(end - text));
}

static void put_path(writer *w, const bezier_path *path)
{
    static const char commands[] = " LQC";
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t first = bzr_contour_start(path, k), end = path->contours[k].end;
        const bezier_curve *last = bzr_segment(path, end - 1);
        /* Z brings back a last line, unless that has no length and follows another segment. */
        bool closed = path->contours[k].closed;
        end -= closed && last->degree == 1 &&
               (end - first == 1 || !bzr_same_point(last->points, last->points + 2));
        put_command(w, 'M', bzr_segment(path, first)->points, 2);
        for (size_t i = first; i < end; i++) {
            const bezier_curve *segment = bzr_segment(path, i);
            put_command(w, commands[segment->degree], segment->points + 2,
                        2 * (size_t)segment->degree);
        }
        put(w, "Z", closed);
    }
    put(w, "", 1);
}

bezier_status bezier_path_write_svg(const bezier_path *path, double tolerance, size_t capacity,
                                    char *text, size_t *count)
{
    REQUIRE(path);
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    REQUIRE(count);
    if (capacity > 0)
        REQUIRE(text);
    bezier_path *cubics = NULL;
    for (size_t i = 0; i < path->segment_count && !cubics; i++)
        if (bzr_segment(path, i)->rational || bzr_segment(path, i)->degree > 3)
            TRY(bzr_approximate(__func__, path, 3, tolerance, &cubics));
    writer w = {text, capacity, 0};
    put_path(&w, cubics ? cubics : path);
    bezier_path_destroy(cubics);
    if (w.count > capacity && capacity > 0)
        text[0] = '\0'; /* a cut number would read as another */
    return bzr_report_count(__func__, w.count, capacity, count);
}
