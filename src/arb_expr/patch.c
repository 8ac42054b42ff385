/* Quotients near a removable singularity; see doc/proofs/expressions.rst, "patches". */

#include <math.h>
#include "arb_expr/tape.h"

/* The terms beyond those that the precision asks for, which are all that a wide box needs. */
#define BASE_TERMS 24

/* A disc will do if each part's bound is at most 2^SLACK_BITS times its first term. */
#define SLACK_BITS 8
#define MAX_EXCESS 256
#define MAX_HALVINGS 4096

void
arb_expr_patch_clear(expr_patch * patch)
{
    arb_expr_clear(patch->point);
    arb_clear(patch->centre);
    for (int j = 0; j < 2; j++)
    {
        arb_poly_clear(patch->taylor[j]);
        mag_clear(patch->bound[j]);
    }
}

/* Part j over w^order, for |w| / 2^scale <= ratio < 1, from so many terms. */
static void
evaluate_part(acb_t res, const expr_patch * patch, int j, const acb_t w, const mag_t ratio,
              slong terms, slong prec)
{
    const arb_poly_struct * taylor = patch->taylor[j];
    acb_zero(res);
    for (slong k = FLINT_MIN(terms, taylor->length) - 1; k >= 0; k--)
    {
        acb_mul(res, res, w, prec);
        acb_add_arb(res, res, taylor->coeffs + k, prec);
    }
    mag_t tail;
    mag_init(tail);
    mag_geom_series(tail, ratio, terms);
    mag_mul(tail, tail, patch->bound[j]);
    mag_mul_2exp_si(tail, tail, -patch->scale * patch->order);
    acb_is_real(w) ? arb_add_error_mag(acb_realref(res), tail) : acb_add_error_mag(res, tail);
    mag_clear(tail);
}

void
arb_expr_patches_evaluate(acb_t res, const expr_tape * tape, slong i, const acb_t z)
{
    acb_ptr v = _acb_vec_init(3);
    acb_ptr w = v, num = v + 1, den = v + 2;
    mag_t ratio;
    mag_init(ratio);
    for (slong k = 0; k < tape->num_patches; k++)
    {
        const expr_patch * patch = tape->patches + k;
        if (patch->step != i)
            continue;
        acb_sub_arb(w, z, patch->centre, tape->prec);
        acb_get_mag(ratio, w);
        mag_mul_2exp_si(ratio, ratio, -patch->scale);
        if (mag_cmp_2exp_si(ratio, -1) > 0)
            continue;
        slong terms = acb_rel_accuracy_bits(w) < 0 && mag_cmp_2exp_si(ratio, -EXPR_NEAR_BITS) > 0
                          ? BASE_TERMS
                          : patch->terms;
        evaluate_part(num, patch, 0, w, ratio, terms, tape->prec);
        evaluate_part(den, patch, 1, w, ratio, terms, tape->prec);
        acb_div(num, num, den, tape->prec);
        arb_expr_narrow_acb(res, num, tape->prec);
    }
    _acb_vec_clear(v, 3);
    mag_clear(ratio);
}

void
arb_expr_patches_evaluate_real(arb_t res, const expr_tape * tape, slong i, const arb_t x)
{
    acb_t z, value;
    acb_init(z);
    acb_init(value);
    acb_set_arb(z, x);
    acb_set_arb(value, res);
    arb_expr_patches_evaluate(value, tape, i, z);
    arb_swap(res, acb_realref(value));
    acb_clear(z);
    acb_clear(value);
}

static slong
valuation(const arb_poly_t f)
{
    return f->length == 0 ? WORD_MAX : arb_poly_valuation(f);
}

/* Sets the patch's order and its series to so many terms, if the denominator has exactly that order
   and the numerator no less. Returns the order with those of the patches below, or 0. */
