/* Bounds on the principal solution next to an end; see doc/proofs/sturm.rst, "ends". */

#include "sturm/shooting.h"

/* The terms of an expansion: at first, and when all of those cancel. */
#define FIRST_TERMS 8
#define MOST_TERMS 32

int
sturm_expand(germ_expansion * res, const sturm_end * end, int k, const arb_expr_struct * lambda,
             const mag_t radius, slong prec)
{
    arb_expr_t f = {{NULL}}, origin = {{NULL}};

    if (lambda != NULL)
        sturm_times(f, lambda, end->f + STURM_END_WEIGHT);
    arb_expr_sub(f, end->f + k, f);
    germ_expansion_init(res, f, origin, 1, radius, FIRST_TERMS, prec);
    if (res->ctx.is_too_short && (res->ctx.has_failed || !sturm_vanishes(res)))
    {
        germ_expansion_clear(res);
        germ_expansion_init(res, f, origin, 1, radius, MOST_TERMS, prec);
    }
    arb_expr_clear(f);
    return !res->ctx.has_failed && (!res->ctx.is_too_wide || mag_is_zero(radius));
}

int
sturm_vanishes(const germ_expansion * e)
{
    return germ_is_zero(&e->f) || germ_compare(germ_lead(&e->f), GERM_ONE) < 0;
}

/* Adds size times the greatest m / n. */
static void
add_share(mag_t res, const mag_t size, germ_monomial m, germ_monomial n, const germ_context * ctx)
{
    mag_t x;

    mag_init(x);
    germ_monomial_bound(x, (germ_monomial){m.flat - n.flat, m.power - n.power, m.log - n.log},
                        ctx->radius, ctx);
    mag_addmul(res, size, x);
    mag_clear(x);
}

/* Whether the first term outweighs the remainder and the negative parts of the other terms. At the
   radius 0, whether it does so near enough to the end. */
static int
is_positive(const germ_expansion * e)
{
    const germ * f = &e->f;

    if (f->length == 0 || !arb_is_positive(f->terms->coefficient.ball))
        return 0;
    if (mag_is_zero(e->ctx.radius))
        return 1;

    mag_t against, size;
    arf_t least;

    mag_init(against);
    mag_init(size);
    arf_init(least);
    if (f->is_cut)
        add_share(against, f->rest, f->order, germ_lead(f), &e->ctx);
    for (const germ_term * t = f->terms + 1; t < f->terms + f->length; t++)
    {
        arb_get_lbound_arf(least, t->coefficient.ball, MAG_BITS);
        arf_get_mag(size, least);
        if (arf_sgn(least) < 0)
            add_share(against, size, t->monomial, germ_lead(f), &e->ctx);
    }
    arb_get_mag_lower(size, f->terms->coefficient.ball);

    const int holds = mag_cmp(against, size) < 0;

    mag_clear(against);
    mag_clear(size);
    arf_clear(least);
    return holds;
}

/* For an f that tends to 0, finds K and sigma with |f| <= K t^sigma. With gap = sigma - growth,
   sets res to 2 K t^sigma / gap at the radius, and returns whether that is at most gap / 4; see
   "comparison". */
static int
small_solution(mag_t res, mag_t sigma, const germ_expansion * e, const mag_t growth)
{
    mag_zero(res);
    mag_one(sigma);
    if (germ_is_zero(&e->f))
        return 1;

    germ_monomial rest = germ_lead(&e->f), power = {.power = e->ctx.unit};
    mag_t x;

    if (rest.flat == 0)
        power.power = rest.log > 0 ? rest.power / 2 : rest.power;
    if (power.power <= 0)
        return 0;
    rest.power -= power.power;
    mag_init(x);
    germ_bound(res, x, &e->f, &e->ctx);
    germ_monomial_bound(x, rest, e->ctx.radius, &e->ctx);
    mag_mul(res, res, x);
    germ_monomial_bound(x, power, e->ctx.radius, &e->ctx);
    mag_is_zero(x) ? mag_zero(res) : mag_mul(res, res, x);
    mag_set_ui_lower(sigma, power.power);
    mag_set_ui(x, e->ctx.unit);
    mag_div_lower(sigma, sigma, x);
    mag_sub_lower(x, sigma, growth);
    mag_div(res, res, x);
    mag_mul_2exp_si(res, res, 1);
    mag_mul_2exp_si(x, x, -2);

    const int is_small = !mag_is_zero(x) && mag_cmp(res, x) <= 0;

    mag_clear(x);
    return is_small;
}

/* The range of an expansion: its limit, and a bound on the rest. It may not be finite. */
static void
enclose(arb_t res, const germ_expansion * e, slong prec)
{
    const int has_constant = e->f.length > 0 && germ_compare(germ_lead(&e->f), GERM_ONE) == 0;
    const germ small = germ_tail(&e->f, has_constant);
    mag_t relative, size;

    mag_init(relative);
    mag_init(size);
    has_constant ? arb_set_round(res, e->f.terms->coefficient.ball, prec) : arb_zero(res);
    if (!germ_is_zero(&small))
        germ_bound(relative, size, &small, &e->ctx);
    arb_add_error_mag(res, size);
    mag_clear(relative);
    mag_clear(size);
}

