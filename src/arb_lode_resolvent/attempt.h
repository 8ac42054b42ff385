/* One attempt to validate the operator on a piece, and what to do with the piece if it fails. */

#ifndef CHEBARB_RESOLVENT_ATTEMPT_H
#define CHEBARB_RESOLVENT_ATTEMPT_H

#include "arb_lode_resolvent/piece.h"

typedef struct
{
    piece_struct * piece;
    slong parts;               /* to split it into; 1 if it is proved */
    int rough;                 /* it may hold a singularity, so its parts should be tried first */
    chebarb_reason_t obstacle; /* why it is split: the refusal, if splitting does not end */
} attempt_struct;

/* Fails only if the whole problem must be refused. */
chebarb_status resolvent_attempt(attempt_struct * attempt, const system_t sys, slong prec,
                                 const chebarb_job_t job);

#endif
