/* The entries of Euler's form as polynomials with remainders; see doc/proofs/singular.rst,
   "expansions". */

#include "arb_chebfun/internal.h"
#include "arb_lode_end/end.h"

/* A logarithm is charged this much of a power of xi. */
#define LOG_POWER (END_UNIT / 16)

/* Stands for a power beyond any that matters. */
#define NO_POWER (WORD(1) << 24)

/* Terms asked beyond those wanted, for cancellation to use up. */
#define SPARE_TERMS 4

/* The monomial's order in a Taylor series, or -1. */
static slong
taylor_order(germ_monomial m, const germ_context * ctx)
{
    return m.flat == 0 && m.log == 0 && m.power >= 0 && m.power % ctx->unit == 0
               ? m.power / ctx->unit
               : -1;
}

/* The monomial is O(xi^(res / END_UNIT)), if res >= 0. */
static slong
reach_of(germ_monomial m, const germ_context * ctx)
{
    if (m.flat != 0 || m.power < 0)
        return m.flat > 0 ? NO_POWER : -1;
    if (m.power / ctx->unit >= NO_POWER / END_UNIT)
        return NO_POWER;
    return m.power / ctx->unit * END_UNIT + m.power % ctx->unit * END_UNIT / ctx->unit -
           (m.log > 0 ? LOG_POWER : 0);
}

/* Adds an entry's Taylor coefficients to c, and returns the reach of the rest. */
static slong
add_taylor(taylor_t c, const euler_entry * entry, const germ_expansion * e)
{
    slong reach = e->f.is_cut ? reach_of(e->f.order, &e->ctx) : NO_POWER;

    for (const germ_term * term = e->f.terms; term < e->f.terms + e->f.length; term++)
    {
        const slong order = taylor_order(term->monomial, &e->ctx);

        if (order < 0)
            c->rough = FLINT_MIN(c->rough, reach_of(term->monomial, &e->ctx));
        if (order < 0 || entry->factor != NULL)
            reach = FLINT_MIN(reach, reach_of(term->monomial, &e->ctx));
        else if (order <= c->order)
            germ_number_add(end_taylor_row(c, order, entry->row) + entry->col, &term->coefficient,
                            0, c->prec);
    }
    return reach;
}

void
end_taylor_init(taylor_t c, const euler_t form, slong order, slong prec)
{
    const slong p = form->p;
    mag_t radius;

    *c = (taylor_struct){p, order, prec, NO_POWER, NO_POWER, 1, NULL};
    c->coeffs = end_numbers_init((order + 1) * p * (2 * p + 1));
    mag_init(radius);
    for (const euler_entry * entry = form->entries; entry < form->entries + form->length; entry++)
    {
        germ_expansion e;

        arb_lode_expand_at(&e, form->ode, form->side, entry->f, radius, order + 1 + SPARE_TERMS,
                           prec);

        const slong reach = e.ctx.has_failed ? -1 : add_taylor(c, entry, &e);

        c->reach = FLINT_MIN(c->reach, reach);
        c->is_bounded &= reach > 0 || entry->col == 2 * p;
        germ_expansion_clear(&e);
    }
    mag_clear(radius);
}

void
end_taylor_clear(taylor_t c)
{
    end_numbers_clear(c->coeffs, (c->order + 1) * c->p * (2 * c->p + 1));
}

series_struct *
end_series_init(slong len)
{
    series_struct * f = flint_malloc(FLINT_MAX(len, 1) * sizeof *f);

    for (slong i = 0; i < len; i++)
    {
        arb_poly_init(f[i].poly);
        mag_init(f[i].err);
    }
    return f;
}

void
end_series_clear(series_struct * f, slong len)
{
    for (slong i = 0; i < len; i++)
    {
        arb_poly_clear(f[i].poly);
        mag_clear(f[i].err);
    }
    flint_free(f);
}

void
end_poly_bound(mag_t res, const arb_poly_t f, slong order)
{
    mag_t term;

    mag_init(term);
    mag_zero(res);
    for (slong k = order; k < f->length; k++)
    {
        arb_get_mag(term, f->coeffs + k);
        mag_add(res, res, term);
    }
    mag_clear(term);
}

