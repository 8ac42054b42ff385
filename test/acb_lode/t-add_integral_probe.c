#include "acb_lode/wave.h"

/* The integral of (1 + 2 i) exp(-i x) y is 1 + 2 i. */
TEST(add_integral_probe)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, 1, 2);
    acb_lode_add_condition(w.ode, w.c);
    known_expr(w.c->re, "cos(x) + 2*sin(x)");
    known_expr(w.c->im, "2*cos(x) - sin(x)");
    acb_lode_add_integral_probe(w.ode, 0, 0, 0, w.c);
    wave_finish(&w, "cos(x)", "sin(x)");
}
