#include "support/chebfun.h"

void
test_truth_init(test_truth * t, flint_rand_t state, slong len)
{
    fmpq_poly_init(t->p);
    for (slong k = 0; k < len; k++)
        fmpq_poly_set_coeff_si(t->p, k, test_randrange(state, -9, 9));
    fmpq_poly_scalar_div_si(t->p, t->p, test_randrange(state, 1, 9));
    t->a = test_randrange(state, -2, 0);
    t->b = test_randrange(state, t->a + 1, 2);
}

void
test_truth_clear(test_truth * t)
{
    fmpq_poly_clear(t->p);
}

void
test_truth_point(fmpq_t res, const test_truth * t, const fmpq_t share)
{
    fmpq_mul_si(res, share, t->b - t->a);
    fmpq_add_si(res, res, t->a);
}

void
test_truth_value(fmpq_t res, const test_truth * t, const fmpq_t share)
{
    fmpq_t x;

    fmpq_init(x);
    test_truth_point(x, t, share);
    fmpq_poly_evaluate_fmpq(res, t->p, x);
    fmpq_clear(x);
}

void
test_random_share(fmpq_t res, flint_rand_t state, slong den)
{
    fmpq_set_si(res, test_randrange(state, 0, den), den);
}

static void
restrict_exactly(arb_chebpoly_t res, const test_truth * t, const fmpq * span)
{
    fmpq_poly_t line, part;
    fmpq_t x, half;

    fmpq_poly_init(line);
    fmpq_poly_init(part);
    fmpq_init(x);
    fmpq_init(half);
    fmpq_sub(half, span + 1, span);
    fmpq_mul_si(half, half, t->b - t->a);
    fmpq_div_2exp(half, half, 1);
    test_truth_point(x, t, span);
    fmpq_add(x, x, half);
    fmpq_poly_set_coeff_fmpq(line, 0, x);
    fmpq_poly_set_coeff_fmpq(line, 1, half);
    fmpq_poly_compose(part, t->p, line);
    arb_chebpoly_set_fmpq_poly(res, part, TEST_EXACT_PREC);
    fmpq_poly_clear(line);
    fmpq_poly_clear(part);
    fmpq_clear(x);
    fmpq_clear(half);
}

static void
move_to_edge(arb_chebmodel_t f, flint_rand_t state, slong bits, int side)
{
    arb_t c, shift;
    mag_t half;

    arb_init(c);
    arb_init(shift);
    mag_init(half);
    mag_set_ui_2exp_si(half, 1, -bits - 1);
    arb_set_si(shift, side != 0 ? side : 2 * test_randrange(state, 0, 1) - 1);
    arb_mul_2exp_si(shift, shift, -bits);
    arb_chebpoly_get_coeff_arb(c, f->poly, 0);
    arb_add(c, c, shift, TEST_EXACT_PREC);
    arb_chebmodel_add_error_l1(f, half);
    if (n_randint(state, 2))
        arb_add_error_mag(c, half);
    else if (n_randint(state, 2))
        arb_chebmodel_add_error_sup(f, half);
    else
        arb_chebmodel_add_error_l1(f, half);
    arb_chebpoly_set_coeff_arb(f->poly, 0, c);
    arb_clear(c);
    arb_clear(shift);
    mag_clear(half);
}

void
test_chebfun_of(arb_chebfun_t res, flint_rand_t state, const test_truth * t, slong pieces,
                slong bits, int side)
{
    slong den = WORD(2) << FLINT_BIT_COUNT(pieces);
    fmpq_t end;

    fmpq_init(end);
    arb_chebfun_reset(res, res->a, res->b);
    arb_set_si(res->a, t->a);
    arb_set_si(res->b, t->b);
    for (slong i = 0, num = 0; i < pieces; i++)
    {
        slong left = pieces - i;

        num = left == 1 ? den : num + test_randrange(state, 1, 2 * (den - num) / (left + 1));
        fmpq_set_si(end, num, den);

        arb_chebmodel_struct * piece = arb_chebfun_append(res, end);

        restrict_exactly(piece->poly, t, res->breaks + i);
        move_to_edge(piece, state, bits, side);
    }
    fmpq_clear(end);
}

void
test_chebfun_holds(const arb_chebfun_t f, flint_rand_t state, const test_truth * t)
{
    fmpq_t local, share, value;
    arb_t x;

    fmpq_init(local);
    fmpq_init(share);
    fmpq_init(value);
    arb_init(x);
    CHECK(f->length > 0 && fmpq_is_zero(f->breaks) && fmpq_is_one(f->breaks + f->length));
    for (slong j = 0; j < 6 * f->length; j++)
    {
        const fmpq * span = f->breaks + j / 6;

        fmpq_set_si(local, j % 2, 1);
        if (j % 6 >= 2)
            test_random_share(local, state, 1024);
        fmpq_sub(share, span + 1, span);
        CHECK(fmpq_sgn(share) > 0);
        fmpq_mul(share, share, local);
        fmpq_add(share, share, span);
        test_truth_value(value, t, share);
        arb_set_fmpq(x, local, 64);
        arb_mul_2exp_si(x, x, 1);
        arb_sub_ui(x, x, 1, 64);
        arb_chebmodel_evaluate(x, f->pieces + j / 6, x, TEST_EXACT_PREC);
        CHECK_MSG(arb_is_finite(x) && arb_contains_fmpq(x, value), "piece %ld", (long) j / 6);
    }
    fmpq_clear(local);
    fmpq_clear(share);
    fmpq_clear(value);
    arb_clear(x);
}

void
test_chebfun_same(const arb_chebfun_t f, const arb_chebfun_t g)
{
    CHECK(f->length == g->length && arb_equal(f->a, g->a) && arb_equal(f->b, g->b));
    for (slong i = 0; i < f->length; i++)
    {
        CHECK(fmpq_equal(f->breaks + i + 1, g->breaks + i + 1));
        CHECK(arb_chebpoly_equal(f->pieces[i].poly, g->pieces[i].poly));
        CHECK(mag_equal(f->pieces[i].err_sup, g->pieces[i].err_sup));
        CHECK(mag_equal(f->pieces[i].err_l1, g->pieces[i].err_l1));
    }
}
