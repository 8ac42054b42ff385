/* How far each step of a program moves on a tube; see doc/proofs/nonlinear.rst, "deviation". */

#include "arb_nlode/cell.h"

/* Enough for the ball to stay as narrow as it is. */
static slong
precision_for(const arb_t x)
{
    return NLODE_BOUND_PREC + FLINT_MAX(0, FLINT_MIN(arb_rel_accuracy_bits(x), arb_bits(x)));
}

void
nlode_slope_bound(mag_t res, const arb_expr_t f, const arb_t x)
{
    arb_poly_t series;

    arb_poly_init(series);
    arb_expr_evaluate_series(series, f, x, 2, precision_for(x));
    mag_zero(res);
    if (series->length > 1)
        arb_get_mag(res, series->coeffs + 1);
    if (!_arb_vec_is_finite(series->coeffs, series->length))
        mag_inf(res);
    arb_poly_clear(series);
}

/* By the mean value theorem, or where f is not smooth, by the width of its range. */
static void
application_deviation(mag_t res, const arb_expr_t f, const arb_t range, const mag_t deviation)
{
    arb_t x;

    arb_init(x);
    arb_set(x, range);
    arb_add_error_mag(x, deviation);
    nlode_slope_bound(res, f, x);
    if (mag_is_finite(res))
        mag_mul(res, res, deviation);
    else
    {
        arb_expr_evaluate(x, f, x, precision_for(x));
        if (arb_is_finite(x))
            mag_mul_2exp_si(res, arb_radref(x), 1);
    }
    arb_clear(x);
}

static void
product_deviation(mag_t res, const arb_t u, const mag_t du, const arb_t v, const mag_t dv)
{
    mag_t size;

    mag_init(size);
    mag_mul(res, du, dv);
    arb_get_mag(size, u);
    mag_addmul(res, size, dv);
    arb_get_mag(size, v);
    mag_addmul(res, size, du);
    mag_clear(size);
}

/* The branch taken at each x must be the same on the whole tube. */
static void
selection_deviation(mag_t res, const nlode_step * step, arb_srcptr ranges, mag_srcptr deviations)
{
    arb_t test;

    arb_init(test);
    arb_set(test, ranges + step->test);
    arb_add_error_mag(test, deviations + step->test);
    if (arb_is_finite(test) && (arb_is_positive(test) || arb_is_nonpositive(test)))
        mag_set(res, deviations + (arb_is_positive(test) ? step->left : step->right));
    else if (mag_is_zero(deviations + step->test))
        mag_max(res, deviations + step->left, deviations + step->right);
    else
        mag_inf(res);
    arb_clear(test);
}

static void
step_deviation(mag_ptr deviations, const nlode_cell * cell, slong s, slong widening)
{
    const nlode_step * step = cell->relations->program->steps + s;
    mag_ptr res = deviations + s;

    if (!arb_is_finite(cell->ranges + s))
        mag_inf(res);
    else if (step->op == STEP_DATA)
        mag_zero(res);
    else if (step->op == STEP_INPUT)
        mag_mul_2exp_si(res, cell->radius + step->left, widening);
    else if (step->op == STEP_SELECT)
        selection_deviation(res, step, cell->ranges, deviations);
    else if (step->op == STEP_APPLY)
    {
        if (mag_is_inf(deviations + step->left))
            mag_inf(res);
        else
            application_deviation(res, step->f, cell->ranges + step->left, deviations + step->left);
    }
    else
    {
        mag_add(res, deviations + step->left, deviations + step->right);
        if (step->op == STEP_MUL && mag_is_finite(res))
            product_deviation(res, cell->ranges + step->left, deviations + step->left,
                              cell->ranges + step->right, deviations + step->right);
    }
}

void
nlode_cell_variation(mag_ptr res, const nlode_cell * cell, slong widening)
{
    const nlode_program_struct * program = cell->relations->program;
    mag_ptr deviations = _mag_vec_init(program->length + 1);
    mag_ptr distance = deviations + program->length;

    for (slong s = 0; s < program->length; s++)
        step_deviation(deviations, cell, s, widening);
    for (slong i = 0; i < program->num_values; i++)
        (mag_is_inf(deviations + program->values[i]) ? mag_inf : mag_zero)(res + i);
    for (slong i = 0; i < program->num_partials; i++)
    {
        const nlode_partial * partial = program->partials + i;

        mag_add(distance, cell->slope_errors + i, deviations + partial->step);
        mag_addmul(res + partial->function, distance, cell->radius + partial->input);
    }
    _mag_vec_clear(deviations, program->length + 1);
}
