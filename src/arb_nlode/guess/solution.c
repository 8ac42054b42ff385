/* An approximate solution, from the user's guesses or from none. */

#include "arb_nlode/guess/collocation.h"
#include "base/spoil.h"

/* The nodes on a piece: the most that keep one piece's equations under the second number. */
#define MOST_NODES 24
#define PIECE_EQUATIONS 72
#define LEAST_NODES 10
/* The bits that a guess in double precision has, and that its polynomials keep. */
#define GUESS_BITS WORD(44)
#define KEPT_BITS 52
/* An expression is interpolated at this many nodes. */
#define SAMPLED_NODES 256

/* Interpolates a guess, which need not be smooth; where it is undefined it counts as 0. */
static void
sample_expression(arb_chebfun_t res, const nlode_scheme * s, const arb_expr_t f)
{
    const slong n = arb_expr_is_constant(f) ? 1 : SAMPLED_NODES, prec = s->equations.prec;
    arb_ptr values = _arb_vec_init(n + 1);
    arb_expr_plan_t plan;
    arb_chebmodel_t model;

    arb_expr_plan_init(plan, f, prec);
    arb_chebmodel_init(model);
    arb_chebpoly_nodes(values, n, prec);
    for (arb_ptr x = values; x <= values + n; x++)
    {
        nlode_piece_point(x, s, &(nlode_piece){.width = 1}, x);
        arb_expr_plan_evaluate(x, plan, x);
        if (!arb_is_finite(x))
            arb_zero(x);
        mag_zero(arb_radref(x));
    }
    arb_chebpoly_interpolate(model->poly, values, n, prec);
    nlode_make_exact(model, KEPT_BITS);
    arb_chebfun_set_chebmodel(res, model, s->a, s->a);
    arb_expr_plan_clear(plan);
    arb_chebmodel_clear(model);
    _arb_vec_clear(values, n + 1);
}

/* Points guesses[j] to a guess for unknown j, if there is one; a candidate comes first. */
static chebarb_status
read_guesses(const arb_chebfun_struct ** guesses, arb_chebfun_struct * own,
             const nlode_newton * newton, const nlode_scheme * s)
{
    const arb_nlode_struct * ode = newton->sys->ode;
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t tol;
    arb_t b;

    mag_init(tol);
    arb_init(b);
    mag_set_ui_2exp_si(tol, 1, -KEPT_BITS);
    arb_add(b, s->a, s->length, s->equations.prec);
    for (slong i = 0; i < newton->num_candidates && status == CHEBARB_SUCCESS; i++)
    {
        const chebarb_candidate_struct * c = newton->candidates + i;

        if (c->derivative > 0)
            continue;
        guesses[c->unknown] = own + c->unknown;
        status = chebarb_candidate_evaluate(own + c->unknown, c, s->a, b, tol, s->equations.prec,
                                            s->job);
    }
    for (slong j = 0; j < ode->unknowns + ode->constants; j++)
    {
        if (guesses[j] != NULL || !ode->guesses[j].given)
            continue;
        guesses[j] = ode->guesses[j].fun->length > 0 ? ode->guesses[j].fun : own + j;
        if (guesses[j] == own + j)
            sample_expression(own + j, s, ode->guesses[j].expr);
    }
    mag_clear(tol);
    arb_clear(b);
    return status;
}

static chebarb_status
solve_boundary_problem(nlode_newton * newton, nlode_scheme * s,
                       const arb_chebfun_struct * const * guesses)
{
    nlode_mesh mesh = {NULL, 0};
    const chebarb_status status = nlode_search(&mesh, s, guesses);

    for (slong k = 0; k < mesh.count && status == CHEBARB_SUCCESS; k++)
        nlode_export(newton->iterate, s, mesh.pieces + k, NULL, KEPT_BITS);
    nlode_mesh_clear(&mesh);
    return status;
}

chebarb_status
nlode_guess_solution(nlode_newton * newton, const chebarb_job_t job)
{
    const nlode_system * sys = newton->sys;
    const slong m = sys->unknowns;
    const arb_chebfun_struct ** guesses = flint_calloc(m, sizeof(arb_chebfun_struct *));
    arb_chebfun_struct * own = flint_malloc(m * sizeof *own);
    nlode_scheme s;
    chebarb_status status = nlode_scheme_init(
        &s, sys, FLINT_MAX(LEAST_NODES, FLINT_MIN(PIECE_EQUATIONS / m, MOST_NODES)),
        2 * NLODE_BOUND_PREC, job);

    for (slong j = 0; j < m; j++)
        arb_chebfun_init(own + j);
    for (slong i = 0; i < newton->iterate->length; i++)
        arb_chebfun_reset(newton->iterate->functions[i].fine, newton->home.a, newton->home.b);
    if (status == CHEBARB_SUCCESS)
        status = read_guesses(guesses, own, newton, &s);
    if (status == CHEBARB_SUCCESS)
        status = sys->start != NULL ? nlode_march(newton, &s, guesses)
                                    : solve_boundary_problem(newton, &s, guesses);
    newton->known = chebarb_spoiled_si(GUESS_BITS, 0, 4 * GUESS_BITS);
    newton->loss = chebarb_spoiled_si(newton->loss, 0, 4 * GUESS_BITS);
    for (slong j = 0; j < m; j++)
        arb_chebfun_clear(own + j);
    nlode_scheme_clear(&s);
    flint_free(guesses);
    flint_free(own);
    return status;
}
