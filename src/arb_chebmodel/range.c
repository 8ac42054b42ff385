/* Branch and bound; see doc/proofs/models.rst, "range". */

#include "arb_chebmodel/nonlinear.h"

/* A part is split in at least this many, and in more so that each has about this degree. */
#define LEAST_PARTS 4
#define PART_DEGREE 8
/* The first tolerance is 2^-FIRST_BITS of the polynomial's variation. */
#define FIRST_BITS 6

typedef struct
{
    chebmodel_interval_t hull; /* of the parts that are settled */
    chebmodel_interval_t seen; /* about the values seen; it only steers the search */
    const mag_struct * tol;
    slong prec;
} search_struct;

static void
coefficient_range(chebmodel_interval_t res, const arb_chebpoly_t p, const mag_t err, slong prec)
{
    arb_t c0;
    arf_t sum, term;

    arb_init(c0);
    arf_init(sum);
    arf_init(term);
    arf_set_mag(sum, err);
    for (slong k = p->length - 1; k > 0; k--)
    {
        arb_get_abs_ubound_arf(term, p->coeffs + k, prec);
        arf_add(sum, sum, term, prec, ARF_RND_CEIL);
    }
    arb_chebpoly_get_coeff_arb(c0, p, 0);
    arb_get_interval_arf(res->lo, res->hi, c0, prec);
    arf_sub(res->lo, res->lo, sum, prec, ARF_RND_FLOOR);
    arf_add(res->hi, res->hi, sum, prec, ARF_RND_CEIL);
    arb_clear(c0);
    arf_clear(sum);
    arf_clear(term);
}

static void
include(chebmodel_interval_t x, const arf_t lo, const arf_t hi)
{
    arf_min(x->lo, x->lo, lo);
    arf_max(x->hi, x->hi, hi);
}

/* Notes p's values at both ends. */
static void
look_at_ends(search_struct * s, const arb_chebpoly_t p)
{
    arf_t left, right;

    arf_init(left);
    arf_init(right);
    for (slong k = 0; k < p->length; k++)
    {
        (k % 2 ? arf_sub : arf_add)(left, left, arb_midref(p->coeffs + k), s->prec, ARF_RND_DOWN);
        arf_add(right, right, arb_midref(p->coeffs + k), s->prec, ARF_RND_DOWN);
    }
    include(s->seen, left, left);
    include(s->seen, right, right);
    arf_clear(left);
    arf_clear(right);
}

/* Takes the functions within err of p into the hull, if that costs little or `force` is set. */
static int
settle(search_struct * s, const arb_chebpoly_t p, const mag_t err, int force)
{
    chebmodel_interval_t part, allowed;
    mag_t slack;

    chebmodel_interval_init(part);
    chebmodel_interval_init(allowed);
    mag_init_set(slack, s->tol);
    mag_add(slack, slack, err);
    coefficient_range(part, p, err, s->prec + CHEBMODEL_GUARD_BITS);
    chebmodel_interval_widen(allowed, s->seen, slack, s->prec);

    const int settled =
        force || p->length <= 2 ||
        (arf_cmp(allowed->lo, part->lo) <= 0 && arf_cmp(part->hi, allowed->hi) <= 0);

    if (settled)
        include(s->hull, part->lo, part->hi);
    chebmodel_interval_clear(part);
    chebmodel_interval_clear(allowed);
    mag_clear(slack);
    return settled;
}

