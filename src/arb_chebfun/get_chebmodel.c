#include <math.h>
#include "arb_chebfun/internal.h"

/* One model of several pieces takes at most this many coefficients beyond twice their total. */
#define JOIN_LENGTH_LIMIT 65536
#define JOIN_RATIO 1.25
/* Short of that limit, it takes this many times the degree that the pieces' shapes call for. */
#define RESOLUTION_FACTOR 16
#define GUARD_BITS 16

static void
join_all(arb_chebmodel_t res, const arb_chebfun_t f, slong most, slong prec)
{
    mag_t lower, enough, noise;

    mag_init(lower);
    mag_init(enough);
    mag_init(noise);
    arb_chebfun_size(enough, f);
    mag_mul_2exp_si(enough, enough, -prec);
    arb_chebfun_get_bound(noise, f);
    mag_mul_2exp_si(noise, noise, -2);
    mag_max(enough, enough, noise);

    double extra = fmin(RESOLUTION_FACTOR * arb_chebfun_resolution(f, enough), JOIN_LENGTH_LIMIT);
    const slong len = FLINT_MIN(2 * arb_chebfun_total_length(f) + (slong) extra, most);

    arb_chebfun_join(res, lower, f, len, enough, JOIN_RATIO, prec + GUARD_BITS, NULL);
    mag_clear(lower);
    mag_clear(enough);
    mag_clear(noise);
}

void
arb_chebfun_join_between(arb_chebmodel_t res, const arb_chebfun_t f, const fmpq_t lo,
                         const fmpq_t hi, slong most, slong prec)
{
    arb_chebfun_t g;
    mag_t bound;

    arb_chebfun_init(g);
    mag_init(bound);
    arb_chebfun_restrict(g, f, lo, hi, prec);
    arb_chebfun_get_bound(bound, g);
    if (g->length == 1)
        arb_chebmodel_swap(res, g->pieces);
    else if (mag_is_finite(bound))
        join_all(res, g, most, prec);
    else
    {
        arb_chebmodel_zero(res);
        arb_chebmodel_add_error_sup(res, bound);
    }
    arb_chebfun_cover_jumps(res, bound, g, prec);
    arb_chebfun_clear(g);
    mag_clear(bound);
}

void
arb_chebfun_get_chebmodel(arb_chebmodel_t res, const arb_chebfun_t f, const fmpq_t lo,
                          const fmpq_t hi, slong prec)
{
    arb_chebfun_join_between(res, f, lo, hi, WORD_MAX, prec);
}
