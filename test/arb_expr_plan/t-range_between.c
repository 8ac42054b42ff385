/* Ranges that reach the edge of a domain; see doc/proofs/expressions.rst, "ranges". */

#include "support/expr.h"
#include "arb_expr_plan/internal.h"

/* On [a, b], f runs from `first` to `last`, or leaves its domain if they are NULL. */
static const struct
{
    const char *f, *a, *b, *first, *last;
} cases[] = {{"sqrt(sin(x))", "3", "pi", "sqrt(sin(3))", "0"},
             {"sqrt(sin(pi*x))", "5/6", "1", "sqrt(1/2)", "0"},
             {"sqrt(x - pi)", "pi", "4", "0", "sqrt(4 - pi)"},
             {"acos(x/pi)", "3", "pi", "acos(3/pi)", "0"},
             {"sqrt(8 - x^2)", "2", "2*sqrt(2)", "2", "0"},
             {"sqrt(x - sin(x))", "0", "1/2", "0", "sqrt(1/2 - sin(1/2))"},
             {"sqrt(x - pi + sin(x))", "pi", "7/2", "0", "sqrt(7/2 - pi + sin(7/2))"},
             {"exp(1e15*x)", "1", "2", "exp(1e15)", "exp(2e15)"},
             {"exp(-1e15*x)", "1", "2", "exp(-1e15)", "exp(-2e15)"},
             {"cosh(1e15*x)", "-2", "-1", "cosh(2e15)", "cosh(1e15)"},
             {"sqrt(sin(x))", "3", "pi + 1e-60", NULL, NULL},
             {"sqrt(sin(x))", "3", "pi*[1 +/- 1e-60]", NULL, NULL},
             {"sqrt(sin(x) - 1e-60)", "3", "pi", NULL, NULL},
             {"sqrt(8 - x^2)", "2", "3*sqrt(2)", NULL, NULL},
             {"sqrt(x - sin(x))", "-1e-60", "1/2", NULL, NULL},
             {"sqrt(x - sin(x) - 1e-60*x^2)", "0", "1/2", NULL, NULL},
             {"sqrt(x^2*(x - 1/4)*(x - 1/2))", "0", "1", NULL, NULL}};

/* Checks that the range holds the value, and raises size to the value's. */
static void
check_value(mag_t size, const arb_t range, const char * text)
{
    arb_expr_t c;
    arb_t value;
    arb_expr_init(c);
    arb_init(value);
    test_formula_read(c, text);
    arb_expr_get_arb(value, c, 300);
    CHECK_MSG(arb_contains(range, value), "%s", text);
    arb_get_mag(arb_radref(value), value);
    mag_max(size, size, arb_radref(value));
    arb_expr_clear(c);
    arb_clear(value);
}

TEST(range_between)
{
    const fmpq zero = {0, 1}, one = {1, 1};
    arb_expr_t a, b;
    arb_t range;
    mag_t size;
    arb_expr_init(a);
    arb_expr_init(b);
    arb_init(range);
    mag_init(size);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        arb_expr_plan_t plan;
        read_plan(plan, cases[i].f, 100);
        test_formula_read(a, cases[i].a);
        test_formula_read(b, cases[i].b);
        arb_expr_range_between(range, plan, a, b, &zero, &one, 100);
        arb_expr_plan_clear(plan);
        CHECK_MSG(arb_is_finite(range) == (cases[i].first != NULL), "%s", cases[i].f);
        if (cases[i].first == NULL)
            continue;
        mag_zero(size);
        check_value(size, range, cases[i].first);
        check_value(size, range, cases[i].last);
        CHECK_MSG(mag_cmp(arb_radref(range), size) <= 0, "%s", cases[i].f);
    }
    arb_expr_clear(a);
    arb_expr_clear(b);
    arb_clear(range);
    mag_clear(size);
}
