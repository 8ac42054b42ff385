/* See doc/proofs/galerkin.rst, "kernel" and "double precision". */

#include <fenv.h>
#include <math.h>
#include "arb_lode_galerkin/sample.h"

static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

/* Checks the computed columns against the true ones of eq; returns the largest share of the defect
   that was needed. */
static double
check_columns(const galerkin_kernel * kernel, const galerkin_equation * eq, flint_rand_t state)
{
    const slong p = kernel->p, degree = 2 * kernel->d + 4, size = p * (2 * degree + 40);
    double needed = 0;
    galerkin_vector v;
    arb_t x;

    galerkin_vector_init(&v, size);
    arb_init(x);
    for (slong index = 0; index < p * degree; index++)
    {
        arb_ptr exact = sample_column(eq, kernel, index, size);

        fesetround(modes[n_randint(state, 4)]);
        galerkin_kernel_column(&v, kernel, index);
        fesetround(FE_TONEAREST);
        for (slong i = 0; i < size; i++)
        {
            CHECK(v.x[i] == 0 || i < v.span.head || (i >= v.span.lo && i < v.span.hi));
            arb_set_d(x, v.x[i]);
            arb_sub(exact + i, exact + i, x, SAMPLE_PREC);
        }
        for (slong i = 0; i < p; i++)
        {
            const double error = sample_norm(exact, size, i, p);
            const double defect = mag_get_d(kernel->defect + i * p + index % p);
            CHECK_MSG(error <= defect, "%g > %g in column %ld", error, defect, (long) index);
            needed = fmax(needed, error == 0 ? 0 : error / defect);
        }
        _arb_vec_clear(exact, size);
    }
    galerkin_vector_clear(&v);
    arb_clear(x);
    return needed;
}

/* The kernel of one problem against the operator of another that it stands for. */
static double
check_member(flint_rand_t state, const char * family, const char * member,
             arb_lode_galerkin_transform transform, slong bits)
{
    sample_operator wide, exact;
    arb_lode_t first, second;

    arb_lode_init(first, 1);
    arb_lode_init(second, 1);
    known_lode(first, family);
    known_lode(second, member == NULL ? family : member);
    sample_operator_init(&wide, first, transform, bits);
    sample_operator_init(&exact, second, transform, bits);

    const double needed = check_columns(&wide.kernel, &exact.eq, state);
    sample_operator_clear(&wide);
    sample_operator_clear(&exact);
    arb_lode_clear(first);
    arb_lode_clear(second);
    return needed;
}

#define FIRST "; y(-1) = 0; x in [-1, 1]"
#define SECOND "; y'(-1) = 0" FIRST

/* No input attains the worst rounding errors, so this compares with the formula: for the constant
   kernel 1/3, whose double is 2^-54 / 3 off, and 20 roundings. */
static void
check_rounding_terms(void)
{
    sample_operator op;
    arb_lode_t ode;

    arb_lode_init(ode, 1);
    known_lode(ode, "y' = y/3" FIRST);
    sample_operator_init(&op, ode, ARB_LODE_GALERKIN_DERIVATIVE, 60);
    CHECK(fabs(mag_get_d(op.kernel.defect) / (0x1p-53 / 3 + 20 * 0x1p-51 * 5 / 3) - 1) < 1e-5);
    sample_operator_clear(&op);
    arb_lode_clear(ode);
}

TEST(kernel)
{
    check_rounding_terms();
    for (int k = 0; k < 2; k++)
    {
        const arb_lode_galerkin_transform t =
            k ? ARB_LODE_GALERKIN_FUNCTION : ARB_LODE_GALERKIN_DERIVATIVE;

        /* A radius, a coefficient that is chopped away, and one too small for a double. */
        CHECK(check_member(state, "y' = [2 +/- 0.25]*y" FIRST, "y' = 2.25*y" FIRST, t, 40) > 0.99);
        CHECK(check_member(state, "y' = y/1000" FIRST, NULL, t, 4) > 0.99);
        CHECK(fabs(check_member(state, "y'' = y/1000" SECOND, NULL, t, 4) - 0.5) < 0.01);
        CHECK(check_member(state, "y'' = [2 +/- 0.25]*x^2*y'" SECOND, "y'' = 2.25*x^2*y'" SECOND, t,
                           40) > 0.01);
        CHECK(check_member(state, "y' = y/2^105" FIRST, NULL, t, 200) > 0);
        CHECK(check_member(state, "y'' = y*exp(x)/(3 + x)" SECOND, NULL, t, 10) > 0.01);
    }

    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        sample_operator op;
        sample s;

        sample_init(&s, state);
        sample_operator_init(&op, s.ode, s.params->transform, 60);
        check_columns(&op.kernel, &op.eq, state);
        for (slong i = 0; i < s.p * s.p; i++)
            CHECK(mag_get_d(op.kernel.defect + i) < 1e-12 * (1 + mag_get_d(op.kernel.norm + i)));
        sample_operator_clear(&op);
        sample_clear(&s);
    }
}
