/* The accuracy that is worth asking of each piece while marching. */

#ifndef CHEBARB_RESOLVENT_DRIFT_H
#define CHEBARB_RESOLVENT_DRIFT_H

#include "arb_lode_resolvent/resolvent.h"

typedef struct
{
    const resolvent_struct * state;
    slong bits;
    /* By piece, as exponents in its scales: the size of a generic homogeneous solution, and the
       error inherited. NULL if every piece gets all the bits. */
    slong *growth, *error;
} drift_struct;

typedef drift_struct drift_t[1];

/* The state's coupling must be factored. */
void resolvent_drift_init(drift_t drift, const resolvent_t state, slong bits);
void resolvent_drift_clear(drift_t drift);
/* For piece k with this scaled starting state; its neighbour towards the start was asked before. */
slong resolvent_drift_bits(drift_t drift, slong k, arb_srcptr start);

#endif
