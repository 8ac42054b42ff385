/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/limbs.h"
#include "arb_chebpoly/scale.h"

/* The nearest index from 0 to n at which the cosines of multiples of pi / n are the same. */
static slong
alias_of(slong k, slong n)
{
    const slong turn = k <= n ? k : k % (2 * n);
    return FLINT_MIN(turn, 2 * n - turn);
}

/* Each of the next two sets res[j], for j <= n, to the sum of c_k cos(j k pi / n) over the
   midpoints c_k: for n a power of two, and for any n. */
static void
sums_fixed(arb_ptr res, arb_srcptr c, slong len, slong n, slong prec)
{
    const slong w = limbs_width(prec + (slong) FLINT_BIT_COUNT(len) +
                                (slong) FLINT_BIT_COUNT(FLINT_MAX(len, n) - 1) + 3);
    mp_ptr ints = flint_calloc(2 * (n + 1) * w, sizeof(mp_limb_t)), values = ints + (n + 1) * w;
    fmpz_t unit;
    mag_t err;
    fmpz_init(unit);
    mag_init(err);
    _arb_chebpoly_top_exponent(unit, c, len);
    fmpz_sub_ui(unit, unit, FLINT_BITS * w - 2 - FLINT_BIT_COUNT(len));

    slong nonzero = 0;
    for (slong k = 0; k < len; k++)
    {
        nonzero += !arf_is_zero(arb_midref(c + k));
        chebarb_limbs_set_arf(k <= n ? ints + k * w : values, arb_midref(c + k), unit, w);
        if (k > n)
            mpn_add_n(ints + alias_of(k, n) * w, ints + alias_of(k, n) * w, values, w);
    }
    chebarb_limbs_cosine_sums(values, ints, n, w);
    mag_set_ui(err, nonzero > 0 ? nonzero + 4 * n : 0);
    mag_mul_2exp_fmpz(err, err, unit);
    for (slong j = 0; j <= n; j++)
        chebarb_limbs_get_arb(res + j, values + j * w, unit, err, prec, w);

    fmpz_clear(unit);
    mag_clear(err);
    flint_free(ints);
}

static void
sums_general(arb_ptr res, const arb_chebpoly_t f, slong n, slong prec)
{
    chebarb_evaluator_t evaluator;
    chebarb_evaluator_init(evaluator, f, n + 1, prec + 1);
    arb_chebpoly_nodes(res, n, prec + 2 * (slong) FLINT_BIT_COUNT(f->length) + 2);
    for (slong j = 0; j <= n; j++)
        chebarb_evaluator_evaluate(res + j, evaluator, res + j, prec);
    chebarb_evaluator_clear(evaluator);
}

void
arb_chebpoly_evaluate_nodes(arb_ptr res, const arb_chebpoly_t f, slong n, slong prec)
{
    if (!arb_chebpoly_is_finite(f))
    {
        _arb_vec_indeterminate(res, n + 1);
        return;
    }

    mag_t radii;
    mag_init(radii);
    _arb_chebpoly_radii_sum(radii, f->coeffs, f->length);
    if (n & (n - 1))
        sums_general(res, f, n, prec);
    else
        sums_fixed(res, f->coeffs, f->length, n, prec);
    for (slong j = 0; j <= n && !mag_is_zero(radii); j++)
        arb_add_error_mag(res + j, radii);
    mag_clear(radii);
}
