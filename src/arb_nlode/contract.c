/* The Newton map on a tube; see doc/proofs/nonlinear.rst, "contraction", "isolation" and
   "continuity". */

#include "arb_chebfun/internal.h"
#include "arb_nlode/tube.h"

static void
function_distance(mag_t res, const arb_chebfun_t f, const nlode_cell * cell,
                  const arb_chebmodel_struct * centre, slong prec)
{
    arb_chebfun_t part, other;
    mag_t size;

    arb_chebfun_init(part);
    arb_chebfun_init(other);
    mag_init(size);
    arb_chebfun_restrict(part, f, cell->lo, cell->hi, prec);
    arb_zero(part->a);
    arb_one(part->b);
    if (centre != NULL)
        arb_chebfun_set_chebmodel(other, centre, part->a, part->b);
    mag_inf(res);
    if (part->length > 0 &&
        (centre == NULL || arb_chebfun_sub(part, NULL, part, other, prec) == CHEBARB_SUCCESS))
    {
        arb_chebfun_get_bound(res, part);
        arb_chebfun_size(size, part);
        mag_add(res, res, size);
    }
    arb_chebfun_clear(part);
    arb_chebfun_clear(other);
    mag_clear(size);
}

static void
value_distance(mag_t res, const arb_chebfun_t f, const arb_expr_t point,
               const arb_chebmodel_struct * centre, slong prec)
{
    arb_t x;

    arb_init(x);
    arb_expr_get_arb(x, point, prec);
    mag_inf(res);
    if (arb_chebfun_evaluate(x, NULL, f, x, prec) == CHEBARB_SUCCESS)
    {
        if (centre != NULL && centre->poly->length > 0)
            arb_sub(x, x, centre->poly->coeffs, prec);
        arb_get_mag(res, x);
    }
    arb_clear(x);
}

void
nlode_tube_distance(mag_t res, const nlode_tube * tube, const nlode_cell * cell, slong input,
                    const chebarb_result_t jet, int from_centre)
{
    const nlode_input * w = cell->relations->inputs + input;
    const arb_chebfun_struct * f = jet->functions[nlode_slot(tube->sys, w)].fine;
    const arb_chebmodel_struct * centre = from_centre ? cell->centre + input : NULL;

    if (cell->relations->are_conditions)
        value_distance(res, f, w->point, centre, arb_lode_end_prec(tube->sys->linear, tube->prec));
    else
        function_distance(res, f, cell, centre, tube->prec);
}

