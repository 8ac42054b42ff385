#include "arb_lode_solve/internal.h"

chebarb_status
arb_lode_check(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
               const chebarb_candidate_struct * candidates, slong count,
               const chebarb_options_t opt)
{
    return arb_lode_dispatch(res, why, ode, candidates, FLINT_MAX(count, 0), opt);
}
