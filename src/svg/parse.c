/* The reader of SVG path data. */
#include "svg.h"

typedef struct {
    const char *start, *next, *end;
    bezier_builder *builder;
    size_t smooth_degree; /* of the last segment, if a smooth command may mirror its handle */
    double handle[2];
} reader;

static BZR_COLD bezier_status expected(const reader *r, const char *what)
{
    const char *call = r->builder->call;
    size_t offset = (size_t)(r->next - r->start);
    if (r->next == r->end)
        return FAIL(call, BEZIER_ERROR_SYNTAX, "expected %s at byte %zu, where the text ends", what,
                    offset);
    unsigned char found = (unsigned char)*r->next;
    bool wide = offset <= 1 && r->end - r->start >= 2 &&
                (!r->start[0] != !r->start[1] || !memcmp(r->start, "\xff\xfe", 2) ||
                 !memcmp(r->start, "\xfe\xff", 2));
    if (wide)
        return FAIL(call, BEZIER_ERROR_SYNTAX, "the text is UTF-16; convert it to UTF-8");
    if (found == '<' && !r->builder->has_point)
        return FAIL(call, BEZIER_ERROR_SYNTAX,
                    "the text is an SVG document or element; pass only a path's d attribute");
    if (found > ' ' && found < 0x7f)
        return FAIL(call, BEZIER_ERROR_SYNTAX, "expected %s at byte %zu, not '%c'", what, offset,
                    found);
    return FAIL(call, BEZIER_ERROR_SYNTAX, "expected %s at byte %zu, not the byte 0x%02x", what,
                offset, found);
}

BZR_INLINE void skip_space(reader *r)
{
    while (r->next < r->end &&
           (*r->next == ' ' || (*r->next >= '\t' && *r->next <= '\r' && *r->next != '\v')))
        r->next++;
}

BZR_INLINE void skip_separator(reader *r)
{
    skip_space(r);
    if (r->next < r->end && *r->next == ',') {
        r->next++;
        skip_space(r);
    }
}

/* Reads a command's numbers. In `kinds`, x and y are coordinates, f a flag and n any number. */
static bezier_status read_arguments(reader *r, const char *kinds, bool relative, double *values)
{
    for (; *kinds; kinds++, values++) {
        const char *after = r->next + (r->next < r->end);
        if (*kinds == 'f') {
            if (r->next == r->end || (*r->next != '0' && *r->next != '1'))
                return expected(r, "a flag, 0 or 1,");
            *values = *r->next - '0';
        } else if (!(after = bzr_read_decimal(r->next, r->end, values))) {
            return expected(r, "a number");
        }
        if (relative && *kinds >= 'x')
            *values += r->builder->point[*kinds - 'x'];
        if (UNLIKELY(!isfinite(*values)))
            return FAIL(r->builder->call, BEZIER_ERROR_NOT_FINITE,
                        "the number at byte %zu overflows", (size_t)(r->next - r->start));
        r->next = after;
        skip_separator(r);
    }
    return BEZIER_OK;
}

/* A smooth command's first handle mirrors that of a segment of its own degree before it. */
static bezier_status read_curve(reader *r, size_t degree, bool smooth, bool relative)
{
    double p[6] = {0};
    const double *point = r->builder->point;
    for (size_t k = 0; smooth && k < 2; k++)
        p[k] = r->smooth_degree == degree ? point[k] + (point[k] - r->handle[k]) : point[k];
    if (!bzr_all_finite(p, 2))
        return FAIL(r->builder->call, BEZIER_ERROR_NOT_FINITE,
                    "the mirrored handle at byte %zu overflows", (size_t)(r->next - r->start));
    TRY(read_arguments(r, &"xyxyxy"[6 - 2 * (degree - smooth)], relative, p + 2 * smooth));
    r->smooth_degree = degree;
    if (degree > 1)
        memcpy(r->handle, p + 2 * (degree - 2), sizeof r->handle);
    return bzr_draw(r->builder, degree, p, NULL);
}

static bezier_status read_segment(reader *r, char command, bool relative)
{
    if (command == 'l' || command == 'q' || command == 't' || command == 'c' || command == 's')
        return read_curve(r,
                          command == 'l'                     ? 1
                          : command == 'q' || command == 't' ? 2
                                                             : 3,
                          command == 't' || command == 's', relative);
    double v[7] = {r->builder->point[0], r->builder->point[1]};
    r->smooth_degree = 0;
    if (command == 'a') {
        TRY(read_arguments(r, "nnnffxy", relative, v));
        return bzr_draw_arc(r->builder, (bzr_svg_arc){.radius_x = v[0],
                                                      .radius_y = v[1],
                                                      .radians = fmod(v[2], 180) * (BZR_PI / 180),
                                                      .large = v[3] != 0,
                                                      .positive = v[4] != 0,
                                                      .end = {v[5], v[6]}});
    }
    TRY(read_arguments(r,
                       command == 'm'   ? "xy"
                       : command == 'h' ? "x"
                                        : "y",
                       relative, v + (command == 'v')));
    if (command != 'm')
        return bzr_draw(r->builder, 1, v, NULL);
    bzr_move(r->builder, v);
    return BEZIER_OK;
}

static bool at_number(const reader *r)
{
    return r->next < r->end && *r->next >= '+' && *r->next <= '9' && *r->next != ',' &&
           *r->next != '/';
}

static bool is_command(char lower)
{
    enum {
        LETTERS = 1 << 0 | 1 << 2 | 1 << 7 | 1 << 11 | 1 << 12 | 1 << 16 | 1 << 18 | 1 << 19 |
                  1 << 21 | 1 << 25
    };
    return lower >= 'a' && lower <= 'z' && (LETTERS >> (lower - 'a') & 1); /* a c h l m q s t v z */
}

static bezier_status read_commands(reader *r)
{
    if (r->end - r->next >= 3 && memcmp(r->next, "\xef\xbb\xbf", 3) == 0)
        r->next += 3;
    for (skip_space(r); r->next < r->end;) {
        char command = (char)(*r->next | 0x20);
        bool relative = command == *r->next;
        if (!r->builder->has_point && command != 'm')
            return expected(r, "a move, M or m,");
        if (!is_command(command))
            return expected(r, "a command");
        r->next++;
        skip_space(r);
        if (command == 'z') {
            r->smooth_degree = 0;
            TRY(bzr_close(r->builder));
            continue;
        }
        do {
            TRY(read_segment(r, command, relative));
            command = (char)(command == 'm' ? 'l' : command);
        } while (at_number(r));
    }
    return BEZIER_OK;
}

bezier_status bezier_path_parse_svg(const char *text, size_t length, bezier_path **out,
                                    size_t *error_offset)
{
    if (error_offset)
        *error_offset = 0;
    REQUIRE_OUTPUT(out);
    if (length > BEZIER_MAX_SVG_LENGTH)
        return FAIL(__func__, BEZIER_ERROR_LIMIT, "length is %zu, past the limit of 2^29 bytes",
                    length);
    if (length > 0)
        REQUIRE(text);
    else
        text = "";
    bezier_builder builder;
    bzr_builder_open(__func__, &builder);
    reader r = {.start = text, .next = text, .end = text + length, .builder = &builder};
    bezier_status status = read_commands(&r);
    if (status != BEZIER_OK && error_offset)
        *error_offset = (size_t)(r.next - text);
    return bzr_builder_conclude(&builder, status, out);
}
