/* Frobenius's recurrence, beyond the terms that the proof needs. */

#include "arb_lode_end/guess/guess.h"

/* Sets the system for the coefficients of tau^k, from the earlier ones. */
static void
set_recurrence(arb_mat_t lead, arb_mat_t rhs, const arb_mat_t coeffs, slong k, const euler_t form,
               const series_struct * entries, slong prec)
{
    const slong p = form->p;
    arb_t weight;

    arb_init(weight);
    arb_mat_zero(lead);
    arb_mat_zero(rhs);
    for (slong i = 0; i < form->length; i++)
    {
        const slong row = form->entries[i].row, col = form->entries[i].col, j = col % p;
        const arb_poly_struct * c = entries[i].poly;
        arb_ptr sums = arb_mat_entry(rhs, row, 0);

        if (col == 2 * p && k < c->length)
            arb_sub(sums, sums, c->coeffs + k, prec);
        for (slong order = 0; col < 2 * p && order <= k && order < c->length; order++)
        {
            arb_mul_si(weight, c->coeffs + order, col < p ? form->level[j] + order - k : -1, prec);
            if (order == 0)
                arb_sub(arb_mat_entry(lead, row, j), arb_mat_entry(lead, row, j), weight, prec);
            else
                _arb_vec_scalar_addmul(sums, arb_mat_entry(coeffs, (k - order) * p + j, 0),
                                       arb_mat_ncols(rhs), weight, prec);
        }
    }
    arb_clear(weight);
}

slong
end_guess_series(arb_mat_t coeffs, slong known, const euler_t form, const series_struct * entries,
                 slong prec)
{
    const slong p = form->p, columns = arb_mat_ncols(coeffs);
    slong k = known;
    arb_mat_t lead, rhs;

    arb_mat_init(lead, p, p);
    arb_mat_init(rhs, p, columns);
    for (; k * p < arb_mat_nrows(coeffs); k++)
    {
        set_recurrence(lead, rhs, coeffs, k, form, entries, prec);
        if (!arb_mat_solve(rhs, lead, rhs, prec))
            break;
        for (slong i = 0; i < p; i++)
        {
            arb_ptr row = arb_mat_entry(coeffs, k * p + i, 0);

            for (slong column = 0; column < columns; column++)
                arb_get_mid_arb(row + column, arb_mat_entry(rhs, i, column));
            chebarb_spoil_arb(row, columns);
        }
    }
    arb_mat_clear(lead);
    arb_mat_clear(rhs);
    return k;
}

slong
end_guess_pivot(const arb_mat_t table, slong column, const char * used, slong p)
{
    slong best = -1;

    for (slong i = 0; i < p; i++)
        if (!used[i] &&
            (best < 0 || arf_cmpabs(arb_midref(arb_mat_entry(table, i, column)),
                                    arb_midref(arb_mat_entry(table, best, column))) > 0))
            best = i;
    return chebarb_spoiled_si(FLINT_MAX(best, 0), 0, p - 1);
}
