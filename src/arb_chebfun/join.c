#include <math.h>
#include "arb_chebfun/internal.h"

/* A series that has not converged by this many times the wanted length is as good as it gets. */
#define OVERSAMPLING 8
#define FIRST_NODES 16
#define AMPLE_NODES 256

chebarb_status
arb_chebfun_join(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, slong len,
                 const mag_t enough, double ratio, slong prec, const chebarb_job_struct * job)
{
    slong most = FLINT_MAX(AMPLE_NODES, OVERSAMPLING * len / 2), n = FIRST_NODES;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebpoly_t series;
    mag_t top, noise, expected;

    arb_chebpoly_init(series);
    mag_init(top);
    mag_init(noise);
    mag_init(expected);
    arb_chebfun_get_bound(noise, f);
    mag_mul_2exp_si(noise, noise, -4);
    mag_max(noise, noise, enough);
    for (double least = fmin(arb_chebfun_resolution(f, noise), (double) len); (double) n < least;)
        n *= 2;
    for (;; n *= 2)
    {
        if (job != NULL && (status = chebarb_job_tick(job, "joining the pieces", n, 0)))
            break;
        arb_chebfun_interpolate(series, top, f, n, prec);
        arb_chebfun_tail_l1(expected, series, len);
        mag_mul_2exp_si(expected, expected, -3);
        mag_add(expected, expected, noise);
        if (n < most && mag_cmp(top, expected) > 0)
            continue;
        arb_chebfun_head(res->poly, series,
                         FLINT_MIN(len, arb_chebfun_chop_length(series, enough)));
        arb_chebfun_certify(res, lower, f, ratio, prec);

        /* An error far above what the samples show means that they have missed something. */
        mag_mul_2exp_si(expected, expected, 6);
        if (n >= most || mag_cmp(res->err_sup, expected) <= 0)
            break;
    }
    arb_chebpoly_clear(series);
    mag_clear(top);
    mag_clear(noise);
    mag_clear(expected);
    return status;
}
