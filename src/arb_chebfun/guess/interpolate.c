/* Guesses at one polynomial for several pieces. */

#include <math.h>
#include "arb_chebfun/internal.h"
#include "base/spoil.h"

/* 4 / e, from the bound in arb_chebfun_resolution, whose result is at most 2^RESOLUTION_BITS. */
#define FOUR_OVER_E 1.47
#define RESOLUTION_BITS 60

/* The nodes from starts[i + 1] to starts[i] lie in piece i, between ends[i] and ends[i + 1]. */
typedef struct
{
    const arb_chebfun_struct * f;
    arb_ptr values, nodes, ends;
    slong * starts;
    slong prec;
} sampling;

static void
sample_piece(slong i, void * param)
{
    const sampling * work = param;
    slong first = work->starts[i + 1], count = work->starts[i] - first, prec = work->prec;

    if (count == 0)
        return;

    arb_ptr t = work->nodes + first;
    const arb_chebpoly_struct * poly = work->f->pieces[i].poly;
    arb_chebpoly_t mid;
    arf_t scale;

    arb_chebpoly_init(mid);
    arf_init(scale);
    arf_sub(scale, arb_midref(work->ends + i + 1), arb_midref(work->ends + i), prec, ARF_RND_DOWN);
    arf_ui_div(scale, 2, scale, prec, ARF_RND_DOWN);
    for (slong j = 0; j < count; j++)
    {
        arf_ptr x = arb_midref(t + j);

        arf_sub(x, x, arb_midref(work->ends + i), prec, ARF_RND_DOWN);
        arf_mul(x, x, scale, prec, ARF_RND_DOWN);
        arf_sub_ui(x, x, 1, prec, ARF_RND_DOWN);
        if (arf_is_nan(x) || arf_cmpabs_2exp_si(x, 0) > 0)
            arf_set_si(x, arf_sgn(x));
        mag_zero(arb_radref(t + j));
    }
    if (!arb_chebpoly_is_finite(poly))
    {
        arb_chebfun_head(mid, poly, WORD_MAX);
        poly = mid;
    }
    arb_chebpoly_evaluate_vec(work->values + first, poly, t, count, prec);
    for (slong j = 0; j < count; j++)
        mag_zero(arb_radref(work->values + first + j));
    arb_chebpoly_clear(mid);
    arf_clear(scale);
}

/* The places of f's breaks when its span is mapped to [-1, 1]. */
static void
place_breaks(arb_ptr res, const arb_chebfun_t f, slong prec)
{
    fmpq_t width, t;

    fmpq_init(width);
    fmpq_init(t);
    fmpq_sub(width, f->breaks + f->length, f->breaks);
    for (slong i = 0; i <= f->length; i++)
    {
        fmpq_sub(t, f->breaks + i, f->breaks);
        fmpq_div(t, t, width);
        arb_set_fmpq(res + i, t, prec);
        arb_mul_2exp_si(res + i, res + i, 1);
        arb_sub_ui(res + i, res + i, 1, prec);
    }
    fmpq_clear(width);
    fmpq_clear(t);
}

void
arb_chebfun_interpolate(arb_chebpoly_t res, mag_t top, const arb_chebfun_t f, slong n, slong prec)
{
    sampling work = {.f = f,
                     .values = _arb_vec_init(n + 1),
                     .nodes = _arb_vec_init(n + 1),
                     .ends = _arb_vec_init(f->length + 1),
                     .starts = flint_calloc(f->length + 1, sizeof(slong)),
                     .prec = prec + (slong) FLINT_BIT_COUNT(n)};

    arb_chebpoly_nodes(work.nodes, n, work.prec);
    place_breaks(work.ends, f, work.prec);
    for (slong i = f->length - 1, j = 0; i >= 0; i--)
    {
        while (j <= n &&
               (i == 0 || arf_cmp(arb_midref(work.nodes + j), arb_midref(work.ends + i)) > 0))
            j++;
        work.starts[i] = j;
    }
    chebarb_parallel_for(sample_piece, &work, f->length);
    _arb_vec_clear(work.nodes, n + 1);
    arb_chebpoly_interpolate(res, work.values, n, work.prec);
    arb_chebfun_tail_l1(top, res, n - n / 4);
    chebarb_spoil_mag(top, 1);
    chebarb_spoil_arb(res->coeffs, res->length);
    _arb_chebpoly_normalise(res);
    _arb_vec_clear(work.values, n + 1);
    _arb_vec_clear(work.ends, f->length + 1);
    flint_free(work.starts);
}

static double
log2_fmpq(const fmpq_t x)
{
    return (fmpz_dlog(fmpq_numref(x)) - fmpz_dlog(fmpq_denref(x))) / log(2);
}

/* log2 of the angle that piece i spans when f's span is [cos(pi), cos(0)]. */
static double
log2_angle(const arb_chebfun_t f, slong i)
{
    fmpq_t t;

    fmpq_init(t);
    fmpq_sub(t, f->breaks + i + 1, f->breaks + i);

    double res = log2_fmpq(t) + 1;

    fmpq_sub(t, f->breaks + i + 1, f->breaks);
    res -= log2_fmpq(t) / 2;
    fmpq_sub(t, f->breaks + f->length, f->breaks + i);
    res -= log2_fmpq(t) / 2;
    fmpq_clear(t);
    return res;
}

/* By Bernstein's inequality, on a piece of angle w a polynomial of degree N and size 1 has a k-th
   coefficient of at most about (e N w / 4k)^k. */
double
arb_chebfun_resolution(const arb_chebfun_t f, const mag_t tol)
{
    double best = 0;
    mag_t size, c;

    mag_init(size);
    mag_init(c);
    arb_chebfun_size(size, f);
    for (slong i = 0; i < f->length && !mag_is_special(size); i++)
    {
        double angle = log2_angle(f, i);

        for (slong k = 1; k < f->pieces[i].poly->length; k++)
        {
            arf_get_mag(c, arb_midref(f->pieces[i].poly->coeffs + k));
            mag_mul_2exp_si(c, c, -2);
            if (mag_cmp(c, tol) <= 0)
                continue;
            mag_div(c, c, size);
            best = fmax(best,
                        arb_chebfun_log2(c) / (double) k + log2(FOUR_OVER_E * (double) k) - angle);
        }
    }
    mag_clear(size);
    mag_clear(c);
    return exp2(fmin(chebarb_spoiled_double(best), RESOLUTION_BITS));
}
