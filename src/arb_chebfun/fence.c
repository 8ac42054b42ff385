/* See doc/proofs/queries.rst, "jumps". */

#include "arb_chebfun/internal.h"

/* Sets cuts to f's breaks, and a share 2^-bits of a piece away from each jump; returns the last
   one's index. */
static slong
place_cuts(fmpq * cuts, const arb_chebfun_t f, slong bits)
{
    slong count = 0;
    fmpq_t step;

    fmpq_init(step);
    for (const fmpq * span = f->breaks; span < f->breaks + f->length; span++)
    {
        fmpq_sub(step, span + 1, span);
        fmpq_div_2exp(step, step, bits);
        if (arb_chebfun_jump_over(f, span, span) != NULL)
            fmpq_add(cuts + ++count, span, step);
        if (arb_chebfun_jump_over(f, span + 1, span + 1) != NULL)
            fmpq_sub(cuts + ++count, span + 1, step);
        fmpq_set(cuts + ++count, span + 1);
    }
    fmpq_clear(step);
    return count;
}

void
arb_chebfun_fence(arb_chebfun_t res, const arb_chebfun_t f, slong prec)
{
    if (f->num_jumps == 0)
    {
        arb_chebfun_set(res, f);
        return;
    }

    const slong alloc = 3 * f->length + 1;
    fmpq * cuts = _fmpq_vec_init(alloc);
    arb_chebfun_cells_t cells;
    arb_t unit, range;

    arb_init(unit);
    arb_init(range);
    mag_one(arb_radref(unit));
    arb_chebfun_cells_init(cells, f, cuts, place_cuts(cuts, f, prec), prec);
    for (slong i = 0; i < 2 * cells->length; i++)
    {
        const fmpq * end = cells->cuts + (i + 1) / 2;
        const arb_chebfun_jump_struct * jump = arb_chebfun_jump_over(f, end, end);

        if (jump == NULL)
            continue;
        arb_chebmodel_evaluate(range, cells->models + i / 2, unit, prec);
        arb_union(range, range, jump->value, prec);
        arb_chebfun_set_range(cells->models + i / 2, range);
    }
    arb_chebfun_reset(res, f->a, f->b);
    arb_chebfun_take_cells(res, cells);
    arb_chebfun_cells_clear(cells);
    _fmpq_vec_clear(cuts, alloc);
    arb_clear(unit);
    arb_clear(range);
}
