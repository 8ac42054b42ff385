/* See doc/proofs/nonlinear.rst, "the inverse". */

#include "chebarb/problem.h"
#include "test.h"

/* Each entry is at least the true norm, and at most `slack` times that, or nearly 0. */
static void
check_bounds(const char * text, int derivatives, const double * norms, slong count, double slack)
{
    mag_ptr bounds = _mag_vec_init(count);
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    opt->derivatives = derivatives;
    CHECK(chebarb_problem_set_str(problem, NULL, text) == CHEBARB_SUCCESS);
    CHECK_MSG((arb_lode_inverse_bound(bounds, why, problem->ode, opt) == CHEBARB_SUCCESS) ==
                  (norms != NULL),
              "%s", text);
    CHECK(norms != NULL || why->cause == CHEBARB_CAUSE_SINGULAR);
    for (slong i = 0; i < count && norms != NULL; i++)
        CHECK_MSG(mag_get_d(bounds + i) >= norms[i] &&
                      mag_get_d(bounds + i) <= slack * norms[i] + 1e-3,
                  "%s: entry %ld is %g", text, (long) i, mag_get_d(bounds + i));
    chebarb_options_clear(opt);
    chebarb_problem_clear(problem);
    _mag_vec_clear(bounds, count);
}

TEST(inverse_bound)
{
    /* From Green's functions; the problems' own data do not matter. */
    check_bounds("y'' = exp(x); y(0) = 3; y(1) = 0; x in [0, 1]", 1,
                 (const double[]){0.125, 1, 1, 0.5, 1, 1, 1, 0, 0}, 9, 1.5);
    /* The worst right-hand side is the sign of sin(x), which no constant would reveal. */
    check_bounds("y'' + y = 0; y(0) = 0; y'(0) = 0; x in [0, 4*pi]", 0, (const double[]){8, 1, 1},
                 3, 1.5);
    check_bounds("u' = -u; 2*v' = 0; u(0) = 1; v(0) = 0; x in [0, 1]", 0,
                 (const double[]){0.632, 0, 1, 0, 0, 0.5, 0, 1}, 8, 1.5);
    check_bounds("y'' = 0; y'(0) = 0; y'(1) = 0; x in [0, 1]", 0, NULL, 3, 0);
}
