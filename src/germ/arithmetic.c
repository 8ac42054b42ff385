/* Sums and products of germs, and series in them; see doc/proofs/limits.rst, "arithmetic". */

#include "germ/internal.h"

static const fmpq one = {1, 1};

void
germ_init(germ * f)
{
    *f = (germ){.terms = NULL};
    mag_init(f->rest);
}

void
germ_clear(germ * f)
{
    for (slong i = 0; i < f->length; i++)
        germ_number_clear(&f->terms[i].coefficient);
    flint_free(f->terms);
    mag_clear(f->rest);
}

/* res += size m / n, at its greatest. */
static void
absorb(mag_t res, const mag_t size, germ_monomial m, germ_monomial n, const germ_context * ctx)
{
    const germ_monomial ratio = {m.flat - n.flat, m.power - n.power, m.log - n.log};
    mag_t t;
    mag_init(t);
    germ_monomial_bound(t, ratio, ctx->radius, ctx);
    mag_addmul(res, size, t);
    mag_clear(t);
}

void
germ_add_rest(germ * res, const mag_t rest, germ_monomial m, const germ_context * ctx)
{
    if (res->is_cut && germ_compare(m, res->order) <= 0)
    {
        absorb(res->rest, rest, m, res->order, ctx);
        return;
    }
    mag_t t;
    mag_init_set(t, rest);
    mag_swap(t, res->rest);
    if (res->is_cut)
        absorb(res->rest, t, res->order, m, ctx);
    res->is_cut = 1;
    res->order = m;
    while (res->length > 0 && germ_compare(res->terms[res->length - 1].monomial, m) <= 0)
    {
        germ_term * last = res->terms + --res->length;
        arb_get_mag(t, last->coefficient.ball);
        absorb(res->rest, t, last->monomial, m, ctx);
        germ_number_clear(&last->coefficient);
    }
    mag_clear(t);
}

static germ_term *
insert(germ * f, slong i, germ_monomial m)
{
    if (f->length == f->alloc)
    {
        f->alloc = 2 * f->alloc + 2;
        f->terms = flint_realloc(f->terms, f->alloc * sizeof(germ_term));
    }
    memmove(f->terms + i + 1, f->terms + i, (f->length++ - i) * sizeof(germ_term));
    f->terms[i].monomial = m;
    germ_number_init(&f->terms[i].coefficient);
    return f->terms + i;
}

void
germ_add_term(germ * res, const germ_number * c, germ_monomial m, const germ_context * ctx)
{
    mag_t size;
    mag_init(size);
    if (res->is_cut && germ_compare(m, res->order) <= 0)
    {
        arb_get_mag(size, c->ball);
        absorb(res->rest, size, m, res->order, ctx);
        mag_clear(size);
        return;
    }
    slong i = res->length;
    while (i > 0 && germ_compare(m, res->terms[i - 1].monomial) >= 0)
        i--;
    if (i < res->length && germ_compare(m, res->terms[i].monomial) == 0)
        germ_number_add(&res->terms[i].coefficient, c, germ_compare(m, GERM_ONE) == 0, ctx->prec);
    else
        germ_number_set(&insert(res, i, m)->coefficient, c);
    if (arb_is_zero(res->terms[i].coefficient.ball))
    {
        germ_number_clear(&res->terms[i].coefficient);
        memmove(res->terms + i, res->terms + i + 1, (--res->length - i) * sizeof(germ_term));
    }
    if (res->length > ctx->max_terms)
        germ_add_rest(res, size, res->terms[res->length - 1].monomial, ctx);
}

void
germ_add_fmpq(germ * res, const fmpq_t c, germ_monomial m, const germ_context * ctx)
{
    germ_number t;
    germ_number_init(&t);
    germ_number_set_fmpq(&t, c, ctx->prec);
    germ_add_term(res, &t, m, ctx);
    germ_number_clear(&t);
}

static germ_monomial
monomial_at(const germ * f, slong j)
{
    return j < f->length ? f->terms[j].monomial : f->order;
}

/* Entry j bounds f without its first j terms, over its j-th monomial. */
static mag_ptr
tail_bounds(const germ * f, const germ_context * ctx)
{
    mag_ptr tails = _mag_vec_init(f->length + 1);
    mag_set(tails + f->length, f->rest);
    for (slong j = f->length - 1; j >= 0; j--)
    {
        arb_get_mag(tails + j, f->terms[j].coefficient.ball);
        if (j + 1 < f->length || f->is_cut)
            absorb(tails + j, tails + j + 1, monomial_at(f, j + 1), monomial_at(f, j), ctx);
    }
    return tails;
}

void
germ_bound(mag_t relative, mag_t size, const germ * f, const germ_context * ctx)
{
    mag_ptr tails = tail_bounds(f, ctx);
    mag_set(relative, tails);
    mag_zero(size);
    absorb(size, tails, germ_lead(f), GERM_ONE, ctx);
    _mag_vec_clear(tails, f->length + 1);
}

