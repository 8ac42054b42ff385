#include "support/solutions.h"

/* The right-hand side and the conditions must be ignored. */
#define PROBLEM "u'' + 9*u = x; v' = u - 40*v; u(0) = 5; u(1) = 5; v(0) = 5; x in [0, 2]"

/* By row (u, u', v) and column, from x = 1/2. */
static const char * const entries[3][3] = {
    {"cos(3*x - 1.5)", "sin(3*x - 1.5)/3", "0"},
    {"-3*sin(3*x - 1.5)", "cos(3*x - 1.5)", "0"},
    {"(40*cos(3*x - 1.5) + 3*sin(3*x - 1.5) - 40*exp(20 - 40*x))/1609",
     "(40*sin(3*x - 1.5) - 3*cos(3*x - 1.5) + 3*exp(20 - 40*x))/4827", "exp(20 - 40*x)"}};

static void
check_columns(const arb_lode_t ode, const arb_expr_t start)
{
    chebarb_result_struct columns[3];
    chebarb_options_t opt;

    chebarb_options_init(opt);
    mag_set_ui_2exp_si(opt->tol, 1, -70);
    for (int j = 0; j < 3; j++)
        chebarb_result_init(columns + j);
    CHECK(arb_lode_transition(columns, NULL, ode, start, opt) == CHEBARB_SUCCESS);
    for (int j = 0; j < 3; j++)
    {
        CHECK(columns[j].length == 3);
        for (int i = 0; i < 3; i++)
        {
            known_check_text(columns[j].functions + i, entries[i][j], 0);
            CHECK(mag_cmp(columns[j].functions[i].bound, opt->tol) <= 0);
        }
        chebarb_result_clear(columns + j);
    }
    chebarb_options_clear(opt);
}

static int
cancel(void * param, const char * stage, slong done, slong total)
{
    (void) param, (void) stage, (void) done, (void) total;
    return 1;
}

static void
check_options(arb_mat_t m, const arb_lode_t ode, const arb_expr_t start, const arb_expr_t end)
{
    chebarb_options_t opt;
    chebarb_reason_t why;

    chebarb_options_init(opt);
    opt->progress = cancel;
    CHECK(arb_lode_transition_matrix(m, why, ode, start, end, opt, 53) == CHEBARB_UNPROVED);
    CHECK(why->cause == CHEBARB_CAUSE_CANCELLED);
    opt->method = CHEBARB_METHOD_GALERKIN;
    CHECK(arb_lode_transition_matrix(m, why, ode, start, end, opt, 53) == CHEBARB_UNPROVED);
    CHECK(why->cause == CHEBARB_CAUSE_METHOD);
    chebarb_options_clear(opt);
}

TEST(transition)
{
    arb_expr_t start, end, entry;
    arb_lode_t ode;
    arb_mat_t m;
    arb_t x, exact;

    arb_expr_init(start);
    arb_expr_init(end);
    arb_expr_init(entry);
    arb_lode_init(ode, 0);
    arb_mat_init(m, 3, 3);
    arb_init(x);
    arb_init(exact);
    known_lode(ode, PROBLEM);
    known_expr(start, "1/2");
    check_columns(ode, start);

    known_expr(end, "sqrt(3)");
    arb_expr_get_arb(x, end, 400);
    CHECK(arb_lode_transition_matrix(m, NULL, ode, start, end, NULL, 150) == CHEBARB_SUCCESS);
    for (int i = 0; i < 9; i++)
    {
        known_expr(entry, entries[i / 3][i % 3]);
        arb_expr_evaluate(exact, entry, x, 400);
        CHECK(arb_overlaps(arb_mat_entry(m, i / 3, i % 3), exact));
        CHECK(mag_cmp_2exp_si(arb_radref(arb_mat_entry(m, i / 3, i % 3)), -115) < 0);
    }
    check_options(m, ode, start, end);
    known_expr(end, "3");
    CHECK(arb_lode_transition_matrix(m, NULL, ode, start, end, NULL, 53) == CHEBARB_INVALID);
    CHECK(arb_lode_transition_matrix(m, NULL, ode, end, start, NULL, 53) == CHEBARB_INVALID);

    arb_expr_clear(start);
    arb_expr_clear(end);
    arb_expr_clear(entry);
    arb_lode_clear(ode);
    arb_mat_clear(m);
    arb_clear(x);
    arb_clear(exact);
}
