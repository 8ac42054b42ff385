#include "support/formula.h"
#include "chebarb/arb_lode.h"
#include "support/printing.h"

static void
expect(const arb_lode_t x, const char * text)
{
    CHECK_PRINTS(arb_lode_get_str, arb_lode_fprintd, arb_lode_printd, x, 5, text);
}

TEST(get_str)
{
    arb_lode_t ode;
    arb_expr_t f;

    arb_lode_init(ode, 1);
    arb_expr_init(f);
    expect(ode, "0 = 0\nx in [-1, 1]");
    test_formula_read(f, "x + 1");
    arb_lode_add_term_si(ode, 0, 0, 2, 1);
    arb_lode_add_term(ode, 0, 0, 0, f);
    arb_lode_add_rhs(ode, 0, f);
    arb_lode_add_value_si(ode, 0, 1, -1, 3);
    arb_expr_set_si(f, 2);
    arb_lode_add_integral_probe(ode, arb_lode_add_condition(ode, f), 0, 0, f);
    expect(ode, "y'' + (x + 1)*y = x + 1\ny'(-1) = 3\nintegral(2*y) = 2\nx in [-1, 1]");
    arb_lode_clear(ode);

    arb_lode_init(ode, 2);
    arb_lode_add_term_si(ode, 0, 1, 1, -1);
    arb_lode_add_term_si(ode, 1, 0, 1, 5);
    expect(ode, "(-1)*y1' = 0\n5*y0' = 0\nx in [-1, 1]");
    arb_lode_clear(ode);
    arb_expr_clear(f);
}
