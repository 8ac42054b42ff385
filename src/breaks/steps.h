/* The steps of locating breaks. A switch is a node that changes its formula where one argument
   passes a level: 0, or for floor any integer. */

#ifndef CHEBARB_BREAKS_STEPS_H
#define CHEBARB_BREAKS_STEPS_H

#include "breaks/internal.h"

/* Polynomials up to this degree are expanded, to see whether they are constant or alike. */
#define BREAKS_MAX_DEGREE 64

typedef struct
{
    const arb_expr_struct *a, *b;
    slong bits, prec;
    slong budget; /* the cells that may still be examined */
    int failed;   /* the search is given up */
    chebarb_status status;
    const chebarb_job_struct * job;
} breaks_search;

/* Closed spans of shares: number i runs from ends[2 i] to ends[2 i + 1]. */
typedef struct
{
    fmpq * ends;
    slong length, alloc;
} breaks_cuts;

/* switch.c */

int breaks_is_switch(const expr_node * node);
/* How many of the switch's levels the ball may hold, or 2 for more than one. If there is just one,
   it is put in `level`. */
int breaks_count_levels(fmpz_t level, const expr_node * node, const arb_t u, slong prec);
/* The switch's formula wherever its argument, args[0], is on the same side of every level as the
   ball u is; u may also be exactly a level. Returns 0 if u does not settle that. */
int breaks_branch(arb_expr_t res, const expr_node * node, const arb_expr_struct * args,
                  const arb_t u, slong prec);

/* confine.c: the same function, with branches that are also defined a little beyond their place. */
void breaks_confine(arb_expr_t res, const arb_expr_t f);

/* cuts.c */

void breaks_cuts_clear(breaks_cuts * cuts);
/* Adds spans outside which the switch's argument is, between lo and hi, defined and at no level. */
void breaks_isolate(breaks_cuts * cuts, breaks_search * search, const expr_node * node,
                    const fmpq_t lo, const fmpq_t hi);
/* Sorts the spans, and unites those that meet. */
void breaks_cuts_merge(breaks_cuts * cuts);

/* continuity.c: sets may_jump in each part. */
void breaks_mark_jumps(breaks_t breaks, const arb_expr_struct * f, const breaks_search * search);

#endif
