#include "sturm/shooting.h"

chebarb_status
chebarb_sturm_eigenfunctions(chebarb_spectrum_t res, chebarb_reason_t why,
                             const chebarb_eigen_t problem, slong first, slong last,
                             const arb_expr_struct * window, const chebarb_options_t opt)
{
    (void) res, (void) problem, (void) first, (void) last, (void) window, (void) opt;
    return chebarb_fail(why, CHEBARB_CAUSE_METHOD, "eigenfunctions are not supported");
}
