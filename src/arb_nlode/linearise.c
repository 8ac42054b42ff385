/* The cells of a Newton step, and its linear problems; see doc/proofs/nonlinear.rst,
   "linearisation". */

#include "arb_nlode/tube.h"

/* A piece is halved until it is this many halvings deeper than the precision has bits. */
#define EXTRA_DEPTH 8
/* One piece may become this many cells for each bit of precision. */
#define CELLS_A_BIT 32
/* Pieces between two reports of progress. */
#define BATCH 64

/* The cells of one piece of the jet. */
typedef struct
{
    nlode_cell * cells;
    slong count;
    nlode_cell_outcome outcome; /* unless it is sharp, the last cell's */
} part_struct;

typedef struct
{
    const nlode_tube * tube;
    const chebarb_result_struct * jet;
    const chebarb_job_struct * job;
    slong first;
    part_struct parts[BATCH];
} batch_struct;

void
nlode_jet_init(chebarb_result_t jet, const nlode_system * sys)
{
    chebarb_result_init(jet);
    for (slong i = 0; i < sys->equations.num_inputs; i++)
        chebarb_result_append(jet, sys->equations.inputs[i].unknown,
                              sys->equations.inputs[i].derivative);
}

void
nlode_tube_init(nlode_tube * tube, const nlode_system * sys, slong prec)
{
    const slong end_prec = arb_lode_end_prec(sys->linear, prec + NLODE_BOUND_PREC);

    *tube = (nlode_tube){.sys = sys, .prec = prec};
    arb_init(tube->a);
    arb_init(tube->b);
    arb_expr_get_arb(tube->a, sys->linear->a, end_prec);
    arb_expr_get_arb(tube->b, sys->linear->b, end_prec);
}

void
nlode_tube_clear(nlode_tube * tube)
{
    for (slong k = 0; k < tube->count; k++)
        nlode_cell_clear(tube->cells + k);
    flint_free(tube->cells);
    arb_clear(tube->a);
    arb_clear(tube->b);
}

static void
push(nlode_cell ** cells, slong * count, const nlode_cell * cell)
{
    *cells = arb_lode_grown(*cells, *count, sizeof *cell);
    (*cells)[(*count)++] = *cell;
}

/* The step squares the centre's error, so the centre needs fewer bits than the result. */
static slong
centre_bits(const nlode_tube * tube)
{
    return tube->prec - tube->prec / 4;
}

/* Appends the cells between two shares, halving until each is sharp. */
static void
cover(part_struct * part, const batch_struct * batch, const fmpq_t lo, const fmpq_t hi)
{
    const nlode_tube * tube = batch->tube;
    const nlode_relations * r = &tube->sys->equations;
    nlode_cell cell;

    nlode_cell_init(&cell, r);
    fmpq_set(cell.lo, lo);
    fmpq_set(cell.hi, hi);
    for (slong i = 0; i < r->num_inputs; i++)
        if (r->inputs[i].is_active)
        {
            arb_chebfun_get_chebmodel(cell.centre + i, batch->jet->functions[i].fine, lo, hi,
                                      tube->prec);
            nlode_make_exact(cell.centre + i, centre_bits(tube));
        }
    part->outcome = nlode_cell_linearise(&cell, tube->sys, tube->prec);

    const int deepest = arb_lode_depth(lo, hi) > tube->prec + EXTRA_DEPTH;

    if (deepest && part->outcome == CELL_ROUGH)
        part->outcome = CELL_SHARP;
    if (part->outcome == CELL_SHARP || deepest || part->count > CELLS_A_BIT * tube->prec ||
        chebarb_job_expired(batch->job))
    {
        push(&part->cells, &part->count, &cell);
        return;
    }
    fmpq_add(cell.lo, lo, hi);
    fmpq_div_2exp(cell.lo, cell.lo, 1);
    cover(part, batch, lo, cell.lo);
    if (part->outcome == CELL_SHARP)
        cover(part, batch, cell.lo, hi);
    nlode_cell_clear(&cell);
}

static void
cover_task(slong i, void * param)
{
    batch_struct * batch = param;
    const fmpq * breaks = batch->jet->functions->fine->breaks + batch->first + i;

    batch->parts[i] = (part_struct){.cells = NULL};
    cover(batch->parts + i, batch, breaks, breaks + 1);
}

