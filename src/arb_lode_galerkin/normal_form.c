/* Solves the equations for the highest derivatives, by elimination on models. */

#include "arb_lode_galerkin/equation.h"

/* The most coefficients that a coefficient's model may have. */
#define MODEL_LENGTH_LIMIT 30000
/* Divisions may cost this many bits before the precision is raised for them. */
#define TOLERATED_LOSS 12

/* A row for each equation: its coefficients, indexed like a jet, then its right-hand side. */
typedef struct
{
    arb_chebmodel_struct * entries;
    slong rows, width, prec;
    slong lost;  /* the most bits that a division has cost */
    int stalled; /* no pivot was parted from 0 */
} tableau;

static arb_chebmodel_struct *
cell(const tableau * t, slong i, slong j)
{
    return t->entries + i * t->width + j;
}

/* Of a function known to be a polynomial, each coefficient is within err_l1 of the model's. */
static void
absorb_remainder(arb_chebmodel_t f, slong degree)
{
    if (mag_is_zero(f->err_sup))
        return;
    arb_chebpoly_fit_length(f->poly, degree + 1);
    _arb_chebpoly_set_length(f->poly, degree + 1);
    for (slong k = 0; k <= degree; k++)
        arb_add_error_mag(f->poly->coeffs + k, f->err_l1);
    mag_zero(f->err_sup);
    mag_zero(f->err_l1);
}

chebarb_status
galerkin_term_model(arb_chebmodel_t res, const galerkin_equation * eq,
                    const arb_lode_term_struct * term, slong prec, const chebarb_job_t job)
{
    fmpq_t lo, hi;

    fmpq_init(lo);
    fmpq_init(hi);
    fmpq_one(hi);

    const chebarb_status status =
        arb_lode_term_model(res, job->why, eq->ode, term, lo, hi, MODEL_LENGTH_LIMIT, prec);
    fmpq_clear(lo);
    fmpq_clear(hi);
    return status;
}

static chebarb_status
load(const tableau * t, const galerkin_equation * eq, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebmodel_t f;

    arb_chebmodel_init(f);
    for (slong i = 0; !status && i < eq->ode->num_terms; i++)
    {
        const arb_lode_term_struct * term = eq->ode->terms + i;
        const int is_rhs = term->unknown == ARB_LODE_RHS;
        const slong degree = term->factor == NULL ? arb_expr_degree(term->coefficient) : -1;
        arb_chebmodel_struct * sum = cell(
            t, term->equation, is_rhs ? eq->count : eq->first[term->unknown] + term->derivative);

        status = chebarb_job_tick(job, "modelling the coefficients", i, eq->ode->num_terms);
        if (!status)
            status = galerkin_term_model(f, eq, term, t->prec, job);
        if (status)
            break;
        if (!is_rhs && term->derivative > 0 && degree >= 0 && degree < MODEL_LENGTH_LIMIT)
            absorb_remainder(f, degree);
        arb_chebmodel_add(sum, sum, f, t->prec);
    }
    arb_chebmodel_clear(f);
    return status;
}

static slong
leading_column(const galerkin_equation * eq, slong j)
{
    return eq->first[j] + eq->orders[j];
}

/* Every entry of a regular matrix may vanish somewhere, as a rotation's do. Times its transpose it
   is positive definite, and so has pivots; see doc/proofs/galerkin.rst, "integral transforms". */
static void
make_symmetric(tableau * t, const galerkin_equation * eq)
{
    tableau old = *t;
    arb_chebmodel_t product;

    arb_chebmodel_init(product);
    t->entries = galerkin_models_init(t->rows * t->width);
    for (slong i = 0; i < t->rows; i++)
        for (slong l = 0; l < t->rows; l++)
        {
            const arb_chebmodel_struct * factor = cell(&old, l, leading_column(eq, i));

            for (slong k = 0; k < t->width && !galerkin_model_is_zero(factor); k++)
                if (!galerkin_model_is_zero(cell(&old, l, k)))
                {
                    arb_chebmodel_mul(product, factor, cell(&old, l, k), t->prec);
                    arb_chebmodel_add(cell(t, i, k), cell(t, i, k), product, t->prec);
                }
        }
    galerkin_models_clear(old.entries, t->rows * t->width);
    arb_chebmodel_clear(product);
}

/* A constant keeps its exact zero remainder, so that polynomials stay polynomials. */
static chebarb_status
reciprocal(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong prec)
{
    const int constant = f->poly->length == 1 && mag_is_zero(f->err_sup);
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t c;

    arb_init(c);
    arb_one(c);
    if (constant && arb_is_nonzero(f->poly->coeffs))
    {
        arb_inv(c, f->poly->coeffs, prec);
        arb_chebmodel_set_arb(res, c);
    }
    else
    {
        arb_chebmodel_set_arb(res, c);
        status = arb_chebmodel_div(res, why, res, f, 0, prec);
    }
    arb_clear(c);
    return status;
}

