/* The cores and their derivatives on models; see doc/proofs/nonlinear.rst, "linearisation". */

#include "arb_chebfun/internal.h"
#include "arb_nlode/cell.h"

/* A step's model may have this many coefficients, and one more for each bit of precision. */
#define BASE_LENGTH 64
/* Coefficients are rounded this many bits below the tail that is dropped. */
#define ROUNDING_BITS 8
/* The slopes keep half the precision, and this many bits more. */
#define SLOPE_GUARD_BITS 16

typedef struct
{
    nlode_cell * cell;
    const nlode_system * sys;
    arb_chebmodel_struct * models; /* by step; err_sup is infinite where it may be undefined */
    slong prec, max_len;
    int is_rough; /* some step is enclosed by its range */
} evaluator_struct;

static arb_chebmodel_struct *
models_init(slong count)
{
    arb_chebmodel_struct * models = flint_malloc((count + 1) * sizeof *models);

    for (slong i = 0; i < count; i++)
        arb_chebmodel_init(models + i);
    return models;
}

static void
models_clear(arb_chebmodel_struct * models, slong count)
{
    for (slong i = 0; i < count; i++)
        arb_chebmodel_clear(models + i);
    flint_free(models);
}

static slong
num_bounds(const nlode_relations * r)
{
    return 3 * r->num_inputs + r->program->num_partials + 2 * r->num_cores + 1;
}

void
nlode_cell_init(nlode_cell * cell, const nlode_relations * relations)
{
    const slong inputs = relations->num_inputs, partials = relations->program->num_partials;

    cell->relations = relations;
    fmpq_init(cell->lo);
    fmpq_init(cell->hi);
    cell->centre = models_init(inputs + partials + relations->num_cores);
    cell->slopes = cell->centre + inputs;
    cell->rests = cell->slopes + partials;
    cell->radius = _mag_vec_init(num_bounds(relations));
    cell->step = cell->radius + inputs;
    cell->reach = cell->step + inputs;
    cell->slope_errors = cell->reach + inputs;
    cell->rest_errors = cell->slope_errors + partials;
    cell->defects = cell->rest_errors + relations->num_cores;
    cell->ranges = _arb_vec_init(relations->program->length + 1);
}

void
nlode_cell_clear(nlode_cell * cell)
{
    const nlode_relations * r = cell->relations;

    fmpq_clear(cell->lo);
    fmpq_clear(cell->hi);
    models_clear(cell->centre, r->num_inputs + r->program->num_partials + r->num_cores);
    _mag_vec_clear(cell->radius, num_bounds(r));
    _arb_vec_clear(cell->ranges, r->program->length + 1);
}

/* Leaves exact coefficients, of about `bits` bits of the model's size, and a remainder. */
static void
shorten(arb_chebmodel_t f, slong bits)
{
    mag_t tol;

    mag_init(tol);
    arb_chebpoly_norm_l1(tol, f->poly);
    mag_mul_2exp_si(tol, tol, -bits);
    arb_chebmodel_chop(f, f, tol);
    _arb_vec_set_round(f->poly->coeffs, f->poly->coeffs, f->poly->length, bits + ROUNDING_BITS);
    arb_chebmodel_sweep(f, f);
    mag_inf(f->err_l1);
    mag_clear(tol);
}

/* Moves the remainder to err. */
static void
take_error(mag_t err, arb_chebmodel_t f)
{
    mag_set(err, f->err_sup);
    mag_zero(f->err_sup);
    mag_zero(f->err_l1);
}

void
nlode_make_exact(arb_chebmodel_t f, slong bits)
{
    shorten(f, bits);
    take_error(f->err_sup, f);
}

static int
is_defined(const arb_chebmodel_t f)
{
    return mag_is_finite(f->err_sup);
}

static void
get_range(arb_t res, const arb_chebmodel_t f)
{
    mag_t tail;

    mag_init(tail);
    arb_chebpoly_get_coeff_arb(res, f->poly, 0);
    for (slong k = 1; k < f->poly->length; k++)
    {
        arb_get_mag(tail, f->poly->coeffs + k);
        arb_add_error_mag(res, tail);
    }
    arb_add_error_mag(res, f->err_sup);
    mag_clear(tail);
}

static void
model_data(arb_chebmodel_t res, evaluator_struct * e, const arb_expr_t f)
{
    const arb_lode_struct * ode = e->sys->linear;
    const arb_lode_term_struct term = {.coefficient = {*f}};
    const nlode_cell * cell = e->cell;
    arb_t range;

    arb_init(range);
    if (arb_expr_is_constant(f))
    {
        arb_expr_get_arb(range, f, e->prec);
        arb_chebfun_set_range(res, range);
    }
    else if (arb_lode_term_model(res, NULL, ode, &term, cell->lo, cell->hi, e->max_len, e->prec) !=
             CHEBARB_SUCCESS)
    {
        const slong prec = arb_lode_end_prec(ode, e->prec + arb_lode_depth(cell->lo, cell->hi));
        arb_expr_plan_t plan;

        arb_expr_plan_init(plan, f, prec);
        arb_expr_range_between(range, plan, ode->a, ode->b, cell->lo, cell->hi, prec);
        arb_expr_plan_clear(plan);
        arb_chebfun_set_range(res, range);
        e->is_rough = 1;
    }
    arb_clear(range);
}

