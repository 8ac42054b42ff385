#include "acb_lode/wave.h"

void
wave_init(wave * w)
{
    acb_lode_init(w->ode, 1);
    acb_expr_init(w->c);
    arb_expr_init(w->zero);
    arb_lode_set_interval_si(w->ode, 0, 1);
    acb_expr_set_si_si(w->c, 1, 1);
    acb_lode_add_term(w->ode, 0, 0, 1, w->c);
    acb_expr_set_si_si(w->c, 1, -1);
    acb_lode_add_term(w->ode, 0, 0, 0, w->c);
}

void
wave_finish(wave * w, const char * re, const char * im)
{
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_result_init(res);
    CHECK_MSG(!arb_lode_solve(res, why, w->ode, NULL), "%s", why->message);
    CHECK(res->length == 2);
    known_check_text(res->functions, re, 1.2);
    known_check_text(res->functions + 1, im, 1.2);
    chebarb_result_clear(res);
    arb_lode_clear(w->ode);
    acb_expr_clear(w->c);
    arb_expr_clear(w->zero);
}
