#include "pen.h"

enum { MOST_NUMBERS = 7 };

/* The first `fixed` numbers are no coordinates. The others take turns on the axes, from `axis`. */
typedef struct {
    char letter;
    size_t count, fixed, axis;
    bzr_short_decimal numbers[MOST_NUMBERS];
} command;

typedef struct {
    char text[1 + MOST_NUMBERS * (1 + BZR_DECIMAL_BUFFER)];
    size_t length;
    bzr_text_end end;
} spelling;

static void spell_number(bzr_short_decimal number, spelling *s)
{
    char buffer[BZR_DECIMAL_BUFFER], *digits = buffer,
                                     *end = bzr_write_short_decimal(number, buffer);
    size_t sign = number.digits < 0;
    if (number.digits != 0 && buffer[sign] == '0') {
        buffer[sign] = '-';
        digits++; /* 0.5 becomes .5, and -0.5 becomes -.5 */
    }
    size_t length = (size_t)(end - digits);
    if (s->end.after_digit && *digits != '-' && !(*digits == '.' && s->end.after_point))
        s->text[s->length++] = ' ';
    memcpy(s->text + s->length, digits, length);
    s->length += length;
    s->end.after_digit = true;
    s->end.after_point = memchr(digits, '.', length) && !memchr(digits, 'e', length);
}

static void spell(const command *c, bzr_text_end before, spelling *s)
{
    s->length = 0;
    s->end = before;
    if (c->letter != before.implied) {
        s->text[s->length++] = c->letter;
        s->end.after_digit = false;
    }
    s->end.implied = (char)(c->letter == 'M' ? 'L' : c->letter == 'm' ? 'l' : c->letter);
    for (size_t i = 0; i < c->count; i++)
        spell_number(c->numbers[i], s);
}

/* a - b, unless that has more digits than a double, or is near enough to overflow in other readers.
 */
static bool subtract(bzr_short_decimal a, bzr_short_decimal b, bzr_short_decimal *difference)
{
    if (!bzr_short_add(a, -1, b, difference))
        return false;
    *difference = bzr_short_trim(*difference);
    return bzr_short_size(*difference) < (uint64_t)bzr_whole_powers_of_ten[BZR_WRITTEN_DIGITS] &&
           difference->exponent <= DBL_MAX_10_EXP - BZR_WRITTEN_DIGITS;
}

static bool make_relative(command *c, const bzr_short_decimal *origin)
{
    c->letter = (char)(c->letter | 0x20);
    for (size_t i = c->fixed; i < c->count; i++)
        if (!subtract(c->numbers[i], origin[(c->axis + i - c->fixed) % 2], &c->numbers[i]))
            return false;
    return true;
}

/* Writes a command that is given in absolute coordinates, and ends at `end`. */
static void put_command(bzr_pen *pen, command c, const bzr_short_decimal *end)
{
    spelling absolute, relative, *best = &absolute;
    spell(&c, pen->text_end, &absolute);
    if (make_relative(&c, pen->point)) {
        spell(&c, pen->text_end, &relative);
        best = relative.length < absolute.length ? &relative : best;
    }
    bzr_put(&pen->out, best->text, best->length);
    pen->text_end = best->end;
    memcpy(pen->point, end, sizeof pen->point);
    pen->smooth_degree = 0;
}

void bzr_pen_round(const bzr_pen *pen, vec2 point, bzr_short_decimal *rounded)
{
    for (size_t k = 0; k < 2; k++)
        rounded[k] =
            bzr_short_round(bzr_shortest_decimal(point[k]), pen->decimals, BZR_ROUND_TO_NEAREST);
}

void bzr_pen_move(bzr_pen *pen, vec2 point)
{
    bzr_short_decimal *p = pen->first;
    bzr_pen_round(pen, point, p);
    put_command(pen, (command){.letter = 'M', .count = 2, .numbers = {p[0], p[1]}}, p);
}

static command line_command(const bzr_pen *pen, const bzr_short_decimal *end)
{
    if (bzr_short_equal(end[1], pen->point[1]))
        return (command){.letter = 'H', .count = 1, .numbers = {end[0]}};
    if (bzr_short_equal(end[0], pen->point[0]))
        return (command){.letter = 'V', .count = 1, .axis = 1, .numbers = {end[1]}};
    return (command){.letter = 'L', .count = 2, .numbers = {end[0], end[1]}};
}

/* Whether a smooth command would give exactly this first handle. */
static bool is_implied(const bzr_pen *pen, size_t degree, const bzr_short_decimal *handle)
{
    const bzr_short_decimal *before = pen->smooth_degree == degree ? pen->handle : pen->point;
    for (size_t k = 0; k < 2; k++) {
        bzr_short_decimal in, out;
        if (!subtract(pen->point[k], before[k], &in) || !subtract(handle[k], pen->point[k], &out) ||
            !bzr_short_equal(in, out))
            return false;
    }
    return true;
}

void bzr_pen_draw(bzr_pen *pen, const bezier_curve *curve)
{
    size_t degree = curve->degree;
    bzr_short_decimal p[6] = {{0}}, *end = p + 2 * (degree - 1);
    for (size_t i = 0; i < degree; i++)
        bzr_pen_round(pen, bzr_points(curve)[i + 1], p + 2 * i);
    if (degree == 1) {
        put_command(pen, line_command(pen, end), end);
        return;
    }
    size_t smooth = is_implied(pen, degree, p);
    command c = {.letter = (degree == 2 ? "QT" : "CS")[smooth], .count = 2 * (degree - smooth)};
    memcpy(c.numbers, p + 2 * smooth, c.count * sizeof *p);
    put_command(pen, c, end);
    memcpy(pen->handle, end - 2, sizeof pen->handle);
    pen->smooth_degree = degree;
}

/* The flags keep their spaces, which many readers need although the grammar does not. */
void bzr_pen_arc(bzr_pen *pen, const bzr_arc_command *arc, const bzr_short_decimal *end)
{
    bzr_short_decimal large = {.digits = arc->large}, positive = {.digits = arc->positive};
    command c = {
        .letter = 'A',
        .count = 7,
        .fixed = 5,
        .numbers = {arc->radii[0], arc->radii[1], arc->degrees, large, positive, end[0], end[1]}};
    put_command(pen, c, end);
}

void bzr_pen_close(bzr_pen *pen)
{
    put_command(pen, (command){.letter = 'Z'}, pen->first);
    pen->text_end.implied = 0;
}
