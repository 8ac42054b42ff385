/* With a singular or an infinite end, the eigenvalues of a Sturm-Liouville problem are found by
   their indices; see doc/proofs/disc.rst, "by index". */

#include "chebarb/sturm.h"
#include "disc/disc.h"

/* A start that is an eigenvalue itself is moved by 2^-NUDGE_BITS of its size. */
#define NUDGE_BITS 40
/* An eigenvalue within this share of the radius from the rim is taken to be on it. */
#define RIM_SHARE 1e-14

/* The count may take the given accuracy, however costly. */
static chebarb_status
count_at(slong * res, const chebarb_eigen_t problem, const arb_expr_t point, slong bits,
         const chebarb_job_t job)
{
    chebarb_options_t opt;

    chebarb_options_init(opt);
    disc_pass_limits(opt, job);
    opt->prec = FLINT_MIN(bits, opt->max_prec);

    const chebarb_status status = chebarb_sturm_count(res, job->why, problem, point, opt);

    chebarb_options_clear(opt);
    return status;
}

/* Of the eigenvalues on the two sides of the point, the nearer. */
static chebarb_status
index_near(slong range[2], const chebarb_eigen_t problem, const arb_expr_t point,
           const chebarb_job_t job)
{
    arb_expr_t moved = {{NULL}};
    chebarb_spectrum_t pair;
    chebarb_options_t opt;
    slong above = 0;
    arb_t x, gap;

    chebarb_spectrum_init(pair);
    chebarb_options_init(opt);
    arb_init(x);
    arb_init(gap);
    disc_pass_limits(opt, job);
    arb_expr_get_arb(x, point, DISC_LOW_PREC);
    arb_const_pi(gap, DISC_LOW_PREC);
    arb_hypot(gap, gap, x, DISC_LOW_PREC);
    arb_mul_2exp_si(gap, gap, -NUDGE_BITS);
    arb_sub(x, x, gap, DISC_LOW_PREC);
    arb_get_mid_arb(x, x);
    arb_expr_set_arb(moved, x);

    chebarb_status status = count_at(&above, problem, moved, 0, job);

    range[0] = FLINT_MAX(above - 1, 0);
    if (!status && above > 0 &&
        !chebarb_sturm_eigenvalues(pair, NULL, problem, above - 1, above, opt))
    {
        arb_sub(gap, acb_realref(pair->values[1].value), x, DISC_LOW_PREC);
        arb_sub(x, acb_realref(pair->values[0].value), x, DISC_LOW_PREC);
        range[0] += arf_cmpabs(arb_midref(gap), arb_midref(x)) < 0;
    }
    range[1] = range[0] + 1;
    chebarb_spectrum_clear(pair);
    chebarb_options_clear(opt);
    arb_expr_clear(moved);
    arb_clear(x);
    arb_clear(gap);
    return status;
}

/* The counts on both sides of the point must agree. */
static chebarb_status
count_at_rim(slong * res, const chebarb_eigen_t problem, const arb_expr_t point,
             const arb_expr_t radius, const chebarb_job_t job)
{
    arb_expr_t gap = {{NULL}}, moved = {{NULL}};
    slong other = 0;

    arb_expr_set_d(gap, RIM_SHARE);
    arb_expr_mul(gap, gap, radius);
    arb_expr_sub(moved, point, gap);

    const slong bits = arb_expr_offset_bits(moved, point) + DISC_LOW_PREC;
    chebarb_status status = count_at(res, problem, moved, bits, job);

    arb_expr_add(moved, point, gap);
    if (status == CHEBARB_SUCCESS)
        status = count_at(&other, problem, moved, bits, job);
    if (status ? job->why->cause == CHEBARB_CAUSE_SINGULAR : other != *res)
        status = chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                              "an eigenvalue lies on the rim of the disc, or too near it to tell; "
                              "change the radius");
    arb_expr_clear(gap);
    arb_expr_clear(moved);
    return status;
}

/* The indices in the disc run from range[0] to just before range[1]. */
static chebarb_status
indices_in_disc(slong range[2], const chebarb_eigen_t problem, const acb_expr_t centre,
                const arb_expr_t radius, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_expr_t half = {{NULL}}, t = {{NULL}};

    arb_expr_mul(half, radius, radius);
    arb_expr_mul(t, centre->im, centre->im);
    arb_expr_sub(half, half, t);

    const int misses_axis = arb_expr_is_negative(half);

    arb_expr_apply(half, NULL, "sqrt", half, 1);
    for (int side = 0; side < 2 && status == CHEBARB_SUCCESS && !misses_axis; side++)
    {
        (side ? arb_expr_add : arb_expr_sub)(t, centre->re, half);
        status = count_at_rim(range + side, problem, t, radius, job);
    }
    if (misses_axis)
    {
        /* This only proves that the problem is of the type whose eigenvalues are real. */
        status = index_near(range, problem, centre->re, job);
        range[1] = range[0];
    }
    arb_expr_clear(half);
    arb_expr_clear(t);
    return status;
}

chebarb_status
disc_by_index(chebarb_spectrum_t res, const chebarb_eigen_t problem, const acb_expr_t centre,
              const arb_expr_struct * radius, int with_functions, const chebarb_job_t job)
{
    slong range[2] = {0, 0};
    const chebarb_status status = radius != NULL
                                      ? indices_in_disc(range, problem, centre, radius, job)
                                      : index_near(range, problem, centre->re, job);
    const slong first = FLINT_MIN(range[0], range[1]), last = FLINT_MAX(range[0], range[1]) - 1;
    chebarb_options_t opt = {*job->opt};

    if (status && job->why->cause == CHEBARB_CAUSE_METHOD)
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                            "with a singular or an infinite end, only Sturm-Liouville problems are "
                            "solved; cut the interval there, and add conditions");
    if (status != CHEBARB_SUCCESS || last < first)
        return status;
    disc_pass_limits(opt, job);
    return with_functions
               ? chebarb_sturm_eigenfunctions(res, job->why, problem, first, last, NULL, opt)
               : chebarb_sturm_eigenvalues(res, job->why, problem, first, last, opt);
}
