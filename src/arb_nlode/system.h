/* A problem as its linear part, which goes to the linear solver as it is, and its cores, which are
   linearised at each Newton step; see doc/proofs/nonlinear.rst, "the problem". */

#ifndef CHEBARB_NLODE_SYSTEM_H
#define CHEBARB_NLODE_SYSTEM_H

#include "arb_nlode/program.h"
#include "chebarb/arb_nlode.h"

/* A derivative of an unknown: a function in the equations, its value at a point in a condition. */
typedef struct
{
    slong unknown, derivative;
    arb_expr_t point;
    int is_active; /* some core depends on it */
    int is_needed; /* in the jet: the linear solver must return it */
} nlode_input;

/* The term coefficient(x) f(x, inputs) of one relation. */
typedef struct
{
    slong row;
    arb_expr_t coefficient, f;
} nlode_core;

/* The equations, or the conditions. In their expressions, variable i + 1 is input i. */
typedef struct
{
    int are_conditions;
    nlode_input * inputs;
    arb_expr_struct * residuals;
    nlode_core * cores;
    slong num_inputs, num_rows, num_cores;
    nlode_program_t program; /* of the cores' functions */
} nlode_relations;

/* The unknowns are the problem's functions, then its constants, whose derivatives vanish, then a
   primitive for each integral. The equations' inputs are the jet: each unknown's derivatives up to
   its order. */
typedef struct
{
    const arb_nlode_struct * ode;
    slong unknowns;
    slong * first; /* unknown j is the inputs from first[j] to first[j + 1] - 1 */
    nlode_relations equations, conditions;
    arb_lode_t linear; /* all terms but the cores */
    arb_lode_t shape;  /* the same, with stand-ins for the linearised cores and their values */
    const arb_expr_struct * start; /* the point of an initial value problem, or NULL */
    int is_uncertain, is_singular;
} nlode_system;

/* Initialises sys, whether or not it fails. The problem must outlive it. */
chebarb_status nlode_system_init(nlode_system * sys, chebarb_reason_t why, const arb_nlode_t ode);
void nlode_system_clear(nlode_system * sys);

static inline slong
nlode_order(const nlode_system * sys, slong unknown)
{
    return sys->first[unknown + 1] - sys->first[unknown] - 1;
}

/* The input's place in the jet. */
static inline slong
nlode_slot(const nlode_system * sys, const nlode_input * input)
{
    return sys->first[input->unknown] + input->derivative;
}

/* Marks a function of the jet as needed. */
static inline void
nlode_need(nlode_system * sys, slong unknown, slong derivative)
{
    sys->equations.inputs[sys->first[unknown] + derivative].is_needed = 1;
}

/* branches.c: gives kinks to the choices in f whose branches visibly meet. */
void nlode_join_branches(arb_expr_t f);

/* slopes.c: as arb_lode_verify_slopes, for jumps inside the cores. */
chebarb_status nlode_verify_slopes(const nlode_system * sys, const chebarb_job_t job);

/* split.c */

/* Adds to one relation of ode the term coefficient factor input; factor may be NULL. */
void nlode_add_term(arb_lode_t ode, const nlode_relations * relations, slong row, slong input,
                    const arb_expr_t coefficient, const arb_chebfun_struct * factor);
/* Adds the residuals' linear and known terms to `linear`, and compiles the others as cores. */
chebarb_status nlode_split(nlode_relations * relations, arb_lode_t linear, chebarb_reason_t why);

#endif
