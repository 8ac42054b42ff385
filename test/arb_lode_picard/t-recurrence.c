/* See doc/proofs/picard.rst, "recurrence". */

#include <string.h>
#include "helpers.h"

/* The exact coefficients of a polynomial solution satisfy every relation. */
static void
check_relations(flint_rand_t state, arb_lode_picard_recurrence_t rec)
{
    arb_lode_t ode;
    fmpq_poly_t u;
    fmpq_t sum, c;
    fmpz_t weight;
    fmpq_poly_init(u);
    fmpq_init(sum);
    fmpq_init(c);
    fmpz_init(weight);
    polynomial_problem(ode, u, state);
    CHECK(arb_lode_picard_recurrence_set_lode(rec, NULL, ode) == CHEBARB_SUCCESS);
    CHECK(rec->order == arb_lode_order(ode, 0) && rec->reach >= rec->order);
    slong terms = 0;
    for (slong k = 0; k <= 2 * rec->reach; k++)
        terms += !fmpz_poly_is_zero(rec->coeffs + k);
    CHECK(terms > 0);
    arb_chebpoly_exact_coeffs(u, u);
    for (fmpz n = rec->order; n < 30; n++)
    {
        fmpq_poly_get_coeff_fmpq(sum, rec->rhs, n);
        for (slong k = -rec->reach; k <= rec->reach; k++)
        {
            fmpz_poly_evaluate_fmpz(weight, rec->coeffs + rec->reach + k, &n);
            fmpq_poly_get_coeff_fmpq(c, u, FLINT_ABS(n + k));
            fmpq_mul_2exp(c, c, n + k == 0);
            fmpq_mul_fmpz(c, c, weight);
            fmpq_sub(sum, sum, c);
        }
        CHECK(fmpq_is_zero(sum));
    }
    arb_lode_clear(ode);
    fmpq_poly_clear(u);
    fmpq_clear(sum);
    fmpq_clear(c);
    fmpz_clear(weight);
}

static void
check_text(arb_lode_picard_recurrence_t rec, const char * text, const char * expected)
{
    if (text != NULL)
    {
        chebarb_problem_t problem;
        load_problem(problem, text);
        CHECK(arb_lode_picard_recurrence_set_lode(rec, NULL, problem->ode) == CHEBARB_SUCCESS);
        chebarb_problem_clear(problem);
    }
    char * printed = arb_lode_picard_recurrence_get_str(rec);
    CHECK_MSG(strcmp(printed, expected) == 0, "%s", printed);
    flint_free(printed);
}

TEST(recurrence)
{
    arb_lode_picard_recurrence_t rec;
    arb_lode_picard_recurrence_init(rec);
    check_text(rec, NULL, "0 = 0");
    /* That of the Bessel functions I_n(1). */
    check_text(rec, "y' = y; y(0) = 1; x in [-1, 1]", "(-1)*u(n-1) + (2*n)*u(n) + (1)*u(n+1) = 0");
    check_text(rec, "y' = x; y(0) = 1; x in [-1, 1]", "(n)*u(n) = 1/2 if n = 2, else 0");
    for (slong i = 0; i < test_iterations(200); i++)
        check_relations(state, rec);
    arb_lode_picard_recurrence_clear(rec);
}
