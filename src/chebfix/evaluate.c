#include "chebfix/limbs.h"

/* The polynomial at -1, 0 or 1, where each T_k is -1, 0 or 1. */
static void
evaluate_small(arb_t res, const chebfix_t f, int t)
{
    const int signs[3][4] = {{1, -1, 1, -1}, {1, 0, -1, 0}, {1, 1, 1, 1}};
    const slong width = f->width + 1;
    ulong * sum = flint_calloc(width, sizeof(ulong));
    fmpz_t value;

    for (slong k = 0; k < f->length; k++)
    {
        const int sign = signs[t + 1][k % 4];
        const ulong * x = chebfix_coeff(f, k);

        /* The last limb takes the carry, and x's sign. */
        if (sign > 0)
            sum[width - 1] += mpn_add_n(sum, sum, x, f->width) + limbs_sign(x, f->width);
        else if (sign < 0)
            sum[width - 1] -= mpn_sub_n(sum, sum, x, f->width) + limbs_sign(x, f->width);
    }
    fmpz_init(value);
    fmpz_set_signed_ui_array(value, sum, width);
    arb_set_fmpz(res, value);
    arb_mul_2exp_si(res, res, f->exp);
    fmpz_clear(value);
    flint_free(sum);
}

void
chebfix_evaluate(arb_t res, const chebfix_t f, const arb_t t, slong prec)
{
    if (arb_is_zero(t) || arb_is_one(t) || arb_equal_si(t, -1))
        evaluate_small(res, f, arf_sgn(arb_midref(t)));
    else
    {
        arb_chebmodel_t model;

        arb_chebmodel_init(model);
        chebfix_get_chebpoly(model->poly, f);
        arb_chebmodel_evaluate(res, model, t, prec);
        arb_chebmodel_clear(model);
    }
    arb_add_error_mag(res, f->err);
}

void
chebfix_tighten(chebfix_t f)
{
    arb_chebpoly_t poly;
    mag_t lower, upper;

    arb_chebpoly_init(poly);
    mag_init(lower);
    mag_init(upper);
    chebfix_get_chebpoly(poly, f);
    arb_chebpoly_norm_sup(lower, upper, poly, 1.02);
    mag_min(f->norm, f->norm, upper);
    arb_chebpoly_clear(poly);
    mag_clear(lower);
    mag_clear(upper);
}
