#include "arb_chebfun/internal.h"

void
arb_chebfun_init(arb_chebfun_t f)
{
    *f = (arb_chebfun_struct){.pieces = NULL};
    arb_init(f->a);
    arb_init(f->b);
    arb_set_si(f->a, -1);
    arb_one(f->b);
}

/* Only the pieces and breaks in use are initialised. */
static void
remove_pieces(arb_chebfun_t f)
{
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebmodel_clear(f->pieces + i);
        fmpq_clear(f->breaks + i + 1);
    }
    f->length = 0;
    arb_chebfun_remove_jumps(f);
}

void
arb_chebfun_clear(arb_chebfun_t f)
{
    remove_pieces(f);
    flint_free(f->pieces);
    flint_free(f->breaks);
    arb_clear(f->a);
    arb_clear(f->b);
}

void
arb_chebfun_swap(arb_chebfun_t f, arb_chebfun_t g)
{
    arb_chebfun_struct t = *f;

    *f = *g;
    *g = t;
}

void
arb_chebfun_reset(arb_chebfun_t f, const arb_t a, const arb_t b)
{
    arb_t end; /* b may be f->a */

    arb_init(end);
    arb_set(end, b);
    arb_set(f->a, a);
    arb_swap(f->b, end);
    arb_clear(end);
    remove_pieces(f);
}

arb_chebmodel_struct *
arb_chebfun_append(arb_chebfun_t f, const fmpq_t end)
{
    fmpq_t copy; /* end may be one of f's breaks, which are about to move */

    fmpq_init(copy);
    fmpq_set(copy, end);
    if (f->length == f->alloc)
    {
        f->alloc = FLINT_MAX(1, 2 * f->alloc);
        f->pieces = flint_realloc(f->pieces, f->alloc * sizeof *f->pieces);
        f->breaks = flint_realloc(f->breaks, (f->alloc + 1) * sizeof *f->breaks);
        fmpq_init(f->breaks);
    }
    arb_chebmodel_init(f->pieces + f->length);
    f->breaks[++f->length] = *copy;
    return f->pieces + f->length - 1;
}

void
arb_chebfun_set(arb_chebfun_t res, const arb_chebfun_t f)
{
    if (res == f)
        return;
    arb_chebfun_reset(res, f->a, f->b);
    for (slong i = 0; i < f->length; i++)
        arb_chebmodel_set(arb_chebfun_append(res, f->breaks + i + 1), f->pieces + i);
    for (slong k = 0; k < f->num_jumps; k++)
        arb_chebfun_copy_jump(res, f->jumps + k);
}

void
arb_chebfun_set_chebmodel(arb_chebfun_t res, const arb_chebmodel_t f, const arb_t a, const arb_t b)
{
    arb_chebfun_t g; /* f may be one of res's pieces */
    fmpq_t one;

    arb_chebfun_init(g);
    fmpq_init(one);
    fmpq_one(one);
    arb_chebfun_reset(g, a, b);
    arb_chebmodel_set(arb_chebfun_append(g, one), f);
    arb_chebfun_swap(res, g);
    arb_chebfun_clear(g);
    fmpq_clear(one);
}

void
arb_chebroots_init(arb_chebroots_t roots)
{
    *roots = (arb_chebroots_struct){.roots = NULL};
}

void
arb_chebroots_clear(arb_chebroots_t roots)
{
    _arb_vec_clear(roots->roots, roots->num_roots);
    _arb_vec_clear(roots->undecided, roots->num_undecided);
}
