#include "acb_lode/wave.h"

/* The right side 3 - i adds the constant 2 + i. */
TEST(add_rhs)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, 3, -1);
    acb_lode_add_rhs(w.ode, 0, w.c);
    acb_expr_set_si_si(w.c, 3, 1);
    acb_lode_add_value(w.ode, 0, 0, w.zero, w.c);
    wave_finish(&w, "2 + cos(x)", "1 + sin(x)");
}
