/* A libFuzzer target: a stroke must fill its shape, and an offset follow its offset curve. */
#include "support/stroke_scene.h"
#include "support/tally.h"

#include <stdio.h>
#include <stdlib.h>

enum { PROBES = 128 }; /* more would find less in the same time */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    settle_tallies_at_exit();
    const char *fault = fault_in_stroke_scene(data, size, PROBES);
    if (fault) {
        fputs(fault, stderr);
        abort();
    }
    return 0;
}
