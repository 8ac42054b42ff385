#include "chebarb/arb_chebfun.h"

slong
arb_chebfun_degree(const arb_chebfun_t f)
{
    slong len = 0;

    for (slong i = 0; i < f->length; i++)
        len = FLINT_MAX(len, f->pieces[i].poly->length);
    return len - 1;
}
