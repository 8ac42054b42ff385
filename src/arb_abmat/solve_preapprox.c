#include "chebarb/arb_abmat.h"

/* A lower bound on 1 - |I - inverse mat|, or 0. */
static void
contraction_margin(mag_t res, const arb_abmat_t mat, const arb_abmat_t inverse, slong prec)
{
    arb_abmat_t defect;
    mag_t one;
    arb_abmat_init(defect, 1, 0, 0);
    mag_init(one);

    arb_abmat_mul(defect, inverse, mat, prec);
    for (slong i = 0; i < mat->n; i++)
        arb_sub_ui(arb_abmat_entry(defect, i, i), arb_abmat_entry(defect, i, i), 1, prec);
    arb_abmat_norm_l1(res, defect);
    mag_one(one);
    mag_sub_lower(res, one, res);

    arb_abmat_clear(defect);
    mag_clear(one);
}

/* See doc/proofs/galerkin.rst, "finite systems". */
int
arb_abmat_solve_preapprox(arb_ptr res, const arb_abmat_t mat, arb_srcptr b,
                          const arb_abmat_t inverse, arb_srcptr guess, slong prec)
{
    const slong n = mat->n;
    mag_t margin, error, t;
    mag_init(margin);
    mag_init(error);
    mag_init(t);

    contraction_margin(margin, mat, inverse, prec);
    const int invertible = !mag_is_zero(margin);
    if (invertible)
    {
        arb_ptr step = _arb_vec_init(n);
        arb_abmat_mul_vec(step, mat, guess, prec);
        _arb_vec_sub(step, step, b, n, prec);
        arb_abmat_mul_vec(step, inverse, step, prec);
        for (slong i = 0; i < n; i++)
        {
            arb_get_mag(t, step + i);
            mag_add(error, error, t);
        }
        mag_div(error, error, margin);
        for (slong i = 0; i < n; i++)
        {
            arb_set(res + i, guess + i);
            arb_add_error_mag(res + i, error);
        }
        _arb_vec_clear(step, n);
    }

    mag_clear(margin);
    mag_clear(error);
    mag_clear(t);
    return invertible;
}
