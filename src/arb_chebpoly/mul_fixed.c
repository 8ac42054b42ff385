/* See doc/proofs/polynomials.rst, "fixed-point product". */

#include "arb_chebpoly/internal.h"
#include "arb_chebpoly/scale.h"
#include "chebarb/arb_chebpoly.h"

/* Bits beyond the logarithm of the length: for the midpoints, on top of prec, and for radii. */
#define MIDPOINT_GUARD_BITS 3
#define RADIUS_BITS 7

/* A polynomial within slack + radius_k of 2^unit ints_k, for each k; ints_k is 0 from used on. */
typedef struct
{
    const arb_chebpoly_struct * poly;
    fmpz * ints;
    slong used;
    fmpz_t unit;
    mag_t slack, norm, max_radius;
} operand_struct;

/* The largest unit at which every midpoint is an integer, or else one that leaves `bits` bits. */
static void
choose_unit(fmpz_t unit, const arb_chebpoly_t f, slong bits)
{
    _arb_chebpoly_top_exponent(unit, f->coeffs, f->length);
    slong depth = 0;
    for (slong k = 0; k < f->length && depth < bits; k++)
    {
        arf_srcptr mid = arb_midref(f->coeffs + k);
        if (arf_is_zero(mid))
            continue;
        const slong below = _fmpz_sub_small(unit, ARF_EXPREF(mid));
        depth = FLINT_MAX(depth, FLINT_MIN(below, bits) + arf_bits(mid));
    }
    fmpz_sub_ui(unit, unit, FLINT_MIN(depth, bits));
}

static void
operand_init(operand_struct * x, const arb_chebpoly_t f, slong bits)
{
    x->poly = f;
    x->ints = _fmpz_vec_init(f->length);
    x->used = 1;
    fmpz_init(x->unit);
    mag_init(x->slack);
    mag_init(x->norm);
    mag_init(x->max_radius);
    choose_unit(x->unit, f, bits);

    int inexact = 0;
    for (slong k = 0; k < f->length; k++)
    {
        inexact |= arf_get_fmpz_fixed_fmpz(x->ints + k, arb_midref(f->coeffs + k), x->unit);
        if (!fmpz_is_zero(x->ints + k))
            x->used = k + 1;
        if (!mag_is_zero(arb_radref(f->coeffs + k)))
            mag_max(x->max_radius, x->max_radius, arb_radref(f->coeffs + k));
    }
    mag_set_ui(x->slack, inexact != 0);
    mag_mul_2exp_fmpz(x->slack, x->slack, x->unit);
    arb_chebpoly_norm_l1(x->norm, f);
}

static void
operand_clear(operand_struct * x)
{
    _fmpz_vec_clear(x->ints, x->poly->length);
    fmpz_clear(x->unit);
    mag_clear(x->slack);
    mag_clear(x->norm);
    mag_clear(x->max_radius);
}

/* Sets 2^unit res[k] to an upper bound on radius k, or on the size of ball k. top is about the
   largest of them, and not zero. */
static void
round_up(fmpz * res, fmpz_t unit, const arb_chebpoly_t f, int radii, const mag_t top)
{
    mag_t x;
    mag_init(x);
    fmpz_sub_ui(unit, MAG_EXPREF(top), RADIUS_BITS + FLINT_BIT_COUNT(f->length));
    fmpz_neg(unit, unit);
    for (slong k = 0; k < f->length; k++)
    {
        if (radii)
            mag_set(x, arb_radref(f->coeffs + k));
        else
            arb_get_mag(x, f->coeffs + k);
        mag_mul_2exp_fmpz(x, x, unit);
        mag_get_fmpz(res + k, x);
    }
    fmpz_neg(unit, unit);
    mag_clear(x);
}

