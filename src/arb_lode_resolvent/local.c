/* The proof on one piece; see doc/proofs/resolvent.rst, "local gains" and "local enclosure". */

#include "arb_lode_resolvent/guess/guess.h"
#include "chebarb/arb_perov.h"

void
resolvent_entry_norms(mag_ptr res, const chebd_struct * m, slong p, double ratio, chebd_ctx_t ctx)
{
    mag_t lower;

    mag_init(lower);
    for (slong i = 0; i < p * p; i++)
    {
        if (ratio > 0)
            chebd_norm_sup(lower, res + i, m + i, ratio, ctx);
        else
            chebd_norm(res + i, m + i);
    }
    mag_clear(lower);
}

slong
resolvent_log2_norm(mag_srcptr m, slong p)
{
    slong e = WORD_MIN;
    mag_t sum;

    mag_init(sum);
    for (slong i = 0; i < p; i++)
    {
        mag_zero(sum);
        for (slong j = 0; j < p; j++)
            mag_add(sum, sum, m + i * p + j);
        e = FLINT_MAX(e, chebfix_log2(sum));
    }
    mag_clear(sum);
    return e;
}

int
resolvent_bound_inverse(mag_ptr res, chebd_struct * psi, const chebd_struct * m, slong p,
                        double ratio, chebd_ctx_t ctx)
{
    const slong size = p * p;
    chebd_struct * defect = chebd_vec_init(size);
    mag_ptr norms = _mag_vec_init(2 * size);
    mag_ptr series = norms + size;

    for (slong i = 0; i < size; i++)
        psi[i].err = 0;
    for (slong i = 0; i < p; i++)
    {
        chebd_resize(defect + i * p + i, 1);
        defect[i * p + i].c[0] = 1;
    }
    chebd_mat_addmul(defect, psi, m, -1, p, p, p, ctx);
    resolvent_entry_norms(norms, defect, p, 0, ctx);

    const int invertible = !chebarb_job_expired(ctx->job) && arb_perov_resolvent(series, norms, p);

    if (invertible)
    {
        resolvent_entry_norms(norms, psi, p, ratio, ctx);
        arb_perov_mul(res, series, norms, p, p, p);
    }
    chebd_vec_clear(defect, size);
    _mag_vec_clear(norms, 2 * size);
    return invertible;
}

/* Bounds |(L phi)^-1| at every t, which proves that L and phi are invertible. */
static int
bound_inverse(mag_ptr res, const piece_t piece, double ratio, chebd_ctx_t ctx)
{
    const slong p = piece->p;
    chebd_struct * product = chebd_vec_init(2 * p * p);
    chebd_struct * psi = product + p * p;

    chebd_mat_addmul(product, piece->double_L, piece->phi, 1, p, p, p, ctx);
    resolvent_guess_inverse(psi, product, p, ctx);

    const int invertible = resolvent_bound_inverse(res, psi, product, p, ratio, ctx);

    chebd_vec_clear(product, 2 * p * p);
    return invertible;
}

/* Bounds |L phi' - A phi|. */
static void
bound_residual(mag_ptr res, const piece_t piece, chebd_ctx_t ctx)
{
    const slong p = piece->p;
    chebd_struct * residual = chebd_vec_init(p * p);

    chebd_mat_addmul(residual, piece->double_L, piece->phi_slope, 1, p, p, p, ctx);
    chebd_mat_addmul(residual, piece->double_A, piece->phi, -1, p, p, p, ctx);
    resolvent_entry_norms(res, residual, p, 0, ctx);
    chebd_vec_clear(residual, p * p);
}

void
resolvent_integrate_guess(piece_t piece)
{
    for (slong i = 0; i < piece->p * piece->p; i++)
    {
        chebd_struct * phi = piece->phi + i;

        piece->phi_slope[i].err = 0;
        chebd_primitive(phi, piece->phi_slope + i, phi->length > 0 ? phi->c[0] : 0);
    }
}

int
resolvent_prove_gains(piece_t piece, double ratio, const chebarb_job_struct * job)
{
    const slong p = piece->p, size = p * p;
    mag_ptr inverse = _mag_vec_init(5 * size);
    mag_ptr norms = inverse + size, lambda = norms + size, series = lambda + size,
            gain = series + size;
    chebd_ctx_t ctx;

    chebd_ctx_init(ctx);
    ctx->job = job;
    resolvent_integrate_guess(piece);

    int proved = bound_inverse(inverse, piece, ratio, ctx);

    if (proved)
    {
        bound_residual(norms, piece, ctx);
        arb_perov_mul(lambda, inverse, norms, p, p, p);
        proved = !chebarb_job_expired(job) && arb_perov_resolvent(series, lambda, p);
    }
    if (proved)
    {
        arb_perov_mul(gain, series, inverse, p, p, p);
        resolvent_entry_norms(norms, piece->phi, p, ratio, ctx);
        arb_perov_mul(piece->value_gain, norms, gain, p, p, p);
        resolvent_entry_norms(norms, piece->phi_slope, p, 0, ctx);
        arb_perov_mul(piece->slope_gain, norms, gain, p, p, p);
        for (slong i = 0; i < size; i++)
            mag_add(piece->slope_gain + i, piece->slope_gain + i, piece->value_gain + i);
        piece->condition = FLINT_MAX(0, resolvent_log2_norm(piece->value_gain, p));
        piece->contraction = -resolvent_log2_norm(lambda, p);
    }
    chebd_ctx_clear(ctx);
    _mag_vec_clear(inverse, 5 * size);
    return proved;
}

void
resolvent_residual(chebfix_struct * r, curve_t y, const piece_t piece, const chebfix_struct * g,
                   slong grid, int sharp)
{
    const slong p = piece->p;
    const slong amplification = FLINT_MAX(0, chebfix_log2_size(piece->A, p * p));
    chebfix_t primitive;

    chebfix_init(primitive);
    for (slong j = 0; j < p; j++)
    {
        mag_zero(y->slope[j].err);
        chebfix_primitive(primitive, y->slope + j, y->value + j, grid - amplification);
        chebfix_swap(y->value + j, primitive);
        if (sharp)
            chebfix_tighten(y->value + j);
    }
    chebfix_clear(primitive);

    for (slong i = 0; i < p; i++)
    {
        chebfix_zero(r + i);
        for (slong j = 0; j < p; j++)
            chebfix_addmul(r + i, piece->A + i * p + j, y->value + j, 1, grid);
        for (slong j = 0; j < p; j++)
            chebfix_addmul(r + i, piece->L + i * p + j, y->slope + j, -1, grid);
        if (g != NULL)
            chebfix_add(r + i, g + i, 1, grid);
    }
}

void
resolvent_enclose(curve_t y, const piece_t piece, const chebfix_struct * r)
{
    const slong p = piece->p;
    mag_t size;

    mag_init(size);
    for (slong j = 0; j < p; j++)
    {
        chebfix_bound(size, r + j);
        for (slong i = 0; i < p; i++)
        {
            mag_addmul(y->value[i].err, piece->value_gain + i * p + j, size);
            mag_addmul(y->slope[i].err, piece->slope_gain + i * p + j, size);
        }
    }
    mag_clear(size);
}
