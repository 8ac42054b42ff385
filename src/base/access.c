#include "base/compat.h"

const char *
chebarb_version(void)
{
    return CHEBARB_VERSION;
}

const char *
chebarb_method_name(chebarb_method method)
{
    static const char * const names[] = {"default", "resolvent",     "galerkin", "picard",
                                         "ellipse", "interpolation", "newton",   "taylor"};

    return (size_t) method < sizeof names / sizeof *names ? names[method] : NULL;
}
