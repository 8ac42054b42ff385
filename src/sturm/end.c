/* What kind an end is, and its equation in t; see doc/proofs/sturm.rst, "ends". */

#include <math.h>
#include "breaks/internal.h"
#include "sturm/shooting.h"

/* An end is regular if the coefficients are bounded, and r > 0, on 2^-this of the interval. */
#define REGULAR_DEPTH 64
#define LIMIT_PREC 128

/* The formula that holds next to the end, if the data jump between the shares. */
static void
inner_formula(arb_expr_t res, const sturm_form * form, int k, int side, const fmpq * shares,
              slong prec)
{
    arb_expr_struct * ends = arb_expr_vec_init(2);
    chebarb_job_t job;
    breaks_t breaks;

    for (int j = 0; j < 2; j++)
        breaks_place(ends + j, form->a, form->b, shares + j);
    chebarb_job_start(job, NULL, NULL);
    breaks_init(breaks);
    arb_expr_set(res, form->f + k);
    if (breaks_may_jump(res) && !breaks_locate(breaks, res, 1, ends, ends + 1, prec, job) &&
        breaks->length > 0)
        arb_expr_set(res, breaks_piece(breaks, side * (breaks->length - 1))->f);
    breaks_clear(breaks);
    arb_expr_vec_clear(ends, 2);
}

void
sturm_near_end(arb_t res, const sturm_form * form, int k, int side, slong depth)
{
    const slong prec = 2 * depth + arb_expr_offset_bits(form->a, form->b);
    arb_expr_t f = {{NULL}};
    arb_expr_plan_t plan;
    fmpq * shares = _fmpq_vec_init(2);
    arb_ptr ends = _arb_vec_init(2);

    fmpq_set_si(shares + !side, 1 - 2 * side, 1);
    fmpq_div_2exp(shares + !side, shares + !side, depth);
    for (int j = 0; j < 2; j++)
    {
        fmpq_add_si(shares + j, shares + j, side);
        arb_expr_get_arb(ends + j, j ? form->b : form->a, prec);
    }
    inner_formula(f, form, k, side, shares, prec);
    arb_expr_plan_init(plan, f, prec);
    arb_expr_range_between(res, plan, form->a, form->b, shares, shares + 1, prec);
    if (!arb_is_finite(res) && arb_expr_plan_remove_singularities(plan, ends, ends + 1))
        arb_expr_range_between(res, plan, form->a, form->b, shares, shares + 1, prec);
    arb_expr_plan_clear(plan);
    arb_expr_clear(f);
    _fmpq_vec_clear(shares, 2);
    _arb_vec_clear(ends, 2);
}

static int
is_regular(const sturm_form * form, int side)
{
    int regular = 1;
    arb_t x;

    arb_init(x);
    for (int k = 0; k < STURM_COEFFICIENTS && regular; k++)
    {
        sturm_near_end(x, form, k, side, REGULAR_DEPTH);
        regular = arb_is_finite(x) && (k != STURM_R || arb_is_nonzero(x));
    }
    arb_clear(x);
    return regular;
}

/* res = t f'(t); returns 0 if that is not known. */
static int
theta(arb_expr_t res, const arb_expr_t f)
{
    arb_expr_t t = {{NULL}};
    const int known = !arb_expr_derivative(res, NULL, f, 0);

    arb_expr_set_variable(t);
    sturm_times(res, res, t);
    arb_expr_clear(t);
    return known;
}

/* Sets f to the coefficients as functions of t, times theta x, and with the side's sign of z. */
static void
change_variable(arb_expr_struct * f, const sturm_form * form, int side)
{
    const int is_infinite = form->ends[side].kind == STURM_INFINITE;
    arb_expr_t x = {{NULL}}, speed = {{NULL}};

    arb_expr_set_variable(speed);
    arb_expr_set_si(x, 1);
    if (is_infinite)
        arb_expr_div(speed, x, speed);
    side == is_infinite ? arb_expr_set(x, speed) : arb_expr_neg(x, speed);
    if (!is_infinite)
        arb_expr_add(x, x, side ? form->b : form->a);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
    {
        arb_expr_substitute(f + k, form->f + k, x, 1);
        sturm_times(f + k, f + k, speed);
        if (side && (k == STURM_A || k == STURM_D))
            arb_expr_neg(f + k, f + k);
    }
    arb_expr_clear(x);
    arb_expr_clear(speed);
}

