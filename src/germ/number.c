/* Balls that remember an exact form, which shows zeros that balls cannot; see
   doc/proofs/limits.rst, "exact coefficients". */

#include "germ/internal.h"

/* Larger rationals and higher powers are kept only as balls. */
#define MAX_BITS 65536
#define MAX_POWER_BITS 12

void
germ_number_init(germ_number * x)
{
    *x = (germ_number){.is_exact = 1, .p = {{0, 1}}, .q = {{0, 1}}};
    arb_init(x->ball);
}

void
germ_number_clear(germ_number * x)
{
    arb_clear(x->ball);
    fmpq_clear(x->p);
    fmpq_clear(x->q);
    arb_expr_clear(x->atom);
}

void
germ_number_set(germ_number * res, const germ_number * x)
{
    arb_set(res->ball, x->ball);
    fmpq_set(res->p, x->p);
    fmpq_set(res->q, x->q);
    arb_expr_set(res->atom, x->atom);
    res->is_exact = x->is_exact;
    res->power = x->power;
}

void
germ_number_set_fmpq(germ_number * res, const fmpq_t c, slong prec)
{
    fmpq_set(res->p, c);
    fmpq_zero(res->q);
    res->is_exact = 1;
    arb_set_fmpq(res->ball, res->p, prec);
}

/* c = c^n; returns 0 if that would be too large. */
static int
raise_fmpq(fmpq_t c, slong n)
{
    if (FLINT_ABS(n) > MAX_BITS / expr_rational_bits(c))
        return 0;
    fmpq_pow_si(c, c, n);
    return 1;
}

/* Brings the power of a rational's d-th root to between 0 and d - 1. */
static void
reduce_root(germ_number * x)
{
    const expr_node * atom = arb_expr_root(x->atom);
    const fmpq *base = arb_expr_rational(atom->args), *e = arb_expr_rational(atom->args + 1);
    if (atom->op != EXPR_POW || base == NULL || e == NULL || !fmpz_is_one(fmpq_numref(e)))
        return;
    const slong d = fmpz_get_si(fmpq_denref(e)), left = (x->power % d + d) % d;
    fmpq_t c;
    fmpq_init(c);
    fmpq_set(c, base);
    x->is_exact = raise_fmpq(c, (x->power - left) / d);
    fmpq_mul(x->q, x->q, c);
    x->power = left;
    fmpq_clear(c);
}

/* Simplifies the form, and lets the form and the ball sharpen each other. */
static void
settle(germ_number * x, slong prec)
{
    if (x->is_exact && !fmpq_is_zero(x->q))
        reduce_root(x);
    if (x->power == 0)
    {
        fmpq_add(x->p, x->p, x->q);
        fmpq_zero(x->q);
    }
    x->is_exact &= expr_rational_bits(x->p) + expr_rational_bits(x->q) <= MAX_BITS &&
                   FLINT_ABS(x->power) < WORD(1) << MAX_POWER_BITS;
    if (germ_number_is_rational(x))
        arb_set_fmpq(x->ball, x->p, prec);
    else if (arb_is_exact(x->ball) && arb_is_finite(x->ball) &&
             fmpz_bits(ARF_EXPREF(arb_midref(x->ball))) <= MAX_POWER_BITS)
    {
        arf_get_fmpq(x->p, arb_midref(x->ball));
        germ_number_set_fmpq(x, x->p, prec);
    }
}

static void
set_atom(germ_number * res, const arb_expr_t atom)
{
    arb_expr_set(res->atom, atom);
    fmpq_zero(res->p);
    fmpq_one(res->q);
    res->is_exact = 1;
    res->power = 1;
}

void
germ_number_set_arb(germ_number * res, const arb_t ball, const arb_expr_t atom, slong prec)
{
    arb_set(res->ball, ball);
    res->is_exact = 0;
    if (atom != NULL)
        set_atom(res, atom);
    settle(res, prec);
}

static void
get_power(arb_expr_t res, const germ_number * x)
{
    arb_expr_set_si(res, x->power);
    arb_expr_pow(res, x->atom, res);
}

void
germ_number_get_expr(arb_expr_t res, const germ_number * x)
{
    arb_expr_t t = {{NULL}};
    arb_expr_set_fmpq(res, x->q);
    if (!fmpq_is_zero(x->q))
        get_power(t, x);
    arb_expr_mul(res, res, t);
    arb_expr_set_fmpq(t, x->p);
    arb_expr_add(res, t, res);
    arb_expr_clear(t);
}

