/* What the two writers share. */
#ifndef BZR_SVG_OUTPUT_H
#define BZR_SVG_OUTPUT_H

#include "svg.h"

/* The caller's buffer. What does not fit is only counted. */
typedef struct {
    char *text;
    size_t capacity, count;
} bzr_output;

BZR_INLINE void bzr_put(bzr_output *out, const char *bytes, size_t count)
{
    if (out->count < out->capacity)
        memcpy(out->text + out->count, bytes,
               count < out->capacity - out->count ? count : out->capacity - out->count);
    out->count += count;
}

/* Ends the text. After a failure it is left empty, since a cut number would read as another. */
BZR_INLINE bezier_status bzr_output_conclude(const char *call, bzr_output *out,
                                             bezier_status status, size_t *count)
{
    bzr_put(out, "", 1);
    if (status == BEZIER_OK)
        status = bzr_report_count(call, out->count, out->capacity, count);
    if (status != BEZIER_OK && out->capacity > 0)
        out->text[0] = '\0';
    return status;
}

/* One past the last segment of a contour that needs a command. Z brings back a last line, unless
 * that has no length and follows another segment. */
BZR_INLINE size_t bzr_written_end(const bezier_path *path, size_t contour)
{
    size_t end = path->contours[contour].end;
    const bezier_curve *last = bzr_segment(path, end - 1);
    bool alone = end - bzr_contour_start(path, contour) == 1;
    return end -
           (path->contours[contour].closed && last->degree == 1 && (alone || !bzr_is_point(last)));
}

#endif
