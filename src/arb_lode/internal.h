/* What the validators share about a problem that arb_lode_verify has accepted. */

#ifndef CHEBARB_ARB_LODE_INTERNAL_H
#define CHEBARB_ARB_LODE_INTERNAL_H

#include "arb_expr_plan/internal.h"
#include "chebarb/arb_lode.h"
#include "driver/internal.h"
#include "germ/internal.h"

/* One model on the whole interval resolves a leading coefficient only down to 2^-prec of its size.
   A method that divides by such a model adds up to this many bits to part it from 0. */
#define ARB_LODE_SPAN_LIMIT 512

/* The extra bits to try next, or 0 at the limit. */
static inline slong
arb_lode_wider_span(slong bits)
{
    return bits >= ARB_LODE_SPAN_LIMIT ? 0 : FLINT_MIN(4 * bits + FLINT_BITS, ARB_LODE_SPAN_LIMIT);
}

/* About the bits by which f falls below its size, from a model of its reciprocal. A product with
   that model loses twice as many. */
slong arb_lode_span_bits(const arb_chebpoly_t f, const arb_chebmodel_t inverse);

/* Makes room for one more entry, in an array whose capacity is a power of two. */
void * arb_lode_grown(void * array, slong length, size_t size);
/* A new handle on f's graph. Handles are taken before arrays move, as f may lie in one. */
arb_expr_struct arb_lode_shared(const arb_expr_t f);

/* Each appends a copy. */
void _arb_lode_append_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                           const arb_expr_t coefficient, const arb_chebfun_struct * factor);
void arb_lode_append_term(arb_lode_t ode, const arb_lode_term_struct * term);
void arb_lode_append_probe(arb_lode_t ode, const arb_lode_probe_struct * probe);
void arb_lode_remove_rhs(arb_lode_t ode, slong equation);
void arb_lode_remove_conditions(arb_lode_t ode);
/* Takes all the right-hand sides and values from a problem of the same shape. */
void arb_lode_set_data(arb_lode_t ode, const arb_lode_t data);

/* Encloses b - a. */
void arb_lode_length(arb_t res, const arb_lode_t ode, slong prec);

/* The precision at which points are accurate to 2^-prec of the interval's length. */
slong arb_lode_end_prec(const arb_lode_t ode, slong prec);

/* About -log2(hi - lo). */
slong arb_lode_depth(const fmpq_t lo, const fmpq_t hi);

/* Encloses a point's share of the interval, exactly if that is visibly 0, 1 or dyadic. */
void arb_lode_share_of(arb_t res, const arb_lode_t ode, const arb_expr_t point, slong prec);

/* Models a term's coefficient, factor included, between two shares; as arb_chebmodel_set_expr.
   Derivatives are still with respect to x: nothing is rescaled. */
chebarb_status arb_lode_term_model(arb_chebmodel_t res, chebarb_reason_t why, const arb_lode_t ode,
                                   const arb_lode_term_struct * term, const fmpq_t lo,
                                   const fmpq_t hi, slong max_len, slong prec);

/* Multiplies res by the factor's part between two shares. Returns 0 if that spans a rough break,
   and so has a wide remainder. */
int arb_lode_apply_factor(arb_chebmodel_t res, const arb_chebfun_t factor, const fmpq_t lo,
                          const fmpq_t hi, slong prec);

/* Singular ends; side is 0 for a and 1 for b */

/* Expands f from that end into the interval, with more terms if all of these cancel. */
void arb_lode_expand_at(germ_expansion * res, const arb_lode_t ode, int side, const arb_expr_t f,
                        const mag_t radius, slong terms, slong prec);
/* The power of the distance that f behaves like. If it returns 0 there is none: then res is
   positive if f tends to 0, negative if f is unbounded, and 0 if neither is shown. */
int arb_lode_power_at(fmpq_t res, const arb_lode_t ode, int side, const arb_expr_t f);
/* Whether a function is unbounded there, or all of one equation's leading coefficients vanish. */
int arb_lode_is_singular_at(const arb_lode_t ode, int side);

static inline int
arb_lode_has_singular_end(const arb_lode_t ode)
{
    return arb_lode_is_singular_at(ode, 0) || arb_lode_is_singular_at(ode, 1);
}

/* arb_lode_verify takes any number of conditions if an end is singular. The first of these then
   insists on as many as the orders add up to, and the second does both. */
chebarb_status arb_lode_verify_count(chebarb_reason_t why, const arb_lode_t ode);
chebarb_status arb_lode_verify_regular(chebarb_reason_t why, const arb_lode_t ode);

/* The one point at which every condition is taken, or NULL. */
const arb_expr_struct * arb_lode_initial_point(const arb_lode_t ode);

/* About the bits to which all but the conditions' values are known. A model counts by the size of
   its error, and any other radius gives 0; WORD_MAX means exact. */
slong arb_lode_accuracy_bits(const arb_lode_t ode);
/* The same for the equations' terms alone. */
slong arb_lode_terms_accuracy_bits(const arb_lode_t ode);
/* Whether radii enter anything but the right-hand sides and values; anything at all. */
int arb_lode_operator_is_uncertain(const arb_lode_t ode);
int arb_lode_is_uncertain(const arb_lode_t ode);

/* Whether the term has its unknown's highest derivative. */
int arb_lode_is_top(const arb_lode_t ode, const arb_lode_term_struct * term);
/* Marks the equations that are solved together for an unknown's highest derivative. */
void arb_lode_mark_determining(char * equations, const arb_lode_t ode, slong unknown);
/* Fails if a condition takes a highest derivative at an inner point where it may not exist. */
chebarb_status arb_lode_verify_slopes(const arb_lode_t ode, const chebarb_job_t job);

/* Appends a function to res, with what the conditions say of its zeros at the ends. */
void arb_lode_list_function(chebarb_result_t res, const arb_lode_t ode, slong unknown,
                            slong derivative);

#define ARB_LODE_NO_CANDIDATES WORD(-1)

/* Starts the job, verifies the problem, and lists in res the functions wanted: those of the
   candidates, unless count is ARB_LODE_NO_CANDIDATES. */
chebarb_status arb_lode_begin(chebarb_result_t res, chebarb_job_t job, chebarb_reason_t why,
                              const arb_lode_t ode, const chebarb_candidate_struct * candidates,
                              slong count, const chebarb_options_t opt);

/* A validator behind the driver. res already lists the functions wanted, each a derivative of an
   unknown up to its order; candidates is NULL or has one for each. */
chebarb_status arb_lode_resolvent_drive(chebarb_result_t res, const arb_lode_t ode,
                                        const chebarb_candidate_struct * candidates,
                                        const chebarb_job_t job);
chebarb_status arb_lode_galerkin_drive(chebarb_result_t res, const arb_lode_t ode,
                                       const chebarb_candidate_struct * candidates,
                                       const chebarb_job_t job);
chebarb_status arb_lode_picard_drive(chebarb_result_t res, const arb_lode_t ode,
                                     const chebarb_candidate_struct * candidates,
                                     const chebarb_job_t job);

#endif