/* Eliminates z. Returns 0 if a derivative is not known. */
static int
set_functions(arb_expr_struct * res, const sturm_form * form, int side)
{
    arb_expr_struct *f = arb_expr_vec_init(STURM_COEFFICIENTS), *a = f + STURM_A, *r = f + STURM_R;
    arb_expr_t h = {{NULL}}, half = {{NULL}}, u = {{NULL}};

    change_variable(f, form, side);
    arb_expr_set(res + STURM_END_RHO, r);
    arb_expr_mul(res + STURM_END_WEIGHT, r, f + STURM_W);

    int known = theta(h, r) && theta(res + STURM_END_Q, a);

    arb_expr_div(h, h, r);
    arb_expr_add(h, h, f + STURM_D);
    arb_expr_add(res + STURM_END_G, a, h);
    sturm_times(u, a, h);
    arb_expr_sub(res + STURM_END_Q, res + STURM_END_Q, u);
    sturm_times(u, r, f + STURM_Q);
    arb_expr_add(res + STURM_END_Q, res + STURM_END_Q, u);

    arb_expr_set_si(half, 2);
    arb_expr_div(half, res + STURM_END_G, half);
    arb_expr_sub(res + STURM_END_SHIFT, half, a);
    known = known && theta(u, half);
    arb_expr_pow_ui(half, half, 2);
    arb_expr_sub(u, half, u);
    arb_expr_add(res + STURM_END_V, res + STURM_END_Q, u);
    arb_expr_vec_clear(f, STURM_COEFFICIENTS);
    arb_expr_clear(h);
    arb_expr_clear(half);
    arb_expr_clear(u);
    return known;
}

/* The limit of a function at the end: infinite, exactly 0, a ball, or not a number. G has the last
   if it tends to 0 more slowly than any power. Returns whether the function is proved to be o(t).
 */
static int
limit_of(arb_t res, const sturm_end * end, int k)
{
    germ_expansion e;
    mag_t zero;

    mag_init(zero);
    arb_indeterminate(res);

    const int holds = sturm_expand(&e, end, k, NULL, zero, LIMIT_PREC);
    const int is_flat =
        holds && (germ_is_zero(&e.f) ||
                  germ_compare(germ_lead(&e.f), (germ_monomial){.power = e.ctx.unit}) < 0);

    if (holds && sturm_vanishes(&e))
    {
        if (k != STURM_END_G || is_flat || germ_lead(&e.f).power > 0)
            arb_zero(res);
    }
    else if (holds && e.f.length > 0 && germ_compare(germ_lead(&e.f), GERM_ONE) == 0)
        arb_set(res, e.f.terms->coefficient.ball);
    else if (holds && e.f.length > 0 && arb_is_nonzero(e.f.terms->coefficient.ball))
        arb_is_positive(e.f.terms->coefficient.ball) ? arb_pos_inf(res) : arb_neg_inf(res);
    germ_expansion_clear(&e);
    return is_flat;
}

/* Whether z tends to 0 where y' does: it is a multiple of y', or a flux that the limit q of Q keeps
   bounded. */
static int
follows_slope(const arb_expr_struct * f, const arb_t q)
{
    return arb_expr_is_zero(f + STURM_A) &&
           (arb_expr_is_constant(f + STURM_R) ||
            (arb_expr_is_zero(f + STURM_D) && arb_is_nonnegative(q)));
}

/* Whether G - 1 tends to 0 like a power. */
static int
has_unit_drift(const sturm_end * end)
{
    sturm_end shifted = {.kind = end->kind};
    arb_expr_struct * f = shifted.f + STURM_END_G;
    arb_t limit;

    arb_init(limit);
    arb_expr_set_si(f, 1);
    arb_expr_sub(f, end->f + STURM_END_G, f);
    limit_of(limit, &shifted, STURM_END_G);

    const int holds = arb_is_zero(limit);

    arb_expr_clear(f);
    arb_clear(limit);
    return holds;
}

/* Whether 1/p, q and w are integrable at a singular end, and the condition there, or its absence,
   asks for zero flux; see doc/proofs/sturm.rst, "free ends". */
static int
is_free(const sturm_end * end, const sturm_form * form)
{
    if (!arb_expr_is_zero(end->weights + STURM_ON_Y) || !sturm_is_integrable(end, LIMIT_PREC))
        return 0;

    const int on_z = !arb_expr_is_zero(end->weights + STURM_ON_Z);
    const int on_slope = !arb_expr_is_zero(end->weights + STURM_ON_SLOPE);
    arb_ptr v = _arb_vec_init(2), g = v, x = v + 1;
    const int is_flat = limit_of(x, end, STURM_END_Q) & limit_of(x, end, STURM_END_WEIGHT);

    limit_of(g, end, STURM_END_G);
    arb_one(x);

    const int is_positive = arb_is_positive(g), p_vanishes = arb_lt(g, x);

    _arb_vec_clear(v, 2);
    if (!is_positive || (on_z && on_slope))
        return 0;
    if (!on_z && !on_slope)
        return p_vanishes;
    if (on_z && form->is_system)
        return arb_expr_is_zero(form->f + STURM_A) && arb_expr_is_zero(form->f + STURM_D);
    return is_flat && (p_vanishes || has_unit_drift(end));
}

