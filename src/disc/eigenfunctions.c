/* See doc/proofs/disc.rst, "eigenfunctions". */

#include "disc/disc.h"
#include "result/internal.h"

/* The eigenvalues get this many bits more than the functions, and three times as many at each
   further attempt. */
#define EXTRA_BITS 64
#define MOST_ATTEMPTS 3

/* The row that is not yet used and has the largest entry in column k that is told from 0, or -1. */
static slong
find_pivot(const acb_mat_t matrix, slong k, const char * is_used)
{
    slong row = -1;
    mag_t size, best;

    mag_init(size);
    mag_init(best);
    for (slong i = 0; i < acb_mat_nrows(matrix); i++)
    {
        acb_get_mag_lower(size, acb_mat_entry(matrix, i, k));
        if (!is_used[i] && mag_cmp(size, best) > 0)
        {
            mag_swap(size, best);
            row = i;
        }
    }
    mag_clear(size);
    mag_clear(best);
    return row;
}

/* The conditions that follow from the others, and as many components that are free at a. */
typedef struct
{
    slong rows[CHEBARB_DISC_ORDER_LIMIT], columns[CHEBARB_DISC_ORDER_LIMIT];
    slong length;
} defect;

/* Eliminates from the last column on, so that the free ones come as early as they can. They are
   listed from the last to the first. */
static void
find_defect(defect * res, acb_mat_t matrix, slong prec)
{
    const slong n = acb_mat_nrows(matrix);
    char is_used[CHEBARB_DISC_ORDER_LIMIT] = {0};
    acb_t factor;

    acb_init(factor);
    for (slong k = n - 1; k >= 0; k--)
    {
        const slong row = find_pivot(matrix, k, is_used);

        if (row < 0)
            res->columns[res->length++] = k;
        else
            is_used[row] = 1;
        for (slong i = 0; i < n && row >= 0; i++)
            if (!is_used[i])
            {
                acb_div(factor, acb_mat_entry(matrix, i, k), acb_mat_entry(matrix, row, k), prec);
                _acb_vec_scalar_submul(acb_mat_entry(matrix, i, 0), acb_mat_entry(matrix, row, 0),
                                       k, factor, prec);
            }
    }
    for (slong i = 0, length = 0; i < n; i++)
        if (!is_used[i])
            res->rows[length++] = i;
    acb_clear(factor);
}

/* In place of one condition, a component of the state is given at a. */
static void
replace_condition(arb_lode_t ode, const disc_pencil_t pencil, slong row, slong column)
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
    for (slong part = 0; part < parts; part++)
        arb_lode_add_point_probe(ode, parts * row + part, parts * j + part,
                                 column - pencil->first[j], one, ode->a);
    arb_expr_clear(one);
}

/* Appends to eigenvalue i the solution for which this condition has the value 1. */
static chebarb_status
add_solution(chebarb_spectrum_t res, slong i, arb_lode_t ode, slong condition, slong shown,
             const chebarb_job_t job)
{
    chebarb_result_t functions;

    chebarb_result_init(functions);
    chebarb_result_reset(functions, CHEBARB_METHOD_RESOLVENT);
    arb_expr_set_si(ode->values + condition, 1);
    for (slong j = 0; j < shown; j++)
        for (slong d = 0; d <= (job->opt->derivatives ? arb_lode_order(ode, j) : 0); d++)
            arb_lode_list_function(functions, ode, j, d);

    chebarb_status status = arb_lode_verify_regular(job->why, ode);

    if (status == CHEBARB_SUCCESS)
        status = arb_lode_resolvent_drive(functions, ode, NULL, job);
    if (status == CHEBARB_SUCCESS)
        chebarb_spectrum_take_functions(res, i, functions);
    arb_expr_set_si(ode->values + condition, 0);
    chebarb_result_clear(functions);
    return status;
}

static chebarb_status
add_basis(chebarb_spectrum_t res, slong i, const disc_pencil_t pencil, slong bits,
          const chebarb_job_t job)
{
    const slong parts = res->is_complex ? 2 : 1;
    defect d = {.length = 0};
    acb_expr_t lambda;
    acb_mat_t matrix;
    arb_lode_t ode;

    acb_expr_init(lambda);
    acb_mat_init(matrix, pencil->order, pencil->order);
    acb_expr_set_acb(lambda, res->values[i].value);

    chebarb_status status = disc_problem_init(ode, job->why, pencil->ode, lambda, parts);

    if (status == CHEBARB_SUCCESS)
        status = disc_matrix(matrix, pencil, lambda, bits, job);
    find_defect(&d, matrix, 2 * bits);
    if (status == CHEBARB_SUCCESS && (d.length == 0 || d.length > res->values[i].multiplicity))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                              "an eigenfunction is too sensitive to its eigenvalue; lower the "
                              "tolerance");
    for (slong k = 0; k < d.length && status == CHEBARB_SUCCESS; k++)
        replace_condition(ode, pencil, d.rows[k], d.columns[k]);
    for (slong k = d.length - 1; k >= 0 && status == CHEBARB_SUCCESS; k--)
        status = add_solution(res, i, ode, parts * d.rows[k], parts * pencil->shown, job);
    arb_lode_clear(ode);
    acb_mat_clear(matrix);
    acb_expr_clear(lambda);
    return status;
}

static chebarb_status
add_functions(chebarb_spectrum_t res, const disc_pencil_t pencil, slong bits,
              const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    res->is_complex = !pencil->is_real;
    for (slong i = 0; i < res->length; i++)
        res->is_complex |= !acb_is_real(res->values[i].value);
    for (slong i = 0; i < res->length && status == CHEBARB_SUCCESS; i++)
        status = add_basis(res, i, pencil, bits, job);
    return status;
}

/* Whether narrower eigenvalues may give better functions. */
static int
may_improve(const chebarb_spectrum_t res, chebarb_status status, const chebarb_reason_t why)
{
    if (status != CHEBARB_SUCCESS)
        return why->cause == CHEBARB_CAUSE_SINGULAR || why->cause == CHEBARB_CAUSE_UNCERTAIN;
    /* A part that is 0 misses every relative goal. */
    for (slong k = 0; k < res->functions->length; k++)
    {
        const chebarb_function_struct * f = res->functions->functions + k;

        if (f->missed == CHEBARB_MISSED_ACCURACY &&
            mag_cmp_2exp_si(f->bound, -CHEBARB_DEFAULT_BITS) > 0)
            return 1;
    }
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
