#include "arb_chebfun/internal.h"
#include "arb_expr_plan/internal.h"
#include "arb_lode/internal.h"
#include "base/bits.h"

/* A model across several pieces may lose this many bits before a shorter span is preferred. */
#define JOIN_LOSS_BITS 4

/* Whether `part`, a model of a part of f, is about as sharp as f or as prec. */
static int
is_sharp(const arb_chebmodel_t part, const arb_chebfun_t f, slong prec)
{
    mag_t allowed, size;

    mag_init(allowed);
    mag_init(size);
    arb_chebfun_get_bound(allowed, f);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebpoly_norm_l1(size, f->pieces[i].poly);
        mag_mul_2exp_si(size, size, -prec);
        mag_max(allowed, allowed, size);
    }
    mag_mul_2exp_si(allowed, allowed, JOIN_LOSS_BITS);
    const int sharp = mag_cmp(part->err_sup, allowed) <= 0;
    mag_clear(allowed);
    mag_clear(size);
    return sharp;
}

static int
has_break_inside(const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    for (slong i = 1; i < f->length && fmpq_cmp(f->breaks + i, hi) < 0; i++)
        if (fmpq_cmp(f->breaks + i, lo) > 0)
            return 1;
    return 0;
}

int
arb_lode_apply_factor(arb_chebmodel_t res, const arb_chebfun_t factor, const fmpq_t lo,
                      const fmpq_t hi, slong prec)
{
    /* An equation holds almost everywhere, so the values at jumps play no part. */
    const arb_chebfun_struct pieces = arb_chebfun_view(factor, 0, factor->length);
    arb_chebmodel_t part;

    arb_chebmodel_init(part);
    arb_chebfun_get_chebmodel(part, &pieces, lo, hi, prec);
    arb_chebmodel_mul(res, res, part, prec);

    const int sharp = !has_break_inside(factor, lo, hi) || is_sharp(part, factor, prec);

    arb_chebmodel_clear(part);
    return sharp;
}

chebarb_status
arb_lode_term_model(arb_chebmodel_t res, chebarb_reason_t why, const arb_lode_t ode,
                    const arb_lode_term_struct * term, const fmpq_t lo, const fmpq_t hi,
                    slong max_len, slong prec)
{
    const slong end_prec = arb_lode_end_prec(ode, prec + 64);
    arb_t a, b;

    arb_init(a);
    arb_init(b);
    arb_expr_point_at(a, ode->a, ode->b, lo, end_prec);
    arb_expr_point_at(b, ode->a, ode->b, hi, end_prec);
    chebarb_status status =
        arb_chebmodel_set_expr(res, why, term->coefficient, a, b, max_len, prec);
    if (status == CHEBARB_SUCCESS && term->factor != NULL &&
        !arb_lode_apply_factor(res, term->factor, lo, hi, prec))
        status = chebarb_fail(
            why, CHEBARB_CAUSE_LIMIT,
            "a piecewise coefficient does not join into one polynomial; use the default method");
    arb_clear(a);
    arb_clear(b);
    return status;
}

slong
arb_lode_span_bits(const arb_chebpoly_t f, const arb_chebmodel_t inverse)
{
    mag_t size, least;

    mag_init(size);
    mag_init(least);
    arb_chebpoly_norm_l1(size, f);
    arb_chebpoly_norm_l1(least, inverse->poly);
    mag_add(least, least, inverse->err_sup);
    mag_inv(least, least);

    const slong bits = chebarb_bits_between(size, least, CHEBARB_PREC_LIMIT);

    mag_clear(size);
    mag_clear(least);
    return bits;
}
