#include "fit/internal.h"

/* The search for the least length stops within this share of it. */
#define LENGTH_SLACK 256

void
chebarb_tail_norm(mag_t lower, mag_t upper, const arb_chebpoly_t f, slong len, double ratio)
{
    arb_chebfun_tail_l1(upper, f, len);
    mag_zero(lower);
    if (mag_is_zero(upper))
        return;

    /* A view that shares f's limbs; zero bytes are a zero ball. */
    arb_chebpoly_struct tail = {flint_calloc(f->length, sizeof(arb_struct)), f->length, f->length};
    mag_t sup;

    mag_init(sup);
    for (slong k = len; k < f->length; k++)
        *arb_midref(tail.coeffs + k) = *arb_midref(f->coeffs + k);
    _arb_chebpoly_normalise(&tail);
    arb_chebpoly_norm_sup(lower, sup, &tail, ratio);
    mag_min(upper, upper, sup);
    flint_free(tail.coeffs);
    mag_clear(sup);
}

/* The largest length, or -1, that the tail's mean square shows to be too short. */
static slong
too_short(const arb_chebpoly_t f, const mag_t tol)
{
    slong k = f->length - 1;
    mag_t c, sum, limit;

    mag_init(c);
    mag_init(sum);
    mag_init(limit);
    mag_mul(limit, tol, tol);
    mag_mul_2exp_si(limit, limit, 1);
    for (; k >= 0; k--)
    {
        arf_get_mag(c, arb_midref(f->coeffs + k));
        mag_addmul(sum, c, c);
        if (mag_cmp(sum, limit) > 0)
            break;
    }
    mag_clear(c);
    mag_clear(sum);
    mag_clear(limit);
    return k;
}

/* The length that would do if every tail's sup norm were the same share of its l1 norm as the one
   from len on. */
static slong
predict_length(const arb_chebpoly_t f, slong len, const mag_t sup, const mag_t tol)
{
    mag_t x;

    mag_init(x);
    arb_chebfun_tail_l1(x, f, len);
    mag_div(x, x, sup);
    mag_mul(x, x, tol);
    len = arb_chebfun_chop_length(f, x);
    mag_clear(x);
    return len;
}

slong
chebarb_least_length(mag_t lower, mag_t upper, const arb_chebpoly_t f, const mag_t tol,
                     double ratio)
{
    slong low = too_short(f, tol), high = arb_chebfun_chop_length(f, tol);
    slong slack = high / LENGTH_SLACK, len = high;
    mag_t l, u;

    mag_init(l);
    mag_init(u);
    do
    {
        chebarb_tail_norm(l, u, f, len, ratio);
        if (len < high && mag_cmp(u, tol) > 0)
            low = len;
        else
        {
            high = len;
            mag_set(lower, l);
            mag_set(upper, u);
        }

        /* Short series are bisected; for long ones each transform counts. */
        len = slack == 0 || mag_is_zero(u) ? (low + high + 1) / 2
                                           : predict_length(f, len, u, tol) + slack / 4;
        len = FLINT_MAX(len, low + 1 + slack / 2);
    } while (len < high - slack);
    mag_clear(l);
    mag_clear(u);
    return high;
}

/* See doc/proofs/driver.rst, "truncation". */
void
chebarb_truncate(arb_chebmodel_t res, mag_t lower, const arb_chebmodel_t f,
                 const chebarb_goal_t goal)
{
    mag_t noise, room;
    slong len;

    mag_init(noise);
    mag_init(room);
    arb_chebfun_piece_bound(noise, f);
    if (goal->by_degree)
    {
        len = FLINT_MIN(goal->len, arb_chebfun_chop_length(f->poly, goal->tol));
        chebarb_tail_norm(lower, res->err_sup, f->poly, len, goal->ratio);
    }
    else
    {
        mag_sub_lower(room, goal->tol, noise);
        len = chebarb_least_length(lower, res->err_sup, f->poly, room, goal->ratio);
    }
    arb_chebfun_head(res->poly, f->poly, len);
    mag_sub_lower(lower, lower, noise);
    mag_add(res->err_sup, res->err_sup, noise);

    arb_chebfun_tail_l1(res->err_l1, f->poly, len);
    mag_add(res->err_l1, res->err_l1, f->err_l1);
    for (slong k = 0; k < f->poly->length; k++)
        mag_add(res->err_l1, res->err_l1, arb_radref(f->poly->coeffs + k));
    mag_clear(noise);
    mag_clear(room);
}
