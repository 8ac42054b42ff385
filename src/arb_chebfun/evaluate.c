/* See doc/proofs/queries.rst, "value and integral". */

#include "arb_chebfun/internal.h"

/* The piece that holds the share's lower or upper end, or one further out. */
static slong
outer_piece(const arb_chebfun_t f, const arb_t share, arf_rnd_t side, slong prec)
{
    fmpq_t rounded;
    arf_t end;

    fmpq_init(rounded);
    arf_init(end);
    if (side == ARF_RND_FLOOR)
        arb_get_lbound_arf(end, share, prec);
    else
        arb_get_ubound_arf(end, share, prec);
    arb_chebfun_round_share(rounded, end, prec, side);

    slong i = arb_chebfun_locate(f, rounded);

    fmpq_clear(rounded);
    arf_clear(end);
    return i;
}

/* Sets t to the share's coordinate on piece i, and returns whether it may lie in [-1, 1]. */
static int
coordinate(arb_t t, const arb_chebfun_t f, slong i, const arb_t share, slong prec)
{
    fmpq_t width;
    arb_t unit;

    fmpq_init(width);
    arb_init(unit);
    fmpq_sub(width, f->breaks + i + 1, f->breaks + i);
    arb_set_fmpq(t, f->breaks + i, prec + (slong) fmpz_bits(fmpq_denref(width)));
    arb_sub(t, share, t, prec);
    arb_mul_fmpz(t, t, fmpq_denref(width), prec);
    arb_div_fmpz(t, t, fmpq_numref(width), prec);
    arb_mul_2exp_si(t, t, 1);
    arb_sub_ui(t, t, 1, prec);
    mag_one(arb_radref(unit));

    int meets = arb_overlaps(t, unit);

    fmpq_clear(width);
    arb_clear(unit);
    return meets;
}

/* Adds the value at each jump that the share may be at; an exact share there has no other. */
static void
include_jumps(arb_t res, const arb_chebfun_t f, const arb_t share, slong prec)
{
    for (slong n = 0; n < f->num_jumps; n++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + n;

        if (chebfun_is_point(jump) && arb_contains_fmpq(share, jump->lo))
            arb_is_exact(share) ? arb_set(res, jump->value)
                                : arb_union(res, res, jump->value, prec);
    }
}

/* Returns 0 if x is proved to lie outside the interval. */
static int
enclose(arb_t res, const arb_chebfun_t f, const arb_t x, slong prec)
{
    slong wp = prec + 64, found = 0;
    arb_t share, t, value;

    arb_init(share);
    arb_init(t);
    arb_init(value);
    arb_sub(share, x, f->a, wp);
    arb_sub(t, f->b, f->a, wp);
    arb_div(share, share, t, wp);
    if (!arb_is_finite(share))
        arb_unit_interval(share);

    slong last = outer_piece(f, share, ARF_RND_CEIL, wp);

    for (slong i = outer_piece(f, share, ARF_RND_FLOOR, wp); i <= last; i++)
    {
        if (!coordinate(t, f, i, share, wp))
            continue;
        arb_chebmodel_evaluate(value, f->pieces + i, t, prec);
        if (found++ > 0)
            arb_union(res, res, value, prec);
        else
            arb_swap(res, value);
    }
    if (found > 0)
        include_jumps(res, f, share, prec);
    arb_clear(share);
    arb_clear(t);
    arb_clear(value);
    return found > 0;
}

chebarb_status
arb_chebfun_evaluate(arb_t res, chebarb_reason_t why, const arb_chebfun_t f, const arb_t x,
                     slong prec)
{
    if (f->length == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the function has no pieces");
    if (!arb_is_finite(x))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the point is not a finite real number");
    if (!arb_lt(x, f->a) && !arb_gt(x, f->b) && enclose(res, f, x, prec))
        return CHEBARB_SUCCESS;

    char * text[3] = {arb_get_str(x, 10, ARB_STR_NO_RADIUS),
                      arb_get_str(f->a, 10, ARB_STR_NO_RADIUS),
                      arb_get_str(f->b, 10, ARB_STR_NO_RADIUS)};
    chebarb_status status =
        chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                     "the point %s is outside the interval [%s, %s]; choose one inside", text[0],
                     text[1], text[2]);

    for (int i = 0; i < 3; i++)
        flint_free(text[i]);
    return status;
}
