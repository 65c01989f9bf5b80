/* Choosing the numbers of an A command.
 *
 * Rounding each on its own will not do. Near half a turn an arc moves by the square root of an
 * error in its radius, and near a whole turn it swings about with its short chord. So each choice
 * is read as a reader would, and kept only if that arc is close enough. */
#ifndef BZR_SVG_ARC_COMMAND_H
#define BZR_SVG_ARC_COMMAND_H

#include "arc_pieces.h"
#include "decimal/decimal.h"

/* Of the cosine and sine of half a sweep: within this, it is taken as a half or a whole turn. */
#define BZR_TURN_NOISE 0x1p-20

typedef struct {
    int decimals;
    double distance; /* that an arc may move in all */
} bzr_arc_precision;

typedef struct {
    bzr_short_decimal radii[2], degrees;
    bool large, positive;
} bzr_arc_command;

/* For pieces that share an ellipse, between two points that are already rounded. False if no one
 * command is close enough. */
bool bzr_choose_arc_command(const bzr_arc_piece *pieces, size_t count,
                            const bzr_short_decimal *start, const bzr_short_decimal *end,
                            bzr_arc_precision precision, bzr_arc_command *command);

#endif
