#include <math.h>
#include "probe.h"

#define GRID 128

chebarb_status
probe_model(arb_interpmodel_t res, chebarb_reason_t why, const char * text, double a, double b,
            const arb_interpmodel_ctx_t ctx)
{
    arb_expr_t f;
    arb_t lo, hi;

    arb_expr_init(f);
    arb_init(lo);
    arb_init(hi);
    test_formula_read(f, text);
    arb_set_d(lo, a);
    arb_set_d(hi, b);
    const chebarb_status status = arb_interpmodel_set_expr(res, why, f, lo, hi, ctx);

    arb_expr_clear(f);
    arb_clear(lo);
    arb_clear(hi);
    return status;
}

double
probe_chebmodel(const arb_chebmodel_t f, const char * text, double a, double b)
{
    double largest = 0;
    arb_t truth, value;
    arb_expr_t g;

    arb_expr_init(g);
    arb_init(truth);
    arb_init(value);
    test_formula_read(g, text);
    for (int j = 0; j <= GRID; j++)
    {
        /* Both points are exact, for ends of a few bits. */
        const double t = ldexp(round(ldexp(cos(acos(-1) * j / GRID), 20)), -20);

        arb_set_d(truth, a + (b - a) * (t + 1) / 2);
        arb_expr_evaluate(truth, g, truth, 2 * PROBE_PREC);
        arb_set_d(value, t);
        arb_chebmodel_evaluate(value, f, value, 2 * PROBE_PREC);
        CHECK_MSG(arb_is_finite(value) && arb_is_finite(truth) && arb_overlaps(value, truth),
                  "%s at %g", text, t);
        arb_sub(value, value, truth, PROBE_PREC);
        largest = fmax(largest, fabs(arf_get_d(arb_midref(value), ARF_RND_NEAR)));
    }
    arb_expr_clear(g);
    arb_clear(truth);
    arb_clear(value);
    return largest;
}

double
probe_holds(const arb_interpmodel_t f, const char * text, double a, double b,
            const arb_interpmodel_ctx_t ctx)
{
    arb_chebmodel_t converted;

    CHECK(f->coeffs->length <= ctx->degree + 1);
    arb_chebmodel_init(converted);
    arb_interpmodel_get_chebmodel(converted, f, ctx);
    const double largest = probe_chebmodel(converted, text, a, b);

    arb_chebmodel_clear(converted);
    return largest;
}

void
probe_draw(arb_interpmodel_t f, char text[PROBE_TEXT_SIZE], flint_rand_t state,
           const arb_interpmodel_ctx_t ctx)
{
    const long shift = test_randrange(state, -3, 3);
    char poly[PROBE_TEXT_SIZE / 2];

    snprintf(poly, sizeof poly, "%ld + %ld*x^%ld", (long) test_randrange(state, -3, 3),
             (long) test_randrange(state, -3, 3), (long) test_randrange(state, 0, ctx->degree));
    CHECK(probe_model(f, NULL, poly, -1, 1, ctx) == CHEBARB_SUCCESS);
    mag_add_ui(f->err, f->err, FLINT_ABS(shift));
    snprintf(text, PROBE_TEXT_SIZE, "(%s + %ld)", poly, shift);
}

void
probe_pair_init(probe_pair * p, flint_rand_t state, slong i)
{
    arb_interpmodel_ctx_init(p->ctx, (arb_interpmodel_basis) (i % 3), test_randrange(state, 1, 9),
                             PROBE_PREC);
    arb_interpmodel_init(p->f);
    arb_interpmodel_init(p->g);
    arb_interpmodel_init(p->h);
    probe_draw(p->f, p->left, state, p->ctx);
    probe_draw(p->g, p->right, state, p->ctx);
}

void
probe_pair_clear(probe_pair * p)
{
    arb_interpmodel_ctx_clear(p->ctx);
    arb_interpmodel_clear(p->f);
    arb_interpmodel_clear(p->g);
    arb_interpmodel_clear(p->h);
}
