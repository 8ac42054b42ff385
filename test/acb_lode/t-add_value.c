#include "acb_lode/wave.h"

/* y(0) = 2 + 3 i */
TEST(add_value)
{
    wave w;

    wave_init(&w);
    acb_expr_set_si_si(w.c, 2, 3);
    CHECK(acb_lode_add_value(w.ode, 0, 0, w.zero, w.c) == 0);
    wave_finish(&w, "2*cos(x) - 3*sin(x)", "3*cos(x) + 2*sin(x)");
}
