/* A result says which goal it misses, and why. */

#include "rig.h"

static void
expect(rig * r, chebarb_goal_status missed, chebarb_cause cause)
{
    CHECK(rig_drive(r, NULL) == CHEBARB_SUCCESS);

    const chebarb_function_struct * f = r->res->functions;

    CHECK_MSG(f->missed == missed, "%d: %s", (int) f->missed, f->shortfall->message);
    CHECK_MSG(f->shortfall->cause == cause, "%s", f->shortfall->message);
    rig_check(r, 0, missed == CHEBARB_GOAL_MET ? 1.1 : 0);
    rig_clear(r);
}

TEST(shortfall)
{
    rig r;

    rig_init(&r, "exp(x)");
    expect(&r, CHEBARB_GOAL_MET, CHEBARB_CAUSE_NONE);

    rig_init(&r, "exp(x)");
    r.opt->degree = test_randrange(state, 2, 40);
    expect(&r, CHEBARB_GOAL_MET, CHEBARB_CAUSE_NONE);

    /* Uncertain data hide the default accuracy, and the error at a degree. */
    for (int by_degree = 0; by_degree < 2; by_degree++)
    {
        rig_init(&r, "exp(x)");
        r.floor = 1e-6;
        r.final = CHEBARB_FINAL_DATA;
        r.opt->degree = by_degree ? 20 : -1;
        expect(&r, by_degree ? CHEBARB_MISSED_RATIO : CHEBARB_MISSED_ACCURACY,
               CHEBARB_CAUSE_UNCERTAIN);
    }

    /* The function is lost in its remainder. */
    rig_init(&r, "1e-30*exp(x)");
    r.floor = 1e-6;
    r.final = CHEBARB_FINAL_LIMIT;
    expect(&r, CHEBARB_MISSED_ACCURACY, CHEBARB_CAUSE_LIMIT);

    rig_init(&r, "exp(x)");
    r.opt->degree = 100;
    r.opt->max_prec = 200;
    expect(&r, CHEBARB_MISSED_ACCURACY, CHEBARB_CAUSE_LIMIT);

    rig_init(&r, "exp(x)");
    r.opt->degree = r.opt->piecewise = 1;
    r.opt->max_pieces = 20;
    expect(&r, CHEBARB_MISSED_ACCURACY, CHEBARB_CAUSE_LIMIT);
}
