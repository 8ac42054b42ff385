/* See doc/proofs/galerkin.rst, "kernel". */

#include <math.h>
#include "arb_lode_galerkin/newton.h"

#define EXPANSION_PREC 80
#define EXPONENT_LIMIT (WORD_MAX / 8)

static const galerkin_sum *
terms_of(const galerkin_equation * eq)
{
    return eq->transform == ARB_LODE_GALERKIN_FUNCTION ? &eq->by_parts : &eq->lower;
}

static slong
integrals_of(const galerkin_term * term, const galerkin_equation * eq)
{
    if (eq->transform == ARB_LODE_GALERKIN_FUNCTION)
        return term->integrals;
    return eq->orders[term->column] - term->derivative;
}

/* Units in which no block is much larger than the spectral radius of the blocks' sizes, or 1. */
static void
balance(slong * exponents, const galerkin_equation * eq)
{
    const slong p = eq->p;
    const galerkin_sum * sum = terms_of(eq);
    mag_ptr sizes = _mag_vec_init(p * p);
    mag_t t;

    mag_init(t);
    for (const galerkin_term * term = sum->terms; term < sum->terms + sum->length; term++)
    {
        arb_chebpoly_norm_l1(t, term->coefficient->poly);
        mag_add(sizes + term->row * p + term->column, sizes + term->row * p + term->column, t);
    }
    arb_perov_spectral_radius(t, sizes, p);
    mag_mul_ui(t, t, 3);
    mag_mul_2exp_si(t, t, -1);
    mag_add_ui(t, t, 1);
    for (slong i = 0; i < p * p; i++)
        mag_div(sizes + i, sizes + i, t);

    const int balanced = arb_perov_resolvent(sizes, sizes, p);
    for (slong i = 0; balanced && i < p; i++)
    {
        mag_zero(t);
        for (slong j = 0; j < p; j++)
            mag_add(t, t, sizes + i * p + j);
        if (mag_cmp_2exp_si(t, EXPONENT_LIMIT) < 0)
            exponents[i] = fmpz_get_si(MAG_EXPREF(t));
    }
    _mag_vec_clear(sizes, p * p);
    mag_clear(t);
}

/* A polynomial in t and s, as the coefficients in t of each T_m(s). */
typedef struct
{
    arb_chebpoly_struct * b;
    slong count;
} bivariate;

static void
fit_count(bivariate * f, slong count)
{
    if (count > f->count)
        f->b = flint_realloc(f->b, count * sizeof *f->b);
    for (; f->count < count; f->count++)
        arb_chebpoly_init(f->b + f->count);
}

static void
bivariate_clear(bivariate * f)
{
    for (slong m = 0; m < f->count; m++)
        arb_chebpoly_clear(f->b + m);
    flint_free(f->b);
}

/* Multiplies f by (t - s) / divisor. */
static void
mul_difference(bivariate * f, slong divisor)
{
    bivariate g = {NULL, 0};
    arb_chebpoly_t t, product;
    arb_t half;

    arb_chebpoly_init(t);
    arb_chebpoly_init(product);
    arb_init(half);
    arb_one(half);
    arb_div_si(half, half, divisor, EXPANSION_PREC);
    arb_chebpoly_set_coeff_arb(t, 1, half);
    arb_mul_2exp_si(half, half, -1);
    arb_neg(half, half);

    fit_count(&g, f->count + 1);
    for (slong m = 0; m < f->count; m++)
    {
        arb_chebpoly_mul(product, f->b + m, t, EXPANSION_PREC);
        arb_chebpoly_add(g.b + m, g.b + m, product, EXPANSION_PREC);
        arb_chebpoly_scalar_addmul(g.b + m + 1, f->b + m, half, EXPANSION_PREC);
        arb_chebpoly_scalar_addmul(g.b + FLINT_ABS(m - 1), f->b + m, half, EXPANSION_PREC);
    }
    bivariate_clear(f);
    *f = g;
    arb_chebpoly_clear(t);
    arb_chebpoly_clear(product);
    arb_clear(half);
}

/* Adds the kernel c (t - s)^(q - 1) / (q - 1)!, where c is a function of s or else of t. */
static void
add_expansion(bivariate * res, const arb_chebpoly_t c, int of_s, slong q)
{
    bivariate f = {NULL, 0};

    if (c->length == 0)
        return;
    fit_count(&f, of_s ? c->length : 1);
    for (slong m = 0; m < f.count; m++)
        if (of_s)
            arb_chebpoly_set_arb(f.b + m, c->coeffs + m);
        else
            arb_chebpoly_set(f.b + m, c);
    for (slong k = 1; k < q; k++)
        mul_difference(&f, k);

    fit_count(res, f.count);
    for (slong m = 0; m < f.count; m++)
        arb_chebpoly_add(res->b + m, res->b + m, f.b + m, EXPANSION_PREC);
    bivariate_clear(&f);
}

/* Adds a term's polynomial part to its block, and the norm of the rest to the block's defect. */
static void
add_term(bivariate * expansions, galerkin_kernel * kernel, const galerkin_term * term,
         const galerkin_equation * eq, slong bits)
{
    const int inside = eq->transform == ARB_LODE_GALERKIN_FUNCTION;
    const slong q = integrals_of(term, eq), block = term->row * kernel->p + term->column;
    arb_chebmodel_t c;
    mag_t t;

    arb_chebmodel_init(c);
    mag_init(t);
    arb_chebmodel_sweep(c, term->coefficient);
    arb_chebmodel_scalar_mul_2exp_si(
        c, c, kernel->exponents[term->column] - kernel->exponents[term->row]);
    mag_set_ui_2exp_si(t, 1, -bits - q);
    arb_chebmodel_chop(c, c, t);
    add_expansion(expansions + block, c->poly, inside, q);

    arb_chebpoly_zero(c->poly);
    if (inside)
        arb_chebmodel_integral(c, c, EXPANSION_PREC);
    mag_mul_2exp_si(t, c->err_l1, q - inside);
    mag_add(kernel->defect + block, kernel->defect + block, t);
    arb_chebmodel_clear(c);
    mag_clear(t);
}

