#include "arb_nlode/newton.h"

chebarb_status
arb_nlode_check(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
                const chebarb_candidate_struct * candidates, slong count,
                const chebarb_options_t opt)
{
    return nlode_answer(res, why, ode, candidates, FLINT_MAX(count, 0), opt);
}
