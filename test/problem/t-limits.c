/* Work that would take minutes or gigabytes stops at the limits on time and memory, and says so.
   How soon it stops is not asserted, as that depends on the machine. */

#include <string.h>
#include "base/text.h"
#include "chebarb/problem.h"
#include "test.h"

static void
expect(const char * text, slong bits, double seconds, double bytes, const char * words)
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    mag_set_ui_2exp_si(opt->tol, 1, -bits);
    opt->max_seconds = seconds;
    opt->max_memory = bytes;
    CHECK(chebarb_problem_set_str(problem, why, text) == CHEBARB_SUCCESS);
    CHECK_MSG(chebarb_problem_solve(res, why, problem, opt) == CHEBARB_UNPROVED, "%.60s", text);
    CHECK_MSG(why->cause == CHEBARB_CAUSE_LIMIT && strstr(why->message, words), "%s", why->message);
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
}

TEST(limits)
{
    static const char * const slow[] = {"bessel_j(1/3, x - 0.1); x in [0.2, 1]",
                                        "y' = gamma(x)*y; y(1) = 1; x in [1, 2]"};
    const int unknowns = 100;
    chebarb_text_t system;

    expect("sin(500000*x); x in [-1, 1]", 50, 0, 1e7, "memory limit");
    expect("y'' = -1e11*y; y(0) = 1; y'(0) = 0; x in [0, 1]", 50, 0, 1e7, "memory limit");

    chebarb_text_init(system);
    for (int k = 0; k < unknowns; k++)
        chebarb_text_printf(system, "u%d' = x*u%d; u%d(0) = 1; ", k, (k + 1) % unknowns, k);
    chebarb_text_append(system, "x in [0, 1]");

    /* Wherever the time runs out, the reason is the same. */
    for (slong iter = 0; iter < test_iterations(4); iter++)
    {
        const double seconds = 1e-5 * (double) (1 << test_randrange(state, 0, 13));

        expect(slow[iter % 2], 8000, seconds, 0, "time limit");
        expect(system->chars, 8000, seconds, 0, "time limit");
    }
    flint_free(chebarb_text_finish(system));
}
