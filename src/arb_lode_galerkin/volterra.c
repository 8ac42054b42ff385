/* See doc/proofs/galerkin.rst, "integral transforms". */

#include "arb_lode_galerkin/equation.h"

void
galerkin_by_parts(galerkin_sum * res, const galerkin_equation * eq, slong level)
{
    arb_chebmodel_t c;

    arb_chebmodel_init(c);
    galerkin_sum_clear(res);
    for (slong i = 0; i < eq->lower.length; i++)
    {
        const galerkin_term * term = eq->lower.terms + i;
        const slong kept = FLINT_MIN(term->derivative, FLINT_MAX(level - 1, 0));
        const slong moved = term->derivative - kept, integrals = eq->orders[term->row] - level;

        arb_chebmodel_set(c, term->coefficient);
        for (slong m = 0; integrals >= 0 && m <= moved && !galerkin_model_is_zero(c); m++)
        {
            arb_chebmodel_set(
                galerkin_sum_append(res, term->row, term->column, kept, integrals - moved + m), c);
            arb_chebpoly_derivative(c->poly, c->poly, eq->prec);
            for (slong k = 0; k < c->poly->length; k++)
            {
                arb_mul_si(c->poly->coeffs + k, c->poly->coeffs + k, m - moved, eq->prec);
                arb_div_si(c->poly->coeffs + k, c->poly->coeffs + k, m + 1, eq->prec);
            }
        }
    }
    arb_chebmodel_clear(c);
}

static void
integrate(arb_chebmodel_t res, const arb_chebmodel_t f, slong times, slong prec)
{
    arb_chebmodel_set(res, f);
    for (slong k = 0; k < times; k++)
        arb_chebmodel_integral(res, res, prec);
}

/* res += sum(jet). */
static void
add_terms(arb_chebmodel_struct * res, const galerkin_equation * eq, const galerkin_sum * sum,
          const arb_chebmodel_struct * jet)
{
    arb_chebmodel_t f;
    arb_chebmodel_init(f);
    for (slong i = 0; i < sum->length; i++)
    {
        const galerkin_term * term = sum->terms + i;
        const arb_chebmodel_struct * y = jet + eq->first[term->column] + term->derivative;
        if (galerkin_model_is_zero(y))
            continue;
        arb_chebmodel_mul(f, term->coefficient, y, eq->prec);
        integrate(f, f, term->integrals, eq->prec);
        arb_chebmodel_add(res + term->row, res + term->row, f, eq->prec);
    }
    arb_chebmodel_clear(f);
}

void
galerkin_ivp_init(galerkin_ivp * ivp, const galerkin_equation * eq, arb_srcptr values,
                  int homogeneous)
{
    *ivp = (galerkin_ivp){eq, galerkin_models_init(eq->count), galerkin_models_init(eq->p),
                          galerkin_models_init(eq->p)};
    arb_chebmodel_t f;
    arb_chebmodel_init(f);

    for (slong j = 0; j < eq->p; j++)
        for (slong k = eq->orders[j] - 1; k >= 0; k--)
        {
            arb_chebmodel_struct * y = ivp->taylor + eq->first[j] + k;
            arb_chebmodel_set_arb(f, values + eq->first[j] + k);
            galerkin_rescale(f, eq, k);
            arb_chebmodel_integral(y, y + 1, eq->prec);
            arb_chebmodel_add(y, y, f, eq->prec);
        }

    add_terms(ivp->forcing, eq, &eq->lower, ivp->taylor);
    for (slong i = 0; i < eq->p; i++)
    {
        arb_chebmodel_neg(ivp->forcing + i, ivp->forcing + i);
        if (!homogeneous)
            arb_chebmodel_add(ivp->forcing + i, ivp->forcing + i, eq->rhs + i, eq->prec);
        integrate(ivp->psi + i, ivp->forcing + i,
                  eq->transform == ARB_LODE_GALERKIN_FUNCTION ? eq->orders[i] : 0, eq->prec);
    }
    arb_chebmodel_clear(f);
}

void
galerkin_ivp_clear(galerkin_ivp * ivp)
{
    galerkin_models_clear(ivp->taylor, ivp->eq->count);
    galerkin_models_clear(ivp->forcing, ivp->eq->p);
    galerkin_models_clear(ivp->psi, ivp->eq->p);
}

/* The part of Z's jet that phi gives directly: Z alone, or all of it. */
static void
spread(arb_chebmodel_struct * jet, const galerkin_equation * eq, const arb_chebmodel_struct * phi)
{
    for (slong j = 0; j < eq->p; j++)
    {
        arb_chebmodel_struct * z = jet + eq->first[j];
        slong k = eq->transform == ARB_LODE_GALERKIN_FUNCTION ? 0 : eq->orders[j];
        for (arb_chebmodel_set(z + k, phi + j); k > 0; k--)
            arb_chebmodel_integral(z + k - 1, z + k, eq->prec);
    }
}

void
galerkin_residual(arb_chebmodel_struct * res, const galerkin_ivp * ivp,
                  const arb_chebmodel_struct * phi)
{
    const galerkin_equation * eq = ivp->eq;
    arb_chebmodel_struct * jet = galerkin_models_init(eq->count);

    spread(jet, eq, phi);
    for (slong i = 0; i < eq->p; i++)
        arb_chebmodel_sub(res + i, phi + i, ivp->psi + i, eq->prec);
    add_terms(res, eq, eq->transform == ARB_LODE_GALERKIN_FUNCTION ? &eq->by_parts : &eq->lower,
              jet);
    galerkin_models_clear(jet, eq->count);
}

/* Z's derivatives of one order, from those below; returns 0 if no unknown has that order. */
static int
next_derivatives(arb_chebmodel_struct * jet, const galerkin_ivp * ivp, slong level)
{
    const galerkin_equation * eq = ivp->eq;
    arb_chebmodel_struct * image = galerkin_models_init(eq->p);
    galerkin_sum sum = {NULL, 0};
    int found = 0;

    galerkin_by_parts(&sum, eq, level);
    add_terms(image, eq, &sum, jet);
    for (slong i = 0; i < eq->p; i++)
        if (level <= eq->orders[i])
        {
            arb_chebmodel_struct * z = jet + eq->first[i] + level;
            integrate(z, ivp->forcing + i, eq->orders[i] - level, eq->prec);
            arb_chebmodel_sub(z, z, image + i, eq->prec);
            found = 1;
        }
    galerkin_sum_clear(&sum);
    galerkin_models_clear(image, eq->p);
    return found;
}

void
galerkin_jet(arb_chebmodel_struct * res, const galerkin_ivp * ivp, const arb_chebmodel_struct * phi)
{
    const galerkin_equation * eq = ivp->eq;

    spread(res, eq, phi);
    if (eq->transform == ARB_LODE_GALERKIN_FUNCTION)
        for (slong level = 1; next_derivatives(res, ivp, level);)
            level++;

    for (slong j = 0; j < eq->p; j++)
        for (slong k = 0; k <= eq->orders[j]; k++)
        {
            arb_chebmodel_struct * y = res + eq->first[j] + k;
            arb_chebmodel_add(y, y, ivp->taylor + eq->first[j] + k, eq->prec);
            galerkin_rescale(y, eq, -k);
            galerkin_orient(y, eq);
        }
}
