/* Where to cut stiff pieces, so that plain ones resolve the solution's layers. */

#ifndef CHEBARB_RESOLVENT_LAYERS_H
#define CHEBARB_RESOLVENT_LAYERS_H

#include "arb_lode_resolvent/resolvent.h"

/* Each sets cuts[k] for every piece k, and returns whether it cuts any. */

/* Cuts where the latest solution has a fast mode of more than 2^-bits of its size. */
int resolvent_guess_layers(cuts_struct * cuts, const resolvent_t state, slong bits);
/* Cuts as if there were layers at both ends of the interval. */
int resolvent_guess_end_layers(cuts_struct * cuts, const resolvent_t state, slong bits);

#endif