/* Multiplies term by term until the products sink into the remainder of res. */
static void
addmul_row(germ * res, const germ_term * term, const germ * g, mag_srcptr tails, germ_context * ctx)
{
    germ_number c;
    mag_t rest;
    germ_number_init(&c);
    mag_init(rest);
    for (slong j = 0; j < g->length + g->is_cut; j++)
    {
        const germ_monomial m = germ_monomial_mul(term->monomial, monomial_at(g, j), &one, ctx);
        if (j == g->length || (res->is_cut && germ_compare(m, res->order) <= 0))
        {
            arb_get_mag(rest, term->coefficient.ball);
            mag_mul(rest, rest, tails + j);
            germ_add_rest(res, rest, m, ctx);
            break;
        }
        germ_number_mul(&c, &term->coefficient, &g->terms[j].coefficient,
                        germ_compare(m, GERM_ONE) == 0, ctx->prec);
        germ_add_term(res, &c, m, ctx);
    }
    germ_number_clear(&c);
    mag_clear(rest);
}

void
germ_addmul(germ * res, const germ * f, const germ * g, germ_context * ctx)
{
    if (germ_is_zero(g) || ctx->has_failed)
        return;
    mag_ptr tails = tail_bounds(g, ctx);
    mag_t rest;
    mag_init(rest);
    mag_mul(rest, f->rest, tails);
    if (f->is_cut)
        germ_add_rest(res, rest, germ_monomial_mul(f->order, germ_lead(g), &one, ctx), ctx);
    for (slong i = 0; i < f->length; i++)
        addmul_row(res, f->terms + i, g, tails, ctx);
    _mag_vec_clear(tails, g->length + 1);
    mag_clear(rest);
}

void
germ_addmul_term(germ * res, const germ_number * c, germ_monomial m, const germ * g,
                 germ_context * ctx)
{
    germ_term term = {m, *c};
    if (!arb_is_zero(c->ball))
        germ_addmul(res, &(const germ){.terms = &term, .length = 1}, g, ctx);
}

void
germ_addmul_si(germ * res, slong c, const germ * g, germ_context * ctx)
{
    germ_number t;
    germ_number_init(&t);
    germ_number_set_fmpq(&t, &(const fmpq){c, 1}, ctx->prec);
    germ_addmul_term(res, &t, GERM_ONE, g, ctx);
    germ_number_clear(&t);
}

int
germ_split(germ_number * limit, germ * small, const germ * f, const germ_context * ctx)
{
    const int has_constant = f->length > 0 && germ_compare(germ_lead(f), GERM_ONE) == 0;
    if (has_constant)
        germ_number_set(limit, &f->terms->coefficient);
    else
        germ_number_set_fmpq(limit, &(const fmpq){0, 1}, ctx->prec);
    *small = germ_tail(f, has_constant);
    return germ_is_zero(small) || germ_compare(germ_lead(small), GERM_ONE) < 0;
}

int
germ_factor(germ * w, mag_t size, const germ * f, germ_context * ctx)
{
    ctx->is_too_short |= f->length == 0 && f->is_cut;
    ctx->has_failed |= f->length == 0 || !arb_is_nonzero(f->terms->coefficient.ball);
    if (ctx->has_failed)
        return 0;
    const germ tail = germ_tail(f, 1);
    const fmpq minus_one = {-1, 1};
    germ_number c;
    germ_number_init(&c);
    germ_number_pow(&c, &f->terms->coefficient, &minus_one, ctx->prec);
    germ_addmul_term(w, &c, germ_monomial_mul(GERM_ONE, germ_lead(f), &minus_one, ctx), &tail, ctx);
    germ_bound(arb_radref(c.ball), size, w, ctx);
    ctx->is_too_wide |= mag_cmp_2exp_si(size, 0) >= 0;
    germ_number_clear(&c);
    return arb_is_positive(f->terms->coefficient.ball) ? 1 : -1;
}

int
germ_sign(const germ * f, germ_context * ctx)
{
    germ w;
    mag_t size;
    germ_init(&w);
    mag_init(size);
    const int sign = germ_factor(&w, size, f, ctx);
    germ_clear(&w);
    mag_clear(size);
    return sign;
}

/* See doc/proofs/limits.rst, "substitution". */
static void
add_series_tail(germ * res, slong len, const mag_t bound, const mag_t disc, const germ * w,
                germ_context * ctx)
{
    mag_t rest, ratio;
    mag_init(rest);
    mag_init(ratio);
    germ_bound(rest, ratio, w, ctx);
    mag_div(rest, rest, disc);
    mag_pow_ui(rest, rest, len);
    mag_mul(rest, rest, bound);
    mag_div(ratio, ratio, disc);
    mag_geom_series(ratio, ratio, 0);
    mag_mul(rest, rest, ratio);
    ctx->is_too_wide |= mag_is_inf(ratio) || mag_is_inf(bound);
    germ_add_rest(res, rest, germ_monomial_mul(GERM_ONE, germ_lead(w), &(const fmpq){len, 1}, ctx),
                  ctx);
    mag_clear(rest);
    mag_clear(ratio);
}

void
germ_substitute(germ * res, const germ_number * c, slong len, const mag_t bound, const mag_t disc,
                const germ * w, germ_context * ctx)
{
    germ_add_term(res, c, GERM_ONE, ctx);
    if (germ_is_zero(w))
        return;
    add_series_tail(res, len, bound, disc, w, ctx);

    germ power, next;
    germ_init(&power);
    germ_add_fmpq(&power, &one, GERM_ONE, ctx);
    for (slong k = 1; k < len; k++)
    {
        germ_init(&next);
        next.is_cut = 1; /* terms beyond the order of res are of no use */
        next.order = res->order;
        germ_addmul(&next, &power, w, ctx);
        germ_clear(&power);
        power = next;
        germ_addmul_term(res, c + k, GERM_ONE, &power, ctx);
    }
    germ_clear(&power);
}
