#include "support/expr.h"

#define PREC 128
#define TERMS 4

/* Every evaluator gives for h what it gives for the branch, finite or not. */
static void
check_same(const arb_expr_t h, const arb_expr_t branch, const arb_t x)
{
    arb_poly_t p, q;
    acb_t z, v, w;

    arb_poly_init(p);
    arb_poly_init(q);
    acb_init(z);
    acb_init(v);
    acb_init(w);
    acb_set_arb(z, x);
    for (int holomorphic = 0; holomorphic < 2; holomorphic++)
    {
        arb_expr_evaluate_acb(v, h, z, holomorphic, PREC);
        arb_expr_evaluate_acb(w, branch, z, holomorphic, PREC);
        CHECK(acb_is_finite(v) == acb_is_finite(w));
        CHECK(!acb_is_finite(v) || acb_overlaps(v, w));
    }
    arb_expr_evaluate_series(p, h, x, TERMS, PREC);
    arb_expr_evaluate_series(q, branch, x, TERMS, PREC);
    CHECK(_arb_vec_is_finite(p->coeffs, p->length) == _arb_vec_is_finite(q->coeffs, q->length));
    CHECK(!_arb_vec_is_finite(p->coeffs, p->length) || arb_poly_overlaps(p, q));
    arb_poly_clear(p);
    arb_poly_clear(q);
    acb_clear(z);
    acb_clear(v);
    acb_clear(w);
}

/* On a ball around the break, h holds the branch's value and has no series. */
static void
check_across(const arb_expr_t h, const arb_expr_t branch, const arb_t x)
{
    arb_poly_t p;
    arb_t wide, v, w;

    arb_poly_init(p);
    arb_init(wide);
    arb_init(v);
    arb_init(w);
    arb_add_error(wide, x);
    arb_expr_evaluate(v, h, wide, PREC);
    arb_expr_evaluate(w, branch, x, PREC);
    CHECK(!arb_is_finite(v) || arb_overlaps(v, w));
    arb_expr_evaluate_series(p, h, wide, 2, PREC);
    CHECK(!_arb_vec_is_finite(p->coeffs, p->length));
    arb_poly_clear(p);
    arb_clear(wide);
    arb_clear(v);
    arb_clear(w);
}

TEST(if)
{
    arb_expr_t f = {{NULL}}, g = {{NULL}}, h = {{NULL}}, zero = {{NULL}};
    arb_t x;

    arb_init(x);
    for (slong i = 0; i < test_iterations(500); i++)
    {
        random_expr(f, state, 3);
        random_expr(g, state, 3);
        arb_expr_set_variable(h);
        arb_expr_less(h, h, zero);
        arb_expr_if(h, h, f, g);
        random_ball(x, state, PREC);
        if (arb_contains_zero(x))
            continue;
        check_same(h, arb_is_negative(x) ? f : g, x);
        check_across(h, arb_is_negative(x) ? f : g, x);
    }
    arb_expr_clear(f);
    arb_expr_clear(g);
    arb_expr_clear(h);
    arb_clear(x);
}
