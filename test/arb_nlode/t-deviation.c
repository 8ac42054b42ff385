/* Each term of the bound on a core's derivative over a tube; see doc/proofs/nonlinear.rst,
   "linearisation" and "deviation". The centre is constant, so the tube's corners are its worst. */

#include "problems.h"

#define PREC 256

/* Sets res to the sum of |A - f'(w)| radius at one corner w of the tube. */
static void
variation_at(arb_t res, const nlode_cell * cell, slong corner)
{
    const nlode_relations * r = cell->relations;
    arb_expr_struct * w = arb_expr_vec_init(r->num_inputs + 2);
    arb_expr_struct * slope = w + r->num_inputs + 1;
    arb_t x, radius;

    arb_init(x);
    arb_init(radius);
    for (slong i = 0; i < r->num_inputs; i++)
    {
        arf_set_mag(arb_midref(radius), cell->radius + i);
        arb_chebpoly_get_coeff_arb(x, cell->centre[i].poly, 0);
        ((corner >> i) & 1 ? arb_add : arb_sub)(x, x, radius, ARF_PREC_EXACT);
        arb_expr_set_arb(w + i + 1, x);
    }
    arb_zero(res);
    for (slong k = 0; k < r->program->num_partials; k++)
    {
        const slong i = r->program->partials[k].input;

        CHECK(arb_expr_derivative(slope, NULL, r->cores->f, i + 1) == CHEBARB_SUCCESS);
        arb_expr_substitute(slope, slope, w, r->num_inputs + 1);
        arb_expr_get_arb(x, slope, WORD(4) * PREC);
        arb_chebpoly_get_coeff_arb(radius, cell->slopes[k].poly, 0);
        arb_sub(x, x, radius, PREC);
        arb_abs(x, x);
        arb_zero(radius);
        arf_set_mag(arb_midref(radius), cell->radius + i);
        arb_addmul(res, x, radius, PREC);
    }
    arb_expr_vec_clear(w, r->num_inputs + 2);
    arb_clear(x);
    arb_clear(radius);
}

/* For y'' + formula, with y and y' within 2^-bits of random values from 1 to 2. The bound is at
   most `slack` times the truth; with a slack of 0, it must be infinite, and with a negative
   one, on account of the core's values alone. */
static void
check_variation(flint_rand_t state, const char * formula, slong bits, double slack)
{
    arb_nlode_t ode;
    nlode_system sys;
    nlode_cell cell;
    mag_t bound, worst, seen;
    arb_t x;

    arb_init(x);
    mag_init(bound);
    mag_init(worst);
    mag_init(seen);
    arb_nlode_init(ode, 1, 0);
    problem_equation(ode, formula, NULL);
    problem_condition(ode, "x", 0, "0");
    problem_condition(ode, "x", 1, "0");
    CHECK(nlode_system_init(&sys, NULL, ode) == CHEBARB_SUCCESS);
    nlode_cell_init(&cell, &sys.equations);
    fmpq_one(cell.hi);
    for (slong i = 0; i < 2; i++)
    {
        arb_set_si(x, test_randrange(state, 1025, 2047));
        arb_mul_2exp_si(x, x, -10);
        arb_chebmodel_set_arb(cell.centre + i, x);
        mag_set_ui_2exp_si(cell.radius + i, 1, -bits);
    }
    CHECK(nlode_cell_linearise(&cell, &sys, PREC) != CELL_UNDEFINED);

    const slong partials = sys.equations.program->num_partials;

    if (slack < 0)
        sys.equations.program->num_partials = 0;
    nlode_cell_variation(bound, &cell, 0);
    sys.equations.program->num_partials = partials;
    for (slong corner = 0; corner < 4 && slack > 0; corner++)
    {
        variation_at(x, &cell, corner);
        arb_get_mag_lower(seen, x);
        mag_max(worst, worst, seen);
    }
    CHECK_MSG(slack > 0 ? mag_cmp(worst, bound) <= 0 && mag_get_d(bound) <= slack * mag_get_d(worst)
                        : mag_is_inf(bound),
              "%s: %g against %g", formula, mag_get_d(bound), mag_get_d(worst));
    nlode_cell_clear(&cell);
    nlode_system_clear(&sys);
    arb_nlode_clear(ode);
    arb_clear(x);
    mag_clear(bound);
    mag_clear(worst);
    mag_clear(seen);
}

TEST(deviation)
{
    for (slong i = 0; i < test_iterations(5); i++)
    {
        /* The three terms of a product, a sum, and the mean value theorem. */
        check_variation(state, "c + a^3", 1, 1.001);
        check_variation(state, "c + a^2*b^2 + a^2", 2, 1.001);
        check_variation(state, "c + exp(a)", 5, 1.05);
        check_variation(state, "c + exp(a*b)", 7, 1.1);
        /* Rounding the slope, which here outweighs the tube. */
        check_variation(state, "c + exp(a)", PREC - 20, 1e9);
        /* A kink in the tube, a jump in it, and the edge of a domain. */
        check_variation(state, "c + abs(a)", -1, 2.1);
        check_variation(state, "c + sign(a)*b", -1, 0);
        check_variation(state, "c + sqrt(a)", -1, 0);
        check_variation(state, "c + log(a)", -1, -1);
        /* A choice that the tube keeps, one that it changes, and one that x makes. */
        check_variation(state, "c + d|a - 1/2|a^3 + 1|a", 2, 1.001);
        check_variation(state, "c + d|a|a^2|1", -1, -1);
        check_variation(state, "c + b*d|x|a|a^3", -5, 1.5);
        check_variation(state, "c + b*d|x|a|5 + a", 20, 1.001);
        /* A remainder in a function's argument. */
        check_variation(state, "c + exp(a + d)|x|0|3", 20, 1.5);
    }
}