static void
explore(search_struct * s, const arb_chebpoly_t p, const mag_t err, slong depth)
{
    if (settle(s, p, err, depth == 0))
        return;

    const slong count = FLINT_MAX(LEAST_PARTS, p->length / PART_DEGREE);
    arb_chebpoly_struct * parts = flint_malloc(count * sizeof *parts);
    mag_ptr errs = _mag_vec_init(count);
    arb_ptr ends = _arb_vec_init(count + 1);

    /* Exact ends near Chebyshev's nodes, which give parts of like degree. */
    arb_chebpoly_nodes(ends, count, MAG_BITS + 2 * (slong) FLINT_BIT_COUNT(count));
    for (slong i = 0; i <= count; i++)
    {
        arb_get_mid_arb(ends + i, ends + i);
        arb_neg(ends + i, ends + i);
    }
    arb_set_si(ends, -1);
    arb_one(ends + count);

    for (slong i = 0; i < count; i++)
        arb_chebpoly_init(parts + i);
    arb_chebpoly_restrict_vec(parts, errs, p, ends, count, s->prec);
    for (slong i = 0; i < count; i++)
    {
        mag_t radii;

        mag_init(radii);
        arb_chebpoly_get_mid(parts + i, radii, parts + i);
        mag_add(errs + i, errs + i, radii);
        mag_add(errs + i, errs + i, err);
        look_at_ends(s, parts + i);
        mag_clear(radii);
    }
    for (slong i = 0; i < count; i++)
    {
        explore(s, parts + i, errs + i, depth - 1);
        arb_chebpoly_clear(parts + i);
    }
    flint_free(parts);
    _mag_vec_clear(errs, count);
    _arb_vec_clear(ends, count + 1);
}

/* Encloses the values of p less the midpoint of its constant term. */
static void
centred_range(chebmodel_interval_t res, const arb_chebpoly_t p, const mag_t tol, slong prec)
{
    search_struct s = {.tol = tol};
    arb_chebpoly_t q;
    mag_t radii, ratio;

    arb_chebpoly_init(q);
    mag_init(radii);
    mag_init(ratio);
    chebmodel_interval_init(s.hull);
    chebmodel_interval_init(s.seen); /* 0 is a mean of the values */
    arf_pos_inf(s.hull->lo);
    arf_neg_inf(s.hull->hi);

    arb_chebpoly_get_mid(q, radii, p);
    arb_chebpoly_set_coeff_si(q, 0, 0);
    arb_chebpoly_norm_l1(ratio, q);
    mag_div(ratio, ratio, tol);
    const slong bits = chebmodel_log2(ratio, prec);

    s.prec = bits + 16 + (slong) FLINT_BIT_COUNT(q->length);
    look_at_ends(&s, q);
    explore(&s, q, radii, bits / 2 + 4);
    arf_swap(res->lo, s.hull->lo);
    arf_swap(res->hi, s.hull->hi);

    arb_chebpoly_clear(q);
    mag_clear(radii);
    mag_clear(ratio);
    chebmodel_interval_clear(s.hull);
    chebmodel_interval_clear(s.seen);
}

void
chebmodel_range(chebmodel_interval_t res, const arb_chebpoly_t p, const mag_t tol, slong prec)
{
    chebmodel_interval_t fine;
    mag_t zero;

    chebmodel_interval_init(fine);
    mag_init(zero);
    coefficient_range(res, p, zero, prec);
    if (p->length > 2)
    {
        centred_range(fine, p, tol, prec);
        arf_add(fine->lo, fine->lo, arb_midref(p->coeffs), prec, ARF_RND_FLOOR);
        arf_add(fine->hi, fine->hi, arb_midref(p->coeffs), prec, ARF_RND_CEIL);
        arf_max(res->lo, res->lo, fine->lo);
        arf_min(res->hi, res->hi, fine->hi);
    }
    chebmodel_interval_clear(fine);
    mag_clear(zero);
}

int
chebmodel_next_tolerance(mag_t tol, const arb_chebpoly_t p, slong prec)
{
    const arb_chebpoly_struct shifted = {p->coeffs + (p->length > 0), FLINT_MAX(p->length - 1, 0),
                                         0};
    mag_t variation, next, least;

    mag_init(variation);
    mag_init(next);
    mag_init(least);
    arb_chebpoly_norm_l1(variation, &shifted);
    arb_chebpoly_norm_l1(least, p);
    mag_mul_2exp_si(least, least, -prec);

    /* Each step adds half as many bits again, and at least FIRST_BITS. */
    if (mag_is_inf(tol))
        mag_mul_2exp_si(next, variation, -FIRST_BITS);
    else
    {
        mag_div(next, variation, tol);
        mag_mul_2exp_si(next, tol, -FLINT_MAX(FIRST_BITS, chebmodel_log2(next, prec) / 2));
    }
    mag_max(next, next, least);

    const int finer = mag_cmp(next, tol) < 0;

    if (finer)
        mag_swap(tol, next);
    mag_clear(variation);
    mag_clear(next);
    mag_clear(least);
    return finer;
}