static int
bound_eta(arf_t lower, arf_t upper, const germ_expansion * v, slong prec)
{
    arb_t range;
    int holds;

    arb_init(range);
    if (sturm_vanishes(v))
    {
        mag_t sigma, zero;

        mag_init(sigma);
        mag_init(zero);
        holds = small_solution(arb_radref(range), sigma, v, zero);
        arb_get_interval_arf(lower, upper, range, prec);
        mag_clear(sigma);
    }
    else
    {
        holds = is_positive(v);
        enclose(range, v, prec);
        arb_get_interval_arf(lower, upper, range, prec);
        arb_is_positive(range) ? (void) arf_sqrt(lower, lower, prec, ARF_RND_FLOOR)
                               : arf_zero(lower);
        arb_is_finite(range) && holds ? (void) arf_sqrt(upper, upper, prec, ARF_RND_CEIL)
                                      : arf_pos_inf(upper);
    }
    arb_clear(range);
    return holds;
}

/* Bounds |theta y / y| by res (t / cut)^sigma, for a solution with a limit other than 0. Function
 * k, less lambda times the weight, stands for Q. */
static int
level_solution(mag_t res, mag_t sigma, const sturm_end * end, int k, const arb_expr_struct * lambda,
               const mag_t cut, slong prec)
{
    germ_expansion q, g;
    int holds = sturm_expand(&q, end, k, lambda, cut, prec) &
                sturm_expand(&g, end, STURM_END_G, NULL, cut, prec);
    arb_t range;
    mag_t growth;

    arb_init(range);
    mag_init(growth);
    holds = holds && sturm_vanishes(&q);
    if (holds)
    {
        enclose(range, &g, prec);
        holds = arb_is_finite(range);
        arb_nonnegative_part(range, range);
        arb_get_mag(growth, range);
    }
    holds = holds && small_solution(res, sigma, &q, growth);
    arb_clear(range);
    mag_clear(growth);
    germ_expansion_clear(&q);
    germ_expansion_clear(&g);
    return holds;
}

int
sturm_is_integrable(const sturm_end * end, slong prec)
{
    mag_ptr v = _mag_vec_init(3), zero = v + 2;
    const int holds = level_solution(v, v + 1, end, STURM_END_Q, NULL, zero, prec) &&
                      level_solution(v, v + 1, end, STURM_END_WEIGHT, NULL, zero, prec);

    _mag_vec_clear(v, 3);
    return holds;
}

static int
bound_free(arf_t lower, arf_t upper, const sturm_end * end, const arb_expr_t lambda,
           const mag_t cut, slong prec)
{
    mag_ptr v = _mag_vec_init(2);
    const int holds = level_solution(v, v + 1, end, STURM_END_Q, lambda, cut, prec);

    arf_set_mag(upper, v);
    arf_neg(lower, upper);
    _mag_vec_clear(v, 2);
    return holds;
}

/* Whether r > 0 and w >= 0 on the end piece. */
static int
has_signs(const sturm_end * end, const mag_t cut, slong prec)
{
    germ_expansion rho, weight;
    const int expands = sturm_expand(&rho, end, STURM_END_RHO, NULL, cut, prec) &
                        sturm_expand(&weight, end, STURM_END_WEIGHT, NULL, cut, prec);
    const int holds =
        expands && is_positive(&rho) && (germ_is_zero(&weight.f) || is_positive(&weight));

    germ_expansion_clear(&rho);
    germ_expansion_clear(&weight);
    return holds;
}

int
sturm_principal(arf_t lower, arf_t upper, const sturm_end * end, const arb_expr_t lambda,
                const mag_t cut, slong prec)
{
    if (end->is_free)
        return bound_free(lower, upper, end, lambda, cut, prec) && has_signs(end, cut, prec);

    germ_expansion v;
    const int holds = sturm_expand(&v, end, STURM_END_V, lambda, cut, prec) &&
                      bound_eta(lower, upper, &v, prec) && has_signs(end, cut, prec);

    germ_expansion_clear(&v);
    return holds;
}

/* Where y has a limit other than 0; see doc/proofs/sturm.rst, "the end piece". */
static int
stays_close(arb_t res, const sturm_end * end, const arb_expr_t lambda, const mag_t cut, slong prec)
{
    mag_ptr v = _mag_vec_init(2), drift = v, sigma = v + 1;
    const int holds = level_solution(drift, sigma, end, STURM_END_Q, lambda, cut, prec);

    arb_zero(res);
    mag_div(arb_radref(res), drift, sigma);
    arb_exp(res, res, prec);
    _mag_vec_clear(v, 2);
    return holds;
}

/* Whether theta y / y = G/2 + eta is proved not to be negative. */
static int
increases(const sturm_end * end, const arb_expr_t lambda, const germ_expansion * g, slong prec)
{
    arf_t lower, upper;
    arb_t slope;

    arf_init(lower);
    arf_init(upper);
    arb_init(slope);

    int holds = sturm_principal(lower, upper, end, lambda, g->ctx.radius, prec);

    enclose(slope, g, prec);
    arb_mul_2exp_si(slope, slope, -1);
    arb_add_arf(slope, slope, lower, prec);
    holds = holds && arb_is_nonnegative(slope);
    arf_clear(lower);
    arf_clear(upper);
    arb_clear(slope);
    return holds;
}

void
sturm_principal_range(arb_t res, const sturm_end * end, const arb_expr_t lambda, const mag_t cut,
                      slong prec)
{
    germ_expansion q, g;
    int holds = sturm_expand(&q, end, STURM_END_Q, lambda, cut, prec) &
                sturm_expand(&g, end, STURM_END_G, NULL, cut, prec);

    if (holds && end->exponent == 0)
        holds = stays_close(res, end, lambda, cut, prec);
    else
    {
        holds = holds && (is_positive(&q) || increases(end, lambda, &g, prec));
        arb_unit_interval(res);
    }
    if (!holds)
        arb_indeterminate(res);
    germ_expansion_clear(&q);
    germ_expansion_clear(&g);
}
