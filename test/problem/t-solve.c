#include "problem/helpers.h"

/* The function's value at 1/2 is enclosed, and tightly. */
static void
check_solution(const char * text, const char * expected)
{
    chebarb_problem_t p;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_t x, value, truth;
    arb_expr_t c;

    problem_init_str(p, text);
    chebarb_result_init(res);
    arb_expr_init(c);
    arb_init(x);
    arb_init(value);
    arb_init(truth);
    arb_set_d(x, 0.5);
    CHECK_MSG(!chebarb_problem_solve(res, why, p, NULL), "%s: %s", text, why->message);
    CHECK(!arb_chebfun_evaluate(value, why, res->functions->fun, x, 200));
    CHECK(!chebarb_problem_read_constant(c, why, p, expected));
    arb_expr_get_arb(truth, c, 200);
    CHECK_MSG(arb_overlaps(value, truth) && arb_rel_accuracy_bits(value) > 45, "%s", text);
    arb_clear(x);
    arb_clear(value);
    arb_clear(truth);
    arb_expr_clear(c);
    chebarb_result_clear(res);
    chebarb_problem_clear(p);
}

static void
solve_example(const char * bytes, size_t size)
{
    chebarb_problem_t p;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(p);
    chebarb_result_init(res);
    CHECK_MSG(!chebarb_problem_read(p, why, bytes, size, NULL, 0), "%s\n%s", bytes, why->message);

    const chebarb_status status = chebarb_problem_solve(res, why, p, NULL);

    CHECK_MSG(p->kind == CHEBARB_PROBLEM_EIGENVALUE ? status == CHEBARB_INVALID
                                                    : !status && res->length == p->num_names,
              "%s\n%s", bytes, why->message);
    chebarb_result_clear(res);
    chebarb_problem_clear(p);
}

TEST(solve)
{
    size_t size;
    char * stored = test_read_source(&size, "test/problem/data/problem-1.txt");

    check_solution(stored, "exp(k/2)");
    flint_free(stored);
    check_solution("exp(2x); x in [0, 1]", "e");
    check_solution("y''/(1 + x) = 6x/(1 + x); y(0) = 0; integral(x*y') = 3/4; x in [0, 1]", "1/8");
    CHECK(test_visit_sources("doc/examples", ".txt", solve_example) >= 6);
}
