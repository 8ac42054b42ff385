#include "arb_chebfun/internal.h"

typedef struct
{
    arb_chebfun_operation apply;
    arb_chebfun_cells_t f, g;
    slong prec;
} combination;

static void
combine_cell(slong j, void * param)
{
    const combination * work = param;

    work->apply(work->f->models + j, work->f->models + j, work->g->models + j, work->prec);
}

/* See doc/proofs/queries.rst, "cells". */
chebarb_status
arb_chebfun_combine(arb_chebfun_t res, chebarb_reason_t why, arb_chebfun_operation apply,
                    const arb_chebfun_t f, const arb_chebfun_t g, slong prec)
{
    if (f->length == 0 || g->length == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "a function has no pieces");
    if (!arb_overlaps(f->a, g->a) || !arb_overlaps(f->b, g->b))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the functions are on different intervals; restrict them to one");

    combination work = {.apply = apply, .prec = prec};
    arb_chebfun_t h;

    arb_chebfun_init(h);
    arb_chebfun_cells_init(work.f, f, g->breaks, g->length, prec);
    arb_chebfun_cells_init(work.g, g, work.f->cuts, work.f->length, prec);
    chebarb_parallel_for(combine_cell, &work, work.f->length);
    arb_chebfun_reset(h, f->a, f->b);
    arb_chebfun_take_cells(h, work.f);
    arb_chebfun_combine_jumps(h, apply, f, g, prec);
    arb_chebfun_swap(res, h);
    arb_chebfun_clear(h);
    arb_chebfun_cells_clear(work.f);
    arb_chebfun_cells_clear(work.g);
    return CHEBARB_SUCCESS;
}
