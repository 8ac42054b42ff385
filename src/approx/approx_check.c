#include "approx/refiner.h"
#include "chebarb/approx.h"

chebarb_status
chebarb_approx_check(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
                     const arb_expr_t a, const arb_expr_t b, const chebarb_candidate_t candidate,
                     const chebarb_options_t opt)
{
    if (candidate->unknown != 0 || candidate->derivative != 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "a candidate for an explicit function must be for the function itself");
    return chebarb_approx_run(res, why, f, a, b, candidate, opt);
}
