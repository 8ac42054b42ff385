#include <string.h>
#include "approx/trial.h"

static const struct
{
    const char *f, *a, *b;
    chebarb_cause cause;
    const char * words;
} cases[] = {
    {"x", "x", "1", CHEBARB_CAUSE_INPUT, "constants"},
    {"x", "1", "1", CHEBARB_CAUSE_INPUT, "empty"},
    {"x", "pi", "4*atan(1)", CHEBARB_CAUSE_INPUT, "empty"},
    {"x", "2", "1", CHEBARB_CAUSE_INPUT, "reversed"},
    {"x", "0", "log(-1)", CHEBARB_CAUSE_INPUT, "finite"},
    {"1/x", "-1", "1", CHEBARB_CAUSE_DOMAIN, "x = 0;"},
    {"1/x", "-1", "2", CHEBARB_CAUSE_DOMAIN, "x = 0;"},
    {"1e-80/(x-0.3)+x", "0", "1", CHEBARB_CAUSE_DOMAIN, "x = 0.3;"},
    {"1/(exp(x-1)-x)", "0", "3", CHEBARB_CAUSE_DOMAIN, "x = 1;"},
    {"tan(x)", "0", "2", CHEBARB_CAUSE_DOMAIN, "x = 1.5707963"},
    {"sqrt(1-x)", "0", "2", CHEBARB_CAUSE_DOMAIN, "x = 1;"},
    {"sqrt((x-1/4)^2-1e-40)", "0", "1", CHEBARB_CAUSE_DOMAIN, "x = 0.25;"},
    {"sin(1/x)", "0", "1", CHEBARB_CAUSE_DOMAIN, "x = 0;"},
    {"sqrt(sin(x))", "0", "pi+1e-100", CHEBARB_CAUSE_DOMAIN, "x = 3.14159"},
    {"exp(-1/x)", "-1", "1", CHEBARB_CAUSE_DOMAIN, "x = 0;"},
    {"exp(exp(exp(x)))", "0", "5", CHEBARB_CAUSE_LIMIT, "too fast"},
    {"exp(-exp(exp(x)))", "4", "5", CHEBARB_CAUSE_LIMIT, "too fast"},
    {"exp(1e15*x)", "0", "1", CHEBARB_CAUSE_LIMIT, "several pieces"},
    {"1/log(x)", "0", "1/2", CHEBARB_CAUSE_LIMIT, "best bound reached"},
    {"sin(1e12*x)", "0", "1", CHEBARB_CAUSE_LIMIT, "oscillates"},
    {"sin(1/x)", "1e-12", "1", CHEBARB_CAUSE_LIMIT, "oscillates"},
};

static int
cancel(void * param, const char * stage, slong done, slong total)
{
    (void) stage;
    (void) done;
    (void) total;
    return (*(slong *) param)-- == 0;
}

/* A single request to cancel is obeyed, whenever it comes. */
static void
check_cancelling(const char * f)
{
    for (slong ticks = 0, done = 0; !done; ticks++)
    {
        slong left = ticks;
        trial_t t;

        trial_init(t, f, "0", "1");
        t->opt->degree = 3;
        t->opt->progress = cancel;
        t->opt->progress_param = &left;
        done = !trial_run(t);
        CHECK_MSG(done ? ticks > 0 && left >= 0 : t->why->cause == CHEBARB_CAUSE_CANCELLED,
                  "%s after %d ticks", f, (int) ticks);
        trial_clear(t);
    }
}

TEST(refusal)
{
    trial_t t;

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        trial_init(t, cases[i].f, cases[i].a, cases[i].b);
        CHECK_MSG(trial_run(t) && t->why->cause == cases[i].cause &&
                      strstr(t->why->message, cases[i].words) != NULL,
                  "%s: %s", t->name, t->why->message);
        trial_clear(t);
    }
    check_cancelling("exp(x)");
    check_cancelling("abs(x-1/3)");

    trial_init(t, "abs(x-1/3)", "0", "1");
    t->opt->method = CHEBARB_METHOD_GALERKIN;
    CHECK(trial_run(t) == CHEBARB_INVALID);
    t->opt->method = CHEBARB_METHOD_ELLIPSE;
    t->opt->max_pieces = 5;
    CHECK(trial_run(t) == CHEBARB_UNPROVED && strstr(t->why->message, "pieces") != NULL);
    t->opt->max_prec = 100;
    mag_set_ui_2exp_si(t->opt->tol, 1, -200);
    CHECK(trial_run(t) == CHEBARB_UNPROVED && strstr(t->why->message, "bits") != NULL);
    trial_clear(t);
}
