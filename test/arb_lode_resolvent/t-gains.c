/* doc/proofs/resolvent.rst, "local gains" and "local enclosure". The guess is 0, so the residual is
   the right-hand side, and the errors must reach the true solution that is 0 at the centre. Each
   case makes one term of the gains matter. */

#include "arb_lode_resolvent/attempt.h"
#include "support/solutions.h"

static const struct
{
    const char * problem;
    int crude; /* take phi = I, so that the residual of phi is large */
    double value, slope,
        slack; /* the first component's true sizes, rounded down, and the bounds' excess */
} cases[] = {
    {"y' = 1; y(0) = 0; x in [-1, 1]", 0, 1, 1, 1.001},
    {"y' = [1 +/- 1]; y(0) = 0; x in [-1, 1]", 0, 2, 2, 1.001},
    {"[1 +/- 0.5]*y' = 1; y(0) = 0; x in [-1, 1]", 0, 2, 2, 1.001},
    {"y' = y/4 + 1; y(0) = 0; x in [-1, 1]", 1, 1.136, 1.284, 1.2},
    {"y' = [0 +/- 0.05]*y + 1; y(0) = 0; x in [-1, 1]", 0, 1.025, 1.051, 1.03},
    /* phi grows to e^(1/2) as x^100 does, after the residual has had its effect */
    {"y' = 25*x^49*y + 1; y(0) = 0; x in [-1, 1]", 0, 1.63, 41.7, 1.3},
    /* and here its inverse does, before */
    {"y' = -(1 - x^2)^30*16*x*y + 1; y(0) = 0; x in [-1, 1]", 0, 0.95, 1, 4},
    {"y' = (1 - x^2)^30*16*x*y + 1; y(0) = 0; x in [-1, 1]", 0, 1.03, 1.15, 4},
    {"(1 - 0.45*x^2)*y' = 1; y(0) = 0; x in [-1, 1]", 0, 1.21, 1.818, 1.7},
    /* resonance: u = x cos(30 x) */
    {"u' = -30*v + cos(30*x); v' = 30*u + sin(30*x); u(0) = 0; v(0) = 0; x in [-1, 1]", 0, 0.94, 29,
     30},
};

static void
check_size(const mag_t bound, slong scale, double truth, double slack, const char * problem)
{
    const double got = mag_get_d(bound) * (double) (1 << scale);

    CHECK_MSG(truth <= got && got <= slack * truth, "%s: %g for %g", problem, got, truth);
}

TEST(gains)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        fmpq * ends = _fmpq_vec_init(2);
        chebarb_job_t job;
        arb_lode_t ode;
        system_t sys;

        arb_lode_init(ode, 0);
        known_lode(ode, cases[i].problem);
        resolvent_system_init(sys, ode);
        resolvent_system_prepare(sys);
        chebarb_job_start(job, NULL, NULL);
        fmpq_one(ends + 1);

        piece_struct * piece = resolvent_piece_new(sys, ends, ends + 1, NULL);
        attempt_struct attempt = {.piece = piece};
        chebfix_struct * r = chebfix_vec_init(sys->p);

        sys->uncertain = 0; /* so that phi is found on the whole interval */
        resolvent_screen(&attempt, sys, 100);
        CHECK(attempt.outcome == ATTEMPT_SCREENED);
        CHECK(resolvent_attempt(&attempt, sys, 100, job) == CHEBARB_SUCCESS);
        if (cases[i].crude)
        {
            piece->phi_slope->length = 0;
            chebd_primitive(piece->phi, piece->phi_slope, 1);
        }
        CHECK(resolvent_prove_gains(piece, 1.1, NULL));
        resolvent_residual(r, piece->solution, piece, piece->g, -80, 1);
        resolvent_enclose(piece->solution, piece, r);
        check_size(piece->solution->value->err, piece->scale[0], cases[i].value, cases[i].slack,
                   cases[i].problem);
        check_size(piece->solution->slope->err, piece->scale[0], cases[i].slope, 2 * cases[i].slack,
                   cases[i].problem);

        chebfix_vec_clear(r, sys->p);
        resolvent_piece_free(piece);
        resolvent_system_clear(sys);
        arb_lode_clear(ode);
        _fmpq_vec_clear(ends, 2);
    }
}