/* Returns a double near c, and adds twice the distance to the defect. */
static double
round_coefficient(mag_t defect, const arb_t c)
{
    const int in_range = arb_is_finite(c) &&
                         arf_cmpabs_2exp_si(arb_midref(c), GALERKIN_RANGE_BITS) < 0 &&
                         arf_cmpabs_2exp_si(arb_midref(c), -GALERKIN_RANGE_BITS) > 0;
    const double x = in_range ? arf_get_d(arb_midref(c), ARF_RND_NEAR) : 0;
    arb_t difference;
    mag_t t;

    arb_init(difference);
    mag_init(t);
    arb_set_d(difference, x);
    arb_sub(difference, difference, c, MAG_BITS);
    arb_get_mag(t, difference);
    mag_mul_2exp_si(t, t, 1);
    mag_add(defect, defect, t);
    arb_clear(difference);
    mag_clear(t);
    return x;
}

void
galerkin_block_norm(mag_t res, const galerkin_block * block, slong m)
{
    mag_t t;
    mag_init(t);
    mag_zero(res);
    for (slong k = 0; k < block->lengths[m]; k++)
    {
        mag_set_d(t, fabs(block->b[m * block->stride + k]));
        mag_add(res, res, t);
    }
    mag_clear(t);
}

static void
set_block(galerkin_kernel * kernel, slong index, const bivariate * f)
{
    galerkin_block * block = kernel->blocks + index;
    mag_ptr norm = kernel->norm + index, defect = kernel->defect + index;
    mag_t t;

    mag_init(t);
    block->count = f->count;
    for (slong m = 0; m < f->count; m++)
        block->stride = FLINT_MAX(block->stride, f->b[m].length);
    block->lengths = flint_calloc(f->count + 1, sizeof(slong));
    block->b = flint_calloc(f->count * block->stride + 1, sizeof(double));

    for (slong m = 0; m < f->count; m++)
    {
        block->lengths[m] = f->b[m].length;
        for (slong k = 0; k < f->b[m].length; k++)
            block->b[m * block->stride + k] = round_coefficient(defect, f->b[m].coeffs + k);
        kernel->h = FLINT_MAX(kernel->h, f->b[m].length - 1);
        kernel->d = FLINT_MAX(kernel->d, m + FLINT_MAX(f->b[m].length, 1));
        galerkin_block_norm(t, block, m);
        mag_add(norm, norm, t);
    }

    /* A computed column of I + K; see "double precision". */
    mag_mul_2exp_si(t, norm, 1);
    mag_add_ui(t, t, 1);
    if (f->count > 0)
        galerkin_add_rounding(defect, t, 16 * f->count + 4);
    mag_clear(t);
}

static int
is_in_range(const galerkin_equation * eq, const slong * exponents)
{
    const galerkin_sum * sum = terms_of(eq);
    int in_range = 1;
    mag_t t;

    mag_init(t);
    for (const galerkin_term * term = sum->terms; term < sum->terms + sum->length; term++)
    {
        arb_chebpoly_norm_l1(t, term->coefficient->poly);
        mag_mul_2exp_si(t, t, exponents[term->column] - exponents[term->row]);
        in_range = in_range && mag_cmp_2exp_si(t, GALERKIN_RANGE_BITS / 2) < 0;
    }
    mag_clear(t);
    return in_range;
}

int
galerkin_kernel_init(galerkin_kernel * kernel, const galerkin_equation * eq, slong bits)
{
    const slong p = eq->p;
    const galerkin_sum * sum = terms_of(eq);

    *kernel = (galerkin_kernel){.p = p,
                                .d = 1,
                                .exponents = flint_calloc(p, sizeof(slong)),
                                .blocks = flint_calloc(p * p, sizeof(galerkin_block)),
                                .norm = _mag_vec_init(p * p),
                                .defect = _mag_vec_init(p * p)};
    balance(kernel->exponents, eq);
    if (!is_in_range(eq, kernel->exponents))
        return 0;

    bivariate * expansions = flint_calloc(p * p, sizeof(bivariate));
    for (slong i = 0; i < sum->length; i++)
        add_term(expansions, kernel, sum->terms + i, eq, bits);
    for (slong i = 0; i < p * p; i++)
    {
        set_block(kernel, i, expansions + i);
        bivariate_clear(expansions + i);
    }
    flint_free(expansions);
    return 1;
}

void
galerkin_kernel_clear(galerkin_kernel * kernel)
{
    const slong blocks = kernel->p * kernel->p;

    for (slong i = 0; i < blocks; i++)
    {
        flint_free(kernel->blocks[i].lengths);
        flint_free(kernel->blocks[i].b);
    }
    flint_free(kernel->blocks);
    flint_free(kernel->exponents);
    _mag_vec_clear(kernel->norm, blocks);
    _mag_vec_clear(kernel->defect, blocks);
    *kernel = (galerkin_kernel){.p = 0};
}