/* Returns 0 if some defect is infinite. */
static int
bound_defects(nlode_tube * tube)
{
    int finite = 1;

    for (nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
    {
        nlode_cell_variation(cell->defects, cell, 0);
        for (slong i = 0; i < cell->relations->num_cores; i++)
        {
            mag_add(cell->defects + i, cell->defects + i, cell->rest_errors + i);
            finite &= mag_is_finite(cell->defects + i);
        }
    }
    return finite;
}

/* Any larger defects serve as well. Those that are nowhere far below their mean show a wider tube
   to contract. */
static void
even_out_defects(nlode_tube * tube)
{
    mag_t mean, term;

    mag_init(mean);
    mag_init(term);
    for (slong i = 0; i < tube->sys->equations.num_cores; i++)
    {
        mag_zero(mean);
        for (const nlode_cell * cell = tube->cells; cell + 1 < tube->cells + tube->count; cell++)
        {
            mag_mul_2exp_si(term, cell->defects + i, -arb_lode_depth(cell->lo, cell->hi));
            mag_add(mean, mean, term);
        }
        for (nlode_cell * cell = tube->cells; cell + 1 < tube->cells + tube->count; cell++)
            mag_max(cell->defects + i, cell->defects + i, mean);
    }
    mag_clear(mean);
    mag_clear(term);
}

chebarb_status
nlode_tube_contract(nlode_tube_outcome * outcome, chebarb_result_t error, nlode_tube * tube,
                    arb_lode_solver * solver, const chebarb_job_t job)
{
    *outcome = TUBE_NOT_LIPSCHITZ;
    if (!bound_defects(tube))
        return CHEBARB_SUCCESS;
    if (tube->sys->start == NULL)
        even_out_defects(tube);

    const chebarb_status status = nlode_tube_solve(error, tube, solver, NULL, job);
    mag_t total;

    if (status != CHEBARB_SUCCESS)
        return status;
    mag_init(total);
    *outcome = TUBE_CONTRACTS;
    for (nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
            {
                nlode_tube_distance(cell->reach + i, tube, cell, i, error, 0);
                mag_add(total, cell->step + i, cell->reach + i);
                if (mag_cmp(total, cell->radius + i) >= 0)
                    *outcome = TUBE_TOO_WIDE;
            }
    mag_clear(total);
    return status;
}

/* res = max(res, x / y), where 0 / 0 counts as 0. */
static void
note_ratio(mag_t res, const mag_t x, const mag_t y)
{
    mag_t ratio;

    mag_init(ratio);
    if (!mag_is_zero(x))
        mag_div(ratio, x, y);
    mag_max(res, res, ratio);
    mag_clear(ratio);
}

int
nlode_tube_isolates(const nlode_tube * tube, slong widening)
{
    const slong cores = FLINT_MAX(tube->sys->equations.num_cores, tube->sys->conditions.num_cores);
    mag_ptr variation = _mag_vec_init(cores + 2);
    mag_ptr growth = variation + cores, lipschitz = growth + 1;

    for (const nlode_cell * cell = tube->cells;
         cell < tube->cells + tube->count && mag_is_finite(growth); cell++)
    {
        nlode_cell_variation(variation, cell, widening);
        for (slong i = 0; i < cell->relations->num_cores; i++)
            note_ratio(growth, variation + i, cell->defects + i);
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
                note_ratio(lipschitz, cell->reach + i, cell->radius + i);
    }
    mag_mul(lipschitz, lipschitz, growth);

    const int contracts = mag_is_finite(growth) && mag_cmp_2exp_si(lipschitz, 0) < 0;

    _mag_vec_clear(variation, cores + 2);
    return contracts;
}

void
nlode_tube_clearance(mag_t res, const nlode_tube * tube, slong widening)
{
    mag_t edge, used;

    mag_init(edge);
    mag_init(used);
    mag_inf(res);
    for (const nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
            {
                mag_mul_2exp_si(edge, cell->radius + i, widening);
                mag_add(used, cell->step + i, cell->reach + i);
                mag_sub_lower(edge, edge, used);
                mag_min(res, res, edge);
            }
    mag_clear(edge);
    mag_clear(used);
}

/* Whether the solution at one end of a cell lies in the wider tube of the neighbour there. */
static int
enters(const nlode_tube * tube, const nlode_cell * cell, slong side, slong widening)
{
    const nlode_cell * next = cell + side;
    arb_ptr v = _arb_vec_init(3);
    arb_ptr end = v, here = v + 1, there = v + 2;
    int inside = 1;
    mag_t distance;

    mag_init(distance);
    for (slong i = 0; i < cell->relations->num_inputs; i++)
        if (cell->relations->inputs[i].is_active)
        {
            arb_set_si(end, side);
            arb_chebmodel_evaluate(here, cell->centre + i, end, 2 * tube->prec);
            arb_neg(end, end);
            arb_chebmodel_evaluate(there, next->centre + i, end, 2 * tube->prec);
            arb_sub(here, here, there, tube->prec);
            arb_get_mag(distance, here);
            mag_add(distance, distance, cell->step + i);
            mag_add(distance, distance, cell->reach + i);
            mag_mul_2exp_si(distance, distance, -widening);
            inside &= mag_cmp(distance, next->radius + i) < 0;
        }
    _arb_vec_clear(v, 3);
    mag_clear(distance);
    return inside;
}

int
nlode_tube_is_connected(const nlode_tube * tube, slong widening)
{
    for (const nlode_cell * cell = tube->cells; cell + 2 < tube->cells + tube->count; cell++)
        if (!enters(tube, cell, 1, widening) && !enters(tube, cell + 1, -1, widening))
            return 0;
    return 1;
}

int
nlode_tube_holds(const nlode_tube * tube, slong widening, const chebarb_result_t jet)
{
    int holds = 1;
    mag_t distance;

    mag_init(distance);
    for (const nlode_cell * cell = tube->cells; cell < tube->cells + tube->count && holds; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
            {
                nlode_tube_distance(distance, tube, cell, i, jet, 1);
                mag_mul_2exp_si(distance, distance, -widening);
                holds &= mag_cmp(distance, cell->radius + i) <= 0;
            }
    mag_clear(distance);
    return holds;
}
