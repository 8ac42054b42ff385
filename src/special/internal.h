/* Enclosures of functions on balls and boxes, and their series, where FLINT's do not serve. */

#ifndef CHEBARB_SPECIAL_INTERNAL_H
#define CHEBARB_SPECIAL_INTERNAL_H

#include "base/compat.h"
#include "chebarb/base.h"

/* Of two enclosures of the same values, either of which may not be finite, keeps the common part.
 */
void special_narrow(arb_t x, const arb_t y, slong prec);
void special_narrow_acb(acb_t z, const acb_t w, slong prec);
/* Bounds the distance from the box's midpoint to its other points. */
void special_box_radius(mag_t res, const acb_t z);
/* Whether the box is so large that its width, and not rounding, decides the width of results. */
int special_box_is_wide(const acb_t z);

/* Enclosures that stay useful on wide boxes. */
void special_sin(acb_t res, const acb_t z, slong prec);
void special_cos(acb_t res, const acb_t z, slong prec);
void special_cosh(acb_t res, const acb_t z, slong prec);
void special_tan(acb_t res, const acb_t z, slong prec);
void special_tanh(acb_t res, const acb_t z, slong prec);
void special_asin(acb_t res, const acb_t z, slong prec);
void special_acos(acb_t res, const acb_t z, slong prec);
void special_asinh(acb_t res, const acb_t z, slong prec);
void special_gamma(acb_t res, const acb_t z, slong prec);
void special_rgamma(acb_t res, const acb_t z, slong prec);
void special_lgamma(acb_t res, const acb_t z, slong prec);
void special_digamma(acb_t res, const acb_t z, slong prec);
void special_zeta(acb_t res, const acb_t z, slong prec);

enum
{
    SPECIAL_BESSEL_J,
    SPECIAL_BESSEL_Y,
    SPECIAL_BESSEL_I,
    SPECIAL_BESSEL_K
};

typedef void (*special_func)(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec);

/* Related functions, told apart by `kind`, that may have constant real parameters. Both members
   are called only where the function is holomorphic or has poles. */
typedef struct
{
    special_func enclose;
    /* The first len >= 2 Taylor coefficients at x. */
    void (*taylor)(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec);
    int has_ends; /* `enclose` may also be called at an exact end of the real domain */
} special_family;

/* A value is computed again, with more bits, if it loses more than this many. */
#define SPECIAL_LOSS_BITS WORD(8)

/* FLINT's series lose bits to cancellation, and leave it to the caller to add more. */
void special_accurately(acb_t res, special_func f, int kind, arb_srcptr params, const acb_t z,
                        slong prec);
/* Whether the parameters are below about 2^bits. */
int special_are_moderate(arb_srcptr params, int count, slong bits);
/* The real function that a family encloses. */
void special_enclose_real(arb_t res, const special_family * family, int kind, arb_srcptr params,
                          const arb_t x, slong prec);

/* The kinds: as above; the number of upper parameters; Ai, Ai', Bi, Bi'; and S, C. */
extern const special_family special_bessel, special_hypergeometric, special_airy, special_fresnel;

/* Functions that are integrals. They have 0, 1, 2, 1 and 1 parameters. */
enum
{
    SPECIAL_ERFCX,
    SPECIAL_GAMMA_UPPER,
    SPECIAL_BETA_LOWER,
    SPECIAL_POLYLOG,
    SPECIAL_HURWITZ_ZETA
};
extern const special_family special_integral;

/* What is left of a function when its pole or logarithm is taken out. Only the Taylor series at
   that point is sharp; see doc/proofs/limits.rst, "regular parts". */
enum
{
    SPECIAL_REGULAR_BESSEL,
    SPECIAL_REGULAR_EXPINT,
    SPECIAL_REGULAR_CHI,
    SPECIAL_REGULAR_ZETA,
    SPECIAL_REGULAR_UNKNOWN /* never finite */
};
extern const special_family special_regular;

/* 2F1(a, b; c; z), where params holds a, b and c, for z off the cut. No aliasing. */
void special_2f1(acb_t res, acb_srcptr params, const acb_t z, slong prec);

/* Real, complex and series forms, and series over the rationals. No aliasing. */
void special_abs_real(arb_t res, const arb_t x, slong prec);
void special_abs_complex(acb_t res, const acb_t z, slong prec);
void special_abs_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_ramp_real(arb_t res, const arb_t x, slong prec);
void special_ramp_complex(acb_t res, const acb_t z, slong prec);
void special_ramp_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_sign_real(arb_t res, const arb_t x, slong prec);
void special_sign_complex(acb_t res, const acb_t z, slong prec);
void special_sign_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_floor_complex(acb_t res, const acb_t z, slong prec);
void special_floor_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_cbrt_complex(acb_t res, const acb_t z, slong prec);
void special_cbrt_real(arb_t res, const arb_t x, slong prec);
void special_cbrt_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_ei_complex(acb_t res, const acb_t z, slong prec);
void special_xlogx_real(arb_t res, const arb_t x, slong prec);
void special_xlogx_complex(acb_t res, const acb_t z, slong prec);
void special_xlogx_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_expm1_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_expm1_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len);
void special_log1p_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len);
void special_tanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_asinh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_acosh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_atanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_zeta_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);
void special_lambertw_real(arb_t res, const arb_t x, slong prec);
void special_lambertw_complex(acb_t res, const acb_t z, slong prec);
void special_lambertw_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec);

#endif
