#include "acb_lode/wave.h"

/* y(0) = i */
TEST(add_condition)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, 0, 1);
    CHECK(acb_lode_add_condition(w.ode, w.c) == 0);
    acb_expr_set_si_si(w.c, 1, 0);
    acb_lode_add_point_probe(w.ode, 0, 0, 0, w.c, w.zero);
    wave_finish(&w, "-sin(x)", "cos(x)");
}
