/* The list of jumps; see doc/proofs/queries.rst, "jumps". */

#include "arb_chebfun/internal.h"

arb_chebfun_jump_struct *
arb_chebfun_append_jump(arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    if ((f->num_jumps & (f->num_jumps - 1)) == 0)
        f->jumps = flint_realloc(f->jumps, FLINT_MAX(1, 2 * f->num_jumps) * sizeof *f->jumps);

    arb_chebfun_jump_struct * jump = f->jumps + f->num_jumps++;

    *jump = (arb_chebfun_jump_struct){.zero_before = 0};
    fmpq_init(jump->lo);
    fmpq_init(jump->hi);
    arb_init(jump->value);
    fmpq_set(jump->lo, lo);
    fmpq_set(jump->hi, hi);
    arb_indeterminate(jump->value);
    return jump;
}

void
arb_chebfun_copy_jump(arb_chebfun_t res, const arb_chebfun_jump_struct * jump)
{
    arb_chebfun_jump_struct * copy = arb_chebfun_append_jump(res, jump->lo, jump->hi);

    arb_set(copy->value, jump->value);
    copy->zero_before = jump->zero_before;
    copy->zero_after = jump->zero_after;
}

void
arb_chebfun_copy_jumps(arb_chebfun_t res, const arb_chebfun_t f, const fmpq_t lo,
                       const fmpq_t width)
{
    for (slong k = 0; k < f->num_jumps; k++)
    {
        arb_chebfun_copy_jump(res, f->jumps + k);

        arb_chebfun_jump_struct * copy = res->jumps + res->num_jumps - 1;

        fmpq_mul(copy->lo, copy->lo, width);
        fmpq_add(copy->lo, copy->lo, lo);
        fmpq_mul(copy->hi, copy->hi, width);
        fmpq_add(copy->hi, copy->hi, lo);
    }
}

void
arb_chebfun_remove_jumps(arb_chebfun_t f)
{
    for (slong k = 0; k < f->num_jumps; k++)
    {
        fmpq_clear(f->jumps[k].lo);
        fmpq_clear(f->jumps[k].hi);
        arb_clear(f->jumps[k].value);
    }
    flint_free(f->jumps);
    f->jumps = NULL;
    f->num_jumps = 0;
}

