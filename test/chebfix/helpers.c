#include "chebfix/helpers.h"

void
fix_polynomial(fmpq_poly_t res, const chebfix_t f)
{
    arb_chebpoly_t poly;

    arb_chebpoly_init(poly);
    chebfix_get_chebpoly(poly, f);
    CHECK(arb_chebpoly_get_fmpq_poly(res, poly));
    arb_chebpoly_clear(poly);
}

void
fix_random(chebfix_t f, fmpq_poly_t member, flint_rand_t state, slong max_len, int positive)
{
    const slong len = test_randrange(state, 0, max_len), bits = test_randrange(state, 1, 260);
    const slong e = test_randrange(state, -300, 40);
    arb_chebmodel_t model;
    fmpq_t offset;
    fmpz_t c;
    arb_t x;

    arb_chebmodel_init(model);
    fmpq_init(offset);
    fmpz_init(c);
    arb_init(x);
    for (slong k = 0; k < len; k++)
    {
        fmpz_randtest(c, state, bits);
        if (positive)
            fmpz_abs(c, c);
        arb_set_fmpz(x, c);
        arb_mul_2exp_si(x, x, e);
        arb_chebpoly_set_coeff_arb(model->poly, k, x);
    }
    if (n_randint(state, 2))
        mag_set_ui_2exp_si(model->err_sup, 1 + n_randint(state, 1000),
                           e + bits - test_randrange(state, 0, 30));
    CHECK(chebfix_set_chebmodel(f, model, 1000));
    CHECK(arb_chebpoly_get_fmpq_poly(member, model->poly));
    mag_get_fmpq(offset, model->err_sup);
    if (!positive && n_randint(state, 2))
        fmpq_neg(offset, offset);
    fmpq_poly_add_fmpq(member, member, offset);
    if (n_randint(state, 8) == 0)
        chebfix_tighten(f);

    arb_chebmodel_clear(model);
    fmpq_clear(offset);
    fmpz_clear(c);
    arb_clear(x);
}

static void
check_sup(const fmpq_poly_t p, const mag_t bound, const char * what)
{
    fmpq_t t, value, most;

    fmpq_init(t);
    fmpq_init(value);
    fmpq_init(most);
    mag_get_fmpq(most, bound);
    for (slong j = -4; j <= 4; j++)
    {
        fmpq_set_si(t, j, 4);
        fmpq_poly_evaluate_fmpq(value, p, t);
        fmpq_abs(value, value);
        CHECK_MSG(fmpq_cmp(value, most) <= 0, "the %s is too small at %ld/4", what, (long) j);
    }
    fmpq_clear(t);
    fmpq_clear(value);
    fmpq_clear(most);
}

void
fix_check_holds(const chebfix_t f, const fmpq_poly_t member)
{
    fmpq_poly_t p;

    fmpq_poly_init(p);
    fix_polynomial(p, f);
    check_sup(p, f->norm, "norm");
    fmpq_poly_sub(p, p, member);
    check_sup(p, f->err, "error");
    fmpq_poly_clear(p);
}

void
fix_check_tight(const chebfix_t f, const mag_t inherited, slong ulps, slong grid)
{
    mag_t most;

    mag_init(most);
    mag_mul_2exp_si(most, inherited, -20);
    mag_add(most, most, inherited);
    mag_add_ui_2exp_si(most, most, ulps, grid);
    CHECK(mag_cmp(f->err, most) <= 0);
    mag_clear(most);
}
