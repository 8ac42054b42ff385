#include "acb_lode/wave.h"

/* With the further term (2 + 2 i) y, the equation is y' = (i - 2) y. */
TEST(add_term)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, 2, 2);
    acb_lode_add_term(w.ode, 0, 0, 0, w.c);
    acb_expr_set_si_si(w.c, 1, 0);
    acb_lode_add_value(w.ode, 0, 0, w.zero, w.c);
    wave_finish(&w, "exp(-2*x)*cos(x)", "exp(-2*x)*sin(x)");
}
