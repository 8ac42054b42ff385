#include "arb_expr/internal.h"

void
arb_expr_set(arb_expr_t res, const arb_expr_t f)
{
    expr_node * root = f->root;
    if (root != NULL)
        atomic_fetch_add_explicit(&root->references, 1, memory_order_relaxed);
    arb_expr_clear(res);
    res->root = root;
}

void
arb_expr_set_fmpq(arb_expr_t res, const fmpq_t c)
{
    if (fmpq_is_zero(c))
    {
        arb_expr_clear(res);
        return;
    }
    expr_node * node = arb_expr_node_new(EXPR_RATIONAL, NULL, 0);
    fmpq_init(node->rational);
    fmpq_set(node->rational, c);
    arb_expr_install(res, node);
}

void
arb_expr_set_si(arb_expr_t res, slong c)
{
    fmpq_t q;
    fmpq_init(q);
    fmpz_set_si(fmpq_numref(q), c);
    arb_expr_set_fmpq(res, q);
    fmpq_clear(q);
}

void
arb_expr_set_fmpz(arb_expr_t res, const fmpz_t c)
{
    arb_expr_set_fmpq(res, &(const fmpq){*c, 1});
}

void
arb_expr_set_ui(arb_expr_t res, ulong c)
{
    fmpz_t n;
    fmpz_init_set_ui(n, c);
    arb_expr_set_fmpz(res, n);
    fmpz_clear(n);
}

void
arb_expr_set_d(arb_expr_t res, double c)
{
    arb_t x;
    arb_init(x);
    arb_set_d(x, c);
    arb_is_finite(x) ? arb_expr_set_arb(res, x) : arb_expr_set_undefined(res);
    arb_clear(x);
}

void
arb_expr_set_arb(arb_expr_t res, const arb_t c)
{
    if (arb_is_exact(c) && arb_is_finite(c) &&
        fmpz_cmp_si(ARF_EXPREF(arb_midref(c)), EXPR_FOLD_BITS) < 0 &&
        fmpz_cmp_si(ARF_EXPREF(arb_midref(c)), -EXPR_FOLD_BITS) > 0)
    {
        fmpq_t q;
        fmpq_init(q);
        arf_get_fmpq(q, arb_midref(c));
        arb_expr_set_fmpq(res, q);
        fmpq_clear(q);
        return;
    }
    expr_node * node = arb_expr_node_new(EXPR_BALL, NULL, 0);
    arb_init(node->ball);
    arb_set(node->ball, c);
    arb_expr_install(res, node);
}

void
arb_expr_set_ball(arb_expr_t res, const arb_expr_t mid, const arb_expr_t radius)
{
    const arb_expr_struct args[] = {*mid, *radius};
    if (arb_expr_is_zero(radius))
        arb_expr_set(res, mid);
    else
        arb_expr_install(res, arb_expr_node_new(EXPR_WITHIN, args, 2));
}

void
arb_expr_set_pi(arb_expr_t res)
{
    arb_expr_install(res, arb_expr_node_new(EXPR_PI, NULL, 0));
}

void
arb_expr_set_variable(arb_expr_t res)
{
    arb_expr_install(res, arb_expr_node_new(EXPR_VARIABLE, NULL, 0));
}

void
arb_expr_set_variable_index(arb_expr_t res, slong i)
{
    if (i < 0)
    {
        arb_expr_set_undefined(res);
        return;
    }
    expr_node * node = arb_expr_node_new(i == 0 ? EXPR_VARIABLE : EXPR_OTHER_VARIABLE, NULL, 0);
    node->last_variable = i;
    arb_expr_install(res, node);
}

void
arb_expr_set_undefined(arb_expr_t res)
{
    expr_node * node = arb_expr_node_new(EXPR_BALL, NULL, 0);
    arb_init(node->ball);
    arb_indeterminate(node->ball);
    arb_expr_install(res, node);
}

void
arb_expr_set_func(arb_expr_t res, acb_calc_func_t func, void * param)
{
    expr_node * node = arb_expr_node_new(EXPR_CALLBACK, NULL, 0);
    node->callback.func = func;
    node->callback.param = param;
    node->callback.release = NULL;
    arb_expr_install(res, node);
}

void
arb_expr_set_closure(arb_expr_t res, acb_calc_func_t func, void * param, void (*release)(void *),
                     const arb_expr_t like)
{
    const int constant = arb_expr_is_constant(like), uncertain = arb_expr_is_uncertain(like);

    arb_expr_set_func(res, func, param);
    res->root->callback.release = release;
    res->root->uncertain = uncertain;
    res->root->constant = constant;
    res->root->has_first_variable = !constant;
    res->root->degree = constant ? 0 : -1;
}

void
arb_expr_run_callback(acb_t res, const expr_node * node, const acb_t z, int holomorphic, slong prec)
{
    acb_indeterminate(res);
    if (node->callback.func(res, z, node->callback.param, holomorphic != 0, prec) != 0)
        acb_indeterminate(res);
}

/* One step of Horner's rule: res = res x + c. */
static void
horner_step(arb_expr_t res, const arb_expr_t c)
{
    arb_expr_t x;
    arb_expr_init(x);
    arb_expr_set_variable(x);
    arb_expr_mul(res, res, x);
    arb_expr_add(res, res, c);
    arb_expr_clear(x);
}

void
arb_expr_set_fmpq_poly(arb_expr_t res, const fmpq_poly_t poly)
{
    arb_expr_t c;
    fmpq_t q;
    arb_expr_init(c);
    fmpq_init(q);
    arb_expr_clear(res);
    for (slong k = fmpq_poly_degree(poly); k >= 0; k--)
    {
        fmpq_poly_get_coeff_fmpq(q, poly, k);
        arb_expr_set_fmpq(c, q);
        horner_step(res, c);
    }
    arb_expr_clear(c);
    fmpq_clear(q);
}

void
arb_expr_set_arb_poly(arb_expr_t res, const arb_poly_t poly)
{
    arb_expr_t c;
    arb_expr_init(c);
    arb_expr_clear(res);
    for (slong k = arb_poly_degree(poly); k >= 0; k--)
    {
        arb_expr_set_arb(c, poly->coeffs + k);
        horner_step(res, c);
    }
    arb_expr_clear(c);
}
