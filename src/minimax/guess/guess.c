/* Looks beyond the first polynomial, by holding some coefficients and fitting the others again.
   One that overflows is held at its format's end: with 15 fraction bits in a word of 16, the cosine
   starts from 1 - 2^-15. And where rounding sets the error, the highest ones are held at 0: a lower
   degree may have smaller coefficients, which are spaced more finely. */

#include <math.h>
#include "minimax/guess/exchange.h"

/* Lower degrees are tried if rounding has cost so many bits, and until so many have not helped. */
#define LOST_BITS 3
#define PATIENCE 2

/* The index of the free power whose coefficient overflows by the largest factor, or -1. */
static slong
worst_overflow(const minimax_space_t space, const chebarb_minimax_shape_t shape,
               const fmpq_poly_t poly)
{
    slong worst = -1;
    fmpq_t c, most;

    fmpq_init(c);
    fmpq_init(most);
    fmpq_one(most);
    for (slong j = 0; shape->num_formats > 0 && j < space->num_powers; j++)
    {
        const slong end = minimax_format_at(shape, j)->most_exp;

        fmpq_poly_get_coeff_fmpq(c, poly, space->powers[j]);
        if (end > MINIMAX_MAX_EXP)
            continue;
        fmpq_abs(c, c);
        minimax_mul_2exp(c, c, -end);
        if (fmpq_cmp(c, most) >= 0)
        {
            fmpq_swap(c, most);
            worst = j;
        }
    }
    fmpq_clear(c);
    fmpq_clear(most);
    return worst;
}

static void
largest_number(fmpq_t res, const chebarb_minimax_format_t format)
{
    const slong ulp = format->bits > 0
                          ? FLINT_MAX(format->most_exp - format->bits, format->least_exp)
                          : format->least_exp;

    fmpq_one(res);
    fmpq_mul_2exp(res, res, format->most_exp - ulp);
    fmpq_sub_si(res, res, 1);
    minimax_mul_2exp(res, res, ulp);
}

/* What every fit of one span shares. */
typedef struct
{
    const minimax_span_struct * span;
    const mag_struct * tol;
    slong * bits;
} context;

static chebarb_status saturate(fmpq_poly_t poly, minimax_quality * quality, const context * c,
                               const minimax_space_t space, const chebarb_minimax_shape_t shape);

/* Fits the free powers but for those from `first` to before `last`, which keep their coefficients.
   The error is infinite if the zeros do not allow that. */
static chebarb_status
refit(fmpq_poly_t poly, minimax_quality * quality, const context * c, const minimax_space_t space,
      const chebarb_minimax_shape_t shape, slong first, slong last)
{
    const slong count = space->num_powers;
    fmpq * coeffs = _fmpq_vec_init(2 * count);
    chebarb_status status = CHEBARB_SUCCESS;
    chebarb_minimax_shape_t held;
    minimax_space_t rest;

    chebarb_minimax_shape_init(held);
    fmpq_poly_set(held->fixed, poly);
    for (slong i = 0; i < count; i++)
        if (i < first || i >= last)
        {
            fmpq_poly_set_coeff_si(held->fixed, space->powers[i], 0);
            chebarb_minimax_shape_append_power(held, space->powers[i]);
            chebarb_minimax_shape_append_format(held, minimax_format_at(shape, i));
        }
    quality->error = INFINITY;
    if (minimax_space_init(rest, held->powers, held->num_powers, held->fixed, c->span->divisor) &&
        !(status = minimax_exchange(coeffs, coeffs + count, c->bits, quality, c->span, rest, held,
                                    c->tol)) &&
        *c->bits == 0)
    {
        minimax_space_combine(poly, rest, coeffs);
        status = saturate(poly, quality, c, rest, held);
    }
    minimax_space_clear(rest);
    chebarb_minimax_shape_clear(held);
    _fmpq_vec_clear(coeffs, 2 * count);
    return status;
}

static chebarb_status
saturate(fmpq_poly_t poly, minimax_quality * quality, const context * c,
         const minimax_space_t space, const chebarb_minimax_shape_t shape)
{
    const slong j = worst_overflow(space, shape, poly);
    chebarb_status status;
    fmpq_poly_t held;
    fmpq_t end;

    if (j < 0)
        return CHEBARB_SUCCESS;
    fmpq_poly_init(held);
    fmpq_init(end);
    largest_number(end, minimax_format_at(shape, j));
    if (fmpz_sgn(poly->coeffs + space->powers[j]) < 0)
        fmpq_neg(end, end);
    fmpq_poly_set(held, poly);
    fmpq_poly_set_coeff_fmpq(held, space->powers[j], end);
    if (!(status = refit(held, quality, c, space, shape, j, j + 1)) && quality->error < INFINITY)
        fmpq_poly_swap(poly, held);
    fmpq_poly_clear(held);
    fmpq_clear(end);
    return status;
}

/* Tries from `count` free powers on. */
static chebarb_status
shorten(fmpq_poly_t poly, double error, const context * c, const minimax_space_t space,
        const chebarb_minimax_shape_t shape, slong count)
{
    chebarb_status status = CHEBARB_SUCCESS;
    double previous = INFINITY;
    minimax_quality quality;
    fmpq_poly_t shorter;

    fmpq_poly_init(shorter);
    for (slong idle = 0; !status && *c->bits == 0 && idle < PATIENCE && count < space->num_powers;
         count++)
    {
        fmpq_poly_set(shorter, poly);
        for (slong i = count; i < space->num_powers; i++)
            fmpq_poly_set_coeff_si(shorter, space->powers[i], 0);
        status = refit(shorter, &quality, c, space, shape, count, space->num_powers);
        if (!status && quality.error < error)
        {
            error = quality.error;
            fmpq_poly_swap(poly, shorter);
        }
        idle = quality.error < previous - 1 ? 0 : idle + 1;
        previous = fmin(previous, quality.error);
    }
    fmpq_poly_clear(shorter);
    return status;
}

chebarb_status
minimax_guess(fmpq * coeffs, fmpq * shares, slong * bits, const minimax_span_t span,
              const minimax_space_t space, const chebarb_minimax_shape_t shape, const mag_t tol)
{
    const context c = {span, tol, bits};
    minimax_quality first, quality;
    chebarb_status status = minimax_exchange(coeffs, shares, bits, &first, span, space, shape, tol);
    fmpq_poly_t poly;

    if (status || *bits > 0 || shape->num_formats == 0)
        return status;
    fmpq_poly_init(poly);
    minimax_space_combine(poly, space, coeffs);
    quality = first;
    status = saturate(poly, &quality, &c, space, shape);
    if (!status && quality.error > first.level + LOST_BITS)
        status = shorten(poly, quality.error, &c, space, shape,
                         quality.error > first.error ? 1 : first.enough);
    for (slong i = 0; i < space->dimension; i++)
        fmpq_poly_get_coeff_fmpq(coeffs + i, poly, space->powers[space->own[i]]);
    fmpq_poly_clear(poly);
    return status;
}