/* f of an earlier step. Near a kink or a singularity of f it is enclosed by its range. */
static void
model_application(arb_chebmodel_t res, evaluator_struct * e, const nlode_step * step)
{
    const arb_chebmodel_struct * inner = e->models + step->left;
    arb_srcptr range = e->cell->ranges + step->left;
    arb_t image;

    if (inner->poly->length > 1 && nlode_compose(res, step->f, inner, range, e->max_len, e->prec))
        return;
    arb_init(image);
    arb_expr_evaluate(image, step->f, range, e->prec);
    arb_chebfun_set_range(res, image);
    e->is_rough |= inner->poly->length > 1;
    arb_clear(image);
}

static void
model_selection(arb_chebmodel_t res, evaluator_struct * e, const nlode_step * step)
{
    arb_ptr ranges = e->cell->ranges, test = ranges + step->test;
    arb_t hull;

    arb_init(hull);
    if (arb_is_finite(test) && (arb_is_positive(test) || arb_is_nonpositive(test)))
        arb_chebmodel_set(res, e->models + (arb_is_positive(test) ? step->left : step->right));
    else
    {
        arb_union(hull, ranges + step->left, ranges + step->right, e->prec);
        arb_chebfun_set_range(res, arb_is_finite(test) ? hull : test);
        e->is_rough = 1;
    }
    arb_clear(hull);
}

static void
model_step(arb_chebmodel_t res, evaluator_struct * e, const nlode_step * step)
{
    if (step->op == STEP_DATA)
        model_data(res, e, step->f);
    else if (step->op == STEP_INPUT)
        arb_chebmodel_set(res, e->cell->centre + step->left);
    else if (step->op == STEP_SELECT)
        model_selection(res, e, step);
    else if (!is_defined(e->models + step->left) ||
             (step->op != STEP_APPLY && !is_defined(e->models + step->right)))
        mag_inf(res->err_sup);
    else if (step->op == STEP_APPLY)
        model_application(res, e, step);
    else
        (step->op == STEP_ADD ? arb_chebmodel_add
         : step->op == STEP_SUB
             ? arb_chebmodel_sub
             : arb_chebmodel_mul)(res, e->models + step->left, e->models + step->right, e->prec);
    if (is_defined(res))
        shorten(res, e->prec);
}

/* Whether the model's remainder, over so short a piece, adds less than 2^-bits. */
static int
is_negligible(const arb_chebmodel_t f, const nlode_cell * cell, slong bits)
{
    const slong size = f->poly->length > 0
                           ? FLINT_MAX(0, arf_abs_bound_lt_2exp_si(arb_midref(f->poly->coeffs)))
                           : 0;

    return mag_cmp_2exp_si(f->err_sup, size + arb_lode_depth(cell->lo, cell->hi) - bits) <= 0;
}

static nlode_cell_outcome
judge(const evaluator_struct * e)
{
    const nlode_program_struct * program = e->cell->relations->program;
    nlode_cell_outcome outcome = CELL_SHARP;

    for (slong i = 0; i < program->num_values + program->num_partials; i++)
    {
        const slong k = i - program->num_values;
        const arb_chebmodel_struct * f =
            e->models + (k < 0 ? program->values[i] : program->partials[k].step);

        if (!is_defined(f))
            return CELL_UNDEFINED;
        if (e->is_rough && !is_negligible(f, e->cell, k < 0 ? e->prec : e->prec / 2))
            outcome = CELL_ROUGH;
    }
    return outcome;
}

/* Uncertain data stay in the rests' remainders, which makes the linear solver bound them closely.
 */
static void
set_slopes_and_rests(const evaluator_struct * e)
{
    nlode_cell * cell = e->cell;
    const nlode_program_struct * program = cell->relations->program;
    arb_chebmodel_t product;

    arb_chebmodel_init(product);
    for (slong i = 0; i < program->num_values; i++)
        arb_chebmodel_neg(cell->rests + i, e->models + program->values[i]);
    for (slong i = 0; i < program->num_partials; i++)
    {
        const nlode_partial * partial = program->partials + i;
        arb_chebmodel_struct *slope = cell->slopes + i, *rest = cell->rests + partial->function;

        arb_chebmodel_set(slope, e->models + partial->step);
        shorten(slope, e->prec / 2 + SLOPE_GUARD_BITS);
        take_error(cell->slope_errors + i, slope);
        arb_chebmodel_mul(product, slope, cell->centre + partial->input, e->prec);
        arb_chebmodel_add(rest, rest, product, e->prec);
    }
    for (slong i = 0; i < program->num_values; i++)
    {
        shorten(cell->rests + i, e->prec);
        if (!e->sys->is_uncertain)
            take_error(cell->rest_errors + i, cell->rests + i);
    }
    arb_chebmodel_clear(product);
}

nlode_cell_outcome
nlode_cell_linearise(nlode_cell * cell, const nlode_system * sys, slong prec)
{
    const nlode_program_struct * program = cell->relations->program;
    evaluator_struct e = {cell, sys, models_init(program->length), prec, BASE_LENGTH + prec, 0};

    for (slong s = 0; s < program->length; s++)
    {
        model_step(e.models + s, &e, program->steps + s);
        get_range(cell->ranges + s, e.models + s);
    }

    const nlode_cell_outcome outcome = judge(&e);

    if (outcome != CELL_UNDEFINED)
        set_slopes_and_rests(&e);
    models_clear(e.models, program->length);
    return outcome;
}
