/* doc/proofs/limits.rst, "regular parts", against FLINT's functions less their singular parts. */

#include "special/internal.h"
#include "support/expr.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

#define PREC WORD(256)
#define TERMS 60

/* x^n ((-1)^n (psi(n + 1) - log x) / n! - Gamma(-n, x)), for x = -z. */
static void
expint_part(acb_t res, slong n, const acb_t z)
{
    acb_ptr v = _acb_vec_init(2), x = v, t = v + 1;
    acb_neg(x, z);
    acb_set_si(t, n + 1);
    acb_digamma(res, t, PREC);
    acb_gamma(t, t, PREC);
    acb_mul_si(t, t, n % 2 ? -1 : 1, PREC);
    acb_log(x, x, PREC);
    acb_sub(res, res, x, PREC);
    acb_div(res, res, t, PREC);
    acb_neg(x, z);
    acb_set_si(t, -n);
    acb_hypgeom_gamma_upper(t, t, x, 0, PREC);
    acb_sub(res, res, t, PREC);
    acb_pow_si(x, x, n, PREC);
    acb_mul(res, res, x, PREC);
    _acb_vec_clear(v, 2);
}

/* 2 r^n (K_n(2r) + (-1)^n I_n(2r) log r), for r^2 = z. */
static void
bessel_part(acb_t res, slong n, const acb_t z)
{
    acb_ptr v = _acb_vec_init(4), r = v, x = v + 1, order = v + 2, t = v + 3;
    acb_sqrt(r, z, PREC);
    acb_mul_2exp_si(x, r, 1);
    acb_set_si(order, n);
    acb_hypgeom_bessel_k(res, order, x, PREC);
    acb_hypgeom_bessel_i(t, order, x, PREC);
    acb_log(x, r, PREC);
    (n % 2 ? acb_submul : acb_addmul)(res, t, x, PREC);
    acb_pow_si(r, r, n, PREC);
    acb_mul(res, res, r, PREC);
    acb_mul_2exp_si(res, res, 1);
    _acb_vec_clear(v, 4);
}

static void
regular_part(acb_t res, int kind, slong n, const acb_t z)
{
    acb_t t;
    acb_init(t);
    if (kind == SPECIAL_REGULAR_ZETA)
    {
        acb_zeta(res, z, PREC);
        acb_sub_ui(t, z, 1, PREC);
        acb_inv(t, t, PREC);
    }
    else if (kind == SPECIAL_REGULAR_CHI)
    {
        acb_sqrt(t, z, PREC);
        acb_hypgeom_chi(res, t, PREC);
        acb_log(t, t, PREC);
        acb_sub(res, res, t, PREC);
        acb_zero(t);
        arb_const_euler(acb_realref(t), PREC);
    }
    else
        (kind == SPECIAL_REGULAR_BESSEL ? bessel_part : expint_part)(res, n, z);
    acb_sub(res, res, t, PREC);
    acb_clear(t);
}

/* The enclosure on a box with the corner z holds the value there; returns how many times larger it
   is. */
static double
check_bound(int kind, slong n, double re, double im, double radius)
{
    acb_ptr v = _acb_vec_init(4), z = v, order = v + 1, value = v + 2, range = v + 3;
    acb_set_si(order, n);
    acb_set_d_d(z, re, im);
    regular_part(value, kind, n, z);
    acb_set_d_d(z, re - radius, im - radius);
    mag_set_d(arb_radref(acb_realref(z)), radius);
    mag_set_d(arb_radref(acb_imagref(z)), radius);
    special_regular.enclose(range, kind, acb_realref(order), z, PREC);
    CHECK_MSG(acb_is_finite(range) && acb_contains(range, value), "kind %d, order %ld at %g + %gi",
              kind, (long) n, re, im);
    acb_abs(acb_realref(z), value, PREC);
    const double slack = mag_get_d(arb_radref(acb_realref(range))) /
                         arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR);
    _acb_vec_clear(v, 4);
    return slack;
}

/* The series, summed at a quarter from its centre, gives the function. */
static void
check_series(int kind, slong n)
{
    acb_ptr v = _acb_vec_init(3), z = v, order = v + 1, value = v + 2;
    arb_ptr c = _arb_vec_init(TERMS + 1), sum = c + TERMS, x = acb_realref(z);
    acb_set_si(order, n);
    arb_set_si(x, kind == SPECIAL_REGULAR_ZETA);
    special_regular.taylor(c, kind, acb_realref(order), x, TERMS, PREC);
    arb_set_d(x, 0.25);
    _arb_poly_evaluate(sum, c, TERMS, x, PREC);
    arb_add_si(x, x, kind == SPECIAL_REGULAR_ZETA, PREC);
    regular_part(value, kind, n, z);
    arb_sub(sum, sum, acb_realref(value), PREC);
    arb_get_mag(arb_radref(x), sum);
    CHECK_MSG(mag_cmp_2exp_si(arb_radref(x), -PREC / 2) < 0, "kind %d, order %ld", kind, (long) n);
    _acb_vec_clear(v, 3);
    _arb_vec_clear(c, TERMS + 1);
}

TEST(regular)
{
    for (slong i = 0; i < test_iterations(200); i++)
    {
        const int kind = (int) (i % SPECIAL_REGULAR_UNKNOWN);
        const slong n = test_randrange(state, 0, 6);
        const double unit = 1.0 / (double) (WORD(1) << test_randrange(state, 3, 9));
        const slong re = test_randrange(state, kind == SPECIAL_REGULAR_ZETA ? 3 : -99, 99);

        check_bound(kind, n, (double) re * unit, (double) test_randrange(state, 1, 99) * unit,
                    (double) test_randrange(state, 0, 1) * unit);
        if (i < 32)
            check_series(kind, n);
    }

    /* Each part of each bound is needed at one of these points. */
    CHECK(check_bound(SPECIAL_REGULAR_EXPINT, 1, 0x1p-10, 0, 0) < 1.01);
    CHECK(check_bound(SPECIAL_REGULAR_EXPINT, 0, 8, 0, 1) < 10);
    CHECK(check_bound(SPECIAL_REGULAR_BESSEL, 9, -0x1p-10, 0, 0) < 1.01);
    CHECK(check_bound(SPECIAL_REGULAR_BESSEL, 2, -0.125, 0, 0) < 1.1);
    CHECK(check_bound(SPECIAL_REGULAR_BESSEL, 0, 0x1p-10, 0, 0) < 4.4);
    CHECK(check_bound(SPECIAL_REGULAR_ZETA, 0, 1024, 0, 0) < 2.01);
    CHECK(check_bound(SPECIAL_REGULAR_ZETA, 0, 0.5, 100, 0) < 80);
}
