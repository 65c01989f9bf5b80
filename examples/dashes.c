/* Reads path data from standard input, trims or dashes it, and draws the result over it. */
#include "drawing.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "dashes OUTPUT.svg trim FROM TO, or dashes OUTPUT.svg dash LENGTH...\n"
    "Reads SVG path data from standard input, and writes a picture of the result to OUTPUT.svg.";

static bezier_path *read_path(void)
{
    char *text = NULL;
    size_t length = 0;
    for (size_t room = 4096; !feof(stdin); room *= 2) {
        char *larger = realloc(text, room);
        if (!larger || ferror(stdin))
            die("standard input", "cannot be read");
        text = larger;
        length += fread(text + length, 1, room - length, stdin);
    }
    bezier_path *path;
    check(bezier_path_parse_svg(text, length, &path, NULL));
    free(text);
    return path;
}

int main(int argc, char **argv)
{
    enum { MOST = 64 };
    int trim = argc == 5 && strcmp(argv[2], "trim") == 0;
    if (!trim && (argc < 4 || argc > 3 + MOST || strcmp(argv[2], "dash") != 0))
        die("usage", usage);
    double numbers[MOST], box[4];
    for (int i = 3; i < argc; i++)
        numbers[i - 3] = read_number(argv[i]);

    bezier_path *path = read_path(), *result;
    check(trim ? bezier_path_trim(path, numbers[0], numbers[1], 0, &result)
               : bezier_path_dash(path, (size_t)argc - 3, numbers, 0, 0, &result));
    check(bezier_path_bounds(path, box, box + 2));
    drawing d = drawing_open(argv[1], 1, 320, 200);
    drawing_panel(&d, NULL, 2, box);
    draw_path(&d, path, GREY, 1);
    draw_path(&d, result, ORANGE, 4);
    drawing_close(&d);
    bezier_path_destroy(result);
    bezier_path_destroy(path);
    return 0;
}
