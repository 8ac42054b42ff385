#include "approx/trial.h"

/* Points of the grid for each coefficient of the answer. */
#define GRID_DENSITY 8

void
trial_init(trial_t t, const char * f, const char * a, const char * b)
{
    snprintf(t->name, sizeof t->name, "%s on [%s, %s]", f, a, b);
    arb_expr_init(t->f);
    arb_expr_init(t->a);
    arb_expr_init(t->b);
    test_formula_read(t->f, f);
    test_formula_read(t->a, a);
    test_formula_read(t->b, b);
    chebarb_options_init(t->opt);
    chebarb_result_init(t->res);
    *t->why = (chebarb_reason_struct){0};
}

void
trial_init_random(trial_t t, flint_rand_t state, int kinks)
{
    char f[TEST_FORMULA_SIZE], a[32], b[64];

    test_formula_random(f, state, kinks);
    snprintf(a, sizeof a, "%d/10", (int) test_randrange(state, -20, 10));
    snprintf(b, sizeof b, "%s+%s/%d", a, n_randint(state, 2) ? "pi" : "2",
             1 << n_randint(state, 1 + n_randint(state, 8)));
    trial_init(t, f, a, b);
}

void
trial_clear(trial_t t)
{
    arb_expr_clear(t->f);
    arb_expr_clear(t->a);
    arb_expr_clear(t->b);
    chebarb_options_clear(t->opt);
    chebarb_result_clear(t->res);
}

chebarb_status
trial_run(trial_t t)
{
    return chebarb_approx(t->res, t->why, t->f, t->a, t->b, t->opt);
}

typedef struct
{
    const trial_struct * trial;
    arb_expr_plan_t plan;
    arb_t a, width;
    slong prec;
    mag_t largest;
} grid;

/* Sets res to the derivative of the given order at the point t of piece i. */
static void
true_value(arb_t res, grid * g, const arb_chebfun_t fun, slong i, const arb_t t, slong order)
{
    arb_poly_t series;
    arb_t lo, hi;

    arb_poly_init(series);
    arb_init(lo);
    arb_init(hi);
    arb_set_fmpq(lo, fun->breaks + i, g->prec);
    arb_set_fmpq(hi, fun->breaks + i + 1, g->prec);
    arb_sub(hi, hi, lo, g->prec);
    arb_add_ui(res, t, 1, g->prec);
    arb_mul_2exp_si(res, res, -1);
    arb_addmul(lo, hi, res, g->prec);
    arb_mul(lo, lo, g->width, g->prec);
    arb_add(lo, lo, g->a, g->prec);
    arb_expr_plan_evaluate_series(series, g->plan, lo, order + 1);
    arb_poly_get_coeff_arb(res, series, order);
    arb_poly_clear(series);
    arb_clear(lo);
    arb_clear(hi);
}

/* The reference may be undefined at a few points, such as the edge of the domain. */
static void
verify_piece(grid * g, const arb_chebfun_t fun, slong i, slong n, slong order)
{
    const arb_chebmodel_struct * model = fun->pieces + i;
    arb_ptr nodes = _arb_vec_init(n + 1), values = _arb_vec_init(n + 1);
    slong undefined = 0;
    arb_t error;
    mag_t size;

    arb_init(error);
    mag_init(size);
    arb_chebpoly_nodes(nodes, n, g->prec);
    arb_chebpoly_evaluate_nodes(values, model->poly, n, g->prec);
    for (slong j = 0; j <= n; j++)
    {
        true_value(error, g, fun, i, nodes + j, order);
        undefined += !arb_is_finite(error);
        arb_sub(error, error, values + j, g->prec);
        arb_get_mag_lower(size, error);
        CHECK_MSG(mag_cmp(size, model->err_sup) <= 0, "%s, order %d", g->trial->name, (int) order);
        mag_max(g->largest, g->largest, size);
    }
    CHECK_MSG(undefined <= 3 || mag_is_inf(model->err_sup), "%s", g->trial->name);
    _arb_vec_clear(nodes, n + 1);
    _arb_vec_clear(values, n + 1);
    arb_clear(error);
    mag_clear(size);
}

double
trial_verify(const trial_t t)
{
    const chebarb_function_struct * f = t->res->functions;
    grid g = {.trial = t, .prec = 256};

    CHECK(t->res->length == 1 && mag_is_finite(f->bound));
    CHECK(t->opt->piecewise || f->fun->length == 1);
    CHECK(t->opt->degree < 0 || arb_chebfun_degree(f->fun) <= t->opt->degree);
    CHECK(mag_is_zero(t->opt->tol) || mag_cmp(f->bound, t->opt->tol) <= 0);
    if (mag_cmp_2exp_si(f->bound, 0) < 0 && !mag_is_zero(f->bound))
        g.prec -= fmpz_get_si(MAG_EXPREF(f->bound));
    arb_expr_plan_init(g.plan, t->f, g.prec);
    arb_init(g.a);
    arb_init(g.width);
    mag_init(g.largest);
    arb_expr_get_arb(g.a, t->a, g.prec);
    arb_expr_get_arb(g.width, t->b, g.prec);
    CHECK(arb_overlaps(g.a, f->fun->a) && arb_overlaps(g.width, f->fun->b));
    arb_sub(g.width, g.width, g.a, g.prec);

    for (slong i = 0; i < f->fine->length; i++)
        verify_piece(&g, f->fine, i, 11, 0);
    for (slong i = 0; t->opt->slopes && i < f->slope->length; i++)
        verify_piece(&g, f->slope, i, 11, 1);
    mag_zero(g.largest);
    for (slong i = 0; i < f->fun->length; i++)
        verify_piece(
            &g, f->fun, i,
            WORD(1) << FLINT_BIT_COUNT(GRID_DENSITY * (f->fun->pieces[i].poly->length + 16)), 0);
    CHECK_MSG(mag_cmp(g.largest, f->bound) <= 0, "%s", t->name);
    mag_div(g.largest, g.largest, f->bound);

    double share = mag_is_zero(f->bound) ? 1 : mag_get_d(g.largest);

    arb_expr_plan_clear(g.plan);
    arb_clear(g.a);
    arb_clear(g.width);
    mag_clear(g.largest);
    return share;
}

void
trial_check_ratio(const trial_t t, double ratio)
{
    const chebarb_function_struct * f = t->res->functions;
    mag_t most;

    mag_init(most);
    mag_set_d(most, ratio);
    mag_mul(most, most, f->lower);
    CHECK_MSG(mag_cmp(f->lower, f->bound) <= 0 && mag_cmp(f->bound, most) <= 0,
              "%s at degree %d: %g to %g", t->name, (int) t->opt->degree, mag_get_d(f->lower),
              mag_get_d(f->bound));
    mag_clear(most);
}
