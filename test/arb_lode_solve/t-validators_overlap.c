/* Independent validators enclose the error of one candidate; their enclosures must overlap. */

#include "support/solutions.h"

#define METHODS 3

static const chebarb_method methods[METHODS] = {CHEBARB_METHOD_RESOLVENT, CHEBARB_METHOD_GALERKIN,
                                                CHEBARB_METHOD_PICARD};

/* A scalar initial value problem over Q[x], which every validator takes. */
static void
random_d_finite(arb_lode_t ode, flint_rand_t state)
{
    static const char * const primes[] = {"", "'", "''", "'''"};
    const slong order = test_randrange(state, 1, 3);
    const long start = (long) test_randrange(state, -2, 2);
    char text[512];
    int used = snprintf(text, sizeof text, "x in [-1, 1]; (%ld + x)*y%s",
                        (long) test_randrange(state, 3, 5), primes[order]);

    for (slong k = 0; k < 3 * order; k++)
        used += snprintf(text + used, sizeof text - used, " + (%ld)*x^%ld*y%s",
                         (long) test_randrange(state, -4, 4), (long) (k % 3), primes[k / 3]);
    used += snprintf(text + used, sizeof text - used, " = %ld", (long) test_randrange(state, 1, 5));
    for (slong k = 0; k < order; k++)
        used += snprintf(text + used, sizeof text - used, "; y%s(%ld/2) = %ld/7", primes[k], start,
                         (long) test_randrange(state, -9, 9));
    known_lode(ode, text);
}

/* A solution of low degree, by the default method, with one coefficient moved half of the time. */
static void
random_candidate(chebarb_candidate_t candidate, const arb_lode_t ode, flint_rand_t state)
{
    chebarb_result_t res;
    chebarb_options_t opt;
    arb_chebpoly_t poly, change;

    chebarb_result_init(res);
    chebarb_options_init(opt);
    arb_chebpoly_init(poly);
    arb_chebpoly_init(change);
    opt->degree = test_randrange(state, 0, 30);
    CHECK(arb_lode_solve(res, NULL, ode, opt) == CHEBARB_SUCCESS);

    const chebarb_function_struct * f = res->functions + n_randint(state, res->length);
    arb_chebpoly_get_mid(poly, opt->tol, f->fun->pieces->poly);
    arb_chebpoly_set_coeff_si(change, test_randrange(state, 0, 40), test_randrange(state, 0, 1));
    arb_chebpoly_scalar_mul_2exp_si(change, change, -test_randrange(state, 0, 60));
    arb_chebpoly_add(poly, poly, change, 256);
    chebarb_candidate_init(candidate, f->unknown, 0);
    chebarb_candidate_append_chebpoly(candidate, NULL, poly);

    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    arb_chebpoly_clear(poly);
    arb_chebpoly_clear(change);
}

/* Tries the first `count` methods, and returns how many of them proved an enclosure. Each must be
   tight, unless the error is too small to be seen. */
static slong
compare(const arb_lode_t ode, slong count, flint_rand_t state)
{
    chebarb_candidate_t candidate;
    chebarb_result_t res;
    chebarb_options_t opt;
    chebarb_reason_t why;
    mag_t lower, upper;
    slong proved = 0;

    random_candidate(candidate, ode, state);
    chebarb_result_init(res);
    chebarb_options_init(opt);
    mag_init(lower);
    mag_init(upper);
    mag_inf(upper);
    for (slong m = 0; m < count; m++)
    {
        opt->method = methods[m];
        if (arb_lode_check(res, why, ode, candidate, 1, opt) != CHEBARB_SUCCESS)
        {
            CHECK_MSG(why->cause == CHEBARB_CAUSE_LIMIT && m > 0, "%s", why->message);
            continue;
        }

        const chebarb_function_struct * f = res->functions;
        CHECK(res->method == methods[m]);
        CHECK(mag_get_d(f->bound) <= 1.01 * mag_get_d(f->lower) || mag_get_d(f->bound) < 1e-100);
        mag_max(lower, lower, f->lower);
        mag_min(upper, upper, f->bound);
        CHECK_MSG(mag_cmp(lower, upper) <= 0, "%s", chebarb_method_name(methods[m]));
        proved++;
    }
    chebarb_candidate_clear(candidate);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    mag_clear(lower);
    mag_clear(upper);
    return proved;
}

TEST(validators_overlap)
{
    for (slong iter = 0; iter < test_iterations(40); iter++)
    {
        arb_lode_t ode;

        arb_lode_init(ode, 1);
        random_d_finite(ode, state);
        CHECK(compare(ode, METHODS, state) == METHODS);
        arb_lode_clear(ode);
    }

    /* Systems with any coefficients and conditions; the stiffest are beyond Newton-Galerkin. */
    const slong count = test_iterations(4) + 4;
    slong both = 0;
    for (slong iter = 0; iter < count; iter++)
    {
        known_problem problem;

        known_problem_init(&problem, state);
        both += compare(problem.ode, 2, state) == 2;
        known_problem_clear(&problem);
    }
    CHECK(2 * both >= count);
}
