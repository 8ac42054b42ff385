/* The parts of the method. All work in the variable t of [-1, 1], and with derivatives in t. */

#ifndef CHEBARB_PICARD_H
#define CHEBARB_PICARD_H

#include "arb_lode/internal.h"
#include "base/bits.h"
#include "chebarb/arb_lode_picard.h"

#define PICARD_MAX_ORDER 50
#define PICARD_MAX_COEFF_DEGREE 200
/* The most bits by which the bound may multiply a residual. */
#define PICARD_MAX_GAIN_BITS 8192
#define PICARD_GUARD_BITS 32

/* The sum of a[i] y^(i) over i <= order is rhs; x is the interval's middle plus `half` t. */
typedef struct
{
    slong order;
    fmpq_poly_struct * a;
    fmpq_poly_t rhs;
    fmpq_t half;
} picard_equation;

void arb_lode_picard_equation_init(picard_equation * eq);
void arb_lode_picard_equation_clear(picard_equation * eq);
/* For an equation that has just been made. */
chebarb_status arb_lode_picard_equation_read(picard_equation * eq, chebarb_reason_t why,
                                             const arb_lode_t ode);
void arb_lode_picard_recurrence_set_equation(arb_lode_picard_recurrence_t rec,
                                             const picard_equation * eq);

/* An initial value problem, with its data as balls of one precision. */
typedef struct
{
    const arb_lode_struct * ode;
    picard_equation eq;
    arb_lode_picard_recurrence_t rec;
    int uncertain;
    slong prec;
    slong last_length; /* what the last guess needed, from which the next starts */
    arb_chebpoly_struct * a;
    arb_chebpoly_t rhs;
    arb_t start;
    arb_ptr values;
    mag_ptr basis;   /* entry which (order + 1) + k bounds derivative k of that solution */
    mag_t distance;  /* from the start to the farther end */
    mag_t gain;      /* bounds the highest derivative's error over the residual, in the sup norm */
    slong gain_bits; /* about log2 of the gain times the leading coefficient */
} picard_problem;

/* The problem must be cleared whatever the status. The ode has been verified, and must outlive it.
 */
chebarb_status arb_lode_picard_problem_init(picard_problem * p, chebarb_reason_t why,
                                            const arb_lode_t ode);
void arb_lode_picard_problem_clear(picard_problem * p);
chebarb_status arb_lode_picard_problem_set_prec(picard_problem * p, chebarb_reason_t why,
                                                slong prec);
/* Sets distance, gain and gain_bits; success proves that the leading coefficient has no zero. */
chebarb_status arb_lode_picard_problem_set_gain(picard_problem * p, chebarb_reason_t why);
/* Refuses a length and precision past the options' limits, or that need too much memory. */
chebarb_status arb_lode_picard_admit(const picard_problem * p, slong len, slong prec,
                                     const chebarb_job_t job);

/* Which solution is meant: the problem's own, or else the homogeneous one whose initial values are
   all 0 but for a 1 at this index. */
#define PICARD_GIVEN WORD(-1)

void arb_lode_picard_initial_value(arb_t res, const picard_problem * p, slong which, slong k);

/* Guesses len > reach coefficients, or sets *regular to 0 if the truncated system is singular. It
   fails only if the job is stopped. */
chebarb_status arb_lode_picard_backward(arb_chebpoly_t res, int * regular, const picard_problem * p,
                                        slong which, slong len, const chebarb_job_t job);

/* Models y[0..order] of the solution's derivatives, and the residual of their polynomials. */
typedef struct
{
    arb_chebmodel_struct * y;
    slong order;
    arb_chebpoly_t residual;
} picard_iterate;

void arb_lode_picard_iterate_init(picard_iterate * it, slong order);
void arb_lode_picard_iterate_clear(picard_iterate * it);
/* Proves the models that a guess of the solution, or of its highest derivative, leads to. */
void arb_lode_picard_iterate_start(picard_iterate * it, const picard_problem * p, slong which,
                                   const arb_chebpoly_t guess);
void arb_lode_picard_iterate_prove(picard_iterate * it, const picard_problem * p, slong which,
                                   const arb_chebpoly_t top);

/* Proves models within about tol or, if that is infinite, within 2^-bits of the solution's size. */
chebarb_status arb_lode_picard_solve(picard_iterate * it, picard_problem * p, slong which,
                                     const mag_t tol, slong bits, const chebarb_job_t job);
/* For an uncertain problem, bounds each derivative of each homogeneous solution. It changes the
   problem's precision. */
chebarb_status arb_lode_picard_bound_basis(picard_problem * p, const chebarb_job_t job);
/* How far the radii of the present initial values move derivative k. The models of PICARD_GIVEN
   leave this out: if the problem is uncertain, they are for the values' midpoints. */
void arb_lode_picard_spread(mag_t res, const picard_problem * p, slong k);

#endif
