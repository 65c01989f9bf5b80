/* Decimal text and doubles, correctly rounded both ways and the same in every locale. */
#ifndef BZR_PATH_DECIMAL_H
#define BZR_PATH_DECIMAL_H

#include <stddef.h>

/* Reads a number of SVG's grammar and returns its end, or NULL if none starts here. */
const char *bzr_read_decimal(const char *text, const char *end, double *value);

/* Writes the fewest digits that read back as a finite value, with no NUL. Returns their end.
 * It may scribble on all of its room. */
enum { BZR_DECIMAL_ROOM = 48 };
char *bzr_write_decimal(double value, char *text);

#endif
