/* Which goal a proved function misses, and why. No bound depends on this. */

#include "driver/steps.h"

/* Whether the bound is above 2^-53 of the function's size. */
static int
misses_default_accuracy(const chebarb_function_struct * f, const chebarb_outcome_struct * outcome)
{
    mag_t goal;

    mag_init(goal);
    mag_mul_2exp_si(goal, outcome->size, -CHEBARB_DEFAULT_BITS);

    const int missed = outcome->gave_way && mag_cmp(f->bound, goal) > 0;

    mag_clear(goal);
    return missed;
}

/* Sets the cause and the message: the goal, and then what stood in its way. */
static void
explain(chebarb_function_struct * f, const char * goal, const chebarb_outcome_struct * outcome,
        const char * otherwise)
{
    if (outcome->final == CHEBARB_FINAL_DATA)
        chebarb_fail(f->shortfall, CHEBARB_CAUSE_UNCERTAIN,
                     "%s, as the data are uncertain or the method can do no better", goal);
    else if (outcome->setback->cause != CHEBARB_CAUSE_NONE)
        chebarb_fail(f->shortfall, outcome->setback->cause, "%s: %s", goal,
                     outcome->setback->message);
    else if (outcome->final == CHEBARB_FINAL_LIMIT)
        chebarb_fail(f->shortfall, CHEBARB_CAUSE_LIMIT,
                     "%s, as the method can do no better within the work limits", goal);
    else
        chebarb_fail(f->shortfall, CHEBARB_CAUSE_LIMIT, "%s, as %s", goal, otherwise);
}

/* An answer that is exact but for rounding has no error to bound from below. */
static int
is_exact(const chebarb_outcome_struct * outcome)
{
    return outcome->looks_exact && outcome->final == 0 &&
           outcome->setback->cause == CHEBARB_CAUSE_NONE;
}

void
chebarb_note_shortfall(chebarb_function_struct * f, const chebarb_outcome_struct * outcome)
{
    f->missed = CHEBARB_MISSED_ACCURACY;
    if (misses_default_accuracy(f, outcome))
    {
        if (mag_is_zero(outcome->size))
            explain(f, "the function cannot be told from 0", outcome,
                    "it is 0 or smaller than the bound; give a tolerance to look further");
        else
            explain(f, "the bound is above 2^-53 of the function's size", outcome,
                    "it takes more pieces of this degree than the limit on the pieces allows");
    }
    else if (outcome->chopped && !outcome->looks_exact && outcome->final != CHEBARB_FINAL_DATA)
        explain(f, "a much smaller error may be possible at this degree", outcome,
                "finding it would cost too much; give a tolerance instead");
    else if (chebarb_function_misses_ratio(f, outcome->ratio) && !is_exact(outcome))
    {
        f->missed = CHEBARB_MISSED_RATIO;
        explain(f, "the error may be well below the bound", outcome,
                "it is too small to measure: the polynomial may be exact but for rounding");
    }
    else
        f->missed = CHEBARB_GOAL_MET;
}
