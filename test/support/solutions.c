#include <math.h>
#include "support/solutions.h"

void
known_lode(arb_lode_t res, const char * text)
{
    chebarb_problem_t problem;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    CHECK_MSG(chebarb_problem_set_str(problem, why, text) == CHEBARB_SUCCESS, "%s: %s", text,
              why->message);
    arb_lode_set(res, problem->ode);
    chebarb_problem_clear(problem);
}

void
known_expr(arb_expr_t res, const char * text)
{
    chebarb_reason_t why;

    CHECK_MSG(arb_expr_set_str(res, why, text, "x") == CHEBARB_SUCCESS, "%s: %s", text,
              why->message);
}

/* The point at t on piece i. */
static void
point_of(arb_t x, const arb_chebfun_t f, slong i, const arb_t t, slong prec)
{
    arb_t lo, hi;

    arb_init(lo);
    arb_init(hi);
    arb_set_fmpq(lo, f->breaks + i, prec);
    arb_set_fmpq(hi, f->breaks + i + 1, prec);
    arb_sub(hi, hi, lo, prec);
    arb_add_ui(x, t, 1, prec);
    arb_mul_2exp_si(x, x, -1);
    arb_addmul(lo, hi, x, prec);
    arb_sub(hi, f->b, f->a, prec);
    arb_set(x, f->a);
    arb_addmul(x, hi, lo, prec);
    arb_clear(lo);
    arb_clear(hi);
}

/* Checks the model on `density` Chebyshev points a coefficient, and bounds the largest error there.
 */
static void
scan(mag_t seen, const arb_chebfun_t f, const arb_expr_t exact, slong density, slong prec)
{
    arb_expr_plan_t plan;
    arb_t x, y;

    arb_expr_plan_init(plan, exact, prec);
    arb_init(x);
    arb_init(y);
    mag_zero(seen);
    for (slong i = 0; i < f->length; i += 1 + (density > 1 ? 0 : f->length / 32))
    {
        const arb_chebmodel_struct * model = f->pieces + i;
        const slong n = density * (model->poly->length + 8);
        arb_ptr t = _arb_vec_init(2 * n + 2);
        arb_ptr values = t + n + 1;

        arb_chebpoly_nodes(t, n, prec);
        arb_chebpoly_evaluate_nodes(values, model->poly, n, prec);
        for (slong j = 0; j <= n; j++)
        {
            point_of(x, f, i, t + j, prec);
            arb_expr_plan_evaluate(y, plan, x);
            CHECK(arb_is_finite(y));
            arb_sub(y, y, values + j, prec);
            arb_get_mag(arb_radref(x), y);
            mag_max(seen, seen, arb_radref(x));
            arb_add_error_mag(y, model->err_sup);
            CHECK_MSG(arb_contains_zero(y), "a false bound, at node %ld of piece %ld", (long) j,
                      (long) i);
        }
        _arb_vec_clear(t, 2 * n + 2);
    }
    arb_expr_plan_clear(plan);
    arb_clear(x);
    arb_clear(y);
}

void
known_check_holds(const arb_chebfun_t model, const arb_expr_t exact, slong prec)
{
    mag_t seen;

    mag_init(seen);
    scan(seen, model, exact, 1, prec);
    mag_clear(seen);
}

void
known_check(const chebarb_function_struct * f, const arb_expr_t exact, double ratio)
{
    const slong prec = 400 + (slong) fmin(4000, fmax(0, -mag_get_d_log2_approx(f->bound)));
    mag_t seen, factor;

    mag_init(seen);
    mag_init(factor);
    known_check_holds(f->fine, exact, prec);
    scan(seen, f->fun, exact, 8, prec);
    mag_set_d(factor, 1.05); /* what the grid can miss */
    mag_mul(seen, seen, factor);
    CHECK(mag_cmp(f->lower, seen) <= 0 && mag_cmp(f->lower, f->bound) <= 0);
    for (slong i = 0; i < f->fun->length; i++)
        CHECK(mag_cmp(f->fun->pieces[i].err_sup, f->bound) <= 0);
    mag_set_d(factor, ratio);
    mag_mul(factor, factor, f->lower);
    CHECK_MSG(ratio == 0 || mag_cmp(f->bound, factor) <= 0, "from %g to %g", mag_get_d(f->lower),
              mag_get_d(f->bound));
    mag_clear(seen);
    mag_clear(factor);
}

void
known_check_text(const chebarb_function_struct * f, const char * exact, double ratio)
{
    arb_expr_t g;

    arb_expr_init(g);
    known_expr(g, exact);
    known_check(f, g, ratio);
    arb_expr_clear(g);
}

void
known_check_solution(const arb_lode_t ode, const char * exact)
{
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_result_init(res);
    CHECK_MSG(arb_lode_solve(res, why, ode, NULL) == CHEBARB_SUCCESS, "%s", why->message);
    known_check_text(res->functions, exact, 1.1);
    chebarb_result_clear(res);
}
