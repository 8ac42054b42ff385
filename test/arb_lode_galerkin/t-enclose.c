/* See doc/proofs/galerkin.rst, "enclosure" and "double precision". */

#include "arb_lode_galerkin/sample.h"
#include "arb_lode_galerkin/state.h"

/* The step that Perov's upper bound was made from, for the residual T_k with a remainder. */
static double
step_of(const arb_lode_galerkin_t op, slong k, slong c, ulong remainder)
{
    arb_chebmodel_t residual;
    mag_ptr bounds = _mag_vec_init(2);

    arb_chebmodel_init(residual);
    arb_chebpoly_set_coeff_si(residual->poly, k, c);
    mag_set_ui(bounds, remainder);
    arb_chebmodel_add_error_l1(residual, bounds);
    galerkin_newton_enclose(bounds, bounds + 1, &op->state->newton, residual);

    const double step = mag_get_d(bounds + 1) * (1 - mag_get_d(op->lipschitz));
    arb_chebmodel_clear(residual);
    _mag_vec_clear(bounds, 2);
    return step;
}

TEST(enclose)
{
    arb_lode_galerkin_t op;
    arb_lode_t ode;

    arb_lode_galerkin_init(op);
    arb_lode_init(ode, 1);

    /* With K = 0, the Lipschitz constant is the rounding of a product with four entries. */
    known_lode(ode, "y' = 0; y(0) = 1; x in [0, 1]");
    CHECK(!arb_lode_galerkin_set_lode(op, NULL, ode, NULL, NULL));
    CHECK(mag_get_d(op->approximation) >= 5 * 0x1p-51 && mag_get_d(op->lipschitz) < 1e-14);
    CHECK(step_of(op, 0, 0, 0) == 0);

    /* A remainder counts the inverse's norm, and so does rounding, even beyond degree n. */
    known_lode(ode, "y' = 15*y; y(0) = 1; x in [0, 1]");
    CHECK(!arb_lode_galerkin_set_lode(op, NULL, ode, NULL, NULL));

    const double norm = mag_get_d(op->state->newton.inverse.norm);
    const double rounding = (double) (2 * op->n) * 0x1p-51 * norm;
    const double excess = step_of(op, 2 * op->n, 1, 0) - 1, carried = step_of(op, 0, 0, 3);

    CHECK(norm > 3e6 && 3 * norm <= carried && carried < 3.001 * norm);
    CHECK(rounding <= excess && excess < 1.1 * rounding);

    /* Without contraction, a step says nothing about the distance. */
    mag_one(op->state->newton.lambda.total);
    CHECK(step_of(op, 0, 1, 0) > 1e300);
    arb_lode_galerkin_clear(op);
    arb_lode_clear(ode);
}
