/* The stretches on which a chebfun may vanish. */

#ifndef CHEBARB_CHEBFUN_REGIONS_H
#define CHEBARB_CHEBFUN_REGIONS_H

#include "arb_chebfun/internal.h"

/* Region i runs from the share ends[2 i] to ends[2 i + 1], and these increase strictly. signs[j]
   is the function's sign at ends[j], or 0 if that is unknown, as it is at the ends of the span. */
typedef struct
{
    fmpq * ends;
    int * signs;
    slong length, alloc;
    int sign; /* to the right of the last region */
} arb_chebfun_regions_struct;

typedef arb_chebfun_regions_struct arb_chebfun_regions_t[1];

/* No function in f vanishes outside the regions. */
void arb_chebfun_regions_init(arb_chebfun_regions_t res, const arb_chebfun_t f, slong prec,
                              arb_chebfun_watch * watch);
void arb_chebfun_regions_clear(arb_chebfun_regions_t regions);

#endif
