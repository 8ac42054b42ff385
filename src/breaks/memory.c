#include "breaks/internal.h"

void
breaks_init(breaks_t res)
{
    *res = (breaks_struct){.parts = NULL};
}

void
breaks_clear(breaks_t res)
{
    for (slong k = 0; k < res->num_parts; k++)
    {
        breaks_part * part = res->parts + k;

        fmpq_clear(part->lo);
        fmpq_clear(part->hi);
        arb_expr_vec_clear(part->f, res->count);
        flint_free(part->may_jump);
    }
    flint_free(res->parts);
}
