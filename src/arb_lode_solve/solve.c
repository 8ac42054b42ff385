#include "arb_lode_solve/internal.h"

chebarb_status
arb_lode_solve(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
               const chebarb_options_t opt)
{
    return arb_lode_dispatch(res, why, ode, NULL, ARB_LODE_NO_CANDIDATES, opt);
}
