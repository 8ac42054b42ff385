/* What the validators share about a problem that arb_lode_verify has accepted. */

#ifndef CHEBARB_LODE_H
#define CHEBARB_LODE_H

#include "chebarb/arb_lode.h"
#include "result/driver.h"

/* Encloses the point at a share of the interval. */
void arb_lode_point_at(arb_t res, const arb_lode_t ode, const fmpq_t share, slong prec);

/* Encloses a point's share of the interval, exactly if that is visibly 0, 1 or dyadic. */
void arb_lode_share_of(arb_t res, const arb_lode_t ode, const arb_expr_t point, slong prec);

/* Models a term's coefficient, factor included, between two shares; as arb_chebmodel_set_expr.
   Derivatives are still with respect to x: nothing is rescaled. */
chebarb_status arb_lode_term_model(arb_chebmodel_t res, chebarb_reason_t why, const arb_lode_t ode,
                                   const arb_lode_term_struct * term, const fmpq_t lo,
                                   const fmpq_t hi, slong max_len, slong prec);

/* The one point at which every condition is taken, or NULL. */
const arb_expr_struct * arb_lode_initial_point(const arb_lode_t ode);

/* Whether the equations or the conditions' probes, or else anything at all, depend on radii. */
int arb_lode_operator_is_uncertain(const arb_lode_t ode);
int arb_lode_is_uncertain(const arb_lode_t ode);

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
