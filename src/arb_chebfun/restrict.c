#include "arb_chebfun/internal.h"

static int
is_span(const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    return f->length > 0 && fmpq_sgn(lo) >= 0 && fmpq_cmp(lo, hi) < 0 && fmpq_cmp_ui(hi, 1) <= 0;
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
    arb_chebfun_swap(res, g);
    arb_chebfun_cells_clear(cells);
    arb_chebfun_clear(g);
}
