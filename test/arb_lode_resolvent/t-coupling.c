/* doc/proofs/resolvent.rst, "coupling": systems built around a chosen integer solution. */

#include <math.h>
#include "arb_lode_resolvent/coupling.h"
#include "test.h"

#define RADIUS_EXP (-200)
#define SPARE_BITS 6

/* Fills m with nonzero integers, the diagonal dominant, adds m c to rhs, then moves the midpoints
   off. The radii times c go to the radii of `shake`. */
static void
fill(arb_mat_t m, arb_ptr rhs, arb_ptr shake, arb_srcptr c, flint_rand_t state)
{
    const slong p = arb_mat_nrows(m);
    arb_t wobble;

    arb_init(wobble);
    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < p; j++)
        {
            arb_ptr entry = arb_mat_entry(m, i, j);

            arb_set_si(entry, test_randrange(state, -999, 999) + (i == j ? 1000 * p : 0));
            arb_addmul(rhs + i, entry, c + j, ARF_PREC_EXACT);
            arb_add_error_2exp_si(entry, RADIUS_EXP);
            arb_zero_pm_one(wobble);
            arb_mul_2exp_si(wobble, wobble, RADIUS_EXP);
            arb_addmul(shake + i, wobble, c + j, MAG_BITS);
            (n_randint(state, 2) ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(entry),
                                                                            entry, ARF_PREC_EXACT);
        }
    arb_clear(wobble);
}

/* The largest radius that any method must leave, to first order: the system's responses to the
   entries' radii times the solution. Long chains can be so sensitive that it is 2^60 times those.
 */
static void
sensitivity(mag_t res, const coupling_t sys, arb_srcptr shake)
{
    const slong size = sys->count * sys->p;
    arb_ptr response = _arb_vec_init(size);

    resolvent_coupling_solve_sharp(response, sys, shake);
    mag_zero(res);
    for (slong i = 0; i < size; i++)
        mag_max(res, res, arb_radref(response + i));
    _arb_vec_clear(response, size);
}

/* Beyond the sensitivity, each level of the tree may cost the wrapping of one p by p block. */
static void
check_tight(const coupling_t sys, arb_srcptr found, arb_srcptr shake)
{
    const slong levels = (slong) FLINT_BIT_COUNT(sys->count);
    mag_t most;

    mag_init(most);
    sensitivity(most, sys, shake);
    mag_mul_2exp_si(most, most, SPARE_BITS + levels * (sys->p + 2) / 2);
    for (slong i = 0; i < sys->count * sys->p; i++)
        CHECK_MSG(mag_cmp(arb_radref(found + i), most) <= 0, "%ld pieces of %ld: radius %g, not %g",
                  (long) sys->count, (long) sys->p, mag_get_d(arb_radref(found + i)),
                  mag_get_d(most));
    mag_clear(most);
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
        arb_ptr c = _arb_vec_init(4 * size);
        arb_ptr rhs = c + size, found = rhs + size, shake = found + size;
        coupling_t sys;

        resolvent_coupling_init(sys, p, count);
        for (slong i = 0; i < size; i++)
            arb_set_si(c + i, test_randrange(state, -99, 99));
        for (slong k = 0; k < count; k++)
        {
            if (k + 1 < count)
            {
                fill(sys->lo + k, rhs + k * p, shake + k * p, c + k * p, state);
                fill(sys->hi + k, rhs + k * p, shake + k * p, c + (k + 1) * p, state);
            }
            if (start == COUPLING_NO_START ? k == 0 || n_randint(state, 3) == 0 : k == start)
                fill(sys->rows + k, rhs + size - p, shake + size - p, c + k * p, state);
        }

        CHECK(resolvent_coupling_factor(sys, start, 300));
        resolvent_coupling_solve(found, sys, rhs);
        for (slong i = 0; i < size; i++)
            CHECK(arb_contains(found + i, c + i));
        check_tight(sys, found, shake);
        if (count < 10)
            check_sharp(sys, c, rhs, state);

        resolvent_coupling_clear(sys);
        _arb_vec_clear(c, 4 * size);
    }
}
