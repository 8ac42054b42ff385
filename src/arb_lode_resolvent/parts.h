/* A problem whose data have breaks is loaded part by part, each with its own smooth formulas; see
   doc/proofs/breaks.rst, "equations". */

#ifndef CHEBARB_RESOLVENT_PARTS_H
#define CHEBARB_RESOLVENT_PARTS_H

#include "arb_lode_resolvent/resolvent.h"

/* Makes sure of parts that suit the data and the precision; if they change, drops the pieces. */
chebarb_status resolvent_find_parts(resolvent_t state, slong prec, const chebarb_job_t job);
/* The piece that starts at a break which is exactly this point, or -1. */
slong resolvent_piece_starting_at(const resolvent_t state, const arb_expr_t point,
                                  const arb_t share, slong prec);
/* Whether the piece lies in a narrow part. */
int resolvent_is_narrow(const system_t sys, const piece_t piece);
/* Completes the models of an unknown's highest derivative: on narrow pieces, and with its jumps. */
void resolvent_add_jumps(arb_chebfun_t res, const resolvent_t state, slong unknown);

#endif
