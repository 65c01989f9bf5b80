#include "arc_command.h"

#include "arc_gap.h"

/* Radii and rotations are first cut to so many digits, which gives back what was typed without the
 * noise of finding the ellipse. Only the finest tolerances need the second try, with all of them.
 */
enum { CLEAN_DIGITS = 10 };
/* A rotation gets further decimals while one step of it moves the ellipse by more than one of a
 * coordinate: that is, for each power of ten by which the radii differ past this many units. */
#define UNITS_PER_DEGREE (180 / BZR_PI)

typedef struct {
    double radii[2];
    double degrees; /* in [0, 90] */
} axes;

/* Skew within `noise` is dropped, so that a circle has equal radii and an ellipse along the axes no
 * angle.
 */
static axes axes_of(const bzr_ellipse *e, double noise)
{
    vec2 skew = vec_zero_where(~vec_greater(vec_abs(e->skew), vec_splat(noise)), e->skew);
    if (skew[1] == 0)
        return (axes){.radii = {e->radius + skew[0], e->radius - skew[0]}};
    /* Turning the skew half round exchanges the axes. */
    double side = copysign(1, skew[1]), excess = side * bzr_hypot(skew);
    return (axes){.radii = {e->radius + excess, e->radius - excess},
                  .degrees = atan2(side * skew[1], side * skew[0]) * (90 / BZR_PI)};
}

/* To so many significant digits. */
static bzr_short_decimal leading_digits(double value, int digits)
{
    bzr_short_decimal number = bzr_shortest_decimal(value);
    int spare = 0;
    while (bzr_short_size(number) >= (uint64_t)bzr_whole_powers_of_ten[digits + spare])
        spare++;
    return bzr_short_round(number, -number.exponent - spare, BZR_ROUND_TO_NEAREST);
}

static bzr_short_decimal round_degrees(axes shape, int digits, int decimals)
{
    double lever = fabs(shape.radii[0] - shape.radii[1]) / UNITS_PER_DEGREE;
    while (lever > 1 && decimals < BZR_WRITTEN_DIGITS) {
        lever /= 10;
        decimals++;
    }
    return bzr_short_round(leading_digits(shape.degrees, digits), decimals, BZR_ROUND_TO_NEAREST);
}

/* The arc as the reader will have it, but for its radii and rotation. */
typedef struct {
    const bzr_arc_piece *pieces;
    size_t count;
    vec2 start;
    bzr_svg_arc arc;
    bzr_arc_precision precision;
    bool half_turn;
} trial;

static bzr_svg_arc with_axes(const trial *t, axes shape)
{
    bzr_svg_arc arc = t->arc;
    arc.radius_x = shape.radii[0];
    arc.radius_y = shape.radii[1];
    bzr_rotate_arc(&arc, shape.degrees);
    return arc;
}

static bool is_close(const trial *t, const bzr_arc_command *command)
{
    bzr_svg_arc arc = with_axes(
        t, (axes){.radii = {bzr_short_value(command->radii[0]), bzr_short_value(command->radii[1])},
                  .degrees = bzr_short_value(command->degrees)});
    return arc.radius_x > 0 && arc.radius_y > 0 &&
           bzr_arc_is_within(t->start, &arc, t->pieces, t->count, t->precision.distance);
}

/* Tries the radii's neighbours, the nearest first. A half turn starts with those below the radii
 * that just span its rounded chord: they grow to fit, which gives exactly half a turn in any
 * reader. */
static bool try_radii(const trial *t, axes shape, int digits, bzr_arc_command *command)
{
    static const bzr_rounding roundings[] = {BZR_ROUND_TO_NEAREST, BZR_ROUND_TOWARDS_ZERO,
                                             BZR_ROUND_AWAY_FROM_ZERO};
    bzr_svg_arc unrounded = with_axes(t, shape);
    double fraction = t->half_turn ? bzr_arc_map_of(t->start, &unrounded).sine : 1;
    if (!(fraction > 0 && shape.radii[0] > 0 && shape.radii[1] > 0))
        return false; /* too narrow for doubles */
    bzr_short_decimal radii[] = {leading_digits(fraction * shape.radii[0], digits),
                                 leading_digits(fraction * shape.radii[1], digits)};
    bzr_short_decimal degrees = round_degrees(shape, digits, t->precision.decimals);
    for (size_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < 2; k++)
            command->radii[k] =
                bzr_short_round(radii[k], t->precision.decimals, roundings[(i + t->half_turn) % 3]);
        bool circle = bzr_short_equal(command->radii[0], command->radii[1]);
        command->degrees = circle ? (bzr_short_decimal){0} : degrees;
        if (is_close(t, command))
            return true;
    }
    return false;
}

static double difference(bzr_short_decimal a, bzr_short_decimal b)
{
    bzr_decimal x, y;
    bzr_decimal_set(&x, a);
    bzr_decimal_set(&y, b);
    bzr_decimal_add(&x, -1, &y, &x);
    return bzr_decimal_value(&x);
}

bool bzr_choose_arc_command(const bzr_arc_piece *pieces, size_t count,
                            const bzr_short_decimal *start, const bzr_short_decimal *end,
                            bzr_arc_precision precision, bzr_arc_command *command)
{
    vec2 turn = bzr_total_turn(pieces, count);
    command->large = turn[0] < -BZR_TURN_NOISE;
    command->positive = pieces->positive;
    trial t = {.pieces = pieces,
               .count = count,
               .arc = {.large = command->large, .positive = command->positive},
               .precision = precision,
               .half_turn = fabs(turn[0]) <= BZR_TURN_NOISE};
    for (size_t k = 0; k < 2; k++) {
        t.start[k] = bzr_short_value(start[k]);
        t.arc.end[k] = bzr_short_value(end[k]);
        t.arc.chord[k] = difference(end[k], start[k]);
    }
    /* A reader with less precision would drop or misplace a whole turn, however short its chord. */
    if (bzr_same_point(t.start, t.arc.end) || (command->large && turn[1] <= BZR_TURN_NOISE))
        return false;
    const bzr_arc_piece *widest = pieces;
    for (size_t i = 1; i < count; i++)
        widest = pieces[i].turn[1] > widest->turn[1] ? &pieces[i] : widest;
    return try_radii(&t, axes_of(&widest->ellipse, widest->noise), CLEAN_DIGITS, command) ||
           try_radii(&t, axes_of(&widest->ellipse, 0), BZR_WRITTEN_DIGITS, command);
}
