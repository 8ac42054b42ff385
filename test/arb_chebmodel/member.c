#include <math.h>
#include "member.h"
#include "support/formula.h"

void
member_init(member * f, flint_rand_t state, slong len, slong decay)
{
    const slong least = n_randint(state, 2) ? 0 : -1024;
    arb_t c;

    arb_chebmodel_init(f->model);
    arb_chebpoly_init(f->truth);
    arb_init(c);
    for (slong k = test_randrange(state, 0, len) - 1; k >= 0; k--)
    {
        arb_set_si(c, test_randrange(state, least, 1024));
        arb_mul_2exp_si(c, c, -10 - k * decay);
        arb_chebpoly_set_coeff_arb(f->truth, k, c);
    }
    arb_chebmodel_set_chebpoly(f->model, f->truth);
    arb_clear(c);
}

void
member_init_formula(member * f, const char * text, slong prec)
{
    arb_expr_t g;
    arb_t a, b;

    arb_chebmodel_init(f->model);
    arb_chebpoly_init(f->truth);
    arb_expr_init(g);
    arb_init(a);
    arb_init(b);
    arb_set_si(a, -1);
    arb_one(b);
    test_formula_read(g, text);
    CHECK(arb_chebmodel_set_expr(f->model, NULL, g, a, b, 1 << 16, prec) == CHEBARB_SUCCESS);
    arb_chebpoly_get_mid(f->truth, f->model->err_sup, f->model->poly);
    arb_chebmodel_set_chebpoly(f->model, f->truth);
    arb_expr_clear(g);
    arb_clear(a);
    arb_clear(b);
}

void
member_clear(member * f)
{
    arb_chebmodel_clear(f->model);
    arb_chebpoly_clear(f->truth);
}

static void
add_term(arb_chebpoly_t p, double mid, double rad, slong k)
{
    arb_t c, term;

    arb_init(c);
    arb_init(term);
    arb_set_d(term, mid);
    mag_set_d(arb_radref(term), rad);
    arb_chebpoly_get_coeff_arb(c, p, k);
    arb_add(c, c, term, MEMBER_PREC);
    arb_chebpoly_set_coeff_arb(p, k, c);
    arb_clear(c);
    arb_clear(term);
}

void
member_shift(member * f, double c)
{
    add_term(f->model->poly, c, 0, 0);
    add_term(f->truth, c, 0, 0);
}

static void
widen(member * f, double sup, double l1)
{
    mag_t err;

    mag_init(err);
    mag_set_d(err, sup);
    mag_add(f->model->err_sup, f->model->err_sup, err);
    mag_set_d(err, l1);
    mag_add(f->model->err_l1, f->model->err_l1, err);
    mag_clear(err);
}

void
member_perturb_by(member * f, double c, slong k)
{
    add_term(f->truth, c, 0, k);
    widen(f, fabs(c), fabs(c));
}

void
member_perturb(member * f, flint_rand_t state, slong bits)
{
    const double c = ldexp(n_randint(state, 2) ? 1 : -1, (int) -bits);
    const slong k = n_randint(state, 2) ? 0 : test_randrange(state, 0, 5);
    const ulong kind = n_randint(state, 4);

    if (kind == 0)
    {
        add_term(f->truth, c, 0, k);
        add_term(f->model->poly, 0, fabs(c), k);
    }
    else if (kind == 1)
        member_perturb_by(f, c, k);
    else
    {
        /* T_1 - T_3 has the sup norm 8 / sqrt(27). */
        add_term(f->truth, c, 0, 1);
        add_term(f->truth, -c, 0, 3);
        widen(f, 1.5397 * fabs(c), kind == 2 ? 2 * fabs(c) : INFINITY);
    }
}

void
check_holds(const arb_chebmodel_t f, const arb_chebpoly_t truth)
{
    arb_chebpoly_t difference;
    mag_t lower, upper;

    arb_chebpoly_init(difference);
    mag_init(lower);
    mag_init(upper);
    CHECK(arb_chebpoly_is_finite(f->poly) && mag_is_finite(f->err_sup));
    arb_chebpoly_sub(difference, truth, f->poly, MEMBER_PREC);
    arb_chebpoly_norm_l1_lower(lower, difference);
    CHECK_MSG(mag_cmp(lower, f->err_l1) <= 0, "l1: %g > %g", mag_get_d(lower),
              mag_get_d(f->err_l1));
    arb_chebpoly_norm_sup(lower, upper, difference, 1.01);
    CHECK_MSG(mag_cmp(lower, f->err_sup) <= 0, "sup: %g > %g", mag_get_d(lower),
              mag_get_d(f->err_sup));
    arb_chebpoly_clear(difference);
    mag_clear(lower);
    mag_clear(upper);
}

void
check_within(const arb_chebmodel_t f, const mag_t err, double limit)
{
    double total = mag_get_d(err);

    for (slong k = 0; k < f->poly->length; k++)
        total += mag_get_d(arb_radref(f->poly->coeffs + k));
    CHECK_MSG(total <= limit, "%g > %g", total, limit);
}

void
check_equal(const arb_chebmodel_t f, const arb_chebmodel_t g)
{
    CHECK(arb_chebpoly_equal(f->poly, g->poly));
    CHECK(mag_equal(f->err_sup, g->err_sup) && mag_equal(f->err_l1, g->err_l1));
}

void
reference_compose(arb_chebpoly_t res, const arb_expr_t g, const arb_chebpoly_t p, slong n,
                  slong bits)
{
    const slong prec = bits + 64;
    arb_ptr values = _arb_vec_init(n + 1);
    arb_expr_plan_t plan;
    mag_t size, tail;

    arb_expr_plan_init(plan, g, prec);
    mag_init(size);
    mag_init(tail);
    arb_chebpoly_evaluate_nodes(values, p, n, prec);
    for (slong j = 0; j <= n; j++)
        arb_expr_plan_evaluate(values + j, plan, values + j);
    arb_chebpoly_interpolate(res, values, n, prec);
    arb_chebpoly_norm_l1(size, res);
    mag_mul_2exp_si(size, size, -bits);
    if (res->length > n - n / 4)
        _arb_vec_get_mag(tail, res->coeffs + n - n / 4, res->length - (n - n / 4));
    CHECK_MSG(mag_is_finite(size) && mag_cmp(tail, size) <= 0, "%s", "the reference is coarse");
    for (slong k = 0; k < res->length; k++)
        arb_add_error_mag(res->coeffs + k, tail);
    _arb_vec_clear(values, n + 1);
    arb_expr_plan_clear(plan);
    mag_clear(size);
    mag_clear(tail);
}

void
check_composition(const arb_chebmodel_t res, const char * g, const member * f, slong n, slong bits)
{
    arb_chebpoly_t truth;
    arb_expr_t outer;

    arb_chebpoly_init(truth);
    arb_expr_init(outer);
    test_formula_read(outer, g);
    reference_compose(truth, outer, f->truth, n, bits);
    check_holds(res, truth);
    arb_chebpoly_clear(truth);
    arb_expr_clear(outer);
}

double
tail_of(const arb_chebpoly_t p, slong start)
{
    double sum = 0;

    for (slong k = start; k < p->length; k++)
        sum += fabs(arf_get_d(arb_midref(p->coeffs + k), ARF_RND_NEAR)) +
               mag_get_d(arb_radref(p->coeffs + k));
    return sum;
}
