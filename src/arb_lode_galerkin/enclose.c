/* See doc/proofs/galerkin.rst, "enclosure". */

#include "arb_lode_galerkin/newton.h"

/* Encloses the norms of A times the residual, in the kernel's units times 2^shift. */
static void
step_norms(mag_ptr lower, mag_ptr upper, fmpz_t shift, const galerkin_newton * op,
           const arb_chebmodel_struct * residual)
{
    const slong p = op->kernel.p;
    mag_ptr conversion = _mag_vec_init(3 * p), carried = conversion + p, rounding = carried + p;
    galerkin_vector v, step;
    slong size = op->inverse.size;

    for (slong j = 0; j < p; j++)
        size = FLINT_MAX(size, p * residual[j].poly->length);
    galerkin_vector_init(&v, size);
    galerkin_vector_init(&step, size);

    galerkin_vector_set_models(&v, shift, conversion, residual, &op->kernel);
    galerkin_inverse_apply(&step, rounding, &op->inverse, &v);
    galerkin_vector_norms(lower, upper, &step, p, 0, size);
    arb_perov_mul(carried, op->inverse.norm, conversion, p, p, 1);
    for (slong i = 0; i < p; i++)
    {
        mag_add(rounding + i, rounding + i, carried + i);
        mag_add(upper + i, upper + i, rounding + i);
        mag_sub_lower(lower + i, lower + i, rounding + i);
    }

    galerkin_vector_clear(&v);
    galerkin_vector_clear(&step);
    _mag_vec_clear(conversion, 3 * p);
}

void
galerkin_newton_enclose(mag_ptr lower, mag_ptr upper, const galerkin_newton * op,
                        const arb_chebmodel_struct * residual)
{
    const slong p = op->kernel.p;
    int exact = 1;
    fmpz_t shift;

    fmpz_init(shift);
    for (slong j = 0; j < p; j++)
    {
        exact = exact && galerkin_model_is_zero(residual + j);
        mag_zero(lower + j);
        mag_zero(upper + j);
    }
    if (!exact)
        step_norms(lower, upper, shift, op, residual);

    const int contracts = arb_perov_bounds(lower, upper, op->lambda.total, lower, upper, p);
    for (slong j = 0; j < p; j++)
    {
        if (!contracts)
        {
            mag_zero(lower + j);
            mag_inf(upper + j);
        }
        mag_mul_2exp_fmpz(lower + j, lower + j, shift);
        mag_mul_2exp_si(lower + j, lower + j, op->kernel.exponents[j]);
        mag_mul_2exp_fmpz(upper + j, upper + j, shift);
        mag_mul_2exp_si(upper + j, upper + j, op->kernel.exponents[j]);
    }
    fmpz_clear(shift);
}
