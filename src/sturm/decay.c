/* Whether the principal solution tends to 0; see doc/proofs/sturm.rst, "conditions at such ends".
 */

#include <math.h>
#include "sturm/shooting.h"

/* The solution is compared with t^c, where c is 2^-this. */
#define RATE_BITS 40
#define DECAY_PREC 256

/* Whether the function is positive near the end, and does not tend to 0 if `stays` is set. */
static int
ends_positive(const sturm_end * end, int k, const arb_expr_struct * lambda, int stays)
{
    germ_expansion e;
    mag_t zero;

    mag_init(zero);

    const int holds = sturm_expand(&e, end, k, lambda, zero, DECAY_PREC) && e.f.length > 0 &&
                      arb_is_positive(e.f.terms->coefficient.ball) &&
                      !(stays && sturm_vanishes(&e));

    germ_expansion_clear(&e);
    return holds;
}

static int
decays(const sturm_end * end, const arb_expr_t lambda)
{
    /* It borrows the weight, and has Q + c (G - c) in place of Q. */
    sturm_end lifted = {.kind = end->kind, .f[STURM_END_WEIGHT] = end->f[STURM_END_WEIGHT]};
    arb_expr_struct * f = lifted.f + STURM_END_Q;
    arb_expr_t c = {{NULL}};

    arb_expr_set_d(c, ldexp(1, -RATE_BITS));
    arb_expr_sub(f, end->f + STURM_END_G, c);
    arb_expr_mul(f, f, c);
    arb_expr_add(f, f, end->f + STURM_END_Q);

    const int holds =
        ends_positive(end, STURM_END_G, NULL, 1) || ends_positive(&lifted, STURM_END_Q, lambda, 0);

    arb_expr_clear(f);
    arb_expr_clear(c);
    return holds;
}

chebarb_status
sturm_verify_decay(const sturm_form * form, const arb_expr_t lambda, const chebarb_job_t job)
{
    for (int side = 0; side < 2; side++)
        if (form->ends[side].must_vanish && !decays(form->ends + side, lambda))
            return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                                "no solution is proved to vanish at the %s end; leave that "
                                "condition out, and the smallest one is taken",
                                side ? "right" : "left");
    return CHEBARB_SUCCESS;
}
