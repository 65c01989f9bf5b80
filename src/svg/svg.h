/* SVG path data, the text of a `d` attribute. parse.c reads it into a builder, and write.c writes
 * it.
 *
 * A *command* is a letter and its numbers. A lower-case one is *relative*: its coordinates count
 * from the present point. A *smooth* one, S or T, takes its first handle from the segment before.
 */
#ifndef BZR_SVG_SVG_H
#define BZR_SVG_SVG_H

#include "decimal/decimal.h"
#include "path/arc_to.h"

#endif
