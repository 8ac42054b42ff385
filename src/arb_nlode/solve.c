#include "arb_nlode/newton.h"

chebarb_status
arb_nlode_solve(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
                const chebarb_options_t opt)
{
    return nlode_answer(res, why, ode, NULL, ARB_LODE_NO_CANDIDATES, opt);
}
