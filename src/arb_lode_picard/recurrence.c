/* See doc/proofs/picard.rst, "recurrence". */

#include "arb_lode_picard/picard.h"
#include "base/text.h"

static void
allocate(arb_lode_picard_recurrence_t rec, slong reach, slong order)
{
    rec->reach = reach;
    rec->order = order;
    rec->coeffs = flint_malloc((2 * reach + 1) * sizeof(fmpz_poly_struct));
    for (slong k = 0; k <= 2 * reach; k++)
        fmpz_poly_init(rec->coeffs + k);
    fmpq_poly_init(rec->rhs);
}

void
arb_lode_picard_recurrence_init(arb_lode_picard_recurrence_t rec)
{
    allocate(rec, 0, 0);
}

void
arb_lode_picard_recurrence_clear(arb_lode_picard_recurrence_t rec)
{
    for (slong k = 0; k <= 2 * rec->reach; k++)
        fmpz_poly_clear(rec->coeffs + k);
    flint_free(rec->coeffs);
    fmpq_poly_clear(rec->rhs);
}

static fmpq_poly_struct *
polys_init(slong count)
{
    fmpq_poly_struct * polys = flint_malloc(count * sizeof(fmpq_poly_struct));
    for (slong i = 0; i < count; i++)
        fmpq_poly_init(polys + i);
    return polys;
}

static void
polys_clear(fmpq_poly_struct * polys, slong count)
{
    for (slong i = 0; i < count; i++)
        fmpq_poly_clear(polys + i);
    flint_free(polys);
}

/* Multiplies res by n + k for each k from lo to hi. */
static void
mul_shifts(fmpq_poly_t res, slong lo, slong hi)
{
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    fmpq_poly_set_coeff_si(factor, 1, 1);
    for (slong k = lo; k <= hi; k++)
    {
        fmpq_poly_set_coeff_si(factor, 0, k);
        fmpq_poly_mul(res, res, factor);
    }
    fmpq_poly_clear(factor);
}

/* The q with sum (q[i] y)^(i) = sum a[i] y^(i), by moving one derivative at a time to the left. */
static void
derivatives_to_the_left(fmpq_poly_struct * q, const picard_equation * eq)
{
    fmpq_poly_t t;
    fmpq_poly_init(t);
    for (slong i = 0; i <= eq->order; i++)
        fmpq_poly_set(q + i, eq->a + i);
    for (slong low = 0; low < eq->order; low++)
        for (slong i = eq->order; i > low; i--)
        {
            fmpq_poly_derivative(t, q + i);
            fmpq_poly_sub(q + i - 1, q + i - 1, t);
        }
    fmpq_poly_clear(t);
}

/* delta(n) times the weight of u(n - m + 2 j) in the m-fold primitive's coefficient n. */
static void
primitive_weight(fmpq_poly_t res, const fmpq_poly_t delta, slong m, slong j)
{
    fmpq_poly_t den;
    fmpz_t c;
    fmpq_poly_init(den);
    fmpz_init(c);
    fmpq_poly_set(res, delta);
    mul_shifts(res, 2 * j - m, 2 * j - m);
    fmpz_set_si(c, j % 2 == 0 ? 1 : -1);
    fmpz_mul_2exp(c, c, m);
    fmpq_poly_set_fmpz(den, c);
    mul_shifts(den, j - m, j);
    fmpq_poly_div(res, res, den);
    fmpz_bin_uiui(c, m, j);
    fmpq_poly_scalar_mul_fmpz(res, res, c);
    fmpq_poly_clear(den);
    fmpz_clear(c);
}

/* Adds delta(n) times the m-fold primitive of q y; b points at the weight of u(n). */
static void
add_primitive(fmpq_poly_struct * b, const fmpq_poly_t q, const fmpq_poly_t delta, slong m)
{
    fmpq_poly_t cheb, weight, t;
    fmpq_t c;
    fmpq_poly_init(cheb);
    fmpq_poly_init(weight);
    fmpq_poly_init(t);
    fmpq_init(c);
    arb_chebpoly_exact_coeffs(cheb, q);
    for (slong j = 0; j <= m; j++)
    {
        primitive_weight(weight, delta, m, j);
        for (slong k = 0; k < cheb->length; k++)
        {
            fmpq_poly_get_coeff_fmpq(c, cheb, k);
            fmpq_div_2exp(c, c, 1);
            fmpq_poly_scalar_mul_fmpq(t, weight, c);
            fmpq_poly_add(b + 2 * j - m - k, b + 2 * j - m - k, t);
            fmpq_poly_add(b + 2 * j - m + k, b + 2 * j - m + k, t);
        }
    }
    fmpq_poly_clear(cheb);
    fmpq_poly_clear(weight);
    fmpq_poly_clear(t);
    fmpq_clear(c);
}

