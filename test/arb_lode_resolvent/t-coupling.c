/* doc/proofs/resolvent.rst, "coupling": systems built around a chosen integer solution. */

#include <math.h>
#include "arb_lode_resolvent/coupling.h"
#include "test.h"

/* Fills m with nonzero integers, the diagonal dominant, adds m c to rhs, then moves the midpoints
 * off. */
static void
fill(arb_mat_t m, arb_ptr rhs, arb_srcptr c, flint_rand_t state, slong radius_exp)
{
    const slong p = arb_mat_nrows(m);

    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < p; j++)
        {
            arb_ptr entry = arb_mat_entry(m, i, j);

            arb_set_si(entry, test_randrange(state, -999, 999) + (i == j ? 1000 * p : 0));
            arb_addmul(rhs + i, entry, c + j, ARF_PREC_EXACT);
            arb_add_error_2exp_si(entry, radius_exp);
            (n_randint(state, 2) ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(entry),
                                                                            entry, ARF_PREC_EXACT);
        }
}

/* With the true right-hand side at the edge of one wide ball, the truth is at the edge of the
 * answer. */
static void
check_sharp(const coupling_t sys, arb_srcptr c, arb_ptr rhs, flint_rand_t state)
{
    const slong size = sys->count * sys->p;
    arb_ptr wide = rhs + n_randint(state, size), found = _arb_vec_init(size);

    arb_add_ui(wide, wide, 1, ARF_PREC_EXACT);
    mag_one(arb_radref(wide));
    resolvent_coupling_solve_sharp(found, sys, rhs);
    for (slong i = 0; i < size; i++)
    {
        const double radius = mag_get_d(arb_radref(found + i));

        CHECK(arb_contains(found + i, c + i));
        arb_sub(found + i, found + i, c + i, 300);
        CHECK(radius <= 1.001 * fabs(arf_get_d(arb_midref(found + i), ARF_RND_NEAR)) + 1e-30);
    }
    _arb_vec_clear(found, size);
}

static void
check_singular(void)
{
    coupling_t sys;

    /* c_0 = c_1 = c_2, and the condition c_0 - c_2. */
    resolvent_coupling_init(sys, 1, 3);
    for (slong k = 0; k < 2; k++)
    {
        arb_set_si(arb_mat_entry(sys->lo + k, 0, 0), 3);
        arb_set_si(arb_mat_entry(sys->hi + k, 0, 0), -3);
        arb_set_si(arb_mat_entry(sys->rows + 2 * k, 0, 0), 1 - 2 * k);
    }
    CHECK(!resolvent_coupling_factor(sys, COUPLING_NO_START, 100));
    resolvent_coupling_clear(sys);
}

TEST(coupling)
{
    check_singular();
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong p = test_randrange(state, 1, 4),
                    count = test_randrange(state, 1, iter % 20 ? 9 : 200);
        const slong start =
            n_randint(state, 2) ? COUPLING_NO_START : test_randrange(state, 0, count - 1);
        const slong size = count * p;
        arb_ptr c = _arb_vec_init(3 * size);
        arb_ptr rhs = c + size, found = rhs + size;
        coupling_t sys;

        resolvent_coupling_init(sys, p, count);
        for (slong i = 0; i < size; i++)
            arb_set_si(c + i, test_randrange(state, -99, 99));
        for (slong k = 0; k < count; k++)
        {
            if (k + 1 < count)
            {
                fill(sys->lo + k, rhs + k * p, c + k * p, state, -200);
                fill(sys->hi + k, rhs + k * p, c + (k + 1) * p, state, -200);
            }
            if (start == COUPLING_NO_START ? k == 0 || n_randint(state, 3) == 0 : k == start)
                fill(sys->rows + k, rhs + size - p, c + k * p, state, -200);
        }

        CHECK(resolvent_coupling_factor(sys, start, 300));
        resolvent_coupling_solve(found, sys, rhs);
        for (slong i = 0; i < size; i++)
        {
            CHECK(arb_contains(found + i, c + i));
            CHECK_MSG(mag_cmp_2exp_si(arb_radref(found + i), -140) < 0, "%ld pieces: radius %g",
                      (long) count, mag_get_d(arb_radref(found + i)));
        }
        if (count < 10)
            check_sharp(sys, c, rhs, state);

        resolvent_coupling_clear(sys);
        _arb_vec_clear(c, 3 * size);
    }
}