static chebarb_status
refuse_cell(const nlode_tube * tube, const part_struct * part, const chebarb_job_t job)
{
    const nlode_cell * cell = part->cells + part->count - 1;
    char * place = arb_expr_place_str(tube->sys->ode->a, tube->sys->ode->b, cell->lo, cell->hi);
    const chebarb_status status = chebarb_fail(
        job->why, CHEBARB_CAUSE_DOMAIN,
        "near x = %s the solution seems to reach a point where a function in the "
        "equations %s; choose a shorter interval",
        place,
        part->outcome == CELL_ROUGH ? "is not smooth, and to stay there"
                                    : "jumps, is undefined or has no bounded derivative");

    flint_free(place);
    return status;
}

static chebarb_status
linearise_equations(nlode_tube * tube, const chebarb_result_t jet, const chebarb_job_t job)
{
    const slong pieces = jet->functions->fine->length;
    batch_struct batch = {.tube = tube, .jet = jet, .job = job};
    chebarb_status status = CHEBARB_SUCCESS;

    for (; batch.first < pieces && status == CHEBARB_SUCCESS; batch.first += BATCH)
    {
        const slong size = FLINT_MIN(BATCH, pieces - batch.first);

        chebarb_parallel_for(cover_task, &batch, size);
        status = chebarb_job_tick(job, "linearising", batch.first + size, pieces);
        for (const part_struct * part = batch.parts; part < batch.parts + size; part++)
        {
            if (status == CHEBARB_SUCCESS && part->outcome != CELL_SHARP)
                status = refuse_cell(tube, part, job);
            for (slong k = 0; k < part->count; k++)
                push(&tube->cells, &tube->count, part->cells + k);
            flint_free(part->cells);
        }
    }
    return status;
}

static chebarb_status
linearise_conditions(nlode_tube * tube, const chebarb_result_t jet, const chebarb_job_t job)
{
    const nlode_relations * r = &tube->sys->conditions;
    nlode_cell cell;
    arb_t x;

    arb_init(x);
    nlode_cell_init(&cell, r);
    fmpq_one(cell.hi);
    for (slong i = 0; i < r->num_inputs; i++)
    {
        const arb_chebfun_struct * f = jet->functions[nlode_slot(tube->sys, r->inputs + i)].fine;

        if (!r->inputs[i].is_active)
            continue;
        arb_expr_get_arb(x, r->inputs[i].point, arb_lode_end_prec(tube->sys->linear, tube->prec));
        if (arb_chebfun_evaluate(x, NULL, f, x, tube->prec) == CHEBARB_SUCCESS && arb_is_finite(x))
            arb_chebmodel_set_arb(cell.centre + i, x);
        nlode_make_exact(cell.centre + i, tube->prec);
    }

    const nlode_cell_outcome outcome = nlode_cell_linearise(&cell, tube->sys, tube->prec);

    push(&tube->cells, &tube->count, &cell);
    arb_clear(x);
    if (outcome == CELL_UNDEFINED)
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                            "at the solution a function in the conditions seems to be undefined, "
                            "or to have no bounded derivative; rewrite them");
    return CHEBARB_SUCCESS;
}

chebarb_status
nlode_tube_linearise(nlode_tube * tube, const chebarb_result_t jet, const chebarb_job_t job)
{
    const chebarb_status status = linearise_equations(tube, jet, job);

    return status == CHEBARB_SUCCESS ? linearise_conditions(tube, jet, job) : status;
}

/* Sets res to one of a cell's models. */
typedef void (*getter)(arb_chebmodel_t res, const nlode_cell * cell, slong i);

static void
get_slope(arb_chebmodel_t res, const nlode_cell * cell, slong i)
{
    arb_chebmodel_set(res, cell->slopes + i);
}

static void
get_rest(arb_chebmodel_t res, const nlode_cell * cell, slong i)
{
    arb_chebmodel_set(res, cell->rests + i);
}

static void
get_defect(arb_chebmodel_t res, const nlode_cell * cell, slong i)
{
    arb_chebmodel_zero(res);
    arb_chebmodel_add_error_sup(res, cell->defects + i);
}

/* The pieces' models, as one function. */
static void
gather(arb_chebfun_t res, const nlode_tube * tube, getter get, slong i)
{
    arb_chebfun_reset(res, tube->a, tube->b);
    for (slong k = 0; k + 1 < tube->count; k++)
        get(arb_chebfun_append(res, tube->cells[k].hi), tube->cells + k, i);
}

