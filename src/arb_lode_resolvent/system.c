#include "arb_lode_resolvent/guess/guess.h"

/* Bisections tried in proving that a common denominator has no zero. */
#define ZERO_SEARCH_DEPTH 10

void
resolvent_system_init(system_t sys, const arb_lode_t ode)
{
    *sys = (system_struct){.p = 0};
    arb_lode_init(sys->ode, 0);
    arb_lode_set(sys->ode, ode);
}

void
resolvent_system_clear(system_t sys)
{
    for (slong i = 0; i < sys->ode->unknowns && sys->multipliers != NULL; i++)
        arb_expr_clear(sys->multipliers + i);
    resolvent_forget_parts(sys);
    flint_free(sys->multipliers);
    flint_free(sys->first);
    flint_free(sys->units);
    arb_lode_clear(sys->ode);
}

static int
has_no_zero(const arb_expr_t f, const arb_t a, const arb_t b, slong depth)
{
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    arb_union(x, a, b, 64);
    arb_expr_evaluate(y, f, x, 64);

    int none = arb_is_nonzero(y);

    if (!none && depth < ZERO_SEARCH_DEPTH)
    {
        arb_get_mid_arb(x, x);
        none = has_no_zero(f, a, x, depth + 1) && has_no_zero(f, x, b, depth + 1);
    }
    arb_clear(x);
    arb_clear(y);
    return none;
}

static int
is_on_left(const arb_lode_term_struct * term, slong equation)
{
    return term->equation == equation && term->unknown != ARB_LODE_RHS;
}

/* Returns 1 if the equation's coefficients are rational functions of low degree, not all
 * polynomials. */
static int
common_denominator(fmpq_poly_t res, const arb_lode_t ode, slong equation)
{
    fmpq_poly_t num, den;
    int rational = 1;

    fmpq_poly_init(num);
    fmpq_poly_init(den);
    fmpq_poly_one(res);
    for (slong i = 0; i < ode->num_terms && rational; i++)
    {
        const arb_lode_term_struct * term = ode->terms + i;

        if (!is_on_left(term, equation) || arb_expr_degree(term->coefficient) >= 0)
            continue;
        rational = arb_expr_get_rational(num, den, term->coefficient) &&
                   fmpq_poly_degree(num) <= EXACT_DEGREE && !fmpq_poly_is_zero(den) &&
                   fmpq_poly_degree(den) + fmpq_poly_degree(res) <= EXACT_DEGREE;
        if (rational)
            fmpq_poly_lcm(res, res, den);
    }
    fmpq_poly_clear(num);
    fmpq_poly_clear(den);
    return rational && fmpq_poly_degree(res) > 0;
}

static void
multiply_equation(arb_lode_t ode, slong equation, const fmpq_poly_t common,
                  const arb_expr_t multiplier)
{
    fmpq_poly_t num, den;

    fmpq_poly_init(num);
    fmpq_poly_init(den);
    for (slong i = 0; i < ode->num_terms; i++)
    {
        arb_expr_struct * coefficient = ode->terms[i].coefficient;

        if (!is_on_left(ode->terms + i, equation))
            continue;
        if (arb_expr_degree(coefficient) < 0 && arb_expr_get_rational(num, den, coefficient))
        {
            fmpq_poly_div(den, common, den);
            fmpq_poly_mul(num, num, den);
            arb_expr_set_fmpq_poly(coefficient, num);
        }
        else
            arb_expr_mul(coefficient, coefficient, multiplier);
    }
    fmpq_poly_clear(num);
    fmpq_poly_clear(den);
}

/* Polynomial coefficients make a narrow band and a cheap residual. The solutions stay the same, as
   the multiplier has no zero on the interval. */
static void
clear_denominators(arb_expr_t multiplier, arb_lode_t ode, slong equation)
{
    fmpq_poly_t common;
    arb_t a, b;

    fmpq_poly_init(common);
    arb_init(a);
    arb_init(b);
    int cleared = common_denominator(common, ode, equation);

    if (cleared)
    {
        arb_expr_set_fmpq_poly(multiplier, common);
        arb_expr_get_arb(a, ode->a, 64);
        arb_expr_get_arb(b, ode->b, 64);
        cleared = has_no_zero(multiplier, a, b, 0);
    }
    if (cleared)
        multiply_equation(ode, equation, common, multiplier);
    else
        arb_expr_set_si(multiplier, 1);
    fmpq_poly_clear(common);
    arb_clear(a);
    arb_clear(b);
}

void
resolvent_system_prepare(system_t sys)
{
    const slong n = sys->ode->unknowns;

    if (sys->first != NULL)
        return;
    sys->first = flint_calloc(n + 1, sizeof(slong));
    sys->multipliers = flint_malloc(n * sizeof(arb_expr_struct));
    for (slong j = 0; j < n; j++)
        sys->first[j + 1] = sys->first[j] + arb_lode_order(sys->ode, j);
    sys->p = sys->first[n];
    sys->units = flint_malloc(sys->p * sizeof(slong));
    resolvent_guess_units(sys->units, sys);
    for (slong j = 0; j < n; j++)
    {
        arb_expr_init(sys->multipliers + j);
        clear_denominators(sys->multipliers + j, sys->ode, j);
    }
}

const arb_expr_struct *
resolvent_system_origin(const system_t sys)
{
    for (slong i = 0; i < sys->ode->num_probes; i++)
        if (system_is_top(sys, sys->ode->probes[i].unknown, sys->ode->probes[i].derivative))
            return NULL;
    return arb_lode_initial_point(sys->ode);
}
