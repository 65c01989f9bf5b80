/* The message for path data that is not valid. */
#ifndef BZR_SVG_SYNTAX_ERROR_H
#define BZR_SVG_SYNTAX_ERROR_H

#include "base/status.h"

/* Sets the message for the text in [start, end), which should have had `expected` at `at`. */
BZR_COLD void bzr_set_syntax_error(const char *call, const char *start, const char *at,
                                   const char *end, const char *expected);

#endif