/* The conditions' model, which is constant, times its core's coefficient. */
static void
get_number(arb_expr_t res, const nlode_tube * tube, getter get, slong i, const nlode_core * core)
{
    arb_chebmodel_t f;
    arb_t c;

    arb_chebmodel_init(f);
    arb_init(c);
    get(f, tube->cells + tube->count - 1, i);
    arb_chebpoly_get_coeff_arb(c, f->poly, 0);
    arb_add_error_mag(c, f->err_sup);
    arb_expr_set_arb(res, c);
    arb_expr_mul(res, res, core->coefficient);
    arb_chebmodel_clear(f);
    arb_clear(c);
}

/* Adds one model for each core to the right-hand sides and the values. */
static void
add_data(arb_lode_t res, const nlode_tube * tube, getter get)
{
    const nlode_relations *equations = &tube->sys->equations, *conditions = &tube->sys->conditions;
    arb_expr_t c = {{NULL}};
    arb_chebfun_t f;

    arb_chebfun_init(f);
    for (slong i = 0; i < equations->num_cores; i++)
    {
        gather(f, tube, get, i);
        _arb_lode_append_term(res, equations->cores[i].row, ARB_LODE_RHS, 0,
                              equations->cores[i].coefficient, f);
    }
    for (slong i = 0; i < conditions->num_cores; i++)
    {
        arb_expr_struct * value = res->values + conditions->cores[i].row;

        get_number(c, tube, get, i, conditions->cores + i);
        arb_expr_add(value, value, c);
    }
    arb_chebfun_clear(f);
    arb_expr_clear(c);
}

static void
add_slopes(arb_lode_t res, const nlode_tube * tube, const nlode_relations * r)
{
    arb_expr_t c = {{NULL}};
    arb_chebfun_t f;

    arb_chebfun_init(f);
    for (slong i = 0; i < r->program->num_partials; i++)
    {
        const nlode_partial * partial = r->program->partials + i;
        const nlode_core * core = r->cores + partial->function;

        arb_expr_set(c, core->coefficient);
        if (r->are_conditions)
            get_number(c, tube, get_slope, i, core);
        else
            gather(f, tube, get_slope, i);
        nlode_add_term(res, r, core->row, partial->input, c, f);
    }
    arb_chebfun_clear(f);
    arb_expr_clear(c);
}

void
nlode_tube_problem(arb_lode_t res, const nlode_tube * tube)
{
    arb_lode_set(res, tube->sys->linear);
    add_slopes(res, tube, &tube->sys->equations);
    add_slopes(res, tube, &tube->sys->conditions);
    add_data(res, tube, get_rest);
}

static chebarb_status
respond(chebarb_result_t res, const nlode_tube * tube, arb_lode_solver * solver,
        const chebarb_job_t job)
{
    const arb_expr_t zero = {{NULL}};
    arb_lode_t data;

    arb_lode_init(data, tube->sys->unknowns);
    for (slong i = 0; i < tube->sys->conditions.num_rows; i++)
        arb_lode_add_condition(data, zero);
    add_data(data, tube, get_defect);

    const chebarb_status status = arb_lode_solver_respond(res, solver, data, job);

    arb_lode_clear(data);
    return status;
}

chebarb_status
nlode_tube_solve(chebarb_result_t jet, const nlode_tube * tube, arb_lode_solver * solver,
                 const chebarb_request_struct * request, const chebarb_job_t job)
{
    const nlode_input * inputs = tube->sys->equations.inputs;
    mag_ptr tol = _mag_vec_init(jet->length);
    chebarb_result_t needed;
    chebarb_status status;

    chebarb_result_init(needed);
    for (slong i = 0; i < jet->length; i++)
        if (inputs[i].is_needed)
        {
            if (request != NULL)
                mag_set(tol + needed->length, request->tol + i);
            chebarb_result_append(needed, inputs[i].unknown, inputs[i].derivative);
        }
    if (request != NULL)
    {
        chebarb_request_struct own = *request;

        own.tol = tol;
        status = arb_lode_solver_enclose(needed, solver, &own, job);
    }
    else
        status = respond(needed, tube, solver, job);
    for (slong i = 0, k = 0; i < jet->length; i++)
        if (inputs[i].is_needed)
            arb_chebfun_swap(jet->functions[i].fine, needed->functions[k++].fine);
    chebarb_result_clear(needed);
    _mag_vec_clear(tol, jet->length);
    return status;
}
