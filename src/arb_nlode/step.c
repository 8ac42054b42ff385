/* A Newton step, and the solution that it proves; see doc/proofs/nonlinear.rst, "contraction" and
   "uniqueness". */

#include "arb_nlode/guess/guess.h"
#include "arb_nlode/newton.h"

/* The cores are modelled to this many bits more than the step's result. */
#define GUARD_BITS 24
/* Tubes tried around one centre. */
#define MAX_TUBES 4

static void
measure_step(nlode_step_struct * step)
{
    const nlode_tube * tube = &step->tube;

    for (nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
                nlode_tube_distance(cell->step + i, tube, cell, i, step->result, 1);
}

chebarb_status
nlode_step_init(nlode_step_struct * step, const nlode_newton * newton,
                const chebarb_request_struct * request, const chebarb_job_t job)
{
    step->has_solver = 0;
    nlode_tube_init(&step->tube, newton->sys, request->bits + GUARD_BITS);
    nlode_jet_init(step->result, newton->sys);
    nlode_jet_init(step->error, newton->sys);

    chebarb_status status = nlode_tube_linearise(&step->tube, newton->iterate, job);

    if (status != CHEBARB_SUCCESS)
        return status;

    chebarb_job_struct own = *job;
    arb_lode_t ode;

    arb_lode_init(ode, 0);
    nlode_tube_problem(ode, &step->tube);
    arb_lode_solver_init(&step->solver, ode, newton->sys->is_uncertain);
    step->has_solver = 1;
    arb_lode_clear(ode);
    own.opt->prec = FLINT_MAX(own.opt->prec, request->bits);
    status = nlode_tube_solve(step->result, &step->tube, &step->solver, request, &own);
    if (status == CHEBARB_SUCCESS)
        measure_step(step);
    /* That the linear problem has no solution, or many, proves nothing of the nonlinear one. */
    else if (job->why != NULL && job->why->cause == CHEBARB_CAUSE_INPUT)
        chebarb_fail(job->why, CHEBARB_CAUSE_INPUT, "in the linearised problem, %s",
                     job->why->message);
    return status;
}

void
nlode_step_clear(nlode_step_struct * step)
{
    nlode_tube_clear(&step->tube);
    chebarb_result_clear(step->result);
    chebarb_result_clear(step->error);
    if (step->has_solver)
        arb_lode_solver_clear(&step->solver);
}

static int
is_highest(const nlode_system * sys, slong input)
{
    const nlode_input * w = sys->equations.inputs + input;

    return w->derivative == nlode_order(sys, w->unknown);
}

/* Whether no factor of a highest derivative holds one. A step that is no sum or product counts as
   nonlinear in all that it reads. */
static int
is_quasilinear(const nlode_system * sys)
{
    const nlode_program_struct * program = sys->equations.program;
    slong * degrees = flint_calloc(program->length + 1, sizeof(slong));
    int linear = 1;

    for (slong s = 0; s < program->length; s++)
    {
        const nlode_step * step = program->steps + s;

        if (step->op == STEP_INPUT)
            degrees[s] = is_highest(sys, step->left);
        else if (step->op == STEP_APPLY)
            degrees[s] = 2 * degrees[step->left];
        else if (step->op == STEP_MUL)
            degrees[s] = degrees[step->left] + degrees[step->right];
        else if (step->op != STEP_DATA)
            degrees[s] = FLINT_MAX(degrees[step->left], degrees[step->right]);
        if (step->op == STEP_SELECT)
            degrees[s] += 2 * degrees[step->test];
        degrees[s] = FLINT_MIN(degrees[s], 2);
    }
    for (slong i = 0; i < program->num_values; i++)
        linear &= degrees[program->values[i]] <= 1;
    flint_free(degrees);
    return linear;
}

/* Whether a proved solution is the only one. */
static int
is_unique(const nlode_system * sys, const arb_lode_solver * solver)
{
    return sys->conditions.num_cores == 0 &&
           (sys->equations.num_cores == 0 ||
            (sys->start != NULL && !solver->is_singular && is_quasilinear(sys)));
}

/* The widest tube found in which the solution is still the only one. */
static slong
widest(const nlode_tube * tube)
{
    slong good = 0, bad = tube->prec;

    while (bad - good > 1)
    {
        const slong middle = (good + bad) / 2;

        *(nlode_tube_isolates(tube, middle) ? &good : &bad) = middle;
    }
    return good;
}

/* Whether a known function in the equations is written with a jump. */
static int
has_jump(const nlode_relations * equations)
{
    int found = 0;

    for (slong i = 0; i < equations->num_rows; i++)
    {
        expr_listing list;

        arb_expr_listing_init(&list, equations->residuals + i);
        for (const expr_step * s = list.steps; s < list.steps + list.length; s++)
        {
            const expr_node * node = s->node;

            if (node->op == EXPR_SELECT ||
                (node->op == EXPR_APPLY && node->function->continuity == EXPR_JUMPS))
                found |= arb_expr_root(node->args)->last_variable == 0 &&
                         !arb_expr_is_constant(node->args);
        }
        arb_expr_listing_clear(&list);
    }
    return found;
}

/* Keeps the tube of the first proof, unless it is one of a solution that smooth equations do not
   have; see doc/proofs/nonlinear.rst, "continuity". */
static chebarb_status
settle(nlode_step_struct * step, nlode_newton * newton, const chebarb_job_t job)
{
    const nlode_tube empty = newton->home;
    const slong widening = widest(&step->tube);

    if (!is_quasilinear(newton->sys) && !has_jump(&newton->sys->equations) &&
        !nlode_tube_is_connected(&step->tube, widening))
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                            "a highest derivative seems to jump from one root of the equations to "
                            "another; try a smooth guess, or a shorter interval");
    newton->home = step->tube;
    newton->widening = widening;
    step->tube = empty;
    return CHEBARB_SUCCESS;
}

