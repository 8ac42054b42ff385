#include "chebd/kernels.h"

typedef double lanes;

#define LANES WORD(1)
#define KERNEL
#define load(p) (*(p))
#define store(p, x) (*(p) = (x))
#define broadcast(x) (x)
#define mul_add(x, y, z) ((x) * (y) + (z))
#define mul_sub(x, y, z) ((x) * (y) - (z))
#define abs_max(best, x) FLINT_MAX(best, fabs(x))

#include "chebd/kernels_body.h"

const chebd_kernels chebd_kernels_plain = {split, merge, correlate, addmul, largest};
