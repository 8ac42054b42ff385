/* What the driver says of jumps. */

#include "driver/steps.h"

void
chebarb_widen_to_narrow_pieces(chebarb_function_struct * f, const chebarb_job_t job)
{
    mag_t whole;

    mag_init(whole);
    arb_chebfun_get_bound(whole, f->fun);
    if (f->fun->num_jumps > 0 && mag_cmp(whole, f->bound) > 0)
    {
        mag_set(f->bound, whole);
        if (!mag_is_zero(job->opt->tol) && mag_cmp(whole, job->opt->tol) > 0)
        {
            f->missed = CHEBARB_MISSED_ACCURACY;
            chebarb_fail(
                f->shortfall, CHEBARB_CAUSE_DOMAIN,
                "the tolerance holds everywhere but on the narrow pieces that hold a jump");
        }
    }
    mag_clear(whole);
}
