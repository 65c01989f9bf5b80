/* The writer of SVG path data, in absolute commands. */
#include "approximate/approximate.h"
#include "output.h"

static void put_command(bzr_output *out, char command, const double *numbers, size_t count)
{
    char text[6 * BZR_DECIMAL_BUFFER], *end = text;
    for (size_t i = 0; i < count; i++) {
        *end++ = (char)(i ? ' ' : command);
        end = bzr_write_decimal(numbers[i], end);
    }
    bzr_put(out, text, (size_t)(end - text));
}

static void put_path(bzr_output *out, const bezier_path *path)
{
    static const char commands[] = " LQC";
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t first = bzr_contour_start(path, k), end = bzr_written_end(path, k);
        put_command(out, 'M', bzr_segment(path, first)->points, 2);
        for (size_t i = first; i < end; i++) {
            const bezier_curve *segment = bzr_segment(path, i);
            put_command(out, commands[segment->degree], segment->points + 2,
                        2 * (size_t)segment->degree);
        }
        bzr_put(out, "Z", path->contours[k].closed);
    }
}

bezier_status bezier_path_write_svg(const bezier_path *path, double tolerance, size_t capacity,
                                    char *text, size_t *count)
{
    REQUIRE(path);
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    TRY(bzr_check_buffer(__func__, "text", capacity, text, count));
    bezier_path *cubics = NULL;
    for (size_t i = 0; i < path->segment_count && !cubics; i++)
        if (bzr_segment(path, i)->rational || bzr_segment(path, i)->degree > 3)
            TRY(bzr_approximate(__func__, path, 3, tolerance, &cubics));
    bzr_output out = {.text = text, .capacity = capacity};
    put_path(&out, cubics ? cubics : path);
    bezier_path_destroy(cubics);
    return bzr_output_conclude(__func__, &out, BEZIER_OK, count);
}
