/* The reader of SVG path data.
 *
 * Every point that a later one depends on is kept as the exact decimal that the text makes it, and
 * each coordinate is rounded once, from that. So points that the text makes equal are equal,
 * however each was reached. */
#include "svg.h"
#include "syntax_error.h"

typedef struct {
    const char *start, *next, *end;
    const char *drawn; /* the end of the last whole segment or move */
    bezier_builder *builder;
    size_t smooth_degree;  /* of the last segment, if a smooth command may mirror its handle */
    bzr_decimal point[2];  /* the present one */
    bzr_decimal handle[2]; /* the control point before it */
    bzr_decimal first[2];  /* of the contour */
} reader;

static BZR_COLD bezier_status expected(const reader *r, const char *what)
{
    bzr_set_syntax_error(r->builder->call, r->start, r->next, r->end, what);
    return BEZIER_ERROR_SYNTAX;
}

static BZR_COLD bezier_status overflows(const reader *r, const char *what)
{
    return FAIL(r->builder->call, BEZIER_ERROR_NOT_FINITE, "the %s at byte %zu overflows", what,
                (size_t)(r->next - r->start));
}

BZR_INLINE void skip_space(reader *r)
{
    r->next = bzr_skip_space(r->next, r->end);
}

BZR_INLINE void skip_separator(reader *r)
{
    skip_space(r);
    if (r->next < r->end && *r->next == ',') {
        r->next++;
        skip_space(r);
    }
}

/* Reads a number and adds `origin`, unless that is NULL. It may be `exact` itself. */
BZR_INLINE bezier_status read_number(reader *r, const bzr_decimal *origin, bzr_decimal *exact,
                                     double *value)
{
    bzr_decimal step;
    const char *after = bzr_read_decimal(r->next, r->end, origin ? &step : exact);
    if (!after)
        return expected(r, "a number");
    if (origin)
        bzr_decimal_add(origin, 1, &step, exact);
    *value = bzr_decimal_value(exact);
    if (!origin && *r->next == '-')
        *value = -fabs(*value); /* -0 reads back too */
    if (UNLIKELY(!isfinite(*value)))
        return overflows(r, "number");
    r->next = after;
    skip_separator(r);
    return BEZIER_OK;
}

BZR_INLINE bezier_status read_coordinate(reader *r, size_t axis, bool relative, bzr_decimal *exact,
                                         double *point)
{
    return read_number(r, relative ? &r->point[axis] : NULL, &exact[axis], &point[axis]);
}

BZR_INLINE bezier_status read_point(reader *r, bool relative, bzr_decimal *exact, double *point)
{
    TRY(read_coordinate(r, 0, relative, exact, point));
    return read_coordinate(r, 1, relative, exact, point);
}

static bezier_status read_flag(reader *r, bool *flag)
{
    if (r->next == r->end || (*r->next != '0' && *r->next != '1'))
        return expected(r, "a flag, 0 or 1,");
    *flag = *r->next++ == '1';
    skip_separator(r);
    return BEZIER_OK;
}

BZR_INLINE void copy_point(const bzr_decimal *point, bzr_decimal *copy)
{
    bzr_decimal_copy(&point[0], &copy[0]);
    bzr_decimal_copy(&point[1], &copy[1]);
}

/* A smooth command's first handle mirrors that of a segment of its own degree before it, and is
 * otherwise collapsed. */
static bezier_status mirror_handle(reader *r, size_t degree, double *handle)
{
    if (r->smooth_degree != degree) {
        copy_point(r->point, r->handle);
        vec_store(handle, r->builder->point);
        return BEZIER_OK;
    }
    for (size_t k = 0; k < 2; k++) {
        bzr_decimal_add(&r->point[k], -1, &r->handle[k], &r->handle[k]);
        bzr_decimal_add(&r->point[k], 1, &r->handle[k], &r->handle[k]);
        handle[k] = bzr_decimal_value(&r->handle[k]);
    }
    return bzr_all_finite(handle, 2) ? BEZIER_OK : overflows(r, "mirrored handle");
}

static bezier_status read_curve(reader *r, size_t degree, bool smooth, bool relative)
{
    double p[6];
    if (smooth)
        TRY(mirror_handle(r, degree, p));
    for (size_t i = smooth; i < degree; i++)
        TRY(read_point(r, relative, i + 1 < degree ? r->handle : r->point, p + 2 * i));
    r->smooth_degree = degree;
    return bzr_draw(r->builder, degree, bzr_as_vectors(p), NULL);
}

static bezier_status read_axis_line(reader *r, size_t axis, bool relative)
{
    double end[] = {r->builder->point[X], r->builder->point[Y]};
    TRY(read_coordinate(r, axis, relative, r->point, end));
    r->smooth_degree = 0;
    return bzr_draw_line(r->builder, vec_load(end));
}

