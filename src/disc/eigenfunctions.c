/* See doc/proofs/disc.rst, "eigenfunctions". */

#include "disc/disc.h"
#include "result/internal.h"

/* The eigenvalues get this many bits more than the functions, and three times as many at each
   further attempt. */
#define EXTRA_BITS 64
#define MOST_ATTEMPTS 3

/* The determinant without row i and column k. */
static void
minor_of(acb_t res, const acb_mat_t matrix, slong i, slong k, slong prec)
{
    acb_mat_t copy;

    acb_mat_init(copy, acb_mat_nrows(matrix), acb_mat_ncols(matrix));
    acb_mat_set(copy, matrix);
    for (slong j = 0; j < acb_mat_ncols(matrix); j++)
        acb_set_si(acb_mat_entry(copy, i, j), j == k);
    acb_mat_det(res, copy, prec);
    acb_mat_clear(copy);
}

/* Finds the first column with a minor that is told from 0, and the row of its largest one. */
static int
find_pivot(slong * row, slong * column, const acb_mat_t matrix, slong prec)
{
    mag_t size, best;
    acb_t minor;

    mag_init(size);
    mag_init(best);
    acb_init(minor);
    for (slong k = 0; k < acb_mat_ncols(matrix) && mag_is_zero(best); k++)
        for (slong i = 0; i < acb_mat_nrows(matrix); i++)
        {
            minor_of(minor, matrix, i, k, prec);
            acb_get_mag_lower(size, minor);
            if (mag_cmp(size, best) > 0)
            {
                mag_swap(size, best);
                *row = i;
                *column = k;
            }
        }

    const int is_found = !mag_is_zero(best);

    mag_clear(size);
    mag_clear(best);
    acb_clear(minor);
    return is_found;
}

/* In place of one condition, a component of the state is 1 at a. */
static void
normalise(arb_lode_t ode, const disc_pencil_t pencil, slong row, slong column)
{
    const slong parts = ode->unknowns / pencil->ode->unknowns;
    arb_expr_t one = {{NULL}};
    slong j = 0;

    while (pencil->first[j + 1] <= column)
        j++;
    for (slong i = ode->num_probes - 1; i >= 0; i--)
        if (ode->probes[i].condition / parts == row)
        {
            arb_expr_clear(ode->probes[i].weight);
            arb_expr_clear(ode->probes[i].point);
            ode->probes[i] = ode->probes[--ode->num_probes];
        }
    arb_expr_set_si(one, 1);
    arb_expr_set(ode->values + parts * row, one);
    for (slong part = 0; part < parts; part++)
        arb_lode_add_point_probe(ode, parts * row + part, parts * j + part,
                                 column - pencil->first[j], one, ode->a);
    arb_expr_clear(one);
}

/* Appends the functions of eigenvalue i. */
static chebarb_status
add_function(chebarb_spectrum_t res, slong i, const disc_pencil_t pencil, slong bits,
             const chebarb_job_t job)
{
    const slong parts = res->is_complex ? 2 : 1;
    slong row = 0, column = 0;
    chebarb_result_t functions;
    acb_expr_t lambda;
    acb_mat_t matrix;
    arb_lode_t ode;

    chebarb_result_init(functions);
    acb_expr_init(lambda);
    acb_mat_init(matrix, pencil->order, pencil->order);
    acb_expr_set_acb(lambda, res->values[i].value);

    chebarb_status status = disc_problem_init(ode, job->why, pencil->ode, lambda, parts);

    if (status == CHEBARB_SUCCESS)
        status = disc_matrix(matrix, pencil, lambda, bits, job);
    if (status == CHEBARB_SUCCESS && !find_pivot(&row, &column, matrix, 2 * bits))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                              "an eigenfunction is too sensitive to its eigenvalue; lower the "
                              "tolerance");
    if (status == CHEBARB_SUCCESS)
    {
        normalise(ode, pencil, row, column);
        status = arb_lode_verify(job->why, ode);
    }
    chebarb_result_reset(functions, CHEBARB_METHOD_RESOLVENT);
    for (slong j = 0; j < parts * pencil->shown; j++)
        for (slong d = 0; d <= (job->opt->derivatives ? arb_lode_order(ode, j) : 0); d++)
            arb_lode_list_function(functions, ode, j, d);
    if (status == CHEBARB_SUCCESS)
        status = arb_lode_resolvent_drive(functions, ode, NULL, job);
    if (status == CHEBARB_SUCCESS)
        chebarb_spectrum_take_functions(res, i, functions);
    arb_lode_clear(ode);
    acb_mat_clear(matrix);
    acb_expr_clear(lambda);
    chebarb_result_clear(functions);
    return status;
}

static chebarb_status
add_functions(chebarb_spectrum_t res, const disc_pencil_t pencil, slong bits,
              const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    res->is_complex = !pencil->is_real;
    for (slong i = 0; i < res->length; i++)
        res->is_complex |= res->values[i].multiplicity == 1 && !acb_is_real(res->values[i].value);
    for (slong i = 0; i < res->length && status == CHEBARB_SUCCESS; i++)
        if (res->values[i].multiplicity == 1)
            status = add_function(res, i, pencil, bits, job);
    return status;
}

/* Whether narrower eigenvalues may give better functions. */
static int
may_improve(const chebarb_spectrum_t res, chebarb_status status, const chebarb_reason_t why)
{
    if (status != CHEBARB_SUCCESS)
        return why->cause == CHEBARB_CAUSE_SINGULAR || why->cause == CHEBARB_CAUSE_UNCERTAIN;
    for (slong k = 0; k < res->functions->length; k++)
        if (res->functions->functions[k].missed)
            return 1;
    return 0;
}

chebarb_status
disc_search_functions(chebarb_spectrum_t res, const disc_pencil_t pencil, const acb_expr_t centre,
                      const arb_expr_struct * radius, const chebarb_job_t job)
{
    const int is_uncertain = arb_lode_is_uncertain(pencil->ode);
    const slong bits =
        mag_is_zero(job->opt->tol) ? CHEBARB_DEFAULT_BITS : disc_bits_below(job->opt->tol);
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t tol;

    mag_init_set(tol, job->opt->tol);
    for (slong k = 0, extra = EXTRA_BITS; k < (is_uncertain ? 1 : MOST_ATTEMPTS); k++, extra *= 3)
    {
        if (!is_uncertain)
            mag_set_ui_2exp_si(tol, 1, -bits - extra);
        status = disc_search(res, pencil, centre, radius, tol, job);
        if (status != CHEBARB_SUCCESS)
            break;
        status = add_functions(res, pencil, bits + 2 * extra, job);
        if (!may_improve(res, status, job->why))
            break;
    }
    mag_clear(tol);
    return status;
}

chebarb_status
chebarb_disc_eigenfunctions(chebarb_spectrum_t res, chebarb_reason_t why,
                            const chebarb_eigen_t problem, const acb_expr_t centre,
                            const arb_expr_struct * radius, const chebarb_options_t opt)
{
    return disc_find(res, why, problem, centre, radius, 1, opt);
}
