#include <string.h>
#include "disc/fixture.h"

static chebarb_status
check(fixture * f, const chebarb_problem_t text)
{
    return chebarb_disc_check(f->spectrum, f->why, f->problem, text->claims, text->num_claims,
                              NULL);
}

/* `words` are in the message, or are NULL if the claim is true. */
static void
check_claim(const char * text, const char * claim, const char * words)
{
    fixture f;

    fixture_init(&f, "%s; candidate lambda%s", text, claim);
    if (words == NULL)
        CHECK_MSG(!check(&f, f.text), "%s: %s", claim, f.why->message);
    else
        CHECK_MSG(check(&f, f.text) == CHEBARB_UNPROVED && f.why->cause == CHEBARB_CAUSE_CLAIM &&
                      strstr(f.why->message, words),
                  "%s", claim);
    fixture_clear(&f);
}

/* What is found is written as a certificate, which must hold. */
static void
check_certificate(const char * text, const char * centre, const char * radius, slong bits)
{
    chebarb_problem_t certificate;
    chebarb_report_t report;
    fixture f;

    fixture_init(&f, "%s", text);
    mag_set_ui_2exp_si(f.opt->tol, 1, -bits);
    CHECK_MSG(!fixture_find(&f, centre, radius, 0), "%s: %s", text, f.why->message);
    chebarb_problem_init(certificate);
    chebarb_report_init(report, f.spectrum->functions, f.text, f.opt);
    report->spectrum = f.spectrum;

    const slong length = f.spectrum->length;
    char * written = chebarb_report_certificate(report);

    chebarb_report_clear(report);
    CHECK_MSG(!chebarb_problem_set_str(certificate, f.why, written) && !check(&f, certificate),
              "%s: %s", written, f.why->message);
    CHECK(certificate->num_claims == length + (radius != NULL) && f.spectrum->length == length);
    flint_free(written);
    chebarb_problem_clear(certificate);
    fixture_clear(&f);
}

/* Without text: one eigenvalue is within 1 of 9, and it is not the first. */
static void
check_built_claim(void)
{
    chebarb_eigen_claim_t claim;
    fixture f;

    fixture_init(&f, "%s", STRING);
    chebarb_eigen_claim_init(claim);
    acb_expr_set_si_si(claim->value, 9, 0);
    arb_expr_set_si(claim->within, 1);
    CHECK(chebarb_disc_check(f.spectrum, f.why, f.problem, claim, 1, NULL) == CHEBARB_SUCCESS);
    claim->index = 0;
    CHECK(chebarb_disc_check(f.spectrum, f.why, f.problem, claim, 1, NULL) == CHEBARB_UNPROVED);
    CHECK(f.why->cause == CHEBARB_CAUSE_CLAIM);
    chebarb_eigen_claim_clear(claim);
    fixture_clear(&f);
}

TEST(check)
{
    static const char * const malformed[] = {
        "y = 1 within 1",           "lambda = 1",
        "lambda = x within 1",      "lambda[-1] = 1 within 1",
        "lambda[1.5] = 1 within 1", "lambda[1] count 2 = 1 within 1",
        "lambda count = 1 within 1"};

    check_built_claim();
    check_claim(STRING, "[2] = 9 + 0.99e-20 within 1e-20", NULL);
    check_claim(STRING, "[2] = 9 + 1.01e-20 within 1e-20", "false");
    check_claim(STRING, "[2] = 9 + 0.8*(1 + i) within 1", "false");
    check_claim(STRING, "[2] = 9 + 1e-121 within 1e-120", NULL);
    check_claim(STRING, "[1] = 9 within 1", "false");
    check_claim(STRING, "[2] = 8 within 1", "not decided");
    check_claim(STRING, " = 9 + 0.99e-20*i within 1e-20", NULL);
    check_claim(STRING, " = 9 + 1.01e-20*i within 1e-20", "false");
    check_claim(STRING, " = 8 within 1", "not decided");
    check_claim(STRING, " count 0 = 6 within 1", NULL);
    check_claim(RING, " count 3 = 0 within 2", NULL);
    check_claim(RING, " = 1 within 1e-9", "holds 2");
    check_certificate(RING, "1/3 - i/pi", "sqrt(5)", test_randrange(state, 5, 100));
    check_certificate("y' = lambda*y; y(1) = y(0)/2; x in [0, 1]", "-6*i", NULL,
                      test_randrange(state, 5, 100));
    check_certificate("-y'' + (0 +/- 1e-12)*y = lambda*y; y(0) = 0; y(pi) = 0; x in [0, pi]", "4",
                      "1", test_randrange(state, 10, 28));
    check_certificate("-y'' + x^2*y = lambda*y; x in [-inf, inf]", "2", "2", 30);
    for (size_t i = 0; i < sizeof malformed / sizeof *malformed; i++)
    {
        chebarb_problem_t problem;
        char text[200];

        chebarb_problem_init(problem);
        snprintf(text, sizeof text, "eigenvalue lambda; " STRING "; candidate %s", malformed[i]);
        CHECK_MSG(chebarb_problem_set_str(problem, NULL, text) == CHEBARB_INVALID, "%s", text);
        chebarb_problem_clear(problem);
    }
}
