/* Candidates, and the driver on them; see doc/proofs/driver.rst, "claims". */

#include <string.h>
#include "chebarb/problem.h"
#include "rig.h"

static void
append(chebarb_candidate_t c, slong num, slong den, const char * poly, const char * within)
{
    arb_expr_t f;
    fmpq_t end;

    arb_expr_init(f);
    fmpq_init(end);
    fmpq_set_si(end, num, den);
    CHECK(arb_expr_set_str(f, NULL, poly, "x") == CHEBARB_SUCCESS);
    chebarb_candidate_append_expr(c, end, f);
    if (within != NULL)
    {
        CHECK(arb_expr_set_str(f, NULL, within, "x") == CHEBARB_SUCCESS);
        chebarb_candidate_claim(c, f);
    }
    arb_expr_clear(f);
    fmpq_clear(end);
}

/* Checks a candidate of one piece, which ends at num / 2. */
static chebarb_status
check_one(rig * r, slong num, const char * poly, const char * within)
{
    chebarb_candidate_t c;

    chebarb_candidate_init(c, 0, 0);
    append(c, num, 2, poly, within);

    chebarb_status status = rig_drive(r, c);

    chebarb_candidate_clear(c);
    return status;
}

/* As an approximation of 0, x - x^3 is off by 2 / sqrt(27), at an irrational point. */
static void
check_claims(flint_rand_t state)
{
    rig r;

    rig_init(&r, "exp(x) - exp(x)*cos(x)^2 - exp(x)*sin(x)^2");
    r.pieces = WORD(1) << n_randint(state, 3);
    r.side = n_randint(state, 2) ? 1 : -1;
    CHECK(check_one(&r, 2, "x - x^3", "1.00001*2/sqrt(27)") == CHEBARB_SUCCESS);
    rig_check(&r, 0, 1.00002);
    CHECK(check_one(&r, 2, "x - x^3", "0.99999*2/sqrt(27)") == CHEBARB_UNPROVED);
    CHECK(r.why->cause == CHEBARB_CAUSE_CLAIM && strstr(r.why->message, "is false"));
    rig_check(&r, 0, 1.007);
    CHECK(check_one(&r, 2, "x - x^3", "2/sqrt(27)") == CHEBARB_UNPROVED);
    CHECK(r.why->cause == CHEBARB_CAUSE_CLAIM && strstr(r.why->message, "not be decided"));
    CHECK(check_one(&r, 2, "x - x^3", "[0.385 +/- 0.01]") == CHEBARB_UNPROVED);
    CHECK(strstr(r.why->message, "not be decided"));
    CHECK(check_one(&r, 2, "x - x^3", "0") == CHEBARB_UNPROVED);

    /* An uncertain coefficient counts with its worst value. */
    CHECK(check_one(&r, 2, "[1 +/- 0.1]*x", "1.05") == CHEBARB_UNPROVED);
    CHECK(mag_get_d(r.res->functions->lower) <= 0.9);
    CHECK(check_one(&r, 2, "[1 +/- 0.1]*x", "1.11") == CHEBARB_SUCCESS);
    mag_set_d(r.opt->tol, 0.38);
    CHECK(check_one(&r, 2, "x - x^3", NULL) == CHEBARB_UNPROVED);
    rig_clear(&r);
}

static void
check_pieces(flint_rand_t state)
{
    chebarb_candidate_t c;
    rig r;

    rig_init(&r, "exp(x)");
    r.pieces = WORD(1) << n_randint(state, 4);
    chebarb_candidate_init(c, 0, 0);
    append(c, 1, 3, "1 + x", "0.368");
    append(c, 3, 5, "1 + x + x^2/2", "0.006");
    append(c, 1, 1, "exp(1)*(1 + (x - 1) + (x - 1)^2/2)", NULL);
    CHECK(rig_drive(&r, c) == CHEBARB_SUCCESS && r.res->functions->fun->length == 3);
    rig_check(&r, 0, 1.007);
    chebarb_candidate_claim(c, c->pieces[1].within);
    CHECK(rig_drive(&r, c) == CHEBARB_UNPROVED && strstr(r.why->message, "piece 3 is false"));
    append(c, 1, 1, "x", NULL);
    CHECK(rig_drive(&r, c) == CHEBARB_INVALID && strstr(r.why->message, "tile"));
    chebarb_candidate_clear(c);
    rig_clear(&r);
}

/* The driver's own result is measured again, however small its error. */
static void
check_own_result(slong degree)
{
    chebarb_candidate_t c, d;
    mag_t lower;
    rig r;

    rig_init(&r, "sin(exp(x))");
    r.opt->degree = degree;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    mag_init_set(lower, r.res->functions->lower);
    chebarb_candidate_init(c, 0, 0);
    chebarb_candidate_init(d, 0, 0);
    chebarb_candidate_append_chebpoly(c, NULL, r.res->functions->fun->pieces->poly);
    chebarb_candidate_append_coeffs(d, NULL, c->pieces->coeffs, c->pieces->length);
    r.opt->degree = -1;
    CHECK(rig_drive(&r, d) == CHEBARB_SUCCESS && r.calls <= 3);
    CHECK(mag_cmp(lower, r.res->functions->bound) <= 0);
    rig_check(&r, 0, 1.007);

    arb_expr_set_variable(d->pieces->coeffs);
    CHECK(rig_drive(&r, d) == CHEBARB_INVALID && strstr(r.why->message, "constants"));
    chebarb_candidate_clear(c);
    chebarb_candidate_clear(d);
    mag_clear(lower);
    rig_clear(&r);
}

static void
check_odd_candidates(void)
{
    rig r;

    rig_init(&r, "(x + 1/3)^5");
    CHECK(check_one(&r, 2, "(x + 1/3)^5", NULL) == CHEBARB_SUCCESS && r.calls <= 4);
    CHECK(mag_is_zero(r.res->functions->lower) && mag_get_d(r.res->functions->bound) < 1e-100);
    CHECK(check_one(&r, 2, "(x + 1/3)^5 + (x + 1e99*pi) - 1e99*pi", NULL) == CHEBARB_SUCCESS);
    rig_check(&r, 0, 1.007);
    CHECK(check_one(&r, 2, "sin(x)", NULL) == CHEBARB_INVALID && r.calls == 0);
    CHECK(check_one(&r, 1, "x", NULL) == CHEBARB_INVALID);
    CHECK(check_one(&r, 2, "x", "x") == CHEBARB_INVALID);
    CHECK(check_one(&r, 2, "x", "-1") == CHEBARB_INVALID);
    CHECK(check_one(&r, 2, "log(-1)*x", NULL) == CHEBARB_INVALID);
    CHECK(check_one(&r, 2, "x^20000", NULL) == CHEBARB_UNPROVED && r.calls == 0);
    rig_clear(&r);
}

TEST(candidate)
{
    for (slong iter = 0; iter < test_iterations(6); iter++)
    {
        check_claims(state);
        check_pieces(state);
        check_own_result(test_randrange(state, 0, 150));
    }
    check_odd_candidates();
}
