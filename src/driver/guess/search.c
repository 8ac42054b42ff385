/* Guesses the accuracy at which an error will stand out of the remainder. */

#include <math.h>
#include "driver/steps.h"
#include "base/spoil.h"

/* What looks like a polynomial is given these many more bits, in turn, to show otherwise. */
static const slong idle_bits[] = {128, 512};
#define IDLE_ROUNDS 2
/* The second of these rounds is only for functions of at most this many pieces. */
#define IDLE_PIECES 4
/* One round multiplies the bits by at most this, as the series may yet end. */
#define MAX_GROWTH 16
/* No error is sought that needs more bits in all coefficients together, each counted with the
   size of its ball. */
#define MAX_VOLUME 0x1p29
#define BALL_BITS (8 * sizeof(arb_struct))
/* Nor one for which a transform takes more work than this, if transforms are what the method's
   time goes to. Ten seconds or so: exp on [-1, 1] reaches it near degree 3,500. */
#define MAX_WORK 4e11
/* A round that cannot reach the bits needed goes to this part of them, which costs little. */
#define TRIAL_PART 8
/* The further bits to settle for then, if they are cheap. */
#define AMPLE_BITS 1000

/* The largest length at which a piece of f has a coefficient above level. */
static slong
visible_length(const arb_chebfun_t f, const mag_t level)
{
    slong len = 0;

    for (slong i = 0; i < f->length; i++)
    {
        const arb_chebpoly_struct * poly = f->pieces[i].poly;

        for (slong k = poly->length; k > len; k--)
            if (arf_cmpabs_mag(arb_midref(poly->coeffs + k - 1), level) > 0)
                len = k;
    }
    return len;
}

/* The bits that a series loses from len to the degree, if it lost `bits` from half to len. The
   logarithm allows for the quickening decay of an entire function. */
static double
extrapolate(double bits, slong half, slong len, slong degree)
{
    double steps = (double) FLINT_MAX(0, degree + 3 - len);
    double rate = bits / (double) FLINT_MAX(1, len - half);

    return steps * (rate + fmin(0.7, rate / 2) * log2(1 + steps / (double) len));
}

/* Whether a piece is only a range, as next to a singularity. */
static int
is_rough(const arb_chebfun_t f)
{
    for (slong i = 0; i < f->length; i++)
        if (mag_is_inf(f->pieces[i].err_l1))
            return 1;
    return 0;
}

/* Whether fine can go from `bits` to `more` beyond that, within this share of the limits. */
static int
is_affordable(const chebarb_search_struct * search, const arb_chebfun_t fine, double bits,
              double more, slong degree, double share)
{
    const double growth = 1 + more / fmax(bits, 64), width = bits + more + BALL_BITS;
    double pieces = (double) fine->length;
    double terms = fmin((double) arb_chebfun_total_length(fine) * growth, pieces * (double) degree);

    /* Towards a singularity, both the pieces and the samples on each grow with the bits. */
    if (search->limits_transforms && is_rough(fine))
    {
        pieces *= growth;
        terms = pieces * (bits + more) / 2;
    }
    return terms * width <= share * MAX_VOLUME &&
           (!search->limits_transforms ||
            terms * log2(2 + terms / pieces) * width * sqrt(width) <= share * MAX_WORK);
}

slong
chebarb_search_idle_bits(chebarb_search_struct * search, const arb_chebfun_t fine, int thorough)
{
    slong rounds = thorough && fine->length <= IDLE_PIECES ? IDLE_ROUNDS : 1;

    return chebarb_spoiled_si(search->idle < rounds ? idle_bits[search->idle++] : 0, 0, AMPLE_BITS);
}

slong
chebarb_search_bits(chebarb_search_struct * search, const arb_chebfun_t f, const arb_chebfun_t fine,
                    const mag_t noise, slong degree, slong max_prec)
{
    mag_t size, level;

    mag_init(size);
    mag_init(level);
    arb_chebfun_size(size, f);
    mag_mul_2exp_si(level, noise, 2);
    mag_max(size, size, level);

    slong len = visible_length(f, level);

    mag_div(size, size, level);

    double bits = fmin(arb_chebfun_log2(size), (double) max_prec);

    mag_mul_2exp_si(level, level, (slong) (bits / 2));

    slong half = visible_length(f, level);
    int growing = len > FLINT_MAX(half, search->length);

    mag_clear(size);
    mag_clear(level);
    search->length = len;
    if (!growing)
        return chebarb_search_idle_bits(search, fine, 1);

    double more = fmax(1.05 * extrapolate(bits / 2, half, len, degree), bits / 4) + 32;

    if (bits + more <= (double) max_prec && is_affordable(search, fine, bits, more, degree, 1))
    {
        const double most = MAX_GROWTH * fmax(bits, 64);

        return chebarb_spoiled_si((slong) (more <= most ? more : fmin(most, more / TRIAL_PART)), 0,
                                  max_prec);
    }

    slong ample = AMPLE_BITS;

    while (ample > 0 && !is_affordable(search, fine, bits, (double) ample, degree, 0.25))
        ample /= 2;
    return (double) ample > 2 * bits ? ample : 0;
}