/* Brings to row j one of the rows from j on, divided by its entry in the column. */
static chebarb_status
choose_pivot(tableau * t, slong j, slong column, const chebarb_job_t job)
{
    chebarb_reason_t why = {{.cause = CHEBARB_CAUSE_DOMAIN}};
    arb_chebmodel_t inverse;
    slong i = j;

    arb_chebmodel_init(inverse);
    while (i < t->rows && (galerkin_model_is_zero(cell(t, i, column)) ||
                           reciprocal(inverse, why, cell(t, i, column), t->prec)))
        i++;
    if (i < t->rows)
        t->lost = FLINT_MAX(t->lost, 2 * arb_lode_span_bits(cell(t, i, column)->poly, inverse));
    for (slong k = 0; i < t->rows && k < t->width; k++)
    {
        arb_chebmodel_swap(cell(t, j, k), cell(t, i, k));
        if (k == column)
            arb_chebmodel_zero(cell(t, j, k));
        else if (!galerkin_model_is_zero(cell(t, j, k)))
            arb_chebmodel_mul(cell(t, j, k), cell(t, j, k), inverse, t->prec);
    }
    arb_chebmodel_clear(inverse);

    if (i < t->rows)
        return CHEBARB_SUCCESS;
    if (why->cause == CHEBARB_CAUSE_LIMIT)
        return chebarb_fail(
            job->why, why->cause,
            "dividing by a leading coefficient needs too high a degree, as when it has a "
            "zero near the interval; try the default method");
    t->stalled = 1;
    return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                        "a leading coefficient may vanish on the interval, or fall below 2^-%d of "
                        "its size, so the equations cannot be solved for their highest "
                        "derivatives; %s",
                        ARB_LODE_SPAN_LIMIT,
                        t->rows == 1 ? "choose an interval without its zeros"
                                     : "shorten the interval, or try the default method");
}

/* Row j's own entry in the column, which is 1, is not stored. */
static void
clear_column(const tableau * t, slong j, slong column)
{
    arb_chebmodel_t product;
    arb_chebmodel_init(product);
    for (slong i = 0; i < t->rows; i++)
    {
        if (galerkin_model_is_zero(cell(t, i, column)))
            continue;
        for (slong k = 0; k < t->width; k++)
            if (!galerkin_model_is_zero(cell(t, j, k)))
            {
                arb_chebmodel_mul(product, cell(t, i, column), cell(t, j, k), t->prec);
                arb_chebmodel_sub(cell(t, i, k), cell(t, i, k), product, t->prec);
            }
        arb_chebmodel_zero(cell(t, i, column));
    }
    arb_chebmodel_clear(product);
}

static void
change_variable(arb_chebmodel_t res, arb_chebmodel_t f, const galerkin_equation * eq, slong power)
{
    arb_chebmodel_swap(res, f);
    galerkin_orient(res, eq);
    galerkin_rescale(res, eq, power);
}

static void
store(galerkin_equation * eq, const tableau * t, slong prec)
{
    eq->prec = prec;
    arb_lode_length(eq->scale, eq->ode, t->prec);
    arb_mul_2exp_si(eq->scale, eq->scale, -1);
    if (eq->reflected)
        arb_neg(eq->scale, eq->scale);

    galerkin_sum_clear(&eq->lower);
    for (slong i = 0; i < eq->p; i++)
    {
        change_variable(eq->rhs + i, cell(t, i, eq->count), eq, eq->orders[i]);
        for (slong j = 0; j < eq->p; j++)
            for (slong k = 0; k < eq->orders[j]; k++)
                if (!galerkin_model_is_zero(cell(t, i, eq->first[j] + k)))
                    change_variable(galerkin_sum_append(&eq->lower, i, j, k, 0),
                                    cell(t, i, eq->first[j] + k), eq, eq->orders[i] - k);
    }
}

static chebarb_status
eliminate(tableau * t, const galerkin_equation * eq, int symmetric, const chebarb_job_t job)
{
    t->lost = t->stalled = 0;
    for (slong i = 0; i < t->rows * t->width; i++)
        arb_chebmodel_zero(t->entries + i);

    chebarb_status status = load(t, eq, job);

    if (!status && symmetric)
        make_symmetric(t, eq);
    for (slong j = 0; !status && j < eq->p; j++)
    {
        const slong column = leading_column(eq, j);
        status = chebarb_job_tick(job, "solving for the highest derivatives", j, eq->p);
        if (!status)
            status = choose_pivot(t, j, column, job);
        if (!status)
            clear_column(t, j, column);
    }
    return status;
}

/* The extra bits with which to start again, or 0 if this outcome stands. */
static slong
better_extra(const tableau * t, slong extra, chebarb_status status)
{
    if (status)
        return t->stalled ? arb_lode_wider_span(extra) : 0;

    const slong wanted = FLINT_MIN(t->lost, WORD(2) * ARB_LODE_SPAN_LIMIT);

    return wanted > extra + TOLERATED_LOSS ? wanted : 0;
}

chebarb_status
galerkin_normal_form(galerkin_equation * eq, slong prec, const chebarb_job_t job)
{
    const slong size = eq->p * (eq->count + 1);
    chebarb_status status;
    slong extra = eq->extra;

    do
    {
        tableau t = {.entries = galerkin_models_init(size),
                     .rows = eq->p,
                     .width = eq->count + 1,
                     .prec = prec + extra};

        eq->extra = extra;
        status = eliminate(&t, eq, 0, job);
        if (t.stalled && eq->p > 1)
            status = eliminate(&t, eq, 1, job);
        extra = better_extra(&t, extra, status);
        if (!status && extra == 0)
            store(eq, &t, prec);
        galerkin_models_clear(t.entries, size);
    } while (extra > 0);
    return status;
}
