/* How short the end piece should be. */

#include <math.h>
#include "arb_lode_end/guess/guess.h"

/* Each term of the series should gain about this many bits, and costs the regular problem one
   piece. Found by timing Bessel's and Legendre's equations. */
#define BITS_A_TERM 4
#define MOST_TERMS 200

/* The least power of xi that the polynomials miss, relative to their own. */
static double
missed_power(const end_t end, slong terms, slong derivative)
{
    const shape_struct * shape = end->shape;
    double power = fmin((double) terms, (double) shape->rough / END_UNIT);

    if (shape->fast > 0)
        power =
            fmin(power, arf_get_d(arb_midref(acb_realref(shape->frame->diagonal + shape->fast - 1)),
                                  ARF_RND_NEAR));
    return fmax(power - (double) derivative, 1.0 / END_UNIT);
}

/* Whether the particular solution's remainder is under 1, which fast data prevent on a long span.
 */
static int
has_settled(const end_t end)
{
    const slong p = end->shape->form->p;
    int settled = 1;

    for (slong i = p; i < 2 * p; i++)
        settled &= mag_cmp_2exp_si(end->curves[i].err, 0) < 0;
    return settled;
}

/* Returns the first of a rising sequence of depths at which the enclosure settles, or 0. */
static slong
descend(slong * terms, end_t end, slong depth, slong len, const chebarb_job_t job)
{
    for (; depth <= END_DEPTH_LIMIT && !chebarb_job_expired(job); depth += 1 + depth / 3)
        if ((*terms = end_enclose(end, depth, len)) > 0 && has_settled(end))
            return depth;
    return 0;
}

slong
end_search(end_t end, slong least, slong derivative, slong bits, const chebarb_job_t job)
{
    const slong len = FLINT_MIN(bits / BITS_A_TERM, MOST_TERMS) + end->shape->order + 2;
    slong terms = 0, depth = descend(&terms, end, least, len, job);

    if (depth > 0)
    {
        const slong more = (slong) ceil((double) bits / missed_power(end, terms, derivative));

        depth = descend(&terms, end, depth + chebarb_spoiled_si(more, 0, 8), len, job);
    }
    return depth;
}
