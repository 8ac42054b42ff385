/* doc/proofs/resolvent.rst, "superposition": a constant has no residual, so its whole error is the
   guess's miss of the initial value, which the weights must cover. */

#include "arb_lode_resolvent/resolvent.h"
#include "support/solutions.h"

TEST(superpose)
{
    chebarb_job_t job;
    resolvent_t solver;
    arb_chebfun_t y;
    arb_lode_t ode;

    arb_chebfun_init(y);
    arb_lode_init(ode, 0);
    known_lode(ode, "y' = 0; y(0) = pi; x in [0, 1]");
    resolvent_init(solver, ode);
    resolvent_system_prepare(solver->sys);
    CHECK(chebarb_job_start(job, NULL, NULL) == CHEBARB_SUCCESS);
    CHECK(resolvent_partition(solver, 300, job) == CHEBARB_SUCCESS);
    CHECK(resolvent_locate(solver, 300, job) == CHEBARB_SUCCESS);
    CHECK(resolvent_couple(solver, 20, job) == CHEBARB_SUCCESS);
    for (solver->bits = 20; solver->bits < 200; solver->bits++)
    {
        CHECK(resolvent_superpose(solver, solver->bits, job) == CHEBARB_SUCCESS);
        resolvent_get_chebfun(y, solver, 0, 0);
        known_check_holds(y, ode->values, 500);
        CHECK(mag_cmp_2exp_si(y->pieces->err_sup, 8 - solver->bits) < 0);
    }
    resolvent_clear(solver);
    arb_chebfun_clear(y);
    arb_lode_clear(ode);
}