static void
right_hand_side(fmpq_poly_t res, const picard_equation * eq, const fmpq_poly_t delta)
{
    fmpq_poly_t primitive;
    fmpq_t c, n, factor;
    fmpq_poly_init(primitive);
    fmpq_init(c);
    fmpq_init(n);
    fmpq_init(factor);
    fmpq_poly_set(primitive, eq->rhs);
    for (slong i = 0; i < eq->order; i++)
        fmpq_poly_integral(primitive, primitive);
    arb_chebpoly_exact_coeffs(res, primitive);
    for (slong k = 0; k < res->length; k++)
    {
        fmpq_set_si(n, k, 1);
        fmpq_poly_evaluate_fmpq(factor, delta, n);
        fmpq_poly_get_coeff_fmpq(c, res, k);
        fmpq_mul(c, c, factor);
        fmpq_poly_set_coeff_fmpq(res, k, c);
    }
    fmpq_poly_clear(primitive);
    fmpq_clear(c);
    fmpq_clear(n);
    fmpq_clear(factor);
}

/* Scales the recurrence so that its coefficients are integers with no common factor. */
static void
make_primitive(arb_lode_picard_recurrence_t rec, fmpq_poly_struct * b)
{
    fmpq_t content, c;
    fmpq_init(content);
    fmpq_init(c);
    for (slong k = 0; k <= 2 * rec->reach; k++)
    {
        fmpq_poly_content(c, b + k);
        fmpq_gcd(content, content, c);
    }
    for (slong k = 0; k <= 2 * rec->reach; k++)
    {
        fmpq_poly_scalar_div_fmpq(b + k, b + k, content);
        fmpq_poly_get_numerator(rec->coeffs + k, b + k);
    }
    fmpq_poly_scalar_div_fmpq(rec->rhs, rec->rhs, content);
    fmpq_clear(content);
    fmpq_clear(c);
}

void
arb_lode_picard_recurrence_set_equation(arb_lode_picard_recurrence_t rec,
                                        const picard_equation * eq)
{
    slong r = eq->order, reach = r;
    fmpq_poly_struct * q = polys_init(r + 1);
    derivatives_to_the_left(q, eq);
    for (slong i = 0; i <= r; i++)
        reach = FLINT_MAX(reach, r - i + fmpq_poly_degree(q + i));
    arb_lode_picard_recurrence_clear(rec);
    allocate(rec, reach, r);

    fmpq_poly_struct * b = polys_init(2 * reach + 1);
    fmpq_poly_t delta;
    fmpq_poly_init(delta);
    fmpq_poly_one(delta);
    mul_shifts(delta, 1 - r, r - 1);
    for (slong i = 0; i <= r; i++)
        add_primitive(b + reach, q + i, delta, r - i);
    right_hand_side(rec->rhs, eq, delta);
    make_primitive(rec, b);
    polys_clear(q, r + 1);
    polys_clear(b, 2 * reach + 1);
    fmpq_poly_clear(delta);
}

chebarb_status
arb_lode_picard_recurrence_set_lode(arb_lode_picard_recurrence_t rec, chebarb_reason_t why,
                                    const arb_lode_t ode)
{
    picard_equation eq;
    arb_lode_picard_equation_init(&eq);
    chebarb_status status = arb_lode_picard_equation_read(&eq, why, ode);
    if (status == CHEBARB_SUCCESS)
        arb_lode_picard_recurrence_set_equation(rec, &eq);
    arb_lode_picard_equation_clear(&eq);
    return status;
}

static void
append_term(chebarb_text_t text, const fmpz_poly_t coeff, slong shift)
{
    chebarb_text_append(text, text->length > 0 ? " + (" : "(");
    chebarb_text_take(text, fmpz_poly_get_str_pretty(coeff, "n"));
    if (shift == 0)
        chebarb_text_append(text, ")*u(n)");
    else
        chebarb_text_printf(text, ")*u(n%+ld)", (long) shift);
}

char *
arb_lode_picard_recurrence_get_str(const arb_lode_picard_recurrence_t rec)
{
    chebarb_text_t text;
    fmpq_t c;
    chebarb_text_init(text);
    fmpq_init(c);
    for (slong k = 0; k <= 2 * rec->reach; k++)
        if (!fmpz_poly_is_zero(rec->coeffs + k))
            append_term(text, rec->coeffs + k, k - rec->reach);
    chebarb_text_append(text, text->length > 0 ? " = " : "0 = ");
    for (slong n = 0; n < rec->rhs->length; n++)
        if (!fmpz_is_zero(rec->rhs->coeffs + n))
        {
            fmpq_poly_get_coeff_fmpq(c, rec->rhs, n);
            chebarb_text_take(text, fmpq_get_str(NULL, 10, c));
            chebarb_text_printf(text, " if n = %ld, else ", (long) n);
        }
    chebarb_text_append(text, "0");
    fmpq_clear(c);
    return chebarb_text_finish(text);
}
