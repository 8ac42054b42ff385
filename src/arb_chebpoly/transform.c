/* The cosine transform in fixed point; see doc/proofs/polynomials.rst, "fixed-point transform".
   Its levels are those of doc/proofs/double.rst, "transform". */

#include "arb_chebpoly/limbs.h"

/* cos((j + 1) a) = 2 cos(a) cos(j a) - cos((j - 1) a), on v limbs of which the lowest is a guard;
   the numbers count units of 2^(2 - 64 v). scratch has 6 v limbs, and starts with cos(a). */
LIMBS_INLINE void
cosine_recurrence(mp_ptr res, slong count, mp_ptr scratch, slong v)
{
    mp_srcptr cosine = scratch;
    mp_ptr older = scratch + v, newer = older + v, term = newer + v;
    mpn_zero(older, v);
    older[v - 1] = UWORD(1) << (FLINT_BITS - 2);
    mpn_rshift(newer, cosine, v, 2);
    for (slong j = 1; j < count; j++)
    {
        for (slong i = 1; i < v; i++)
            res[j * (v - 1) + i - 1] = newer[i] << 2 | newer[i - 1] >> (FLINT_BITS - 2);
        limbs_mul(term, newer, cosine, term + v, v);
        limbs_sub(older, term, older, v);
        limbs_add(older, older, term, v);
        mp_ptr newest = older;
        older = newer;
        newer = newest;
    }
}

void
chebarb_limbs_cosines(mp_ptr res, slong n, slong w)
{
    for (slong i = 0; i < w; i++)
        res[i] = UWORD_MAX;
    if (n % 2 == 0)
        mpn_zero(res + n / 2 * w, w);
    if (n <= 2)
        return;

    /* Two guard limbs would be needed from n = 2^30 on, which memory does not allow. */
    const slong v = w + 1;
    mp_ptr scratch = flint_malloc(6 * v * sizeof(mp_limb_t));
    arb_t cosine;
    arb_init(cosine);
    slong prec = FLINT_BITS * v;
    do
    {
        prec += 8;
        arb_const_pi(cosine, prec);
        arb_div_ui(cosine, cosine, n, prec);
        arb_cos(cosine, cosine, prec);
    } while (mag_cmp_2exp_si(arb_radref(cosine), -FLINT_BITS * v) > 0);
    chebarb_limbs_set_fraction(scratch, arb_midref(cosine), v);
    LIMBS_DISPATCH(v, cosine_recurrence, res, (n + 1) / 2, scratch);
    arb_clear(cosine);
    flint_free(scratch);
}

typedef struct
{
    slong n;
    mp_srcptr cosines;
    mp_ptr scratch; /* 5 numbers */
} plan;

/* Sets the two numbers at p to (re + i im) exp(i pi angle / n), for 0 < angle < n; there is space
   for three more behind them. */
LIMBS_INLINE void
rotate(mp_ptr p, mp_srcptr re, mp_srcptr im, slong angle, const plan * t, slong w)
{
    const int obtuse = 2 * angle > t->n;
    mp_srcptr cosine = t->cosines + (obtuse ? t->n - angle : angle) * w;
    mp_srcptr sine = t->cosines + FLINT_ABS(t->n / 2 - angle) * w;
    mp_ptr term = p + 2 * w, scratch = p + 3 * w;
    limbs_mul(p, re, cosine, scratch, w);
    if (obtuse)
        limbs_neg(p, p, w);
    limbs_mul(term, im, sine, scratch, w);
    limbs_sub(p, p, term, w);
    limbs_mul(p + w, re, sine, scratch, w);
    limbs_mul(term, im, cosine, scratch, w);
    limbs_add_or_sub(p + w, p + w, term, obtuse, w);
}

/* One level of a transform of size 2 half, from `groups` groups of points to twice as many. */
LIMBS_INLINE void
split(mp_ptr out, mp_srcptr in, slong half, slong groups, const plan * t, slong w)
{
    mp_limb_t local[5 * LIMBS_SMALL];
    mp_ptr p = w <= LIMBS_SMALL ? local : t->scratch;
    const slong im = half * w, step = t->n / (4 * groups);
    for (slong j = 0; j < groups; j++)
    {
        limbs_add(out + j * w, in + j * w, in + j * w + im, w);
        limbs_sub(out + (groups + j) * w, in + j * w, in + j * w + im, w);
    }
    for (slong row = groups; 2 * row <= half; row += groups)
    {
        const int middle = 2 * row == half;
        for (slong j = 0; j < groups; j++)
        {
            mp_srcptr low = in + (row + j) * w, high = in + (half - row + j) * w;
            rotate(p, high, high + im, (4 * j + 1) * (middle ? step / 2 : step), t, w);
            if (middle)
            {
                limbs_copy(out + j * w + im, p, w);
                limbs_neg(out + (groups + j) * w + im, p + w, w);
                continue;
            }
            mp_ptr plus = out + (2 * row + j) * w, minus = plus + groups * w;
            limbs_add(plus, low, p, w);
            limbs_sub(plus + im, low + im, p + w, w);
            limbs_sub(minus, low, p, w);
            limbs_add(minus + im, low + im, p + w, w);
        }
    }
}

/* Finds the sums at the odd multiples of n / 2 m from the 2 m + 1 coefficients c, for m >= 2, and
   folds these to the m + 1 that give the even multiples. work has m numbers. */
LIMBS_INLINE void
odd_sums(mp_ptr values, mp_ptr c, mp_ptr work, slong m, const plan * t, slong w)
{
    const slong half = m / 2;
    for (slong k = 0; k < m; k++)
    {
        mp_ptr low = c + k * w, high = c + (2 * m - k) * w;
        if (k <= half)
            limbs_sub(work + k * w, low, high, w);
        else
            limbs_sub(work + (half + m - k) * w, high, low, w);
        limbs_add(low, low, high, w);
    }
    limbs_mul(work + half * w, work + half * w, t->cosines + t->n / 4 * w, t->scratch, w);

    mp_ptr from = work, to = c + (m + 1) * w;
    for (slong groups = 1; groups < m; groups *= 2)
    {
        split(to, from, half, groups, t, w);
        mp_ptr done = to;
        to = from;
        from = done;
    }
    const slong stride = t->n / (2 * m);
    for (slong j = 0; j < m; j++)
    {
        const slong node = j < half ? 4 * j + 1 : 4 * (m - j) - 1;
        limbs_copy(values + node * stride * w, from + j * w, w);
    }
}

void
chebarb_limbs_cosine_sums(mp_ptr values, mp_ptr c, slong n, slong w)
{
    if (n >= 4)
    {
        mp_ptr cosines = flint_malloc((n + 6) * w * sizeof(mp_limb_t));
        mp_ptr work = cosines + (n / 2 + 1) * w;
        const plan t = {n, cosines, work + n / 2 * w};
        chebarb_limbs_cosines(cosines, n, w);
        for (slong m = n / 2; m >= 2; m /= 2)
            LIMBS_DISPATCH(w, odd_sums, values, c, work, m, &t);
        flint_free(cosines);
    }
    if (n >= 2)
    {
        mpn_sub_n(values + n / 2 * w, c, c + 2 * w, w);
        mpn_add_n(c, c, c + 2 * w, w);
    }
    mpn_add_n(values, c, c + w, w);
    mpn_sub_n(values + n * w, c, c + w, w);
}
