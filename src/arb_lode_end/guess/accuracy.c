/* How many bits a request needs, and how many a solution lacks. */

#include "arb_chebfun/internal.h"
#include "arb_lode_end/guess/guess.h"
#include "base/bits.h"

#define LEAST_BITS 16

slong
end_guess_bits(const chebarb_request_struct * request, slong count)
{
    slong bits = LEAST_BITS;
    mag_t one;

    mag_init(one);
    mag_one(one);
    for (slong i = 0; i < count; i++)
        bits =
            FLINT_MAX(bits, mag_is_inf(request->tol + i)
                                ? request->bits
                                : chebarb_bits_between(one, request->tol + i, CHEBARB_PREC_LIMIT));
    mag_clear(one);
    return chebarb_spoiled_si(bits, LEAST_BITS, bits + LEAST_BITS);
}

slong
end_guess_lack(mag_t error, const chebarb_result_t res, const chebarb_request_struct * request)
{
    slong lack = 0;
    mag_t least, target, err;

    mag_init(least);
    mag_init(target);
    mag_init(err);

    /* A function that may be zero is measured against the others. */
    for (slong i = 0; i < res->length; i++)
    {
        arb_chebfun_size(target, res->functions[i].fine);
        mag_max(least, least, target);
    }
    mag_mul_2exp_si(least, least, -request->bits);
    for (slong i = 0; i < res->length; i++)
    {
        arb_chebfun_get_bound(err, res->functions[i].fine);
        arb_chebfun_size(target, res->functions[i].fine);
        mag_max(target, target, least);
        mag_mul_2exp_si(target, target, -request->bits);

        const slong excess = chebarb_excess_bits(
            err, mag_is_inf(request->tol + i) ? target : request->tol + i, CHEBARB_PREC_LIMIT);

        if (excess > lack)
        {
            lack = excess;
            mag_set(error, err);
        }
    }
    mag_clear(least);
    mag_clear(target);
    mag_clear(err);
    return lack;
}
