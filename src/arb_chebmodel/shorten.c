#include "arb_chebmodel/nonlinear.h"

/* Limits on the nodes, when the caller gives a length and when not. */
#define NODES_FOR_GIVEN_LENGTH (WORD(1) << 13)
#define NODES_FOR_ANY_LENGTH (WORD(1) << 18)
#define NODES_PER_COEFFICIENT 16

slong
chebmodel_node_limit(slong len, slong operand_length)
{
    const slong longest = FLINT_MAX(FLINT_MIN(len, CHEBARB_DEGREE_LIMIT), operand_length);

    return FLINT_MAX(len > 0 ? NODES_FOR_GIVEN_LENGTH : NODES_FOR_ANY_LENGTH,
                     NODES_PER_COEFFICIENT * longest);
}

chebarb_status
chebmodel_fail_length(chebarb_reason_t why, const char * what, slong limit)
{
    return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                        "%s needs a degree above %ld; lower the precision or split the interval",
                        what, (long) limit);
}

void
chebmodel_sup(mag_t res, const arb_chebmodel_t f)
{
    mag_t lower;

    mag_init(lower);
    arb_chebmodel_norm_sup(lower, res, f, CHEBMODEL_SUP_RATIO);
    mag_clear(lower);
}

void
chebmodel_tail(mag_t res, const arb_chebpoly_t p, slong start)
{
    mag_zero(res);
    if (start < p->length)
    {
        const arb_chebpoly_struct tail = {p->coeffs + start, p->length - start, 0};

        arb_chebpoly_norm_l1(res, &tail);
    }
}

/* See doc/proofs/models.rst, "remainders". */
void
chebmodel_shorten(arb_chebmodel_t f, slong len, slong prec)
{
    arb_chebmodel_t tail;
    mag_t tol, err;

    arb_chebmodel_init(tail);
    mag_init(tol);
    mag_init(err);
    arb_chebpoly_norm_l1(tol, f->poly);
    mag_mul_2exp_si(tol, tol, -prec);
    mag_mul_2exp_si(err, f->err_sup, -5);
    mag_max(tol, tol, err);
    arb_chebmodel_chop(f, f, tol);
    if (len > 0 && len < f->poly->length)
    {
        arb_chebmodel_set(tail, f);
        _arb_vec_zero(tail->poly->coeffs, len);
        chebmodel_sup(err, tail);
        arb_chebmodel_truncate(f, f, len);
        mag_min(f->err_sup, f->err_sup, err);
    }
    mag_min(f->err_sup, f->err_sup, f->err_l1);
    arb_chebmodel_clear(tail);
    mag_clear(tol);
    mag_clear(err);
}
