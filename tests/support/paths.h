/* Paths for the tests. Like curves, they live until the test ends. */
#ifndef TESTS_PATHS_H
#define TESTS_PATHS_H

#include "harness.h"

const bezier_path *keep_path(bezier_path *path);

static inline const bezier_path *parsed(const char *text)
{
    bezier_path *path;
    EXPECT_OK(bezier_path_parse_svg(text, strlen(text), &path, NULL));
    return keep_path(path);
}

static inline const char *written(const bezier_path *path)
{
    size_t count = 0;
    EXPECT_STATUS(bezier_path_write_svg(path, 1e-3, 0, NULL, &count), BEZIER_ERROR_CAPACITY);
    char *text = (char *)doubles(count / sizeof(double) + 1);
    EXPECT_OK(bezier_path_write_svg(path, 1e-3, count, text, &count));
    return text;
}

#define EXPECT_PATH(path, text) expect_path(__FILE__, __LINE__, path, text)
static inline void expect_path(const char *file, int line, const bezier_path *path,
                               const char *text)
{
    if (strcmp(written(path), text) != 0)
        fail_at(file, line, "\"%s\", not \"%s\"", written(path), text);
}

#endif
