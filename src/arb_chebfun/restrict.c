#include "arb_chebfun/internal.h"

static int
is_span(const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    return f->length > 0 && fmpq_sgn(lo) >= 0 && fmpq_cmp(lo, hi) < 0 && fmpq_cmp_ui(hi, 1) <= 0;
}

/* Gives res the jumps that f has at points from lo to hi. */
static void
restrict_jumps(arb_chebfun_t res, const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    fmpq_t share, width;

    fmpq_init(share);
    fmpq_init(width);
    fmpq_sub(width, hi, lo);
    for (slong k = arb_chebfun_first_jump(f, lo);
         k < f->num_jumps && fmpq_cmp(f->jumps[k].lo, hi) <= 0; k++)
    {
        if (!chebfun_is_point(f->jumps + k))
            continue;
        fmpq_sub(share, f->jumps[k].lo, lo);
        fmpq_div(share, share, width);
        arb_chebfun_copy_jump(res, f->jumps + k);
        fmpq_set(res->jumps[res->num_jumps - 1].lo, share);
        fmpq_set(res->jumps[res->num_jumps - 1].hi, share);
    }
    fmpq_clear(share);
    fmpq_clear(width);
}

void
arb_chebfun_restrict(arb_chebfun_t res, const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi,
                     slong prec)
{
    if (!is_span(f, lo, hi))
    {
        arb_chebfun_reset(res, f->a, f->b);
        return;
    }

    const fmpq span[2] = {*lo, *hi};
    arb_chebfun_cells_t cells;
    arb_chebfun_t g;

    arb_chebfun_init(g);
    arb_chebfun_point(g->a, f, lo, prec);
    arb_chebfun_point(g->b, f, hi, prec);
    arb_chebfun_cells_init(cells, f, span, 1, prec);
    arb_chebfun_take_cells(g, cells);
    restrict_jumps(g, f, lo, hi);
    arb_chebfun_swap(res, g);
    arb_chebfun_cells_clear(cells);
    arb_chebfun_clear(g);
}
