/* The shape of the tube around a Newton step's centre. */

#include "arb_chebfun/internal.h"
#include "arb_nlode/guess/guess.h"
#include "base/spoil.h"

/* A radius is at least 2^-bits of the centre, for half the precision and this many bits more. */
#define FLOOR_BITS 8
/* A tube is widened only if its image is at most 2 to this many times as wide. */
#define MOST_GROWTH_BITS 24

/* The cell that holds the initial point. */
static slong
start_cell(const nlode_tube * tube)
{
    slong k = 0;
    arb_t share;

    arb_init(share);
    arb_lode_share_of(share, tube->sys->linear, tube->sys->start, NLODE_BOUND_PREC);
    while (k + 2 < tube->count &&
           fmpq_get_d(tube->cells[k].hi) < arf_get_d(arb_midref(share), ARF_RND_NEAR))
        k++;
    arb_clear(share);
    return k;
}

/* Passes each radius on to the following cells, from `from` in the given direction. */
static void
carry(nlode_tube * tube, slong from, slong direction)
{
    for (slong k = from + direction; 0 <= k && k + 1 < tube->count; k += direction)
        for (slong i = 0; i < tube->sys->equations.num_inputs; i++)
            mag_max(tube->cells[k].radius + i, tube->cells[k].radius + i,
                    tube->cells[k - direction].radius + i);
}

static void
set_radius(nlode_cell * cell, slong i, slong prec)
{
    mag_t least;

    mag_init(least);
    arb_chebpoly_norm_l1(least, cell->centre[i].poly);
    mag_mul_2exp_si(least, least, -prec / 2 - FLOOR_BITS);
    mag_add(cell->radius + i, cell->step + i, cell->reach + i);
    mag_mul_2exp_si(cell->radius + i, cell->radius + i, 1);
    mag_max(cell->radius + i, cell->radius + i, least);
    if (mag_is_zero(cell->radius + i))
        mag_set_ui_2exp_si(cell->radius + i, 1, -prec);
    mag_clear(least);
}

/* Whether widening may help. After the first try it does only if the defects were mostly the cores'
   rounding errors, which do not grow with the tube, or if the data are uncertain. */
static int
is_promising(const nlode_tube * tube)
{
    mag_t most;
    int promising = 1;

    mag_init(most);
    for (const nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
        {
            mag_mul_2exp_si(most, cell->radius + i, MOST_GROWTH_BITS);
            promising &= mag_cmp(cell->reach + i, most) <= 0;
        }
    mag_clear(most);
    return promising;
}

int
nlode_guess_radii(nlode_tube * tube, slong tries)
{
    if (tries > 0 && !is_promising(tube))
        return 0;
    for (nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
            if (cell->relations->inputs[i].is_active)
                set_radius(cell, i, tube->prec);

    /* Errors travel away from an initial point, and everywhere in a boundary problem. */
    const slong start = tube->sys->start != NULL ? start_cell(tube) : 0;

    carry(tube, start, 1);
    carry(tube, tube->sys->start != NULL ? start : tube->count - 2, -1);
    for (nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        chebarb_spoil_mag(cell->radius, cell->relations->num_inputs);
    return 1;
}