void
germ_number_add(germ_number * res, const germ_number * x, int named, slong prec)
{
    arb_add(res->ball, res->ball, x->ball, prec);
    res->is_exact &= x->is_exact;
    if (res->is_exact && fmpq_is_zero(res->q))
    {
        arb_expr_set(res->atom, x->atom);
        res->power = x->power;
    }
    if (res->is_exact &&
        (fmpq_is_zero(x->q) || (res->power == x->power && arb_expr_equal(res->atom, x->atom))))
    {
        fmpq_add(res->p, res->p, x->p);
        fmpq_add(res->q, res->q, x->q);
    }
    else if ((res->is_exact &= named))
    {
        arb_expr_t sum = {{NULL}}, t = {{NULL}};
        germ_number_get_expr(sum, res);
        germ_number_get_expr(t, x);
        arb_expr_add(sum, sum, t);
        set_atom(res, sum);
        arb_expr_clear(sum);
        arb_expr_clear(t);
    }
    settle(res, prec);
}

/* Gives an exact irrational the form q atom^power. */
static void
set_product_form(germ_number * res, const germ_number * x)
{
    arb_expr_t whole = {{NULL}};
    germ_number_set(res, x);
    if (fmpq_is_zero(x->p))
        return;
    germ_number_get_expr(whole, x);
    set_atom(res, whole);
    arb_expr_clear(whole);
}

static void
multiply_irrationals(germ_number * res, const germ_number * x, const germ_number * y, int named)
{
    germ_number other;
    germ_number_init(&other);
    set_product_form(res, x);
    set_product_form(&other, y);
    fmpq_mul(res->q, res->q, other.q);
    if (arb_expr_equal(res->atom, other.atom))
        res->power += other.power;
    else if ((res->is_exact = named))
    {
        arb_expr_t first = {{NULL}}, second = {{NULL}};
        get_power(first, res);
        get_power(second, &other);
        arb_expr_mul(res->atom, first, second);
        res->power = 1;
        arb_expr_clear(first);
        arb_expr_clear(second);
    }
    germ_number_clear(&other);
}

void
germ_number_mul(germ_number * res, const germ_number * x, const germ_number * y, int named,
                slong prec)
{
    res->is_exact = x->is_exact && y->is_exact;
    if (res->is_exact && (fmpq_is_zero(x->q) || fmpq_is_zero(y->q)))
    {
        const germ_number * rational = fmpq_is_zero(x->q) ? x : y;
        germ_number_set(res, rational == x ? y : x);
        fmpq_mul(res->p, res->p, rational->p);
        fmpq_mul(res->q, res->q, rational->p);
    }
    else if (res->is_exact)
        multiply_irrationals(res, x, y, named);
    arb_mul(res->ball, x->ball, y->ball, prec);
    settle(res, prec);
}

/* The form of the d-th root of an exact x > 0. */
static void
set_root(germ_number * res, const germ_number * x, slong d)
{
    if (germ_number_is_rational(x))
    {
        fmpz_root(fmpq_numref(res->p), fmpq_numref(x->p), d);
        fmpz_root(fmpq_denref(res->p), fmpq_denref(x->p), d);
        fmpq_canonicalise(res->p);
        fmpq_pow_si(res->q, res->p, d);
        const int is_rational = fmpq_equal(res->q, x->p);
        fmpq_zero(res->q);
        if (is_rational)
            return;
    }
    arb_expr_t root = {{NULL}}, e = {{NULL}};
    germ_number_get_expr(root, x);
    arb_expr_set_fmpq(e, &(const fmpq){1, d});
    arb_expr_combine(root, EXPR_POW, NULL, root, e);
    set_atom(res, root);
    arb_expr_clear(root);
    arb_expr_clear(e);
}

void
germ_number_pow(germ_number * res, const germ_number * x, const fmpq_t e, slong prec)
{
    germ_number_set(res, x);
    res->is_exact &= fmpq_height_bits(e) <= MAX_POWER_BITS;
    if (res->is_exact)
    {
        const slong n = fmpz_get_si(fmpq_numref(e)), d = fmpz_get_si(fmpq_denref(e));
        if (d > 1)
            set_root(res, x, d);
        else if (!fmpq_is_zero(x->q))
            set_product_form(res, x);
        res->is_exact = raise_fmpq(fmpq_is_zero(res->q) ? res->p : res->q, n);
        res->power = fmpq_is_zero(res->q) ? 1 : res->power * n;
    }
    arb_pow_fmpq(res->ball, x->ball, e, prec);
    settle(res, prec);
}
