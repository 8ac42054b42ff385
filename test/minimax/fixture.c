#include <stdarg.h>
#include <string.h>
#include "minimax/fixture.h"

void
fixture_init(fixture * t, const char * format, ...)
{
    char text[1024];
    va_list args;

    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    chebarb_problem_init(t->problem);
    chebarb_minimax_target_init(t->target);
    chebarb_minimax_shape_init(t->shape);
    chebarb_options_init(t->opt);
    chebarb_minimax_init(t->res);
    CHECK_MSG(!chebarb_problem_set_str(t->problem, t->why, text), "%s: %s", text, t->why->message);
    chebarb_minimax_target_set_problem(t->target, t->problem, 0, 0);
}

void
fixture_clear(fixture * t)
{
    chebarb_problem_clear(t->problem);
    chebarb_minimax_target_clear(t->target);
    chebarb_minimax_shape_clear(t->shape);
    chebarb_options_clear(t->opt);
    chebarb_minimax_clear(t->res);
}

void
fixture_powers(fixture * t, slong first, slong step, slong last, const char * fixed)
{
    arb_expr_t p;

    arb_expr_init(p);
    for (slong k = first; k <= last; k += step)
        chebarb_minimax_shape_append_power(t->shape, k);
    CHECK(!arb_expr_set_str(p, NULL, fixed, "x") && arb_expr_get_fmpq_poly(t->shape->fixed, p));
    arb_expr_clear(p);
}

void
fixture_format(fixture * t, const char * name)
{
    chebarb_minimax_format_t format;

    CHECK(!chebarb_minimax_format_set_str(format, NULL, name));
    chebarb_minimax_shape_append_format(t->shape, format);
}

chebarb_status
fixture_run(fixture * t)
{
    if (t->problem->num_candidates > 0)
        return chebarb_minimax_check(t->res, t->why, t->target, t->problem->candidates, t->shape,
                                     t->opt);
    return chebarb_minimax_fit(t->res, t->why, t->target, t->shape, t->opt);
}

void
fixture_prove(fixture * t)
{
    CHECK_MSG(!fixture_run(t), "%s: %s", t->problem->text, t->why->message);
    CHECK_MSG(!t->res->missed, "%s: %s", t->problem->text, t->res->shortfall->message);
    if (t->problem->is_explicit && t->res->pieces->rational)
        CHECK_MSG(test_minimax_seen(t->res, t->target->f, t->target->weight) >=
                      0.99 * mag_get_d(t->res->bound),
                  "%s", t->problem->text);
}

void
fixture_refuse(fixture * t, chebarb_cause cause, const char * words)
{
    CHECK_MSG(fixture_run(t) != CHEBARB_SUCCESS, "%s", t->problem->text);
    CHECK_MSG(t->why->cause == cause && strstr(t->why->message, words) != NULL, "%s: %s",
              t->problem->text, t->why->message);
}
