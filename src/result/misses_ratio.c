#include "result/internal.h"

int
chebarb_function_misses_ratio(const chebarb_function_struct * f, double ratio)
{
    mag_t allowed;

    mag_init(allowed);
    mag_set_d(allowed, ratio);
    mag_mul(allowed, allowed, f->lower);

    const int missed = mag_cmp(f->bound, allowed) > 0;

    mag_clear(allowed);
    return missed;
}