/* Adds to err a bound on size m / tau^sigma. */
static void
add_monomial(mag_t err, const mag_t size, germ_monomial m, const span_struct * span,
             const germ_context * ctx)
{
    const germ_monomial weight = {.power = (span->sigma * ctx->unit + END_UNIT - 1) / END_UNIT};
    mag_t quotient, scale;

    mag_init(quotient);
    mag_init(scale);
    m.power -= weight.power;
    germ_monomial_bound(quotient, m, ctx->radius, ctx);
    germ_monomial_bound(scale, weight, ctx->radius, ctx);
    mag_mul(quotient, quotient, scale);
    mag_addmul(err, quotient, size);
    mag_clear(quotient);
    mag_clear(scale);
}

/* Terms from order len on go to the remainder. */
static void
set_germ(series_struct * res, const germ_expansion * e, const span_struct * span, slong len)
{
    arb_t c;
    mag_t size;

    arb_init(c);
    mag_init(size);
    arb_poly_zero(res->poly);
    mag_zero(res->err);
    if (e->f.is_cut)
        add_monomial(res->err, e->f.rest, e->f.order, span, &e->ctx);
    for (const germ_term * term = e->f.terms; term < e->f.terms + e->f.length; term++)
    {
        const slong order = taylor_order(term->monomial, &e->ctx);

        if (order < 0 || order >= len)
        {
            arb_get_mag(size, term->coefficient.ball);
            add_monomial(res->err, size, term->monomial, span, &e->ctx);
            continue;
        }
        arb_pow_ui(c, span->delta, order, span->prec);
        arb_mul(c, c, term->coefficient.ball, span->prec);
        arb_poly_set_coeff_arb(res->poly, order, c);
    }
    arb_clear(c);
    mag_clear(size);
}

/* Multiplies res, whose polynomial is O(tau^sigma), by a model on the span. */
static void
apply_factor(series_struct * res, const arb_chebfun_t factor, int side, const span_struct * span,
             slong len)
{
    arb_chebmodel_t model;
    arb_poly_t poly, line;
    mag_t size, other;

    arb_chebmodel_init(model);
    arb_poly_init(poly);
    arb_poly_init(line);
    mag_init(size);
    mag_init(other);
    arb_chebfun_join_between(model, factor, span->lo, span->hi, len, span->prec);
    arb_chebmodel_sweep(model, model);
    arb_chebmodel_chop(model, model, model->err_sup);
    arb_chebmodel_truncate(model, model, len);
    arb_chebpoly_norm_l1(size, model->poly);
    mag_add(size, size, model->err_sup);
    mag_mul(res->err, res->err, size);
    end_poly_bound(other, res->poly, 0);
    mag_addmul(res->err, other, model->err_sup);

    /* The model's variable is 2 tau - 1 at a, and its negative at b. */
    arb_poly_set_coeff_si(line, 0, side ? 1 : -1);
    arb_poly_set_coeff_si(line, 1, side ? -2 : 2);
    arb_chebpoly_get_arb_poly(poly, model->poly, span->prec + 3 * len);
    arb_poly_compose(poly, poly, line, span->prec + 3 * len);
    arb_poly_mul(res->poly, res->poly, poly, span->prec);
    arb_chebmodel_clear(model);
    arb_poly_clear(poly);
    arb_poly_clear(line);
    mag_clear(size);
    mag_clear(other);
}

int
end_expand(series_struct * res, const euler_t form, const span_struct * span, slong len)
{
    int holds = 1;
    mag_t radius;

    mag_init(radius);
    arb_get_mag(radius, span->delta);
    for (slong i = 0; i < form->length && holds; i++)
    {
        const euler_entry * entry = form->entries + i;
        germ_expansion e;

        arb_lode_expand_at(&e, form->ode, form->side, entry->f, radius, len + SPARE_TERMS,
                           span->prec);
        holds = !e.ctx.has_failed && !e.ctx.is_too_wide;
        if (holds)
            set_germ(res + i, &e, span, len);
        if (holds && entry->factor != NULL)
            apply_factor(res + i, entry->factor, form->side, span, len);
        holds &= mag_is_finite(res[i].err);
        germ_expansion_clear(&e);
    }
    mag_clear(radius);
    return holds;
}
