/* Doubles from and to decimal text, correctly rounded both ways. The C library's conversions will
 * not do: they follow the locale, and MinGW's misread some numbers.
 *
 * bzr_read_decimal and bzr_write_decimal are the entry points. Short numbers take one exact
 * operation on doubles, and all others the *wide* integers of wide.h, whose digits of 32 bits are
 * *limbs*. */
#ifndef BZR_DECIMAL_DECIMAL_H
#define BZR_DECIMAL_DECIMAL_H

#include "base/compiler.h"

#include <stdint.h>

/* A double is a whole number below 2^53 times two to a power, which is at least this. */
enum { BZR_LEAST_POWER = -1074 };
#define BZR_LEADING_BIT (UINT64_C(1) << 52)

/* Those that are doubles, from 10^0. */
enum { BZR_EXACT_POWERS = 22 };
extern BZR_HIDDEN const double bzr_powers_of_ten[];

/* Reads a number of SVG's grammar and returns its end, or NULL if none starts here. */
const char *bzr_read_decimal(const char *text, const char *end, double *value);

/* Writes the fewest digits that read back as a finite value, with no NUL. Returns their end.
 * It may scribble on all of its room. */
enum { BZR_DECIMAL_ROOM = 48 };
char *bzr_write_decimal(double value, char *text);

#endif
