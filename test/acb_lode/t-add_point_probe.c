#include "acb_lode/wave.h"

/* (2 + i) y'(0) = -1 + 2 i */
TEST(add_point_probe)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, -1, 2);
    acb_lode_add_condition(w.ode, w.c);
    acb_expr_set_si_si(w.c, 2, 1);
    acb_lode_add_point_probe(w.ode, 0, 0, 1, w.c, w.zero);
    wave_finish(&w, "cos(x)", "sin(x)");
}
