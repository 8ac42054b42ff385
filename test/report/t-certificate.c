#include "report/fixture.h"
#include "support/system.h"

static void
problem_init_str(chebarb_problem_t p, const char * text)
{
    chebarb_reason_t why;

    chebarb_problem_init(p);
    CHECK_MSG(!chebarb_problem_set_str(p, why, text), "%s: %s", text, why->message);
}

static chebarb_status
verdict(chebarb_reason_t why, const chebarb_problem_t p, chebarb_method method)
{
    chebarb_options_t opt;
    chebarb_result_t res;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    opt->method = method;

    const chebarb_status status = chebarb_problem_check(res, why, p, opt);

    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    return status;
}

/* The certificate is proved; with its claims cut to three quarters, if `is_tight`, it is not. */
static void
check_certificate(const char * text, chebarb_method method, int is_tight)
{
    chebarb_problem_t p;
    chebarb_reason_t why;
    arb_expr_t factor;

    problem_init_str(p, text);
    CHECK_MSG(!verdict(why, p, method), "%s%s", text, why->message);
    arb_expr_init(factor);
    CHECK(!chebarb_problem_read_constant(factor, why, NULL, "3/4"));
    for (const chebarb_candidate_struct * c = p->candidates; c < p->candidates + p->num_candidates;
         c++)
        for (slong i = 0; i < c->length; i++)
            arb_expr_mul(c->pieces[i].within, c->pieces[i].within, factor);
    CHECK_MSG(!is_tight || (verdict(why, p, method) && why->cause == CHEBARB_CAUSE_CLAIM), "%s",
              text);
    arb_expr_clear(factor);
    chebarb_problem_clear(p);
}

/* clang-format off */
static const struct
{
    const char * text;
    slong degree, tol_bits;
    int piecewise, derivatives, is_tight;
    chebarb_method second; /* another method, for an independent proof */
} cases[] = {
    {"let a = 1; y'' = x*y; y(0) = 1; y'(0) = 0; x in [-a, 0]", 20, 0, 0, 1, 1, CHEBARB_METHOD_PICARD},
    {"let a = 1; u' = a*v; v' = -u; u(0) = 1; v(pi) = 2; θ in [0, π]", -1, 200, 0, 0, 1,
     CHEBARB_METHOD_GALERKIN},
    {"let a = 1; y''/100 + y' = a; y(0) = y(1) = 0; x in [0, 1]", 12, 30, 1, 1, 1, 0},
    {"let a = 1; y'' + y = 0; y(0) = [a +/- 1e-6]; y'(0) = 0; x in [0, 3]", 30, 0, 0, 0, 0,
     CHEBARB_METHOD_GALERKIN},
    {"let a = 1; y' = [a +/- 1e-9]*y; y(0) = 1; x in [0, 1]", -1, 0, 0, 0, 0, 0},
    {"let a = 1; y' = a; y(0) = 0; x in [0, 1]", -1, 0, 0, 0, 0, CHEBARB_METHOD_GALERKIN},
    {"let a = 1; g(t) = exp(a*t); t in [0, 1]", 12, 0, 0, 0, 1, CHEBARB_METHOD_INTERPOLATION},
    {"let a = 1; 1/(1 + 100a*x^2); x in [-1, 1]", 10, 40, 1, 0, 1, 0},
    {"let a = 1; abs(a*x); x in [-1, 1]", 8, 0, 0, 0, 1, 0},
    {"let a = 1; floor(a*x)*exp(x); x in [0, 3]", -1, 60, 1, 0, 1, 0},
    {"let a = 1; y'' + y = (x < a); y(0) = y'(0) = 0; x in [0, pi]", -1, 60, 1, 1, 1, 0},
    {"let a = 1; 1e-700*sin(a*x); x in [0, 1]", -1, 0, 0, 0, 1, 0},
    {"let a = 1; (a - 3)*x; x in [0, 1]", -1, 0, 0, 0, 0, 0}};
/* clang-format on */

static void
check_case(slong i)
{
    const char * const setting = "a=3";
    chebarb_problem_t p, q;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_report_t report;
    chebarb_reason_t why;

    chebarb_problem_init(p);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    opt->degree = cases[i].degree;
    opt->piecewise = cases[i].piecewise;
    opt->derivatives = cases[i].derivatives;
    mag_set_ui_2exp_si(opt->tol, cases[i].tol_bits > 0, -cases[i].tol_bits);
    CHECK(!chebarb_problem_read(p, why, cases[i].text, strlen(cases[i].text), &setting, 1));
    CHECK_MSG(!chebarb_problem_solve(res, why, p, opt), "%s: %s", cases[i].text, why->message);
    chebarb_report_init(report, res, NULL, opt);
    CHECK(chebarb_report_certificate(report) == NULL);
    chebarb_report_clear(report);
    chebarb_report_init(report, res, p, opt);

    char * text = chebarb_report_certificate(report);

    chebarb_report_clear(report);
    problem_init_str(q, text);
    CHECK(strcmp(p->text, q->text) == 0 && strstr(text, "let a = 3\n") != NULL);
    CHECK(q->num_candidates == res->length && (q->candidates->length > 1) == opt->piecewise);
    check_certificate(text, CHEBARB_METHOD_DEFAULT, cases[i].is_tight);
    if (cases[i].second != CHEBARB_METHOD_DEFAULT)
        check_certificate(text, cases[i].second, cases[i].is_tight);
    flint_free(text);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    chebarb_problem_clear(p);
    chebarb_problem_clear(q);
}

TEST(certificate)
{
    size_t size;

    for (slong i = 0; i < (slong) (sizeof cases / sizeof *cases); i++)
        check_case(i);

    char * stored = test_read_source(&size, "test/problem/data/certificate-1.txt");

    check_certificate(stored, CHEBARB_METHOD_DEFAULT, 1);
    flint_free(stored);
}