static slong
expand(expr_patch * patch, expr_tape * tape, slong terms)
{
    const expr_step * step = tape->list.steps + patch->step;
    slong n = tape->list.length, len = terms + EXPR_MAX_ORDER;
    arb_poly_struct * series = flint_calloc(n, sizeof(arb_poly_struct));
    arb_poly_struct *num = series + step->args[0], *den = series + step->args[1];

    arb_expr_get_arb(patch->centre, patch->point, tape->prec);
    slong below = len - arb_expr_jets(series, tape, patch->point, patch->centre, len);
    slong order = patch->order = valuation(den);
    int removable = order > 0 && order <= EXPR_MAX_ORDER - below &&
                    !arb_contains_zero(den->coeffs + order) && valuation(num) >= order;
    for (int j = 0; removable && j < 2; j++)
    {
        arb_poly_shift_right(patch->taylor[j], j == 0 ? num : den, order);
        arb_poly_truncate(patch->taylor[j], terms);
    }
    patch->terms = terms;
    for (slong i = 0; i < n; i++)
        arb_poly_clear(series + i);
    flint_free(series);
    return removable ? order + below : 0;
}

/* About log2 of the parts' bounds over their first terms, on the disc; this proves nothing. */
static double
excess(const expr_patch * patch)
{
    mag_t size, term;
    mag_init(size);
    mag_init(term);
    double worst = 0;
    for (int j = 0; j < 2; j++)
    {
        const arb_poly_struct * taylor = patch->taylor[j];
        mag_zero(size);
        for (slong k = 0; k < taylor->length && mag_is_zero(size); k++)
        {
            arb_get_mag_lower(size, taylor->coeffs + k);
            mag_mul_2exp_si(size, size, patch->scale * (k + patch->order));
        }
        mag_div(term, patch->bound[j], size);
        if (!mag_is_zero(size))
            worst = FLINT_MAX(worst, mag_get_d_log2_approx(term));
    }
    mag_clear(size);
    mag_clear(term);
    return worst;
}

/* Bounds both parts on the square around the patch's disc, if they are holomorphic there. */
static int
bound_parts(expr_patch * patch, expr_tape * tape)
{
    acb_t box;
    acb_init(box);
    acb_set_arb(box, patch->centre);
    arb_add_error_2exp_si(acb_realref(box), patch->scale);
    arb_add_error_2exp_si(acb_imagref(box), patch->scale);
    int holomorphic = arb_expr_complex_pass(tape, box, 1) == tape->list.length;
    for (int j = 0; j < 2; j++)
        acb_get_mag(patch->bound[j], tape->values + tape->list.steps[patch->step].args[j]);
    acb_clear(box);
    return holomorphic;
}

/* Halves the disc until the excess is small, or grows again: cancellation in a part, as in
   1 - cos x, makes its bound shrink more slowly than the part. */
static int
choose_disc(expr_patch * patch, expr_tape * tape)
{
    double last = HUGE_VAL;
    for (slong k = 0; k < MAX_HALVINGS; k++, patch->scale--)
        if (bound_parts(patch, tape))
        {
            double now = excess(patch);
            if (now <= SLACK_BITS || (now >= last && now < MAX_EXCESS))
                return 1;
            last = now;
        }
    return 0;
}

/* Marks the steps that step i depends on. */
static char *
arguments_mask(const expr_listing * list, slong i)
{
    char * mask = flint_calloc(list->length, 1);
    for (slong k = i; k >= 0; k--)
        for (int j = 0; (k == i || mask[k]) && j < list->steps[k].node->count; j++)
            mask[list->steps[k].args[j]] = 1;
    return mask;
}

int
arb_expr_patch_add(expr_tape * tape, slong i, const arb_expr_t point, slong scale)
{
    expr_patch patch = {.step = i, .scale = scale};
    arb_expr_set(patch.point, point);
    char * mask = arguments_mask(&tape->list, i);
    tape->mask = mask;

    slong order = expand(&patch, tape, 1);
    if (order > 0)
    {
        slong prec = tape->goal + (EXPR_NEAR_BITS + 2) * (order + 1);
        arb_expr_tape_set_prec(tape, FLINT_MAX(prec, tape->prec));
    }
    int found = order > 0 && expand(&patch, tape, tape->prec / EXPR_NEAR_BITS + BASE_TERMS) > 0 &&
                choose_disc(&patch, tape);
    if (found)
    {
        tape->patches = flint_realloc(tape->patches, (tape->num_patches + 1) * sizeof(expr_patch));
        tape->patches[tape->num_patches++] = patch;
    }
    else
        arb_expr_patch_clear(&patch);
    tape->mask = NULL;
    flint_free(mask);
    return found;
}
