/* Guesses the zeros of an explicit function. Enclosing the quotient then proves them. */

#include "base/spoil.h"
#include "minimax/internal.h"

/* A Taylor coefficient is taken for 0 if so many bits cannot tell it from 0. */
#define ZERO_PREC 512
/* Where a very accurate model is lost in its remainder on only 2^-this of the interval, the
   function has a zero, and is not merely small. */
#define NARROW_BITS 24
/* The terms looked at; a zero of a higher order is found in several goes. */
#define ORDER 8

static void
try_zero(minimax_model_t model, const fmpq_t x)
{
    arb_expr_plan_t plan;
    arb_poly_t series;
    arb_expr_t f;
    arb_t point, c;

    arb_poly_init(series);
    arb_expr_init(f);
    arb_init(point);
    arb_init(c);
    minimax_model_quotient(f, model);
    arb_set_fmpq(point, x, ZERO_PREC);
    arb_expr_plan_init(plan, f, ZERO_PREC);
    arb_expr_plan_evaluate(c, plan, point);
    if (!arb_is_finite(c))
    {
        arb_t a, b;

        arb_init(a);
        arb_init(b);
        arb_expr_get_arb(a, model->target->a, ZERO_PREC);
        arb_expr_get_arb(b, model->target->b, ZERO_PREC);
        arb_expr_plan_remove_singularities(plan, a, b);
        arb_expr_plan_evaluate(c, plan, point);
        arb_clear(a);
        arb_clear(b);
    }
    for (slong k = 1; k <= ORDER && model->num_zeros < MINIMAX_MAX_ZEROS &&
                      chebarb_spoiled_choice(arb_is_finite(c) && arb_contains_zero(c));
         k++)
    {
        fmpq_set(model->zeros + model->num_zeros++, x);
        arb_expr_plan_evaluate_series(series, plan, point, k + 1);
        arb_poly_get_coeff_arb(c, series, k);
    }
    arb_expr_plan_clear(plan);
    arb_poly_clear(series);
    arb_expr_clear(f);
    arb_clear(point);
    arb_clear(c);
}

static void
try_inside(minimax_model_t model, const fmpq_t x)
{
    arb_expr_t point;

    arb_expr_init(point);
    arb_expr_set_fmpq(point, x);
    if (!arb_expr_verify_point(NULL, point, model->target->a, model->target->b))
        try_zero(model, x);
    arb_expr_clear(point);
}

void
minimax_guess_origin(minimax_model_t model)
{
    fmpq_t origin;

    fmpq_init(origin);
    if (!arb_expr_is_constant(model->target->f))
        try_inside(model, origin);
    fmpq_clear(origin);
}

/* Tries the simplest rational near a region, and returns whether the sign changes across it. */
static int
try_region(minimax_model_t model, arb_t region, slong prec)
{
    int signs = 1;
    fmpq_t ends[2];
    arb_t x, value;

    arb_init(x);
    arb_init(value);
    mag_mul_2exp_si(arb_radref(region), arb_radref(region), 1);
    for (int right = 0; right < 2; right++)
    {
        fmpq_init(ends[right]);
        (right ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(x), region, prec);
        arf_get_fmpq(ends[right], arb_midref(x));
        signs *= arb_chebfun_evaluate(value, NULL, model->quotient, x, prec)
                     ? 0
                     : arb_is_positive(value) - arb_is_negative(value);
    }
    /* The least numerator, where 0 and other integers tie. */
    if (arb_contains_zero(region))
        fmpq_zero(ends[0]);
    else
        fmpq_simplest_between(ends[0], ends[0], ends[1]);
    if (model->target->ode == NULL && model->target->problem == NULL &&
        !arb_expr_is_constant(model->target->f))
        try_inside(model, ends[0]);
    fmpq_clear(ends[0]);
    fmpq_clear(ends[1]);
    arb_clear(x);
    arb_clear(value);
    return signs < 0;
}

static int
is_narrow(const arb_t region, const minimax_model_t model)
{
    arb_t width;

    arb_init(width);
    arb_sub(width, model->quotient->b, model->quotient->a, MAG_BITS);
    arb_mul_2exp_si(width, width, -NARROW_BITS);

    const int narrow = arf_cmpabs_mag(arb_midref(width), arb_radref(region)) > 0;

    arb_clear(width);
    return narrow && model->bits >= MINIMAX_POLYNOMIAL_BITS;
}

int
minimax_guess_zeros(double * place, minimax_model_t model)
{
    const slong prec = model->bits + MINIMAX_GUARD_BITS, known = model->num_zeros;
    arb_chebroots_t regions;
    int hopeful = 1;

    arb_chebroots_init(regions);
    arb_chebfun_roots(regions, model->quotient, NULL, prec);
    for (slong i = 0; hopeful && i < regions->num_undecided; i++)
    {
        const slong before = model->num_zeros;
        arb_ptr region = regions->undecided + i;

        *place = arf_get_d(arb_midref(region), ARF_RND_NEAR);
        if (arb_is_finite(region) && (try_region(model, region, prec) || is_narrow(region, model)))
            hopeful = model->num_zeros > before;
    }
    if (!hopeful)
        model->num_zeros = known;
    arb_chebroots_clear(regions);
    return hopeful;
}
