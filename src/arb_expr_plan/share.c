#include <string.h>
#include "arb_expr_plan/internal.h"
#include "base/bits.h"

/* An end whose exponent is larger than 2^this is not turned into a fraction. */
#define EXPONENT_BITS 20
/* The digits shown of a place; on an interval far from 0, up to the larger number. */
#define PLACE_DIGITS 12
#define MAX_PLACE_DIGITS 60

slong
arb_expr_offset_bits(const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_t difference;
    arb_t end, width;

    arb_expr_init(difference);
    arb_init(end);
    arb_init(width);
    arb_expr_sub(difference, b, a);
    arb_expr_get_arb(width, difference, MAG_BITS);
    arb_expr_get_arb(end, a, MAG_BITS);
    arb_get_mag(arb_radref(end), end);
    arb_get_mag_lower(arb_radref(width), width);

    const slong bits = chebarb_excess_bits(arb_radref(end), arb_radref(width), CHEBARB_PREC_LIMIT);

    arb_expr_clear(difference);
    arb_clear(end);
    arb_clear(width);
    return bits;
}

/* As (1 - share) a + share b, in which neither end spoils the other. */
void
arb_expr_point_at(arb_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share, slong prec)
{
    fmpz_t rest;
    arb_t end;

    fmpz_init(rest);
    arb_init(end);
    prec += (slong) fmpz_bits(fmpq_denref(share));
    fmpz_sub(rest, fmpq_denref(share), fmpq_numref(share));
    arb_expr_get_arb(end, a, prec);
    arb_mul_fmpz(res, end, rest, prec);
    arb_expr_get_arb(end, b, prec);
    arb_addmul_fmpz(res, end, fmpq_numref(share), prec);
    arb_div_fmpz(res, res, fmpq_denref(share), prec);
    fmpz_clear(rest);
    arb_clear(end);
}

/* The point at the share, if it is visibly rational. */
static int
exact_point(fmpq_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share)
{
    fmpq_t width;

    fmpq_init(width);
    fmpq_zero(res);

    int exact = (fmpq_is_one(share) || arb_expr_get_fmpq(res, a)) &&
                (fmpq_is_zero(share) || arb_expr_get_fmpq(width, b));

    fmpq_sub(width, width, res);
    fmpq_addmul(res, width, share);
    fmpq_clear(width);
    return exact;
}

/* A fraction at or beyond the ball, on the given side; returns 0 if that would be huge. */
static int
outer_fraction(fmpq_t res, const arb_t x, int upper, slong prec)
{
    arf_t end;

    arf_init(end);
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, prec + arb_bits(x));

    int small = arf_is_finite(end) && fmpz_bits(ARF_EXPREF(end)) <= EXPONENT_BITS;

    if (small)
        arf_get_fmpq(res, end);
    arf_clear(end);
    return small;
}

/* The end of [a, b] that is at the share, or NULL if there is none or it is rational. */
static const arb_expr_struct *
irrational_end(const arb_expr_t a, const arb_expr_t b, const fmpq_t share)
{
    const arb_expr_struct * end = fmpq_is_zero(share) ? a : fmpq_is_one(share) ? b : NULL;

    return end != NULL && arb_expr_rational(end) == NULL ? end : NULL;
}

void
arb_expr_range_between(arb_t res, arb_expr_plan_t plan, const arb_expr_t a, const arb_expr_t b,
                       const fmpq_t lo, const fmpq_t hi, slong prec)
{
    fmpq_t first, last;
    arb_t x, y;

    fmpq_init(first);
    fmpq_init(last);
    arb_init(x);
    arb_init(y);
    arb_expr_point_at(x, a, b, lo, prec);
    arb_expr_point_at(y, a, b, hi, prec);
    if ((exact_point(first, a, b, lo) || outer_fraction(first, x, 0, prec)) &&
        (exact_point(last, a, b, hi) || outer_fraction(last, y, 1, prec)))
    {
        plan->tape->true_ends[0] = irrational_end(a, b, lo);
        plan->tape->true_ends[1] = irrational_end(a, b, hi);
        arb_expr_plan_evaluate_interval(res, plan, first, last);
        plan->tape->true_ends[0] = plan->tape->true_ends[1] = NULL;
    }
    else
    {
        arb_union(x, x, y, prec);
        arb_expr_plan_evaluate(res, plan, x);
    }
    fmpq_clear(first);
    fmpq_clear(last);
    arb_clear(x);
    arb_clear(y);
}

/* See doc/proofs/limits.rst, "exact coefficients". */
int
arb_expr_vanishes_at(const arb_expr_t f, const arb_expr_t end, slong prec)
{
    arb_poly_t series;

    arb_poly_init(series);

    const int zero = arb_expr_series_at(series, f, end, 2, prec) &&
                     (series->length == 0 || arb_is_zero(series->coeffs));

    arb_poly_clear(series);
    return zero;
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

/* Enough digits to tell points of the interval apart. */
static slong
place_digits(const arb_expr_t a, const arb_expr_t b)
{
    const slong prec = WORD(4) * MAX_PLACE_DIGITS;
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    arb_expr_get_arb(x, a, prec);
    arb_expr_get_arb(y, b, prec);
    arb_union(x, x, y, prec);

    slong shared = FLINT_MIN(FLINT_MAX(arb_rel_accuracy_bits(x), 0), prec) * 3 / 10;

    arb_clear(x);
    arb_clear(y);
    return FLINT_MIN(PLACE_DIGITS + shared, MAX_PLACE_DIGITS);
}

char *
arb_expr_place_str(const arb_expr_t a, const arb_expr_t b, const fmpq_t lo, const fmpq_t hi)
{
    const slong prec = WORD(5) * MAX_PLACE_DIGITS;
    arb_t place, end;

    arb_init(place);
    arb_init(end);
    arb_expr_point_at(place, a, b, lo, prec);
    arb_expr_point_at(end, a, b, hi, prec);
    arb_union(place, place, end, prec);

    /* A tiny part that is next to 0 is at 0. */
    mag_mul_2exp_si(arb_radref(place), arb_radref(place), 2);
    if (arb_contains_zero(place) &&
        fmpz_bits(fmpq_denref(lo)) + fmpz_bits(fmpq_denref(hi)) > PLACE_DIGITS)
        arb_zero(place);
    mag_zero(arb_radref(place));

    char * text = arb_get_str(place, place_digits(a, b), ARB_STR_NO_RADIUS);

    trim_zeros(text);
    arb_clear(place);
    arb_clear(end);
    return text;
}
