/* Special functions of a complex argument; see doc/proofs/complex.rst, "special functions". */

#include "acb_expr/internal.h"

/* Each level of such functions within each other takes four times the evaluations. */
#define MAX_DEPTH 4

/* A part of outer(a(x) + i b(x)). */
typedef struct
{
    arb_expr_t outer;
    acb_expr_t inner;
    int imaginary, depth;
} composition;

static void
release(void * param)
{
    composition * c = param;

    arb_expr_clear(c->outer);
    acb_expr_clear(c->inner);
    flint_free(c);
}

static int
evaluate_whole(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    const composition * c = param;
    acb_t w;

    acb_init(w);
    if (order == 0 && acb_is_real(z))
        acb_expr_evaluate(w, c->inner, acb_realref(z), prec);
    else
    {
        arb_expr_evaluate_acb(res, c->inner->im, z, 1, prec);
        acb_mul_onei(res, res);
        arb_expr_evaluate_acb(w, c->inner->re, z, 1, prec);
        acb_add(w, w, res, prec);
    }
    if (acb_is_finite(w))
        arb_expr_evaluate_acb(res, c->outer, w, 1, prec);
    else
        acb_indeterminate(res);
    acb_clear(w);
    return 0;
}

static int
evaluate_part(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    const composition * c = param;

    acb_expr_part_of(res, evaluate_whole, param, c->imaginary, z, order, prec);
    return 0;
}

static int
depth_of(const arb_expr_t f)
{
    expr_listing list;
    int depth = 0;

    arb_expr_listing_init(&list, f);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
        if (step->node->op == EXPR_CALLBACK && step->node->callback.func == evaluate_part)
            depth = FLINT_MAX(depth, ((const composition *) step->node->callback.param)->depth);
    arb_expr_listing_clear(&list);
    return depth;
}

/* `whole` holds all that the composition depends on. */
static void
set_part(arb_expr_t res, composition part, const arb_expr_t outer, const acb_expr_t z,
         const arb_expr_t whole)
{
    composition * c = flint_malloc(sizeof *c);

    *c = part;
    arb_expr_set(c->outer, outer);
    acb_expr_set(c->inner, z);
    arb_expr_set_closure(res, evaluate_part, c, release, whole);
}

const char *
acb_expr_compose(acb_expr_t res, const arb_expr_t outer, const acb_expr_t z)
{
    arb_expr_t whole = {{NULL}};
    const char * fault = NULL;

    arb_expr_add(whole, z->re, z->im);
    arb_expr_substitute(whole, outer, whole, 1);

    const int depth = depth_of(whole) + 1;

    if (arb_expr_root(whole)->last_variable > 0)
        fault = "takes a complex argument only if that holds no unknown";
    else if (depth > MAX_DEPTH)
        fault = "is nested too deeply in other special functions of complex arguments";
    else
    {
        set_part(res->re, (composition){.imaginary = 0, .depth = depth}, outer, z, whole);
        set_part(res->im, (composition){.imaginary = 1, .depth = depth}, outer, z, whole);
    }
    arb_expr_clear(whole);
    return fault;
}
