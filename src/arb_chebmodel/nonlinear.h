/* What division, the square root and composition share. */

#ifndef CHEBARB_CHEBMODEL_NONLINEAR_H
#define CHEBARB_CHEBMODEL_NONLINEAR_H

#include "arb_chebmodel/internal.h"

/* How closely sup norms in remainders are bounded. */
#define CHEBMODEL_SUP_RATIO 1.02

/* About log2(x), clamped to [0, most]. */
static inline slong
chebmodel_log2(const mag_t x, slong most)
{
    if (mag_cmp_2exp_si(x, 0) <= 0)
        return 0;
    return mag_cmp_2exp_si(x, most) >= 0 ? most : fmpz_get_si(MAG_EXPREF(x));
}

/* The most nodes spent on a result of at most len coefficients, from operands of this length. */
slong chebmodel_node_limit(slong len, slong operand_length);
chebarb_status chebmodel_fail_length(chebarb_reason_t why, const char * what, slong limit);

/* g(f), for the function of this name. */
chebarb_status chebmodel_apply(arb_chebmodel_t res, chebarb_reason_t why, const char * name,
                               const arb_chebmodel_t f, slong len, slong prec);

/* Keeps len coefficients, given the l1 norm of the others. */
void chebmodel_drop_tail(arb_chebmodel_t res, const arb_chebmodel_t f, slong len, const mag_t tail);
/* Drops the coefficients that are small beside the remainder or beside 2^-prec of f, and those from
   len on if len is positive. */
void chebmodel_shorten(arb_chebmodel_t f, slong len, slong prec);

/* A guess is good enough once its tail is below `noise`, below 2^-bits of its norm, or, if len is
   positive, far below its coefficients from len on. */
typedef struct
{
    mag_t noise;
    slong bits, len, max_nodes, prec;
} chebmodel_goal;

typedef void (*chebmodel_pointwise)(arb_t res, const arb_t x, const arb_t y, slong prec);

/* Sets res to an exact polynomial near op(p, q), proving nothing; returns whether it met the goal.
 */
int chebmodel_guess(arb_chebmodel_t res, chebmodel_pointwise op, const arb_chebpoly_t p,
                    const arb_chebpoly_t q, const chebmodel_goal * goal);
/* Sets w to an exact polynomial with w g near 1, given the bits that g's variation spans, and
   `defect` to 1 - w g. If no such polynomial is within the limit, the defect is large. */
void chebmodel_inverse_defect(arb_chebmodel_t w, arb_chebmodel_t defect, const arb_chebmodel_t g,
                              slong span_bits, slong max_nodes);

/* Each takes any polynomial with no remainders, and sets them so that it holds f / g or sqrt(f).
   They trust only that |g| >= gap > 0, or that f >= gap. */
void chebmodel_validate_quotient(arb_chebmodel_t h, const arb_chebmodel_t f,
                                 const arb_chebmodel_t g, const mag_t gap, slong span_bits,
                                 const chebmodel_goal * goal);
void chebmodel_validate_root(arb_chebmodel_t s, const arb_chebmodel_t f, const mag_t gap,
                             slong span_bits, const chebmodel_goal * goal);

#endif
