/* One attempt to validate the operator on a piece, and what to do with the piece if it fails. */

#ifndef CHEBARB_RESOLVENT_ATTEMPT_H
#define CHEBARB_RESOLVENT_ATTEMPT_H

#include "arb_lode_resolvent/piece.h"

typedef enum
{
    ATTEMPT_PROVED,
    ATTEMPT_SCREENED, /* it holds no singularity; the proof is still to come */
    ATTEMPT_SPLIT,
    ATTEMPT_ROUGH /* to be split too, and it may hold a singularity */
} attempt_outcome;

typedef struct
{
    piece_struct * piece;
    attempt_outcome outcome;
    slong parts;               /* to split it into */
    chebarb_reason_t obstacle; /* why it is split: the refusal, if splitting does not end */
} attempt_struct;

/* The most coefficients that one entry of phi may have, on all pieces together. */
double resolvent_length_limit(const system_t sys, const chebarb_job_t job);

/* screen.c */

/* Encloses m in double, to 2^-56 of 2^e; or of each entry, for e = OWN_SIZE. */
#define OWN_SIZE WORD_MIN
void resolvent_convert(chebd_struct * res, const chebfix_struct * m, slong p, slong e);

/* Each returns 0, with the attempt's outcome and obstacle set, if the piece is rough. */
int resolvent_screen_operator(attempt_struct * attempt, const system_t sys, slong prec);
int resolvent_screen_data(attempt_struct * attempt, const system_t sys, slong prec);
/* Only loads the functions and looks at the leading coefficients. */
void resolvent_screen(attempt_struct * attempt, const system_t sys, slong prec);

/* attempt.c: fails only if the whole problem must be refused. */
chebarb_status resolvent_attempt(attempt_struct * attempt, const system_t sys, slong prec,
                                 const chebarb_job_t job);

#endif
