#include "arb_lode_galerkin/sample.h"

void
sample_operator_init(sample_operator * op, const arb_lode_t ode,
                     arb_lode_galerkin_transform transform, slong bits)
{
    CHECK(chebarb_job_start(op->job, NULL, NULL) == CHEBARB_SUCCESS);
    galerkin_equation_init(&op->eq, ode, transform);
    CHECK(galerkin_equation_fit_prec(&op->eq, SAMPLE_PREC, op->job) == CHEBARB_SUCCESS);
    CHECK(galerkin_kernel_init(&op->kernel, &op->eq, bits));
}

void
sample_operator_clear(sample_operator * op)
{
    galerkin_kernel_clear(&op->kernel);
    galerkin_equation_clear(&op->eq);
}

arb_ptr
sample_column(const galerkin_equation * eq, const galerkin_kernel * kernel, slong index, slong size)
{
    const slong p = eq->p, j = index % p;
    arb_chebmodel_struct *phi = galerkin_models_init(2 * p), *image = phi + p;
    arb_ptr res = _arb_vec_init(size), zeros = _arb_vec_init(eq->count);
    galerkin_ivp ivp;

    galerkin_ivp_init(&ivp, eq, zeros, 1);
    arb_chebpoly_set_coeff_si(phi[j].poly, index / p, 1);
    galerkin_residual(image, &ivp, phi);
    arb_chebmodel_sub(image + j, image + j, phi + j, SAMPLE_PREC);
    for (slong i = 0; i < size; i++)
    {
        arb_chebpoly_get_coeff_arb(res + i, image[i % p].poly, i / p);
        arb_add_error_mag(res + i, image[i % p].err_l1);
        arb_mul_2exp_si(res + i, res + i, kernel->exponents[j] - kernel->exponents[i % p]);
    }
    galerkin_ivp_clear(&ivp);
    galerkin_models_clear(phi, 2 * p);
    _arb_vec_clear(zeros, eq->count);
    return res;
}

void
sample_apply(arb_ptr v, const galerkin_inverse * a)
{
    arb_abmat_t m;

    arb_abmat_init(m, a->size, a->h, a->d);
    for (slong i = 0; i < a->size * abmat_stride(a->size, a->h, a->d); i++)
        arb_set_d(m->entries + i, a->entries[i]);
    arb_abmat_mul_vec(v, m, v, SAMPLE_PREC);
    arb_abmat_clear(m);
}

double
sample_norm(arb_srcptr v, slong size, slong i, slong p)
{
    mag_t sum, t;

    mag_init(sum);
    mag_init(t);
    for (; i < size; i += p)
    {
        arb_get_mag_lower(t, v + i);
        mag_add_lower(sum, sum, t);
    }

    const double res = mag_cmp_2exp_si(sum, -900) < 0 ? 0 : mag_get_d(sum);
    mag_clear(sum);
    mag_clear(t);
    return res;
}
