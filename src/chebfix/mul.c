/* Products; see doc/proofs/fixed.rst, "product". */

#include "arb_chebpoly/internal.h"
#include "chebfix/limbs.h"

/* The classical product serves while the shorter operand has at most this many limbs in all.
   Set with the boundary layer of bench/ode.c. */
#define CLASSICAL_LIMBS 64

/* An operand or a product is rounded only if that saves more than this many bits. */
#define WORTH_ROUNDING_BITS 32

static void
reset_for_product(chebfix_t res, const chebfix_t f, const chebfix_t g, slong grid)
{
    mag_zero(res->err);
    mag_mul(res->norm, f->norm, g->norm);
    chebfix_reset(res, f->length + g->length - 1, res->norm, grid);
}

/* res += sign c x, modulo the width of res and x, for c of `size` limbs. */
static inline void
addmul_coeff(ulong * res, const ulong * x, slong width, const ulong * c, slong size, int negative)
{
    for (slong l = 0; l < FLINT_MIN(size, width); l++)
    {
        if (negative)
            mpn_submul_1(res + l, x, width - l, c[l]);
        else
            mpn_addmul_1(res + l, x, width - l, c[l]);
    }
}

void
chebfix_mul_classical(chebfix_t res, const chebfix_t f, const chebfix_t g)
{
    /* 2 T_i T_j = T_(i+j) + T_|i-j|; a constant needs neither the half nor the second term. */
    const int halved = f->length > 1;

    reset_for_product(res, f, g, f->exp + g->exp - halved);

    const slong width = res->width;
    /* g's coefficients are read modulo that width, from a copy if they are narrower. */
    const slong copied = g->width < width ? g->length : 0, stride = FLINT_MAX(width, g->width);
    ulong * c = flint_malloc((f->width + copied * width) * sizeof(ulong));
    ulong * wide = copied > 0 ? c + f->width : g->limbs;

    for (slong j = 0; j < copied; j++)
        for (slong l = 0; l < width; l++)
            wide[j * width + l] = limbs_at(chebfix_coeff(g, j), g->width, l);
    for (slong i = 0; i < f->length; i++)
    {
        const slong size = limbs_abs(c, chebfix_coeff(f, i), f->width);
        const int negative = limbs_sign(chebfix_coeff(f, i), f->width) != 0;

        for (slong j = 0; j < g->length && size > 0; j++)
        {
            const ulong * x = wide + j * stride;

            addmul_coeff(chebfix_coeff(res, i + j), x, width, c, size, negative);
            if (halved)
                addmul_coeff(chebfix_coeff(res, FLINT_ABS(i - j)), x, width, c, size, negative);
        }
    }
    flint_free(c);
    chebfix_finish(res);
}

static fmpz *
integer_coeffs(const chebfix_t f)
{
    fmpz * res = _fmpz_vec_init(f->length);

    for (slong k = 0; k < f->length; k++)
        fmpz_set_signed_ui_array(res + k, chebfix_coeff(f, k), f->width);
    return res;
}

void
chebfix_mul_kronecker(chebfix_t res, const chebfix_t f, const chebfix_t g)
{
    const slong len = f->length + g->length - 1;
    fmpz * a = integer_coeffs(f);
    fmpz * b = integer_coeffs(g);
    fmpz * twice = _fmpz_vec_init(len);

    chebarb_exact_mul(twice, a, f->length, b, g->length);
    reset_for_product(res, f, g, f->exp + g->exp - 1);
    for (slong k = 0; k < len; k++)
        fmpz_get_signed_ui_array(chebfix_coeff(res, k), res->width, twice + k);
    chebfix_finish(res);
    _fmpz_vec_clear(a, f->length);
    _fmpz_vec_clear(b, g->length);
    _fmpz_vec_clear(twice, len);
}

/* f, or its copy in `spare` without the bits that its product with g cannot show on the grid. */
static const chebfix_struct *
shortened(chebfix_t spare, const chebfix_t f, const chebfix_t g, slong grid)
{
    const slong enough = grid - chebfix_log2_size(g, 1);

    if (g->length == 0 || f->exp >= enough - WORTH_ROUNDING_BITS)
        return f;

    chebfix_struct bare = *f; /* shares f's limbs */
    mag_t norm;

    mag_init(bare.err);
    chebfix_round(spare, &bare, enough);

    /* f's norm may have been tightened. */
    mag_init(norm);
    mag_add(norm, f->norm, spare->err);
    mag_min(spare->norm, spare->norm, norm);
    mag_add(spare->err, spare->err, f->err);
    mag_clear(norm);
    return spare;
}

static void
mul_polynomials(chebfix_t res, const chebfix_t f, const chebfix_t g)
{
    if (f->length == 0 || g->length == 0)
        chebfix_zero(res);
    else if (f->length == 1 || f->length * f->width <= CLASSICAL_LIMBS)
        chebfix_mul_classical(res, f, g);
    else
        chebfix_mul_kronecker(res, f, g);
}

/* If f is exactly 2^e or -2^e, sets e and returns the sign; else returns 0. */
static int
sign_of_power(slong * e, const chebfix_t f)
{
    if (f->length != 1 || f->width != 1 || !mag_is_zero(f->err))
        return 0;

    const slong c = (slong) f->limbs[0];
    const ulong size = FLINT_ABS(c);

    *e = f->exp + (slong) FLINT_BIT_COUNT(size) - 1;
    return (size & (size - 1)) != 0 ? 0 : c < 0 ? -1 : 1;
}

/* res += sign 2^e g. */
static void
add_scaled(chebfix_t res, const chebfix_t g, slong e, int sign, slong grid)
{
    chebfix_mul_2exp(res, -e);
    chebfix_add(res, g, sign, grid - e);
    chebfix_mul_2exp(res, e);
}

void
chebfix_addmul(chebfix_t res, const chebfix_t f, const chebfix_t g, int sign, slong grid)
{
    chebfix_t spare_f, spare_g, product;

    if ((f->length == 0 && mag_is_zero(f->err)) || (g->length == 0 && mag_is_zero(g->err)))
        return;

    slong e = 0;
    const int unit = sign_of_power(&e, f);

    if (unit != 0)
    {
        add_scaled(res, g, e, sign * unit, grid);
        return;
    }
    chebfix_init(spare_f);
    chebfix_init(spare_g);
    chebfix_init(product);

    const chebfix_struct * a = shortened(spare_f, f, g, grid);
    const chebfix_struct * b = shortened(spare_g, g, f, grid);

    if (a->length <= b->length)
        mul_polynomials(product, a, b);
    else
        mul_polynomials(product, b, a);
    mag_mul(product->err, a->norm, b->err);
    mag_addmul(product->err, a->err, b->norm);
    mag_addmul(product->err, a->err, b->err);
    if (res->length == 0 && mag_is_zero(res->err) && sign > 0 &&
        product->exp >= grid - WORTH_ROUNDING_BITS)
        chebfix_swap(res, product);
    else
        chebfix_add(res, product, sign, grid);

    chebfix_clear(spare_f);
    chebfix_clear(spare_g);
    chebfix_clear(product);
}
