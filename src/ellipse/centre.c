/* Where the terms of a sum nearly cancel, as in x - sin(x), ball arithmetic sees zeros and branch
   cuts that are not there. Taylor's formula about the interval's centre does not. */

#include "ellipse/internal.h"
#include "arb_expr/internal.h"

#define TAYLOR_TERMS 17
/* Cauchy's estimate is taken on a disc 2^this times wider than the interval. */
#define DISC_BITS 5
/* No more sums than this are expanded. */
#define MAX_EXPANSIONS 8

/* The sum is holomorphic and at most `bound` within `radius` of `centre`. */
typedef struct ellipse_expansion
{
    arb_expr_plan_t plan;
    arb_poly_t taylor;
    arb_t centre;
    mag_t radius, bound;
} expansion_struct;

/* An acb_calc_func_t for the sum; see doc/proofs/ellipse.rst, "centred sums". */
static int
enclose(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    expansion_struct * e = param;
    acb_t offset, value;
    mag_t err;

    acb_init(offset);
    acb_init(value);
    mag_init(err);
    acb_sub_arb(offset, z, e->centre, prec);
    acb_get_mag(err, offset);
    mag_div(err, err, e->radius);
    mag_geom_series(err, err, TAYLOR_TERMS);
    arb_poly_evaluate_acb_horner(value, e->taylor, offset, prec);
    if (mag_is_finite(err))
        mag_mul(err, err, e->bound);
    acb_add_error_mag(value, err);
    arb_expr_plan_evaluate_acb(res, e->plan, z, order != 0);
    special_narrow_acb(res, value, prec);
    acb_clear(offset);
    acb_clear(value);
    mag_clear(err);
    return 0;
}

/* Returns 0 if the sum is not proved holomorphic on the disc. */
static int
expansion_init(expansion_struct * e, const arb_expr_t sum, const arb_t mid, const arb_t half,
               slong prec)
{
    acb_t disc;

    arb_expr_plan_init(e->plan, sum, prec);
    arb_poly_init(e->taylor);
    arb_init(e->centre);
    mag_init(e->radius);
    mag_init(e->bound);
    acb_init(disc);
    arb_get_mid_arb(e->centre, mid);
    arb_get_mag(e->radius, half);
    mag_mul_2exp_si(e->radius, e->radius, DISC_BITS);
    acb_set_arb(disc, e->centre);
    acb_add_error_mag(disc, e->radius);
    arb_expr_plan_evaluate_acb(disc, e->plan, disc, 1);

    int finite = acb_is_finite(disc);

    acb_get_mag(e->bound, disc);
    if (finite)
        arb_expr_plan_evaluate_series(e->taylor, e->plan, e->centre, TAYLOR_TERMS);
    acb_clear(disc);
    return finite;
}

static void
expansion_clear(expansion_struct * e)
{
    arb_expr_plan_clear(e->plan);
    arb_poly_clear(e->taylor);
    arb_clear(e->centre);
    mag_clear(e->radius);
    mag_clear(e->bound);
}

typedef struct
{
    ellipse_centred_struct * res;
    const arb_struct *mid, *half;
    slong prec, tried;
    int all;
} editor;

static int
is_sum(expr_op op)
{
    return op == EXPR_ADD || op == EXPR_SUB;
}

/* Only a whole sum matters, and not as a numerator. */
static void
expand_sum(arb_expr_t arg, const expr_step * step, int j, void * param)
{
    editor * w = param;
    const expr_node * sum = arb_expr_root(step->node->args + j);
    expr_op op = step->node->op;

    while (is_sum(sum->op) && !w->all && !expr_is_coupled_sum(sum))
        sum = arb_expr_root(sum->args + arb_expr_is_constant(sum->args));
    if (!is_sum(sum->op) || is_sum(op) || (op == EXPR_DIV && j == 0) ||
        w->tried++ >= MAX_EXPANSIONS)
        return;

    expansion_struct * e = w->res->expansions + w->res->length;

    if (expansion_init(e, step->node->args + j, w->mid, w->half, w->prec))
    {
        arb_expr_set_func(arg, enclose, e);
        w->res->length++;
    }
    else
        expansion_clear(e);
}

void
ellipse_centred_init(ellipse_centred_struct * res, const arb_expr_t f, const arb_t mid,
                     const arb_t half, int all, slong prec)
{
    editor w = {.res = res, .mid = mid, .half = half, .prec = prec, .all = all};
    expr_listing list;
    arb_expr_t g;

    res->expansions = flint_malloc(MAX_EXPANSIONS * sizeof *res->expansions);
    res->length = 0;
    arb_expr_init(g);
    arb_expr_listing_init(&list, f);
    arb_expr_edit(g, f, &list, expand_sum, &w);
    if (res->length > 0)
        arb_expr_plan_init(res->plan, g, prec);
    arb_expr_listing_clear(&list);
    arb_expr_clear(g);
}

void
ellipse_centred_clear(ellipse_centred_struct * centred)
{
    if (centred->length > 0)
        arb_expr_plan_clear(centred->plan);
    for (slong i = 0; i < centred->length; i++)
        expansion_clear(centred->expansions + i);
    flint_free(centred->expansions);
}
