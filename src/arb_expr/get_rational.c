#include "arb_expr/internal.h"

/* Limits on the estimated bits of one polynomial, and of all those made on the way. */
#define MAX_SIZE 268435456.0
#define MAX_WORK (128 * MAX_SIZE)

/* den is monic, and vanishes wherever the subexpression divides by zero. */
typedef struct
{
    fmpq_poly_t num, den;
} fraction;

static void
fraction_init(fraction * f)
{
    fmpq_poly_init(f->num);
    fmpq_poly_init(f->den);
}

static void
fraction_clear(fraction * f)
{
    fmpq_poly_clear(f->num);
    fmpq_poly_clear(f->den);
}

static double
fraction_degree(const fraction * f)
{
    return (double) FLINT_MAX(fmpq_poly_degree(f->num), fmpq_poly_degree(f->den));
}

/* About the logarithm of the sum of the coefficients, which is additive under products. */
static double
poly_bits(const fmpq_poly_t p)
{
    slong bits = _fmpz_vec_max_bits(p->coeffs, p->length), terms = 0;
    for (slong k = 0; k < p->length; k++)
        terms += !fmpz_is_zero(p->coeffs + k);
    bits = FLINT_ABS(bits) + (slong) fmpz_bits(p->den) + (slong) FLINT_BIT_COUNT(terms) - 3;
    return (double) FLINT_MAX(bits, 0);
}

static double
estimated_size(const expr_node * node, const fraction * f, const fraction * g)
{
    double degree = fraction_degree(f), bits = poly_bits(f->num) + poly_bits(f->den);
    if (node->op == EXPR_POW_UI)
    {
        degree *= (double) node->exponent;
        bits *= (double) node->exponent;
    }
    else if (node->count == 2)
    {
        degree += fraction_degree(g);
        bits += poly_bits(g->num) + poly_bits(g->den);
    }
    return (degree + 1) * (bits + FLINT_BITS);
}

static void
fraction_add(fraction * res, const fraction * f, const fraction * g, int subtract)
{
    void (*add)(fmpq_poly_t, const fmpq_poly_t, const fmpq_poly_t) =
        subtract ? fmpq_poly_sub : fmpq_poly_add;
    if (fmpq_poly_equal(f->den, g->den))
    {
        add(res->num, f->num, g->num);
        fmpq_poly_set(res->den, f->den);
        return;
    }
    fmpq_poly_t t;
    fmpq_poly_init(t);
    fmpq_poly_lcm(res->den, f->den, g->den);
    fmpq_poly_div(t, res->den, f->den);
    fmpq_poly_mul(res->num, f->num, t);
    fmpq_poly_div(t, res->den, g->den);
    fmpq_poly_mul(t, g->num, t);
    add(res->num, res->num, t);
    fmpq_poly_clear(t);
}

/* The divisor's own denominator stays as a factor of both parts. */
static int
fraction_div(fraction * res, const fraction * f, const fraction * g)
{
    if (fmpq_poly_is_zero(g->num))
        return 0;
    fmpq_t lead;
    fmpq_init(lead);
    fmpq_poly_get_coeff_fmpq(lead, g->num, fmpq_poly_degree(g->num));
    fmpq_poly_mul(res->num, f->num, g->den);
    fmpq_poly_mul(res->num, res->num, g->den);
    fmpq_poly_scalar_div_fmpq(res->num, res->num, lead);
    fmpq_poly_mul(res->den, f->den, g->den);
    fmpq_poly_mul(res->den, res->den, g->num);
    fmpq_poly_make_monic(res->den, res->den);
    fmpq_clear(lead);
    return 1;
}

/* FLINT expands a power of x as a binomial, in quadratic time; so the low zeros are set aside. */
static void
poly_pow(fmpq_poly_t res, const fmpq_poly_t p, ulong n)
{
    slong zeros = 0;
    while (zeros < p->length && fmpz_is_zero(p->coeffs + zeros))
        zeros++;
    fmpq_poly_shift_right(res, p, zeros);
    fmpq_poly_pow(res, res, n);
    fmpq_poly_shift_left(res, res, zeros * (slong) n);
}

static int
fraction_step(fraction * res, const expr_node * node, const fraction * f, const fraction * g)
{
    fmpq_poly_one(res->den);
    switch (node->op)
    {
        case EXPR_RATIONAL:
            fmpq_poly_set_fmpq(res->num, node->rational);
            return 1;
        case EXPR_VARIABLE:
            fmpq_poly_set_coeff_si(res->num, 1, 1);
            return 1;
        case EXPR_NEG:
            fmpq_poly_neg(res->num, f->num);
            fmpq_poly_set(res->den, f->den);
            return 1;
        case EXPR_ADD:
        case EXPR_SUB:
            fraction_add(res, f, g, node->op == EXPR_SUB);
            return 1;
        case EXPR_MUL:
            fmpq_poly_mul(res->num, f->num, g->num);
            fmpq_poly_mul(res->den, f->den, g->den);
            return 1;
        case EXPR_DIV:
            return fraction_div(res, f, g);
        case EXPR_POW_UI:
            poly_pow(res->num, node->exponent == 0 ? f->den : f->num, FLINT_MAX(node->exponent, 1));
            poly_pow(res->den, f->den, FLINT_MAX(node->exponent, 1));
            return 1;
        default:
            return 0;
    }
}

/* Fills the values in turn, and empties each after its last use. */
static int
fraction_steps(fraction * values, const expr_listing * list)
{
    double work = 0;
    for (slong i = 0; i < list->length; i++)
    {
        const expr_step * step = list->steps + i;
        const fraction *f = values + step->args[0], *g = values + step->args[1];
        double size = step->node->count == 0 ? 0 : estimated_size(step->node, f, g);
        work += size;
        if (size > MAX_SIZE || work > MAX_WORK || !fraction_step(values + i, step->node, f, g))
            return 0;
        for (int j = 0; j < step->node->count; j++)
            if (list->steps[step->args[j]].last_use == i)
            {
                fraction_clear(values + step->args[j]);
                fraction_init(values + step->args[j]);
            }
    }
    return 1;
}

int
arb_expr_get_rational(fmpq_poly_t num, fmpq_poly_t den, const arb_expr_t f)
{
    if (arb_expr_is_uncertain(f))
        return 0;
    if (arb_expr_rational(f) != NULL)
    {
        fmpq_poly_set_fmpq(num, arb_expr_rational(f));
        fmpq_poly_one(den);
        return 1;
    }

    expr_listing list;
    arb_expr_listing_init(&list, f);
    fraction * values = flint_malloc(list.length * sizeof(fraction));
    for (slong i = 0; i < list.length; i++)
        fraction_init(values + i);
    int found = fraction_steps(values, &list);
    if (found)
    {
        fmpq_poly_swap(num, values[list.length - 1].num);
        fmpq_poly_swap(den, values[list.length - 1].den);
    }
    for (slong i = 0; i < list.length; i++)
        fraction_clear(values + i);
    flint_free(values);
    arb_expr_listing_clear(&list);
    return found;
}
