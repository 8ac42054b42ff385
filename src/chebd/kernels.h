/* The inner loops, in a plain and a vectorised version, and the transform that is built on them. */

#ifndef CHEBARB_CHEBD_KERNELS_H
#define CHEBARB_CHEBD_KERNELS_H

#include "chebd/internal.h"
#include "chebd/rounding.h"

#if defined(__x86_64__) && !defined(CHEBARB_PORTABLE)
#define CHEBD_HAVE_AVX2 1
#else
#define CHEBD_HAVE_AVX2 0
#endif

/* Every kernel's vectors have a number of lanes that divides this. */
#define CHEBD_LANES WORD(4)
/* correlate writes whole blocks of this many entries. */
#define CHEBD_BLOCK (4 * CHEBD_LANES)

/* Entry m + j, for m a power of two and j < m, is exp(i pi (4 j + 1) / 4 m). */
typedef struct
{
    double *re, *im;
} chebd_twiddles;

typedef struct
{
    /* One level of a transform of size n, from `groups` groups of points to twice as many, or
       back and times 2. The lanes divide `groups`. */
    void (*split)(double * out, const double * in, slong n, slong groups, chebd_twiddles w);
    void (*merge)(double * out, const double * in, slong n, slong groups, chebd_twiddles w);
    /* out[k] += the sum over j < len2 of b[j] (a[k - j] + a[k + j]), for k < len1 + len2 - 1
       rounded up to blocks. a is zero from len1 on. */
    void (*correlate)(double * out, const double * a, slong len1, const double * b, slong len2);
    /* For these two, the lanes divide n. */
    void (*addmul)(double * out, const double * a, const double * b, slong n);
    double (*abs_max)(const double * a, slong n);
} chebd_kernels;

extern const chebd_kernels chebd_kernels_plain;
#if CHEBD_HAVE_AVX2
extern const chebd_kernels chebd_kernels_avx2;
#endif

/* The fastest kernels that may be used on vectors whose length is the power of two n. */
const chebd_kernels * chebd_ctx_kernels(const chebd_ctx_t ctx, slong n);
/* Space for count doubles, valid until the next call. */
double * chebd_ctx_scratch(chebd_ctx_t ctx, slong count);
/* The entries below the power of two n, valid until the next call. */
chebd_twiddles chebd_ctx_twiddles(chebd_ctx_t ctx, slong n);

typedef struct
{
    slong re, im;
} chebd_root;

/* Entry b is 2^62 exp(i pi / 2^(b + 1)), rounded to the nearest. They serve transforms of sizes up
   to 2^31, which is more than CHEBARB_DEGREE_LIMIT needs. */
#define CHEBD_HALVINGS 32
extern const chebd_root chebd_halvings[CHEBD_HALVINGS];

/* Writes the entries from m to 2 m - 1, each part within 2^-53 + 2^-56. */
void chebd_twiddles_fill(chebd_twiddles w, slong m);

/* Sets values[j] to the value at theta = (4 j + 1) pi / 2 n, for j < n, of the sum of the
   c_k cos(k theta) over k < len <= n. work has n entries; nothing may overlap. */
void chebd_transform(double * values, double * work, const double * c, slong len, slong n,
                     chebd_ctx_t ctx);
/* The inverse, in place. */
void chebd_transform_inverse(double * values, double * work, slong n, chebd_ctx_t ctx);
/* Bounds the error of either, relative to the data, in the root mean square norm. */
double chebd_transform_error(slong n);
/* Bounds the error of each value, for a polynomial with that root mean square. */
double chebd_value_error(double rms, slong n);
/* Bounds the sup norm of a polynomial whose exact values are at most max in size. */
double chebd_sup_from_grid(double max, slong degree, slong n);

typedef struct
{
    double lower, upper;
} chebd_bounds;

/* Narrows bounds on a polynomial's sup norm, from its transform's values, each within value_err. */
chebd_bounds chebd_refine_sup(chebd_bounds coarse, const double * values, double value_err,
                              slong degree, slong n, double ratio);

/* Where a transform's values hold the one at theta = (2 i + 1) pi / 2 n, for any integer i. */
static inline slong
chebd_transform_index(slong i, slong n)
{
    const ulong place = (ulong) (i % 2 ? -1 - i : i);
    return (slong) (place / 2 & (ulong) (n - 1));
}

#endif
