/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "arb_chebpoly/limbs.h"
#include "arb_chebpoly/scale.h"
#include "chebarb/arb_chebpoly.h"
#include CHEBARB_ARB_HEADER(acb_dft.h)

/* Up to this n, summing directly is faster than FLINT's general transform. */
#define DIRECT_CUTOFF 160
/* What that transform may lose, beyond twice the logarithm of its length. */
#define DFT_GUARD_BITS 40

void
arb_chebpoly_nodes(arb_ptr res, slong n, slong prec)
{
    const slong w = limbs_width(prec + (slong) FLINT_BIT_COUNT(n) + 4);
    mp_ptr cosines = flint_malloc((n / 2 + 1) * w * sizeof(mp_limb_t));
    const fmpz unit = 1 - FLINT_BITS * w;
    mag_t err;
    mag_init(err);
    mag_set_ui_2exp_si(err, 2, unit);
    chebarb_limbs_cosines(cosines, n, w);
    for (slong j = 0; 2 * j <= n; j++)
    {
        mpn_rshift(cosines + j * w, cosines + j * w, w, 1);
        if (j == 0 || 2 * j == n)
            arb_set_ui(res + j, j == 0);
        else
            chebarb_limbs_get_arb(res + j, cosines + j * w, &unit, err, prec, w);
        arb_neg(res + n - j, res + j);
    }
    mag_clear(err);
    flint_free(cosines);
}

/* The nearest index from 0 to n at which the cosines of multiples of pi / n are the same. */
static slong
alias_of(slong k, slong n)
{
    const slong turn = k <= n ? k : k % (2 * n);
    return FLINT_MIN(turn, 2 * n - turn);
}

/* Each of the next three sets res[j], for j <= n, to the sum of c_k cos(j k pi / n) over the
   midpoints c_k. The last two take len <= n + 1. */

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
sums_direct(arb_ptr res, arb_srcptr c, slong len, slong n, slong prec)
{
    const slong wp = prec + 2 * (slong) FLINT_BIT_COUNT(n);
    arb_ptr nodes = _arb_vec_init(n + 3), even = nodes + n + 1, odd = even + 1;
    arb_ptr row = flint_malloc((n + 2) * sizeof(arb_struct)); /* shallow copies */
    arb_chebpoly_nodes(nodes, n, wp);
    for (slong j = 0; 2 * j <= n; j++)
    {
        for (slong k = 0; k < len; k++)
            row[k] = nodes[alias_of(j * k, n)];
        arb_dot(even, NULL, 0, c, 2, row, 2, (len + 1) / 2, wp);
        arb_dot(odd, NULL, 0, c + 1, 2, row + 1, 2, len / 2, wp);
        arb_add(res + j, even, odd, prec);
        if (2 * j < n)
            arb_sub(res + n - j, even, odd, prec);
    }
    flint_free(row);
    _arb_vec_clear(nodes, n + 3);
}

static void
sums_dft(arb_ptr res, arb_srcptr c, slong len, slong n, slong prec)
{
    acb_ptr in = _acb_vec_init(2 * n), out = _acb_vec_init(2 * n);
    for (slong k = 0; k < len; k++)
        acb_set_arb(in + k, c + k);
    acb_dft(out, in, 2 * n, prec + 2 * (slong) FLINT_BIT_COUNT(n) + DFT_GUARD_BITS);
    for (slong j = 0; j <= n; j++)
        arb_set_round(res + j, acb_realref(out + j), prec);
    _acb_vec_clear(in, 2 * n);
    _acb_vec_clear(out, 2 * n);
}

static void
sums_general(arb_ptr res, arb_srcptr c, slong len, slong n, slong prec)
{
    arb_ptr folded = _arb_vec_init(n + 1);
    for (slong k = 0; k < len; k++)
        arb_add_arf(folded + alias_of(k, n), folded + alias_of(k, n), arb_midref(c + k),
                    prec + 2 * (slong) FLINT_BIT_COUNT(len));
    (n <= DIRECT_CUTOFF ? sums_direct : sums_dft)(res, folded, FLINT_MIN(len, n + 1), n, prec);
    _arb_vec_clear(folded, n + 1);
}

/* The same for balls; res may be c. */
static void
cosine_sums(arb_ptr res, arb_srcptr c, slong len, slong n, slong prec)
{
    for (slong k = 0; k < len; k++)
    {
        if (!arb_is_finite(c + k))
        {
            _arb_vec_indeterminate(res, n + 1);
            return;
        }
    }

    mag_t radii;
    mag_init(radii);
    _arb_chebpoly_radii_sum(radii, c, len);
    (n & (n - 1) ? sums_general : sums_fixed)(res, c, len, n, prec);
    for (slong j = 0; j <= n && !mag_is_zero(radii); j++)
        arb_add_error_mag(res + j, radii);
    mag_clear(radii);
}

void
arb_chebpoly_evaluate_nodes(arb_ptr res, const arb_chebpoly_t f, slong n, slong prec)
{
    cosine_sums(res, f->coeffs, f->length, n, prec);
}

/* Divides x by n / 2, or by n at an end. */
static void
normalise_sum(arb_t x, int end, slong n, slong prec)
{
    if (n & (n - 1))
    {
        arb_div_ui(x, x, n, prec);
        arb_mul_2exp_si(x, x, !end);
    }
    else
        arb_mul_2exp_si(x, x, !end + 1 - (slong) FLINT_BIT_COUNT(n));
}

void
arb_chebpoly_interpolate(arb_chebpoly_t res, arb_srcptr values, slong n, slong prec)
{
    /* Shallow copies, between the halved ends. */
    arb_ptr terms = flint_malloc((n + 1) * sizeof(arb_struct));
    for (slong j = 1; j < n; j++)
        terms[j] = values[j];
    for (slong j = 0; j <= n; j += n)
    {
        arb_init(terms + j);
        arb_mul_2exp_si(terms + j, values + j, -1);
    }

    arb_chebpoly_fit_length(res, n + 1);
    cosine_sums(res->coeffs, terms, n + 1, n, prec);
    for (slong k = 0; k <= n; k++)
        normalise_sum(res->coeffs + k, k == 0 || k == n, n, prec);
    _arb_chebpoly_set_length(res, n + 1);
    _arb_chebpoly_normalise(res);

    arb_clear(terms);
    arb_clear(terms + n);
    flint_free(terms);
}
