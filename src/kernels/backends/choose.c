/* Picks the back end, once. */
#include "backends.h"

#include <stdlib.h>
#include <string.h>

const bzr_backend *_Atomic bzr_chosen_backend;

const bzr_backend *bzr_choose_backend(void)
{
    const bzr_backend *usable[3] = {&bzr_baseline};
    size_t count = 1;
#ifdef BZR_X86_BACKENDS
    /* These tests include the operating system's support for the wide registers. */
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2")) {
        usable[count++] = &bzr_avx2;
        if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
            __builtin_cpu_supports("avx512vl"))
            usable[count++] = &bzr_avx512;
    }
#elif defined(BZR_NEON_BACKEND)
    usable[count++] = &bzr_neon; /* every 64-bit ARM processor has it */
#endif
    const bzr_backend *chosen = usable[count - 1];
    const char *wanted = getenv("BEZIER_BACKEND");
    for (size_t i = 0; wanted && i < count; i++)
        if (strcmp(wanted, usable[i]->name) == 0)
            chosen = usable[i];
    atomic_store_explicit(&bzr_chosen_backend, chosen, memory_order_relaxed);
    return chosen;
}