static chebarb_status
accept(nlode_step_struct * step, nlode_newton * newton, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    chebarb_result_t sum;

    nlode_jet_init(sum, newton->sys);
    for (slong i = 0; i < sum->length && status == CHEBARB_SUCCESS; i++)
        if (newton->sys->equations.inputs[i].is_needed)
            status =
                arb_chebfun_add(sum->functions[i].fine, job->why, step->result->functions[i].fine,
                                step->error->functions[i].fine, 2 * step->tube.prec);
    if (status == CHEBARB_SUCCESS && newton->home.count > 0 &&
        !nlode_tube_holds(&newton->home, newton->widening, sum))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                              "a sharper solution was not proved to be the one found before");
    if (status == CHEBARB_SUCCESS && !newton->is_proved && !is_unique(newton->sys, &step->solver))
        status = settle(step, newton, job);
    if (status == CHEBARB_SUCCESS)
    {
        const chebarb_result_struct old = *newton->solution;

        *newton->solution = *sum;
        *sum = old;
        newton->is_proved = 1;
    }
    chebarb_result_clear(sum);
    return status;
}

chebarb_status
nlode_step_prove(nlode_tube_outcome * outcome, nlode_step_struct * step, nlode_newton * newton,
                 const chebarb_job_t job)
{
    for (slong tries = 0; tries < MAX_TUBES && nlode_guess_radii(&step->tube, tries); tries++)
    {
        const chebarb_status status =
            nlode_tube_contract(outcome, step->error, &step->tube, &step->solver, job);

        if (status != CHEBARB_SUCCESS || *outcome == TUBE_NOT_LIPSCHITZ)
            return status;
        if (*outcome == TUBE_CONTRACTS)
            return accept(step, newton, job);
    }
    *outcome = TUBE_TOO_WIDE;
    return CHEBARB_SUCCESS;
}
