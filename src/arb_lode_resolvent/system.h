/* A problem as a first-order system L Y' = A Y + g. The state Y lists each unknown's derivatives
   below its order. The row of an unknown's last component holds the equation of the same index;
   each other row says that a component's derivative is the next component. */

#ifndef CHEBARB_RESOLVENT_SYSTEM_H
#define CHEBARB_RESOLVENT_SYSTEM_H

#include "arb_lode/internal.h"
#include "breaks/internal.h"

typedef struct system_struct
{
    arb_lode_t ode;
    slong p;
    slong * first; /* unknown j is the components from first[j] to first[j + 1] - 1 */
    slong * units; /* by component: the scale that a piece without a parent starts with */
    /* Each equation is multiplied by its multiplier, which clears its denominators if it is not 1;
       the terms' coefficients are the products, and the right-hand sides are not. */
    arb_expr_struct * multipliers;
    int has_radii;    /* in the equations for which the pieces were chosen */
    int uncertain;    /* they are felt, so overestimates must be kept small */
    slong pole_depth; /* if not 0, a singular point lies 2^-this of the interval beyond an end */
    const chebarb_job_struct * job; /* the call in progress, for its limits; or NULL */
    int all_plain;                  /* every mode is resolved, however fast */
    /* The breaks of the data, and the system on each piece between them; see parts.h. */
    breaks_t breaks;
    struct system_struct * parts;
    slong parts_prec;  /* the precision that they suit; 0 if they are yet to be found */
    slong least_depth; /* as a request's depth */
} system_struct;

typedef system_struct system_t[1];

/* Polynomial coefficients up to this degree are kept exact. */
#define EXACT_DEGREE 64

/* Copies the problem, which need not be well formed. */
void resolvent_system_init(system_t sys, const arb_lode_t ode);
void resolvent_system_clear(system_t sys);
/* Completes the system, once its problem is verified. */
void resolvent_system_prepare(system_t sys);
/* The point at which the conditions fix the state, if they are of that kind; else NULL. */
const arb_expr_struct * resolvent_system_origin(const system_t sys);
void resolvent_forget_parts(system_t sys);

static inline slong
system_row(const system_t sys, slong equation)
{
    return sys->first[equation + 1] - 1;
}

/* Whether a derivative of an unknown is its highest, and so a slope of the state and not a value.
 */
static inline int
system_is_top(const system_t sys, slong unknown, slong derivative)
{
    return sys->first[unknown] + derivative == sys->first[unknown + 1];
}

/* The component of which that derivative is the value or the slope. */
static inline slong
system_component(const system_t sys, slong unknown, slong derivative)
{
    return sys->first[unknown] + derivative - system_is_top(sys, unknown, derivative);
}

#endif
