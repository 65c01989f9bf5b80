/* Which library, and which of its kernels, a program is running on. */
#include "kernels/kernels.h"

#include <bezier/bezier.h>

uint32_t bezier_version(void)
{
    return BEZIER_VERSION;
}

const char *bezier_version_string(void)
{
    return BEZIER_VERSION_STRING;
}

const char *bezier_backend(void)
{
    return bzr_kernels()->name;
}
