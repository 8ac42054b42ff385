/* The kernels of kernels.h, for a file that has defined the type `lanes` of LANES doubles, the
   attributes KERNEL, and load, store, broadcast, mul_add, mul_sub and abs_max.
   The transform is derived in doc/proofs/double.rst, "transform". */

typedef struct
{
    lanes re, im;
} pair;

/* A complex vector has its imaginary parts `half` entries after its real parts. */
KERNEL static inline pair
load_pair(const double * p, slong half)
{
    return (pair){load(p), load(p + half)};
}

KERNEL static inline void
store_pair(double * p, slong half, lanes re, lanes im)
{
    store(p, re);
    store(p + half, im);
}

KERNEL static inline pair
rotate(chebd_twiddles w, slong index, lanes re, lanes im)
{
    const lanes c = load(w.re + index), s = load(w.im + index);
    return (pair){mul_sub(c, re, s * im), mul_add(c, im, s * re)};
}

KERNEL static void
split(double * out, const double * in, slong n, slong groups, chebd_twiddles w)
{
    const slong half = n / 2;
    for (slong j = 0; j < groups; j += LANES)
    {
        const pair ends = load_pair(in + j, half);
        if (groups == half)
        {
            store_pair(out + j, half, ends.re + ends.im, ends.re - ends.im);
            continue;
        }
        const pair middle = load_pair(in + half / 2 + j, half);
        const pair p = rotate(w, 2 * groups + j, middle.re, middle.im);
        store_pair(out + j, half, ends.re + ends.im, p.re);
        store_pair(out + groups + j, half, ends.re - ends.im, -p.im);
    }
    for (slong row = groups; row < half / 2; row += groups)
    {
        for (slong j = 0; j < groups; j += LANES)
        {
            const pair low = load_pair(in + row + j, half);
            const pair high = load_pair(in + half - row + j, half);
            const pair p = rotate(w, groups + j, high.re, high.im);
            store_pair(out + 2 * row + j, half, low.re + p.re, low.im - p.im);
            store_pair(out + 2 * row + groups + j, half, low.re - p.re, low.im + p.im);
        }
    }
}

KERNEL static void
merge(double * out, const double * in, slong n, slong groups, chebd_twiddles w)
{
    const slong half = n / 2;
    for (slong j = 0; j < groups; j += LANES)
    {
        const lanes x = load(in + j), y = load(in + groups + j);
        store_pair(out + j, half, x + y, x - y);
        if (groups == half)
            continue;
        const pair p = rotate(w, 2 * groups + j, load(in + half + j), load(in + half + groups + j));
        store_pair(out + half / 2 + j, half, p.re + p.re, -(p.im + p.im));
    }
    for (slong row = groups; row < half / 2; row += groups)
    {
        for (slong j = 0; j < groups; j += LANES)
        {
            const pair plus = load_pair(in + 2 * row + j, half);
            const pair minus = load_pair(in + 2 * row + groups + j, half);
            const pair p = rotate(w, groups + j, plus.re - minus.re, plus.im - minus.im);
            store_pair(out + row + j, half, plus.re + minus.re, plus.im + minus.im);
            store_pair(out + half - row + j, half, p.re, -p.im);
        }
    }
}

KERNEL static void
correlate(double * out, const double * a, slong len1, const double * b, slong len2)
{
    for (slong k = 0; k < len1 + len2 - 1; k += 4 * LANES)
    {
        lanes s0 = broadcast(0), s1 = s0, s2 = s0, s3 = s0;
        for (slong j = FLINT_MAX(0, k - len1 + 1); j < len2; j++)
        {
            const double *down = a + k - j, *up = a + k + j;
            const lanes factor = broadcast(b[j]);
            s0 = mul_add(factor, load(down) + load(up), s0);
            s1 = mul_add(factor, load(down + LANES) + load(up + LANES), s1);
            s2 = mul_add(factor, load(down + 2 * LANES) + load(up + 2 * LANES), s2);
            s3 = mul_add(factor, load(down + 3 * LANES) + load(up + 3 * LANES), s3);
        }
        store(out + k, load(out + k) + s0);
        store(out + k + LANES, load(out + k + LANES) + s1);
        store(out + k + 2 * LANES, load(out + k + 2 * LANES) + s2);
        store(out + k + 3 * LANES, load(out + k + 3 * LANES) + s3);
    }
}

KERNEL static void
addmul(double * out, const double * a, const double * b, slong n)
{
    for (slong j = 0; j < n; j += LANES)
        store(out + j, mul_add(load(a + j), load(b + j), load(out + j)));
}

KERNEL static double
largest(const double * a, slong n)
{
    lanes best = broadcast(0);
    for (slong j = 0; j < n; j += LANES)
        best = abs_max(best, load(a + j));
    double each[LANES], res = 0;
    store(each, best);
    for (slong j = 0; j < LANES; j++)
        res = FLINT_MAX(res, each[j]);
    return res;
}