slong
arb_chebfun_first_jump(const arb_chebfun_t f, const fmpq_t share)
{
    slong low = 0, high = f->num_jumps;

    while (low < high)
    {
        const slong middle = low + (high - low) / 2;

        if (fmpq_cmp(f->jumps[middle].hi, share) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const arb_chebfun_jump_struct *
arb_chebfun_jump_over(const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    for (slong k = arb_chebfun_first_jump(f, hi);
         k < f->num_jumps && fmpq_cmp(f->jumps[k].lo, lo) <= 0; k++)
        if (chebfun_is_point(f->jumps + k) == fmpq_equal(lo, hi))
            return f->jumps + k;
    return NULL;
}

int
arb_chebfun_is_narrow(const arb_chebfun_t f, slong i)
{
    return arb_chebfun_jump_over(f, f->breaks + i, f->breaks + i + 1) != NULL;
}

void
arb_chebfun_bound_outside_jumps(mag_t res, const arb_chebfun_t f)
{
    mag_t bound;

    mag_init(bound);
    f->length == 0 ? mag_inf(res) : mag_zero(res);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebfun_piece_bound(bound, f->pieces + i);
        if (mag_is_inf(bound) || !arb_chebfun_is_narrow(f, i))
            mag_max(res, res, bound);
    }
    mag_clear(bound);
}

void
arb_chebfun_piece_value(arb_t res, const arb_chebfun_t f, slong i, const fmpq_t share, slong prec)
{
    arb_t t;

    arb_init(t);
    arb_chebfun_coordinates(t, share, 0, f->breaks + i, prec);
    arb_chebmodel_evaluate(res, f->pieces + i, t, prec);
    arb_clear(t);
}

void
arb_chebfun_value_at(arb_t res, const arb_chebfun_t f, const fmpq_t share, slong prec)
{
    const arb_chebfun_jump_struct * jump = arb_chebfun_jump_over(f, share, share);

    if (jump != NULL)
        arb_set(res, jump->value);
    else
        arb_chebfun_piece_value(res, f, arb_chebfun_locate(f, share), share, prec);
}

/* Whether narrow pieces can be marked next in res, given the other operand's jumps. */
static int
has_room(const arb_chebfun_t res, const arb_chebfun_jump_struct * narrow, const arb_chebfun_t other)
{
    for (slong k = arb_chebfun_first_jump(other, narrow->lo);
         k < other->num_jumps && fmpq_cmp(other->jumps[k].lo, narrow->hi) < 0; k++)
        if (chebfun_is_point(other->jumps + k))
            return 0;
    return res->num_jumps == 0 || fmpq_cmp(res->jumps[res->num_jumps - 1].hi, narrow->lo) <= 0;
}

void
arb_chebfun_combine_jumps(arb_chebfun_t res, arb_chebfun_operation apply, const arb_chebfun_t f,
                          const arb_chebfun_t g, slong prec)
{
    arb_chebmodel_t u, v;
    arb_t value, origin;

    arb_chebmodel_init(u);
    arb_chebmodel_init(v);
    arb_init(value);
    arb_init(origin);
    for (slong i = 0, j = 0; i < f->num_jumps || j < g->num_jumps;)
    {
        const int from_f = j == g->num_jumps ||
                           (i < f->num_jumps && fmpq_cmp(f->jumps[i].lo, g->jumps[j].lo) <= 0);
        const arb_chebfun_jump_struct * jump = from_f ? f->jumps + i++ : g->jumps + j++;

        if (!chebfun_is_point(jump) && has_room(res, jump, from_f ? g : f))
            arb_chebfun_append_jump(res, jump->lo, jump->hi);
        if (!chebfun_is_point(jump) || arb_chebfun_jump_over(res, jump->lo, jump->lo) != NULL)
            continue;
        arb_chebfun_value_at(value, f, jump->lo, prec);
        arb_chebmodel_set_arb(u, value);
        arb_chebfun_value_at(value, g, jump->lo, prec);
        arb_chebmodel_set_arb(v, value);
        apply(u, u, v, prec);
        arb_chebmodel_evaluate(arb_chebfun_append_jump(res, jump->lo, jump->lo)->value, u, origin,
                               prec);
    }
    arb_chebmodel_clear(u);
    arb_chebmodel_clear(v);
    arb_clear(value);
    arb_clear(origin);
}

void
arb_chebfun_measure_jumps(mag_t lower, mag_t upper, const arb_chebfun_t f, const arb_chebfun_t g,
                          slong i, int is_open, slong prec)
{
    const fmpq * span = g->breaks + i;
    arb_t gap;
    mag_t size;

    arb_init(gap);
    mag_init(size);
    for (slong k = arb_chebfun_first_jump(f, span);
         k < f->num_jumps && fmpq_cmp(f->jumps[k].lo, span + 1) <= 0; k++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + k;

        if (!chebfun_is_point(jump) ||
            (is_open && (fmpq_equal(jump->lo, span) || fmpq_equal(jump->lo, span + 1))))
            continue;
        arb_chebfun_piece_value(gap, g, i, jump->lo, prec);
        arb_sub(gap, gap, jump->value, prec);
        arb_get_mag(size, gap);
        mag_max(upper, upper, size);
        arb_get_mag_lower(size, gap);
        if (arb_is_finite(gap))
            mag_max(lower, lower, size);
    }
    arb_clear(gap);
    mag_clear(size);
}

void
arb_chebfun_cover_jumps(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, slong prec)
{
    fmpq span[2] = {{0, 1}, {1, 1}};
    arb_chebmodel_t midpoints;
    const arb_chebfun_struct g = {.pieces = midpoints, .breaks = span, .length = 1};
    mag_t upper, bound;

    arb_chebmodel_init(midpoints);
    mag_init(upper);
    mag_init(bound);
    if (f->num_jumps > 0)
    {
        arb_chebfun_head(midpoints->poly, res->poly, WORD_MAX);
        arb_chebfun_piece_bound(bound, res);
        arb_chebfun_measure_jumps(lower, upper, f, &g, 0, 0, prec);
        mag_max(upper, upper, bound);
        arb_chebmodel_add_error_sup(midpoints, upper);
        arb_chebmodel_swap(res, midpoints);
    }
    arb_chebmodel_clear(midpoints);
    mag_clear(upper);
    mag_clear(bound);
}
