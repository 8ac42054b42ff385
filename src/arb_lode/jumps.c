/* Where the data jump, the highest derivatives do not exist; see doc/proofs/breaks.rst,
   "equations". */

#include "arb_lode/internal.h"
#include "breaks/internal.h"

/* Continuity at a point is examined within about 2^-this of the interval's length from it. */
#define NEAR_BITS 32
#define LOCATING_BITS 128

int
arb_lode_is_top(const arb_lode_t ode, const arb_lode_term_struct * term)
{
    return term->unknown != ARB_LODE_RHS && term->derivative == arb_lode_order(ode, term->unknown);
}

void
arb_lode_mark_determining(char * equations, const arb_lode_t ode, slong unknown)
{
    char * unknowns = flint_calloc(ode->unknowns, 1);

    memset(equations, 0, ode->unknowns);
    unknowns[unknown] = 1;
    for (int grew = 1; grew;)
    {
        grew = 0;
        for (const arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
            if (t->unknown != ARB_LODE_RHS && equations[t->equation] != unknowns[t->unknown] &&
                arb_lode_is_top(ode, t))
            {
                equations[t->equation] = unknowns[t->unknown] = 1;
                grew = 1;
            }
    }
    flint_free(unknowns);
}

static int
is_analytic_at(const arb_expr_t f, const arb_expr_t point, slong prec)
{
    arb_poly_t series;
    arb_t x;

    arb_poly_init(series);
    arb_init(x);
    arb_expr_get_arb(x, point, prec);
    arb_expr_evaluate_series(series, f, x, 2, prec);

    const int analytic = _arb_vec_is_finite(series->coeffs, series->length);

    arb_poly_clear(series);
    arb_clear(x);
    return analytic;
}

/* Whether f is of the continuous kind and has a value or a limit, as atan(1/x) has not at 0. */
static int
is_unbroken_at(const arb_expr_t f, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
               slong prec)
{
    return !breaks_may_jump(f) && breaks_has_value(f, a, b, share, prec);
}

/* Whether the factor, which may be NULL, lists a jump that the point may be at. */
static int
lists_jump_at(const arb_chebfun_struct * factor, const arb_expr_t point, const arb_lode_t ode)
{
    int found = 0;
    arb_t share;

    arb_init(share);
    arb_lode_share_of(share, ode, point, LOCATING_BITS);
    for (slong k = 0; factor != NULL && k < factor->num_jumps; k++)
        found |= arb_contains_fmpq(share, factor->jumps[k].lo);
    arb_clear(share);
    return found;
}

/* Locates f's breaks on a short interval whose middle is the point. */
static chebarb_status
is_continuous_at(int * res, const arb_expr_t f, const arb_expr_t point, const arb_lode_t ode,
                 const chebarb_job_t job)
{
    const fmpq middle = {1, 2};
    const slong prec = arb_lode_end_prec(ode, LOCATING_BITS);
    arb_expr_t a = {{NULL}}, b = {{NULL}};
    breaks_t breaks;
    arb_t radius;

    arb_init(radius);
    breaks_init(breaks);
    arb_lode_length(radius, ode, MAG_BITS);
    arb_get_mid_arb(radius, radius);
    arb_mul_2exp_si(radius, radius, -NEAR_BITS);
    arb_expr_set_arb(b, radius);
    arb_expr_sub(a, point, b);
    arb_expr_add(b, point, b);

    const chebarb_status status = breaks_locate(breaks, f, 1, a, b, LOCATING_BITS, job);

    *res = breaks->length > 0 || is_unbroken_at(f, a, b, &middle, prec);
    for (const breaks_part * p = breaks->parts; p < breaks->parts + breaks->num_parts; p++)
        if (fmpq_cmp(p->lo, &middle) < 0 && fmpq_cmp(&middle, p->hi) < 0)
            *res &= !p->may_jump[0] && is_unbroken_at(p->f, a, b, &middle, prec);
        else if (fmpq_equal(p->lo, &middle) || fmpq_equal(p->hi, &middle))
            *res &= !p->may_jump[0];
    breaks_clear(breaks);
    arb_expr_clear(a);
    arb_expr_clear(b);
    arb_clear(radius);
    return status;
}

static chebarb_status
refuse_slope(const arb_expr_t point, const chebarb_job_t job)
{
    const fmpq start = {0, 1};
    arb_expr_t beyond = {{NULL}};

    arb_expr_formula(beyond, "x + 1", point, 1);

    char * place = arb_expr_place_str(point, beyond, &start, &start);
    const chebarb_status status =
        chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                     "a condition takes the highest derivative at %s, where the equation seems to "
                     "jump, so that it may not exist; put the condition on a lower derivative, or "
                     "move it",
                     place);

    flint_free(place);
    arb_expr_clear(beyond);
    return status;
}

static chebarb_status
verify_slope(const arb_lode_t ode, const arb_lode_probe_struct * probe, const chebarb_job_t job)
{
    char * equations = flint_malloc(ode->unknowns);
    chebarb_status status = CHEBARB_SUCCESS;
    int continuous = 1;

    arb_lode_mark_determining(equations, ode, probe->unknown);
    for (slong i = 0; i < ode->num_terms && continuous && !status; i++)
    {
        const arb_expr_struct * f = ode->terms[i].coefficient;

        if (!equations[ode->terms[i].equation])
            continue;
        if (lists_jump_at(ode->terms[i].factor, probe->point, ode))
            continuous = 0;
        else if (!is_analytic_at(f, probe->point, arb_lode_end_prec(ode, LOCATING_BITS)))
            status = is_continuous_at(&continuous, f, probe->point, ode, job);
    }
    flint_free(equations);
    return status || continuous ? status : refuse_slope(probe->point, job);
}

chebarb_status
arb_lode_verify_slopes(const arb_lode_t ode, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    for (const arb_lode_probe_struct * p = ode->probes;
         p < ode->probes + ode->num_probes && !status; p++)
        if (!p->is_integral && p->derivative == arb_lode_order(ode, p->unknown) &&
            !arb_expr_equal(p->point, ode->a) && !arb_expr_equal(p->point, ode->b))
            status = verify_slope(ode, p, job);
    return status;
}
