/* An eigenfunction from a table; see doc/proofs/sturm.rst, "eigenfunctions". */

#ifndef CHEBARB_STURM_MODE_H
#define CHEBARB_STURM_MODE_H

#include "sturm/shooting.h"

/* y, z, and their derivatives in x */
enum
{
    STURM_Y,
    STURM_Z,
    STURM_DY,
    STURM_DZ,
    STURM_CURVES
};

typedef struct
{
    const sturm_table * table;
    arb_t lambda, mu;
    arb_ptr states;                /* y and z where each piece starts, and where the last ends */
    sturm_series * series;         /* y and z / 2^scale on each piece */
    arb_chebmodel_struct * curves; /* for each piece; only the first `num_curves` are set */
    int num_curves;
    arb_t factor; /* it makes the norm 1 */
} sturm_mode;

/* Sets the states, in some positive multiple. Returns 0 if the table is not accurate enough. */
int sturm_mode_set_states(sturm_mode * mode);
void sturm_mode_set_curves(sturm_mode * mode);
/* `unit` is a size of lambda that suits the problem. Returns 0 if the table is not accurate enough.
 */
int sturm_mode_set_factor(sturm_mode * mode, const mag_t unit);
/* One curve on the form's [a, b]. Its remainder is infinite where nothing is known. */
void sturm_mode_get_chebfun(arb_chebfun_t res, const sturm_mode * mode, int curve);

#endif
