/* A table of transfer matrices, and shots through it; see doc/proofs/sturm.rst, "the index". */

#include "breaks/internal.h"
#include "sturm/guess/guess.h"

/* Covers the part of a stretch that lies between two shares. An eigenfunction's pieces must also
   end at the shares 0 and 1. */
static chebarb_status
cover_part(sturm_table * table, const arb_expr_struct * f, const fmpq * stretch, const fmpq * cuts,
           int is_narrow, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_t lo, hi;

    fmpq_init(lo);
    fmpq_init(hi);
    fmpq_set(lo, fmpq_cmp(stretch, cuts) > 0 ? stretch : cuts);

    const fmpq * last = fmpq_cmp(stretch + 1, cuts + 1) < 0 ? stretch + 1 : cuts + 1;

    for (slong stop = table->for_functions ? 0 : 2; stop <= 2 && !status; stop++)
    {
        fmpq_set_si(hi, stop, 1);
        if (stop == 2 || fmpq_cmp(hi, last) > 0)
            fmpq_set(hi, last);
        if (fmpq_cmp(lo, hi) >= 0)
            continue;
        status = sturm_table_cover(table, f, lo, hi, is_narrow, job);
        fmpq_set(lo, hi);
    }
    fmpq_clear(lo);
    fmpq_clear(hi);
    return status;
}

/* Covers the interval between the cuts, with the smooth formulas between the breaks. */
static chebarb_status
cover(sturm_table * table, const fmpq * cuts, const chebarb_job_t job)
{
    const sturm_form * form = table->form;
    arb_expr_struct * ends = arb_expr_vec_init(2);
    fmpq *v = _fmpq_vec_init(4), *origin = v, *width = v + 1, *stretch = v + 2;
    breaks_t breaks;

    /* Breaks are sought between whole shares, where those at simple points have simple shares. */
    fmpz_fdiv_q(fmpq_numref(origin), fmpq_numref(cuts), fmpq_denref(cuts));
    fmpz_cdiv_q(fmpq_numref(width), fmpq_numref(cuts + 1), fmpq_denref(cuts + 1));
    for (int side = 0; side < 2; side++)
        breaks_place(ends + side, form->a, form->b, v + side);
    fmpq_sub(width, width, origin);
    breaks_init(breaks);

    chebarb_status status = breaks_locate(breaks, form->f, STURM_COEFFICIENTS, ends, ends + 1,
                                          table->prec + (slong) fmpz_bits(fmpq_numref(width)), job);

    if (!status && breaks->length == 0)
        status = cover_part(table, form->f, cuts, cuts, 0, job);
    for (slong k = 0; k < breaks->length && !status; k++)
    {
        const breaks_part * part = breaks_piece(breaks, k);

        for (int side = 0; side < 2; side++)
        {
            fmpq_set(stretch + side, origin);
            fmpq_addmul(stretch + side, width, side ? part->hi : part->lo);
        }
        status = cover_part(table, part->f, stretch, cuts, part->is_narrow, job);
    }
    breaks_clear(breaks);
    arb_expr_vec_clear(ends, 2);
    _fmpq_vec_clear(v, 4);
    return status;
}

chebarb_status
sturm_table_init(sturm_table * table, const sturm_form * form, const arb_expr_t lambda, slong bits,
                 int for_functions, const chebarb_job_t job)
{
    *table = (sturm_table){.form = form,
                           .bits = bits,
                           .prec = bits + STURM_GUARD_BITS,
                           .for_functions = for_functions,
                           .terms = 1};
    if (bits > job->opt->max_prec)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the eigenvalue needs more than the limit of %ld bits; raise it, or "
                            "the tolerance",
                            (long) job->opt->max_prec);

    fmpq * cuts = _fmpq_vec_init(2);
    chebarb_status status = CHEBARB_SUCCESS;

    arb_expr_get_arb(table->window, lambda, table->prec);
    for (int side = 0; side < 2 && !status; side++)
        status = sturm_start(cuts + side, table, side, lambda, job);
    if (!status && !(status = cover(table, cuts, job)))
        table->match = sturm_guess_match(table);
    _fmpq_vec_clear(cuts, 2);
    return status;
}

