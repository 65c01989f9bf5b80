/* A libFuzzer target: every call, on a scene decoded from the input, must keep its promises. */
#include "support/promises.h"
#include "support/tally.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    settle_tallies_at_exit();
    scene *s = decode_scene(data, size, ANY_EXPONENT, true);
    take_tour(s, NULL);
    check_promises(s);
    destroy_scene(s);
    return 0;
}
