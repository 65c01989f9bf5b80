/* A libFuzzer target: what parses must write, and that text must parse and write back to itself.
 * The prefix must be what parses, and short text must read back with as many contours. */
#include <bezier/bezier.h>

#include <float.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* NULL where an arc cannot be approximated, which must then be said. */
static char *write_text(const bezier_path *path, size_t *count)
{
    bezier_status status = bezier_path_write_svg(path, DBL_MAX, 0, NULL, count);
    if (status == BEZIER_ERROR_NOT_FINITE)
        return NULL;
    char *text = status == BEZIER_ERROR_CAPACITY ? malloc(*count) : NULL;
    if (!text || bezier_path_write_svg(path, DBL_MAX, *count, text, count) != BEZIER_OK)
        abort();
    return text;
}

static void check_compact(const bezier_path *path, size_t decimals, double tolerance)
{
    static char text[1 << 16];
    size_t count;
    bezier_path *again;
    if (bezier_path_write_svg_compact(path, decimals, tolerance, sizeof text, text, &count))
        return;
    if (bezier_path_parse_svg(text, count - 1, &again, NULL) != BEZIER_OK ||
        bezier_path_contour_count(again) != bezier_path_contour_count(path))
        abort();
    bezier_path_destroy(again);
}

static void check_prefix(const char *text, size_t size)
{
    bezier_path *prefix, *strict;
    size_t used;
    if (bezier_path_parse_svg_prefix(text, size, &prefix, &used) != BEZIER_OK || used > size ||
        bezier_path_parse_svg(text, used, &strict, NULL) != BEZIER_OK ||
        bezier_path_segment_count(strict) != bezier_path_segment_count(prefix))
        abort();
    check_compact(prefix, size % 8, 0);
    check_compact(prefix, SIZE_MAX, size % 2 ? DBL_MAX : 1e-3);
    bezier_path_destroy(strict);
    bezier_path_destroy(prefix);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    check_prefix((const char *)data, size);
    bezier_path *path, *again = NULL;
    size_t offset, count;
    if (bezier_path_parse_svg((const char *)data, size, &path, &offset) != BEZIER_OK) {
        if (path || offset > size)
            abort();
        return 0;
    }
    char *first = write_text(path, &count), *second = NULL;
    if (first && (bezier_path_parse_svg(first, count - 1, &again, NULL) != BEZIER_OK ||
                  bezier_path_contour_count(again) != bezier_path_contour_count(path)))
        abort();
    if (first)
        second = write_text(again, &count);
    if (first && (!second || strcmp(first, second) != 0))
        abort();
    free(second);
    free(first);
    bezier_path_destroy(again);
    bezier_path_destroy(path);
    return 0;
}
