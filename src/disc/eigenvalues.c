#include "disc/disc.h"

chebarb_status
chebarb_disc_eigenvalues(chebarb_spectrum_t res, chebarb_reason_t why,
                         const chebarb_eigen_t problem, const acb_expr_t centre,
                         const arb_expr_struct * radius, const chebarb_options_t opt)
{
    return disc_find(res, why, problem, centre, radius, 0, opt);
}
