#include "arb_lode_resolvent/resolvent.h"
#include "chebarb/arb_lode_resolvent.h"

chebarb_status
arb_lode_resolvent_check(chebarb_result_t res, chebarb_reason_t why, arb_lode_resolvent_t op,
                         const chebarb_candidate_struct * candidates, slong count,
                         const chebarb_options_t opt)
{
    return resolvent_answer(res, why, op->state, candidates, FLINT_MAX(count, 0), opt);
}
