/* From collocation vectors to a jet of models. */

#include <math.h>
#include "arb_nlode/guess/collocation.h"
#include "base/spoil.h"

/* A break is moved by 2 to this power of its piece's width, to get it off a condition's point. */
#define NUDGE_EXP (-60)

void
nlode_series_balls(arb_chebpoly_struct * res, const nlode_scheme * s, const nlode_piece * piece,
                   arb_srcptr u, slong unknown, slong prec)
{
    const slong order = nlode_order(s->sys, unknown);
    arb_t h;

    arb_init(h);
    arb_set_d(h, piece->width / 2);
    arb_mul(h, h, s->length, prec);
    arb_chebpoly_fit_length(res + order, s->n);
    _arb_vec_set(res[order].coeffs, u + unknown * s->n, s->n);
    _arb_chebpoly_set_length(res + order, s->n);
    for (slong d = order - 1; d >= 0; d--)
    {
        arb_t start;

        arb_init(start);
        arb_chebpoly_integral(res + d, res + d + 1, prec);
        arb_chebpoly_scalar_mul(res + d, res + d, h, prec);
        arb_chebpoly_get_coeff_arb(start, res + d, 0);
        arb_add(start, start, u + nlode_state_index(s, unknown, d), prec);
        arb_chebpoly_set_coeff_arb(res + d, 0, start);
        arb_clear(start);
    }
    arb_clear(h);
}

/* The piece's right end. The linear solver cannot place a point whose ball holds a break. */
static void
right_end(fmpq_t res, const nlode_scheme * s, const nlode_piece * piece)
{
    const nlode_relations * r = &s->sys->conditions;
    const double share = fmax(piece->lo, piece->lo + piece->width);
    arb_t end, point;

    arb_init(end);
    arb_init(point);
    arb_set_d(end, share);
    for (slong i = 0; i < r->num_inputs && share < 1; i++)
    {
        arb_lode_share_of(point, s->sys->linear, r->inputs[i].point, 2 * NLODE_BOUND_PREC);
        if (!arb_is_exact(point) && arb_contains(point, end))
        {
            arb_set_d(point, ldexp(fabs(piece->width), NUDGE_EXP));
            arb_sub(end, end, point, ARF_PREC_EXACT);
        }
    }
    arf_get_fmpq(res, arb_midref(end));
    arb_clear(end);
    arb_clear(point);
}

void
nlode_export(chebarb_result_t jet, const nlode_scheme * s, const nlode_piece * piece, arb_srcptr u,
             slong prec)
{
    const slong depth = s->max_length - s->n + 1;
    arb_chebpoly_struct * series = flint_malloc(depth * sizeof *series);
    arb_ptr own = _arb_vec_init(s->size);
    fmpq_t end;

    fmpq_init(end);
    right_end(end, s, piece);
    for (slong d = 0; d < depth; d++)
        arb_chebpoly_init(series + d);
    for (slong i = 0; i < s->size && u == NULL; i++)
        arb_set_d(own + i, piece->u[i]);
    for (slong j = 0; j < s->m; j++)
    {
        nlode_series_balls(series, s, piece, u != NULL ? u : own, j, prec);
        for (slong d = 0; d <= nlode_order(s->sys, j); d++)
        {
            arb_chebmodel_struct * f =
                arb_chebfun_append(jet->functions[s->sys->first[j] + d].fine, end);

            arb_chebpoly_swap(f->poly, series + d);
            for (slong k = 1; k < f->poly->length && piece->width < 0; k += 2)
                arb_neg(f->poly->coeffs + k, f->poly->coeffs + k);
            chebarb_spoil_arb(f->poly->coeffs, f->poly->length);
            if (!arb_chebpoly_is_finite(f->poly))
                arb_chebpoly_zero(f->poly);
            _arb_chebpoly_normalise(f->poly);
            nlode_make_exact(f, prec);
        }
    }
    for (slong d = 0; d < depth; d++)
        arb_chebpoly_clear(series + d);
    flint_free(series);
    _arb_vec_clear(own, s->size);
    fmpq_clear(end);
}
