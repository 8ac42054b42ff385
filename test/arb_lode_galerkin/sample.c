#include "arb_lode_galerkin/sample.h"

static void
random_poly(fmpq_poly_t res, flint_rand_t state, slong length, slong exponent)
{
    fmpq_t c;

    fmpq_init(c);
    fmpq_poly_zero(res);
    for (slong k = 0; k < length; k++)
    {
        fmpq_set_si(c, test_randrange(state, -6, 6), 3 * (k * k + 1));
        (exponent >= 0 ? fmpq_mul_2exp : fmpq_div_2exp)(c, c, FLINT_ABS(exponent));
        fmpq_poly_set_coeff_fmpq(res, k, c);
    }
    fmpq_clear(c);
}

static void
derivative(fmpq_poly_t res, const sample * s, slong j, slong k)
{
    fmpq_poly_set(res, s->exact + j);
    for (; k > 0; k--)
        fmpq_poly_derivative(res, res);
}

/* Adds c times a derivative to equation i, and what that is for the solution to its other side. */
static void
add_term(sample * s, slong i, slong j, slong k, const fmpq_poly_t c)
{
    fmpq_poly_t y;
    arb_expr_t f;

    fmpq_poly_init(y);
    arb_expr_init(f);
    arb_expr_set_fmpq_poly(f, c);
    arb_lode_add_term(s->ode, i, j, k, f);
    derivative(y, s, j, k);
    fmpq_poly_mul(y, y, c);
    arb_expr_set_fmpq_poly(f, y);
    arb_lode_add_rhs(s->ode, i, f);
    fmpq_poly_clear(y);
    arb_expr_clear(f);
}

static void
add_equation(sample * s, flint_rand_t state, slong i)
{
    const int by_parts = s->params->transform == ARB_LODE_GALERKIN_FUNCTION;
    fmpq_poly_t c;

    fmpq_poly_init(c);
    fmpq_poly_set_si(c, n_randint(state, 2) ? 1 : -3);
    add_term(s, s->p - 1 - i, i, s->orders[i], c);
    for (slong j = 0; j < s->p; j++)
        for (slong k = 0; k < s->orders[j] && !(by_parts && k >= s->orders[i]); k++)
        {
            random_poly(c, state, test_randrange(state, 0, 3), s->units[i] - s->units[j]);
            add_term(s, s->p - 1 - i, j, k, c);
        }
    fmpq_poly_clear(c);
}

static void
add_values(sample * s, slong j, slong x)
{
    arb_expr_t point, value;
    fmpq_poly_t y;
    fmpq_t c, at;

    arb_expr_init(point);
    arb_expr_init(value);
    fmpq_poly_init(y);
    fmpq_init(c);
    fmpq_init(at);
    arb_expr_set_si(point, x);
    fmpq_set_si(at, x, 1);
    for (slong k = 0; k < s->orders[j]; k++)
    {
        derivative(y, s, j, k);
        fmpq_poly_evaluate_fmpq(c, y, at);
        arb_expr_set_fmpq(value, c);
        arb_lode_add_value(s->ode, j, k, point, value);
    }
    arb_expr_clear(point);
    arb_expr_clear(value);
    fmpq_poly_clear(y);
    fmpq_clear(c);
    fmpq_clear(at);
}

void
sample_init(sample * s, flint_rand_t state)
{
    const slong spread = n_randint(state, 4) ? 0 : 100;

    s->p = test_randrange(state, 1, SAMPLE_UNKNOWNS);
    s->a = test_randrange(state, -2, 0);
    s->b = s->a + test_randrange(state, 1, 2 - s->a / 2);
    arb_lode_galerkin_params_init(s->params);
    s->params->transform =
        n_randint(state, 2) ? ARB_LODE_GALERKIN_FUNCTION : ARB_LODE_GALERKIN_DERIVATIVE;
    arb_lode_init(s->ode, s->p);
    arb_lode_set_interval_si(s->ode, s->a, s->b);
    for (slong j = 0; j < s->p; j++)
    {
        s->orders[j] = test_randrange(state, 1, 5 - s->p);
        s->units[j] = test_randrange(state, -spread, spread);
        fmpq_poly_init(s->exact + j);
        random_poly(s->exact + j, state, 8, s->units[j]);
    }

    const slong start = n_randint(state, 2) ? s->a : s->b;
    for (slong j = 0; j < s->p; j++)
    {
        add_equation(s, state, j);
        add_values(s, j, start);
    }
}

void
sample_clear(sample * s)
{
    arb_lode_clear(s->ode);
    for (slong j = 0; j < s->p; j++)
        fmpq_poly_clear(s->exact + j);
}

arb_chebpoly_struct *
sample_candidate(mag_ptr errors, const sample * s, flint_rand_t state, int highest, slong degree)
{
    arb_chebpoly_struct * res = flint_malloc(s->p * sizeof *res);
    const slong smallness = test_randrange(state, -10, 100);
    fmpq_poly_t y, x;
    arb_chebpoly_t error;

    fmpq_poly_init(y);
    fmpq_poly_init(x);
    arb_chebpoly_init(error);
    fmpq_poly_set_coeff_si(x, 0, s->a + s->b);
    fmpq_poly_set_coeff_si(x, 1, s->b - s->a);
    fmpq_poly_scalar_div_si(x, x, 2);
    for (slong j = 0; j < s->p; j++)
    {
        const slong c = test_randrange(state, 1, 3), k = test_randrange(state, 0, degree);

        arb_chebpoly_init(res + j);
        derivative(y, s, j, highest ? s->orders[j] : 0);
        fmpq_poly_compose(y, y, x);
        arb_chebpoly_set_fmpq_poly(res + j, y, 2 * (slong) SAMPLE_PREC);
        arb_chebpoly_zero(error);
        arb_chebpoly_set_coeff_si(error, k, n_randint(state, 2) ? c : -c);
        arb_chebpoly_scalar_mul_2exp_si(error, error, s->units[j] - smallness);
        arb_chebpoly_add(res + j, res + j, error, 2 * (slong) SAMPLE_PREC);
        mag_set_ui_2exp_si(errors + j, c, s->units[j] - smallness);
    }
    fmpq_poly_clear(y);
    fmpq_poly_clear(x);
    arb_chebpoly_clear(error);
    return res;
}

void
sample_candidate_clear(arb_chebpoly_struct * candidate, slong p)
{
    for (slong j = 0; j < p; j++)
        arb_chebpoly_clear(candidate + j);
    flint_free(candidate);
}
