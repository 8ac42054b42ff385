/* See doc/proofs/galerkin.rst, "infinite tail". */

#include <math.h>
#include "arb_lode_galerkin/sample.h"

/* Sets res to the first `head` entries of the column of degree k, times (k / i0)^2 and without
   their sign (-1)^k, then to the entries around the diagonal, times k / i0. */
static void
normalised_column(arb_ptr res, const sample_operator * op, slong k, slong j, slong i0)
{
    const slong p = op->kernel.p, d = op->kernel.d, head = p * (op->kernel.h + 1);
    const slong size = p * (k + d + 1);
    arb_ptr v = sample_column(&op->eq, &op->kernel, p * k + j, size);

    for (slong i = 0; i < head + p * (2 * d + 1); i++)
    {
        arb_mul_si(res + i, i < head ? v + i : v + p * (k - d) + i - head,
                   i >= head ? k * i0 : (k % 2 ? -k * k : k * k), SAMPLE_PREC);
        arb_div_si(res + i, res + i, i0 * i0, SAMPLE_PREC);
    }
    _arb_vec_clear(v, size);
}

/* Checks how far a later column is from column i0, in both parts; returns the smaller of the shares
   of their bounds that the last block needs. */
static double
check_variation(const arb_lode_t ode, arb_lode_galerkin_transform transform, slong gap, slong later)
{
    sample_operator op;
    sample_operator_init(&op, ode, transform, 60);

    const slong p = op.kernel.p, head = p * (op.kernel.h + 1), i0 = 2 * op.kernel.d + 1 + gap;
    const slong size = head + p * (2 * op.kernel.d + 1);
    arb_ptr x = _arb_vec_init(2 * size), y = x + size;
    mag_ptr norm = _mag_vec_init(3 * p * p), diagonal = norm + p * p, both = diagonal + p * p;
    double needed = 0;

    /* With so large a norm, the second bound is that of the first rows alone. */
    galerkin_tail_variation(diagonal, &op.kernel, norm, i0);
    for (slong i = 0; i < p; i++)
        mag_set_ui_2exp_si(norm + i * p + i, 1, 40);
    galerkin_tail_variation(both, &op.kernel, norm, i0);

    for (slong j = 0; j < p; j++)
    {
        normalised_column(x, &op, i0, j, i0);
        normalised_column(y, &op, i0 + later, j, i0);
        _arb_vec_sub(x, x, y, size, SAMPLE_PREC);
        for (slong i = 0; i < p; i++)
        {
            const double slack = mag_get_d(op.kernel.defect + i * p + j) + 1e-40;
            const double first = ldexp(mag_get_d(both + i * p + j), -40) + slack;
            const double shares[2] = {sample_norm(x, head, i, p) / first,
                                      sample_norm(x + head, size - head, i, p) /
                                          (mag_get_d(diagonal + i * p + j) + slack)};
            CHECK_MSG(shares[0] <= 1 && shares[1] <= 1, "%g, %g", shares[0], shares[1]);
            needed = fmin(shares[0], shares[1]);
        }
    }
    _arb_vec_clear(x, 2 * size);
    _mag_vec_clear(norm, 3 * p * p);
    sample_operator_clear(&op);
    return needed;
}

TEST(tail_variation)
{
    arb_lode_t ode;

    arb_lode_init(ode, 1);
    known_lode(ode, "y' = 3*y; y(-1) = 1; x in [-1, 1]");
    CHECK(check_variation(ode, ARB_LODE_GALERKIN_FUNCTION, 2, 2000) > 0.99);
    known_lode(ode, "y' = (8*x^4 - 8*x^2 + 1)*y; y(-1) = 1; x in [-1, 1]");
    CHECK(check_variation(ode, ARB_LODE_GALERKIN_FUNCTION, 2, 2000) > 0.3);
    arb_lode_clear(ode);

    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        const slong gap = test_randrange(state, 0, 20);
        sample s;

        sample_init(&s, state);
        check_variation(s.ode, s.params->transform, gap, test_randrange(state, 1, 1000));
        sample_clear(&s);
    }
}