void
sturm_table_clear(sturm_table * table)
{
    for (slong j = 0; j < table->length; j++)
    {
        fmpq_clear(table->pieces[j].lo);
        fmpq_clear(table->pieces[j].hi);
        sturm_series_clear(table->pieces[j].f, STURM_COEFFICIENTS);
        sturm_series_clear(table->pieces[j].transfer, 4);
    }
    flint_free(table->pieces);
    arb_clear(table->window);
    for (int side = 0; side < 2; side++)
    {
        sturm_cone_clear(table->at[side]);
        mag_clear(table->cut + side);
    }
}

void
sturm_table_mu(arb_t res, const sturm_table * table, const arb_t lambda)
{
    arb_t radius;

    arb_init(radius);
    arf_set_mag(arb_midref(radius), arb_radref(table->window));
    arb_sub_arf(res, lambda, arb_midref(table->window), table->prec);
    arb_is_zero(radius) ? arb_zero(res) : arb_div(res, res, radius, table->prec);
    arb_clear(radius);
}

void
sturm_table_powers(arb_ptr res, const sturm_table * table, const arb_t lambda)
{
    arb_t mu;

    arb_init(mu);
    sturm_table_mu(mu, table, lambda);
    _arb_vec_set_powers(res, mu, table->terms, table->prec);
    arb_clear(mu);
}

/* Takes the bounds from one side to the matching point. Backwards, the matrix is the adjugate with
   z's sign changed. */
static int
shoot_side(sturm_cone cone, const sturm_table * table, int side, arb_srcptr powers)
{
    arb_ptr matrix = _arb_vec_init(4);
    int holds = 1;

    sturm_cone_set(cone, table->at[side]);
    for (slong j = 0; holds && j < (side ? table->length - table->match : table->match); j++)
    {
        const sturm_piece * piece = table->pieces + (side ? table->length - 1 - j : j);

        sturm_piece_matrix(matrix, piece, powers, table->prec);
        if (side)
            arb_swap(matrix + STURM_A, matrix + STURM_D);
        holds = sturm_cone_advance(cone, matrix, piece->scale, table->prec);
    }
    _arb_vec_clear(matrix, 4);
    return holds;
}

/* Adds the ray's angle in units of pi, for the state (y, z / 2^scale). */
static void
add_angle(arb_t res, sturm_ray * ray, slong scale, slong prec)
{
    arb_mul_2exp_si(ray->z, ray->z, -scale);
    arb_atan2(ray->y, ray->y, ray->z, prec);
    arb_const_pi(ray->z, prec);
    arb_div(ray->y, ray->y, ray->z, prec);
    arb_add(res, res, ray->y, prec);
    arb_add_si(res, res, ray->turns, prec);
}

void
sturm_shoot(arb_t nu, const sturm_table * table, const arb_t lambda)
{
    const slong prec = table->prec + (slong) FLINT_BIT_COUNT(table->length);
    arb_ptr powers = _arb_vec_init(table->terms), bounds = _arb_vec_init(2);
    sturm_cone cone;
    int holds = 1;

    sturm_cone_init(cone);
    sturm_table_powers(powers, table, lambda);
    for (int side = 0; side < 2 && holds; side++)
    {
        holds = shoot_side(cone, table, side, powers);
        for (int up = 0; up < 2 && holds; up++)
            add_angle(bounds + up, cone + up, table->pieces[table->match].scale, prec);
    }
    arb_union(nu, bounds, bounds + 1, prec);
    holds ? arb_sub_ui(nu, nu, 1, prec) : arb_indeterminate(nu);
    sturm_cone_clear(cone);
    _arb_vec_clear(powers, table->terms);
    _arb_vec_clear(bounds, 2);
}

chebarb_status
sturm_shoot_once(arb_t nu, const sturm_form * form, const arb_expr_t lambda, slong bits,
                 const chebarb_job_t job)
{
    sturm_table table;
    const chebarb_status status = sturm_table_init(&table, form, lambda, bits, 0, job);

    if (!status)
        sturm_shoot(nu, &table, table.window);
    sturm_table_clear(&table);
    return status;
}