/* Adds to the radii of res the product of x's radii and the sizes of y's coefficients. */
static void
convolve_radii(arb_ptr res, const operand_struct * x, const operand_struct * y)
{
    const slong len1 = x->poly->length, len2 = y->poly->length, len = len1 + len2 - 1;
    fmpz * radii = _fmpz_vec_init(len1 + len2 + len);
    fmpz *sizes = radii + len1, *product = sizes + len2;
    fmpz_t unit, size_unit;
    mag_t term;
    fmpz_init(unit);
    fmpz_init(size_unit);
    mag_init(term);

    round_up(radii, unit, x->poly, 1, x->max_radius);
    round_up(sizes, size_unit, y->poly, 0, y->norm);
    chebarb_exact_mul(product, radii, len1, sizes, len2);
    fmpz_add(unit, unit, size_unit);
    fmpz_sub_ui(unit, unit, 1);
    for (slong k = 0; k < len; k++)
    {
        mag_set_fmpz_2exp_fmpz(term, product + k, unit);
        arb_add_error_mag(res + k, term);
    }

    _fmpz_vec_clear(radii, len1 + len2 + len);
    fmpz_clear(unit);
    fmpz_clear(size_unit);
    mag_clear(term);
}

/* Accounts for x's uncertainty times y: in res's radii, or in the error common to all of them. */
static void
add_uncertainty(arb_ptr res, mag_t common, const operand_struct * x, const operand_struct * y,
                slong bits)
{
    mag_t bound;
    mag_init(bound);
    mag_mul_2exp_si(bound, x->norm, -bits);
    if (mag_cmp(x->max_radius, bound) <= 0)
        mag_add(bound, x->slack, x->max_radius);
    else
    {
        mag_set(bound, x->slack);
        if (!mag_is_zero(y->norm))
            convolve_radii(res, x, y);
    }
    mag_mul_ui(bound, bound, 3);
    mag_mul_2exp_si(bound, bound, -1);
    mag_addmul(common, bound, y->norm);
    mag_clear(bound);
}

static void
finite_product(arb_ptr res, const arb_chebpoly_t f, const arb_chebpoly_t g, slong prec)
{
    const slong len = f->length + g->length - 1;
    const slong bits = prec + MIDPOINT_GUARD_BITS + (slong) FLINT_BIT_COUNT(len);
    operand_struct x, y;
    operand_init(&x, f, bits);
    operand_init(&y, g, bits);
    const slong used = x.used + y.used - 1;
    fmpz * product = _fmpz_vec_init(used);
    fmpz_t unit;
    mag_t common;
    fmpz_init(unit);
    mag_init(common);

    chebarb_exact_mul(product, x.ints, x.used, y.ints, y.used);
    fmpz_add(unit, x.unit, y.unit);
    fmpz_sub_ui(unit, unit, 1);
    for (slong k = 0; k < used; k++)
        arb_set_round_fmpz_2exp(res + k, product + k, unit, prec);
    add_uncertainty(res, common, &x, &y, bits);
    add_uncertainty(res, common, &y, &x, bits);
    for (slong k = 0; k < len && !mag_is_zero(common); k++)
        arb_add_error_mag(res + k, common);

    _fmpz_vec_clear(product, used);
    fmpz_clear(unit);
    mag_clear(common);
    operand_clear(&x);
    operand_clear(&y);
}

void
arb_chebpoly_mul_fixed(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                       slong prec)
{
    if (f->length == 0 || g->length == 0)
    {
        arb_chebpoly_zero(res);
        return;
    }

    const slong len = f->length + g->length - 1;
    arb_chebpoly_t h;
    arb_chebpoly_init(h);
    arb_chebpoly_fit_length(h, len);
    if (arb_chebpoly_is_finite(f) && arb_chebpoly_is_finite(g))
        finite_product(h->coeffs, f, g, FLINT_MIN(prec, ARF_PREC_EXACT / 8));
    else
        _arb_vec_indeterminate(h->coeffs, len);
    _arb_chebpoly_set_length(h, len);
    _arb_chebpoly_normalise(h);
    arb_chebpoly_swap(res, h);
    arb_chebpoly_clear(h);
}
