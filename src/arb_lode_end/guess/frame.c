/* A triangular form of the matrix at the end, by deflation. The basis is a permuted unit triangular
   matrix, so that its real part is a basis too. */

#include <math.h>
#include "arb_lode_end/guess/guess.h"

/* Exponents whose real part is this close to an integer are taken to lie on it. */
#define SAME_EXPONENT 0x1p-12

/* Inverse iteration is shifted off the eigenvalue by all but this many bits of the precision. */
#define SHIFT_BITS 32

static void
rightmost_eigenvalue(acb_t res, const acb_mat_t B, slong prec)
{
    const slong n = acb_mat_nrows(B);
    acb_ptr values = _acb_vec_init(n);
    slong best = 0;

    acb_mat_approx_eig_qr(values, NULL, NULL, B, NULL, 0, prec);
    for (slong i = 1; i < n; i++)
        if (arf_cmp(arb_midref(acb_realref(values + i)), arb_midref(acb_realref(values + best))) >
            0)
            best = i;
    acb_get_mid(res, values + best);
    _acb_vec_clear(values, n);
}

static int
is_larger(const acb_t z, const acb_t w)
{
    mag_t x, y;

    mag_init(x);
    mag_init(y);
    acb_get_mag(x, z);
    acb_get_mag(y, w);

    const int larger = mag_cmp(x, y) > 0;

    mag_clear(x);
    mag_clear(y);
    return larger;
}

/* Returns the index of the largest entry, which is made 1. */
static slong
eigenvector(acb_mat_t v, const acb_mat_t B, const acb_t value, slong prec)
{
    const slong n = acb_mat_nrows(B);
    slong largest = 0;
    acb_mat_t shifted;
    acb_t c;

    acb_mat_init(shifted, n, n);
    acb_init(c);
    acb_abs(acb_realref(c), value, prec);
    acb_add_ui(c, c, 1, prec);
    acb_mul_2exp_si(c, c, SHIFT_BITS - prec);
    acb_add(c, c, value, prec);
    acb_mat_set(shifted, B);
    for (slong i = 0; i < n; i++)
    {
        acb_sub(acb_mat_entry(shifted, i, i), acb_mat_entry(B, i, i), c, prec);
        arb_sqrt_ui(acb_realref(acb_mat_entry(v, i, 0)), n_nth_prime(i + 1), prec);
    }
    acb_mat_approx_solve(v, shifted, v, prec);
    for (slong i = 1; i < n; i++)
        if (is_larger(acb_mat_entry(v, i, 0), acb_mat_entry(v, largest, 0)))
            largest = i;
    acb_inv(c, acb_mat_entry(v, largest, 0), prec);
    acb_mat_scalar_mul_acb(v, v, c, prec);
    acb_mat_clear(shifted);
    acb_clear(c);
    return largest;
}

/* Makes column k of the basis an eigenvector of B, the block of M that the earlier columns leave.
 */
static void
deflate(frame_t frame, const acb_mat_t B, slong k)
{
    const slong p = frame->p, prec = frame->prec;
    acb_mat_t v;
    acb_t sum;

    acb_mat_init(v, p - k, 1);
    acb_init(sum);
    rightmost_eigenvalue(frame->diagonal + k, B, prec);

    const slong pivot = k + eigenvector(v, B, frame->diagonal + k, prec);

    for (slong i = 0; i < p; i++)
    {
        acb_ptr row = acb_mat_entry(frame->basis, i, 0);

        acb_zero(sum);
        for (slong j = k; j < p; j++)
            acb_addmul(sum, row + j, acb_mat_entry(v, j - k, 0), prec);
        acb_swap(row + pivot, row + k);
        acb_get_mid(row + k, sum);
        chebarb_spoil_arb(acb_realref(row + k), 1);
    }
    chebarb_spoil_arb(acb_realref(frame->diagonal + k), 1);
    acb_mat_clear(v);
    acb_clear(sum);
}

void
end_guess_frame(frame_t frame, const arb_mat_t M)
{
    const slong p = frame->p;
    acb_mat_t B, block;

    acb_mat_init(B, p, p);
    acb_mat_one(frame->basis);
    for (slong k = 0; k < p; k++)
    {
        acb_mat_set_arb_mat(B, M);
        acb_mat_approx_mul(B, B, frame->basis, frame->prec);
        if (!acb_mat_approx_solve(B, frame->basis, B, frame->prec) || !acb_mat_is_finite(B))
            break;
        acb_mat_get_mid(B, B);
        acb_mat_window_init(block, B, k, k, p, p);
        deflate(frame, block, k);
        acb_mat_window_clear(block);
    }
    acb_mat_clear(B);
}

slong
end_guess_line(const frame_t frame, slong integer, int direction)
{
    double room = 2;

    for (slong i = 0; i < frame->p; i++)
    {
        const double real = arf_get_d(arb_midref(acb_realref(frame->diagonal + i)), ARF_RND_NEAR);
        const double gap = direction * (real - (double) integer);

        if (gap > SAME_EXPONENT)
            room = fmin(room, gap);
    }

    const slong step = room > 1.125 ? END_UNIT : (slong) (room / 2 * END_UNIT);

    return integer * END_UNIT + direction * chebarb_spoiled_si(step, 0, END_UNIT);
}
