#include <string.h>
#include "approx/refiner.h"

/* An end whose exponent is larger than 2^this is not turned into a fraction. */
#define EXPONENT_BITS 20
/* The most digits shown of a place, beyond those that the interval's ends share. */
#define PLACE_DIGITS 12

void
chebarb_span_init(approx_span_t span, const approx_problem_struct * problem)
{
    span->problem = problem;
    fmpq_init(span->lo);
    fmpq_init(span->hi);
    fmpq_one(span->hi);
}

void
chebarb_span_clear(approx_span_t span)
{
    fmpq_clear(span->lo);
    fmpq_clear(span->hi);
}

void
chebarb_span_init_half(approx_span_t res, const approx_span_t span, int upper)
{
    fmpq * middle = upper ? res->lo : res->hi;

    chebarb_span_init(res, span->problem);
    fmpq_set(res->lo, span->lo);
    fmpq_set(res->hi, span->hi);
    fmpq_add(middle, span->lo, span->hi);
    fmpq_div_2exp(middle, middle, 1);
}

/* (1 - share) a + share b, in which neither end spoils the other. */
static void
point_at(arb_t res, const arb_t a, const arb_t b, const fmpq_t share, slong prec)
{
    fmpz_t rest;

    fmpz_init(rest);
    fmpz_sub(rest, fmpq_denref(share), fmpq_numref(share));
    arb_mul_fmpz(res, a, rest, prec);
    arb_addmul_fmpz(res, b, fmpq_numref(share), prec);
    arb_div_fmpz(res, res, fmpq_denref(share), prec);
    fmpz_clear(rest);
}

static void
span_ends(arb_t lo, arb_t hi, const void * param, slong prec)
{
    const approx_span_struct * span = param;
    arb_t a, b;

    arb_init(a);
    arb_init(b);
    prec += (slong) FLINT_MAX(fmpz_bits(fmpq_denref(span->lo)), fmpz_bits(fmpq_denref(span->hi)));
    arb_expr_get_arb(a, span->problem->a, prec);
    arb_expr_get_arb(b, span->problem->b, prec);
    point_at(lo, a, b, span->lo, prec);
    point_at(hi, a, b, span->hi, prec);
    arb_clear(a);
    arb_clear(b);
}

ellipse_source_struct
chebarb_span_source(const approx_span_t span, slong max_prec)
{
    return (ellipse_source_struct){.f = span->problem->f,
                                   .ends = span_ends,
                                   .param = span,
                                   .removable = span->problem->removable,
                                   .max_prec = max_prec};
}

/* The point at the share, if it is visibly rational. */
static int
exact_point(fmpq_t res, const approx_problem_struct * problem, const fmpq_t share)
{
    fmpq_t b;

    fmpq_init(b);
    fmpq_zero(res);

    int exact = (fmpq_is_one(share) || arb_expr_get_fmpq(res, problem->a)) &&
                (fmpq_is_zero(share) || arb_expr_get_fmpq(b, problem->b));

    fmpq_sub(b, b, res);
    fmpq_addmul(res, b, share);
    fmpq_clear(b);
    return exact;
}

/* A fraction at or beyond the ball, on the given side; returns 0 if that would be huge. */
static int
outer_fraction(fmpq_t res, const arb_t x, int upper, slong prec)
{
    arf_t end;

    arf_init(end);
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, prec);

    int small = arf_is_finite(end) && fmpz_bits(ARF_EXPREF(end)) <= EXPONENT_BITS;

    if (small)
        arf_get_fmpq(res, end);
    arf_clear(end);
    return small;
}

/* Exact ends matter where the interval reaches the very edge of f's domain. */
void
chebarb_span_range(arb_t res, const approx_span_t span, arb_expr_plan_t plan, slong prec)
{
    fmpq_t lo, hi;
    arb_t a, b;

    fmpq_init(lo);
    fmpq_init(hi);
    arb_init(a);
    arb_init(b);
    span_ends(a, b, span, prec);
    if ((exact_point(lo, span->problem, span->lo) || outer_fraction(lo, a, 0, prec)) &&
        (exact_point(hi, span->problem, span->hi) || outer_fraction(hi, b, 1, prec)))
        arb_expr_plan_evaluate_interval(res, plan, lo, hi);
    else
    {
        arb_union(a, a, b, prec);
        arb_expr_plan_evaluate(res, plan, a);
    }
    fmpq_clear(lo);
    fmpq_clear(hi);
    arb_clear(a);
    arb_clear(b);
}

/* Removes the zeros that end a decimal's fraction. */
static void
trim_zeros(char * text)
{
    char *exponent = text + strcspn(text, "e"), *end = exponent;

    if (strchr(text, '.') == NULL)
        return;
    while (end[-1] == '0')
        end--;
    memmove(end - (end[-1] == '.'), exponent, strlen(exponent) + 1);
}

chebarb_status
chebarb_span_fail(chebarb_reason_t why, chebarb_cause cause, const approx_span_t span,
                  const char * before, const char * after)
{
    slong digits = PLACE_DIGITS + FLINT_MIN(span->problem->offset / 3, 4 * PLACE_DIGITS);
    slong prec = 4 * digits + span->problem->offset + APPROX_POLE_DEPTH;
    arb_t place, end;

    arb_init(place);
    arb_init(end);
    span_ends(place, end, span, prec);
    arb_union(place, place, end, prec);
    arb_add_error_mag(place, arb_radref(place));
    if (arb_contains_zero(place) &&
        fmpz_bits(fmpq_denref(span->hi)) + fmpz_bits(fmpq_denref(span->lo)) > PLACE_DIGITS)
        arb_zero(place);
    mag_zero(arb_radref(place));

    char * text = arb_get_str(place, digits, ARB_STR_NO_RADIUS);

    trim_zeros(text);

    chebarb_status status = chebarb_fail(why, cause, "%s near x = %s%s", before, text, after);

    flint_free(text);
    arb_clear(place);
    arb_clear(end);
    return status;
}

chebarb_status
chebarb_span_fail_unbounded(chebarb_reason_t why, const approx_span_t span)
{
    return chebarb_span_fail(why, CHEBARB_CAUSE_DOMAIN, span,
                             "the function seems to have a pole, or to leave its domain,",
                             "; choose an interval on which it is finite and real");
}