/* From here on eta is theta y / y itself. */
static void
set_free(sturm_end * end)
{
    arb_expr_t half = {{NULL}};
    arb_t g;

    arb_init(g);
    limit_of(g, end, STURM_END_G);
    end->is_free = 1;
    end->growth = arf_get_d(arb_midref(g), ARF_RND_NEAR);
    arb_expr_set_si(half, 2);
    arb_expr_div(half, end->f + STURM_END_G, half);
    arb_expr_sub(end->f + STURM_END_SHIFT, end->f + STURM_END_SHIFT, half);
    arb_expr_set(end->f + STURM_END_V, end->f + STURM_END_Q);
    arb_expr_clear(half);
    arb_clear(g);
}

/* Whether the condition at a singular end, or its absence, singles out the principal solution.
   Returns what is wrong otherwise. The exponents solve e^2 = G e + Q. */
static const char *
judge_condition(sturm_end * end, const arb_expr_struct * f)
{
    const int on_value = !arb_expr_is_zero(end->weights + STURM_ON_Y);
    const int on_slope = end->has_condition && (!arb_expr_is_zero(end->weights + STURM_ON_Z) ||
                                                !arb_expr_is_zero(end->weights + STURM_ON_SLOPE));
    arb_ptr v = _arb_vec_init(3), g = v, q = v + 1, weight = v + 2;
    const char * fault = NULL;

    limit_of(g, end, STURM_END_G);

    const int is_flat = limit_of(q, end, STURM_END_Q) & limit_of(weight, end, STURM_END_WEIGHT);
    const int is_fixed = arb_is_zero(weight), has_zero = is_fixed && arb_is_zero(q);
    const int has_limit = has_zero && arb_is_nonpositive(g);
    const double half = arf_get_d(arb_midref(g), ARF_RND_NEAR) / 2;

    end->exponent =
        has_limit ? 0 : half + sqrt(fmax(half * half + arf_get_d(arb_midref(q), ARF_RND_NEAR), 0));
    if (!has_limit && !(end->exponent > 0 && is_fixed))
        end->exponent = HUGE_VAL;
    arb_add(weight, g, q, LIMIT_PREC);
    arb_sub_ui(weight, weight, 1, LIMIT_PREC);

    const int is_level = (has_limit ? is_flat : is_fixed && arb_is_positive(weight)) &&
                         (arb_expr_is_zero(end->weights + STURM_ON_Z) || follows_slope(f, q));

    end->must_vanish = on_value;
    if (is_fixed && !has_limit && !arb_is_positive(q) && !arb_is_positive(g))
        fault = "no solution is proved to be bounded there";
    else if (on_slope && (on_value || !is_level))
        fault = "the condition there must be that the unknown is 0, or be left out";
    else if (on_value && has_limit)
        fault = "no solution vanishes there; leave the condition out";
    else if (!on_value && has_zero && !has_limit)
        fault = "every solution is bounded there; add the condition that the unknown is 0";
    _arb_vec_clear(v, 3);
    return fault;
}

chebarb_status
sturm_end_prepare(sturm_form * form, int side, const chebarb_job_t job)
{
    const char * name = side ? "right" : "left";
    sturm_end * end = form->ends + side;

    if (end->kind != STURM_INFINITE && is_regular(form, side))
        return end->has_condition
                   ? CHEBARB_SUCCESS
                   : chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                                  "the %s end is regular, and needs a condition", name);
    if (end->kind != STURM_INFINITE)
        end->kind = STURM_SINGULAR;

    const char * fault = NULL;

    if (!set_functions(end->f, form, side))
        fault = "a coefficient has no known derivative";
    else if (end->kind == STURM_SINGULAR && is_free(end, form))
        set_free(end);
    else if (end->kind == STURM_SINGULAR)
        fault = judge_condition(end, form->f);
    if (fault != NULL)
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN, "the %s end is singular, and %s", name,
                            fault);
    sturm_note_edge(form, end);
    return CHEBARB_SUCCESS;
}
