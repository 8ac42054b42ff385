/* See doc/proofs/interpolation.rst, "high derivatives". */

#include "arb_expr/internal.h"
#include "arb_interpmodel/interpmodel.h"

/* The parts spent on bounding a derivative are about PART_WORK over the degree squared. */
#define PART_WORK (WORD(1) << 21)
#define LEAST_PARTS 32
#define MOST_PARTS 512
/* A part's bound may pass the largest value seen by 2^-SLACK_BITS of it. */
#define SLACK_BITS 7

enum
{
    POSITIVE = 1,
    NEGATIVE = 2,
    BOTH_SIGNS = POSITIVE | NEGATIVE
};

/* What is learnt about two Taylor coefficients of G over its domain: the size of one, and the sign
   of the other. */
typedef struct
{
    interpmodel_basic * basic;
    slong size_index, sign_index, len, prec;
    mag_t bound, seen;
    int signs, signs_seen; /* those not excluded, and those met at points */
} survey;

/* Coefficient k over the ball x, given the series at its midpoint and over all of it. */
static void
coefficient_over(arb_t res, const survey * s, slong k, const arb_t x, const arb_poly_t at_mid,
                 const arb_poly_t over)
{
    arb_t offset, c;

    arb_init(offset);
    arb_init(c);
    mag_set(arb_radref(offset), arb_radref(x));
    arb_poly_get_coeff_arb(res, over, s->len - 1);
    for (slong j = s->len - 1 - k; j > 0; j--)
    {
        arb_mul(res, res, offset, s->prec);
        arb_mul_si(res, res, k + j, s->prec);
        arb_div_si(res, res, j, s->prec);
        arb_poly_get_coeff_arb(c, at_mid, k + j - 1);
        arb_add(res, res, c, s->prec);
    }
    arb_poly_get_coeff_arb(c, over, k);
    special_narrow(res, c, s->prec);
    arb_clear(offset);
    arb_clear(c);
}

/* Notes the values at a point; returns whether G is smooth there. */
static int
look_at(survey * s, const arb_poly_t series)
{
    arb_t c;
    mag_t size;

    arb_init(c);
    mag_init(size);
    arb_poly_get_coeff_arb(c, series, s->sign_index);
    if (!arb_is_zero(c))
        s->signs_seen |= arb_is_positive(c) ? POSITIVE : arb_is_negative(c) ? NEGATIVE : BOTH_SIGNS;
    arb_poly_get_coeff_arb(c, series, s->size_index);
    arb_get_mag(size, c);
    mag_max(s->seen, s->seen, size);
    arb_clear(c);
    mag_clear(size);
    return mag_is_finite(s->seen);
}

/* Takes the part into the survey, if nothing is to be gained by splitting it or `force` is set. */
static int
settle(survey * s, const chebmodel_interval_t part, int force)
{
    arb_poly_t at_mid, over;
    arb_t x, c;
    mag_t size, enough;

    arb_poly_init(at_mid);
    arb_poly_init(over);
    arb_init(x);
    arb_init(c);
    mag_init(size);
    mag_init(enough);
    arb_set_interval_arf(x, part->lo, part->hi, s->prec);
    arb_get_mid_arb(c, x);
    interpmodel_basic_series(at_mid, s->basic, c, s->len, s->prec);
    interpmodel_basic_series(over, s->basic, x, s->len, s->prec);
    force |= !look_at(s, at_mid);

    coefficient_over(c, s, s->size_index, x, at_mid, over);
    arb_get_mag(size, c);
    mag_mul_2exp_si(enough, s->seen, -SLACK_BITS);
    mag_add(enough, enough, s->seen);
    coefficient_over(c, s, s->sign_index, x, at_mid, over);

    const int signs =
        (arb_is_nonpositive(c) ? 0 : POSITIVE) | (arb_is_nonnegative(c) ? 0 : NEGATIVE);
    const int settled = force || (mag_cmp(size, enough) <= 0 &&
                                  (signs != BOTH_SIGNS || s->signs_seen == BOTH_SIGNS));

    if (settled)
    {
        mag_max(s->bound, s->bound, size);
        s->signs |= signs;
    }
    arb_poly_clear(at_mid);
    arb_poly_clear(over);
    arb_clear(x);
    arb_clear(c);
    mag_clear(size);
    mag_clear(enough);
    return settled;
}

/* Bisects the domain breadth first. */
static void
explore(survey * s)
{
    const slong work = PART_WORK / s->len / s->len;
    const slong most = FLINT_MAX(LEAST_PARTS, FLINT_MIN(work, MOST_PARTS));
    chebmodel_interval_struct * parts = flint_malloc(most * sizeof *parts);

    for (slong i = 0; i < most; i++)
        chebmodel_interval_init(parts + i);
    arf_set(parts->lo, s->basic->domain->lo);
    arf_set(parts->hi, s->basic->domain->hi);
    for (slong i = 0, count = 1; i < count && mag_is_finite(s->bound); i++)
    {
        if (settle(s, parts + i, count + 2 > most))
            continue;

        chebmodel_interval_struct *left = parts + count, *right = left + 1;

        arf_add(left->hi, parts[i].lo, parts[i].hi, s->prec, ARF_RND_NEAR);
        arf_mul_2exp_si(left->hi, left->hi, -1);
        arf_set(left->lo, parts[i].lo);
        arf_set(right->lo, left->hi);
        arf_set(right->hi, parts[i].hi);
        count += 2;
    }
    for (slong i = 0; i < most; i++)
        chebmodel_interval_clear(parts + i);
    flint_free(parts);
}

int
interpmodel_basic_survey(mag_t res, interpmodel_basic * basic, slong size_index, slong sign_index,
                         slong prec)
{
    survey s = {.basic = basic,
                .size_index = size_index,
                .sign_index = sign_index,
                .len = sign_index + sign_index / 2 + 6,
                .prec = prec};

    mag_init(s.bound);
    mag_init(s.seen);
    explore(&s);
    mag_swap(res, s.bound);
    mag_clear(s.bound);
    mag_clear(s.seen);
    return mag_is_finite(res) && s.signs != BOTH_SIGNS;
}
