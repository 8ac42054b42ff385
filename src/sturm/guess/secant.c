/* Inverse interpolation on the last shots, with halving where that is slow. */

#include "base/spoil.h"
#include "sturm/guess/guess.h"

void
sturm_secant_init(sturm_secant * s)
{
    *s = (sturm_secant){.count = 0};
    mag_inf(s->steps);
    mag_inf(s->steps + 1);
}

void
sturm_secant_clear(sturm_secant * s)
{
    for (int i = 0; i < 3; i++)
    {
        arf_clear(s->at + i);
        arf_clear(s->values + i);
    }
    mag_clear(s->steps);
    mag_clear(s->steps + 1);
}

void
sturm_secant_note(sturm_secant * s, const arf_t lambda, const arb_t nu, slong index, slong prec)
{
    for (int i = 2; i > 0; i--)
    {
        arf_swap(s->at + i, s->at + i - 1);
        arf_swap(s->values + i, s->values + i - 1);
    }
    arf_set(s->at, lambda);
    arf_sub_si(s->values, arb_midref(nu), index, prec, ARF_RND_NEAR);
    s->count++;
}

/* The step from the latest shot to the root of the inverse interpolant, by Neville's scheme. */
static void
interpolate(arf_t res, const sturm_secant * s, slong prec)
{
    const slong n = FLINT_MIN(s->count, 3);
    arb_ptr x = _arb_vec_init(4), gap = x + 3;

    for (slong i = 0; i < n; i++)
        arf_sub(arb_midref(x + i), s->at + i, s->at, prec, ARF_RND_NEAR);
    for (slong k = 1; k < n; k++)
        for (slong i = 0; i + k < n; i++)
        {
            arf_sub(arb_midref(gap), s->values + i + k, s->values + i, prec, ARF_RND_NEAR);
            arb_mul_arf(x + i, x + i, s->values + i + k, prec);
            arb_submul_arf(x + i, x + i + 1, s->values + i, prec);
            arb_div(x + i, x + i, gap, prec);
        }
    arf_set(res, arb_midref(x));
    _arb_vec_clear(x, 4);
}

void
sturm_secant_next(arf_t res, sturm_secant * s, const sturm_bracket * b, const mag_t width,
                  slong prec)
{
    arf_t step;
    mag_t size;

    arf_init(step);
    mag_init(size);
    arf_nan(res);
    if (s->count >= 2)
        interpolate(step, s, prec);
    arf_get_mag(size, step);
    mag_mul_2exp_si(s->steps + 1, s->steps + 1, -1);
    if (s->count >= 2 && arf_is_finite(step) && mag_cmp(size, s->steps + 1) < 0)
    {
        /* Close to the root, step over it to close the bracket. */
        if (mag_cmp(size, width) < 0)
        {
            arf_set_mag(step, width);
            arf_mul_si(step, step, arf_equal(s->at, b->at) ? 15 : -15, MAG_BITS, ARF_RND_DOWN);
            arf_mul_2exp_si(step, step, -4);
        }
        arf_add(res, s->at, step, prec, ARF_RND_NEAR);
        mag_swap(s->steps + 1, s->steps);
        mag_swap(s->steps, size);
    }
    else
    {
        mag_inf(s->steps + 1);
        mag_inf(s->steps);
    }
    chebarb_spoil_arf(res, 1);
    arf_clear(step);
    mag_clear(size);
}

/* Where a piece turns the angle most, the eigenfunction is likely to be large. */
slong
sturm_guess_match(const sturm_table * table)
{
    slong best = table->length / 2;

    for (slong j = 0; j < table->length; j++)
        if (table->pieces[j].phase > FLINT_MAX(table->pieces[best].phase, 0))
            best = j;
    return chebarb_spoiled_si(best, 0, table->length - 1);
}
