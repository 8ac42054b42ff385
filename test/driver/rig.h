/* The driver on a refiner whose shortcomings the test chooses. */

#ifndef CHEBARB_TEST_RIG_H
#define CHEBARB_TEST_RIG_H

#include "driver/internal.h"
#include "test.h"

/* Models of functions of x in [-1, 1], never better than was asked for: one coefficient is wrong by
   nearly the whole remainder. */
typedef struct
{
    const char * texts[2];  /* the true functions; the second may be NULL */
    const char * halves[2]; /* if set, what the first is on either side of the kink */
    double kink;            /* a break between pieces */
    slong pieces;           /* a power of two */
    slong bent;             /* the coefficient that is wrong */
    int side;               /* and in which direction */
    int in_radius;          /* the error is that coefficient's radius, not a remainder */
    double floor;           /* the least remainder, or 0 */
    int final;              /* what to report when the floor is reached */
    int lopsided;           /* only the first piece is given the error */
    slong failing_call;     /* the first call that fails, or 0 */
    slong calls;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
} rig;

void rig_init(rig * r, const char * text);
void rig_clear(rig * r);
chebarb_status rig_drive(rig * r, const chebarb_candidate_struct * candidates);

/* Checks function i's bounds against its error on a fine grid, and that their ratio is at most the
   given one, unless that is 0. */
void rig_check(const rig * r, slong i, double ratio);

#endif