static bezier_status read_arc(reader *r, bool relative)
{
    bzr_svg_arc arc = {0};
    bzr_decimal exact[2];
    double numbers[3];
    for (size_t i = 0; i < 3; i++)
        TRY(read_number(r, NULL, exact, &numbers[i]));
    arc.radius_x = numbers[0];
    arc.radius_y = numbers[1];
    bzr_rotate_arc(&arc, numbers[2]);
    TRY(read_flag(r, &arc.large));
    TRY(read_flag(r, &arc.positive));
    copy_point(r->point, exact);
    TRY(read_point(r, relative, r->point, numbers));
    arc.end = vec_load(numbers);
    for (size_t k = 0; k < 2; k++) {
        bzr_decimal_add(&r->point[k], -1, &exact[k], &exact[k]);
        arc.chord[k] = bzr_decimal_value(&exact[k]);
    }
    r->smooth_degree = 0;
    return bzr_draw_arc(r->builder, arc);
}

static bezier_status read_move(reader *r, bool relative)
{
    double point[2];
    TRY(read_point(r, relative, r->point, point));
    copy_point(r->point, r->first);
    r->smooth_degree = 0;
    bzr_move(r->builder, vec_load(point));
    return BEZIER_OK;
}

static bezier_status close_contour(reader *r)
{
    copy_point(r->first, r->point);
    r->smooth_degree = 0;
    return bzr_close(r->builder);
}

/* Reads one set of a command's numbers, and draws only once they are all there. */
static bezier_status read_segment(reader *r, char command, bool relative)
{
    switch (command) {
    case 'm':
        return read_move(r, relative);
    case 'l':
        return read_curve(r, 1, false, relative);
    case 'h':
    case 'v':
        return read_axis_line(r, command == 'v', relative);
    case 'q':
    case 't':
        return read_curve(r, 2, command == 't', relative);
    case 'c':
    case 's':
        return read_curve(r, 3, command == 's', relative);
    case 'a':
        return read_arc(r, relative);
    default:
        return close_contour(r);
    }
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

/* SVG 2's word for no path. */
static bool is_none(const reader *r)
{
    return r->end - r->next >= 4 && memcmp(r->next, "none", 4) == 0 &&
           bzr_skip_space(r->next + 4, r->end) == r->end;
}

static bezier_status read_commands(reader *r)
{
    r->next = bzr_skip_preamble(r->start, r->end);
    if (is_none(r))
        r->next = r->end;
    r->drawn = r->next;
    while (r->next < r->end) {
        char command = (char)(*r->next | 0x20);
        bool relative = command == *r->next;
        if (!r->builder->has_point && command != 'm')
            return expected(r, "a move, M or m,");
        if (!is_command(command))
            return expected(r, "a command");
        r->next++;
        skip_space(r);
        do {
            TRY(read_segment(r, command, relative));
            r->drawn = r->next;
            command = (char)(command == 'm' ? 'l' : command);
        } while (command != 'z' && at_number(r));
    }
    return BEZIER_OK;
}

/* Sets the fields one by one, since clearing the buffer for long decimals would cost a short path
 * more than reading it. The builder needs no concluding if this fails. */
static bezier_status open_reader(const char *call, const char *text, size_t length,
                                 bezier_builder *builder, reader *r)
{
    if (length > BEZIER_MAX_SVG_LENGTH)
        return FAIL(call, BEZIER_ERROR_LIMIT, "length is %zu, past the limit of 2^29 bytes",
                    length);
    if (length > 0)
        TRY(bzr_check_pointer(call, "text", text));
    bzr_builder_open(call, builder);
    r->start = length > 0 ? text : "";
    r->end = r->start + length;
    r->builder = builder;
    r->smooth_degree = 0;
    for (size_t k = 0; k < 2; k++)
        bzr_decimal_set(&r->point[k], (bzr_short_decimal){0});
    copy_point(r->point, r->first);
    copy_point(r->point, r->handle);
    return BEZIER_OK;
}

bezier_status bezier_path_parse_svg(const char *text, size_t length, bezier_path **out,
                                    size_t *error_offset)
{
    if (error_offset)
        *error_offset = 0;
    REQUIRE_OUTPUT(out);
    bezier_builder builder;
    reader r;
    TRY(open_reader(__func__, text, length, &builder, &r));
    bezier_status status = read_commands(&r);
    if (status != BEZIER_OK && error_offset)
        *error_offset = (size_t)(r.next - r.start);
    return bzr_builder_conclude(&builder, status, out);
}

bezier_status bezier_path_parse_svg_prefix(const char *text, size_t length, bezier_path **out,
                                           size_t *used)
{
    if (used)
        *used = 0;
    REQUIRE_OUTPUT(out);
    bezier_builder builder;
    reader r;
    TRY(open_reader(__func__, text, length, &builder, &r));
    bezier_status status = read_commands(&r);
    bool bad_text = status == BEZIER_ERROR_SYNTAX || status == BEZIER_ERROR_NOT_FINITE;
    TRY(bzr_builder_conclude(&builder, bad_text ? BEZIER_OK : status, out));
    if (used)
        *used = (size_t)(r.drawn - r.start);
    return BEZIER_OK;
}
