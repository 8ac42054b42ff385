/* Quotients near a removable singularity; see doc/proofs/expressions.rst, "patches". */

#include <math.h>
#include "arb_expr_plan/internal.h"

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
        arb_poly_clear(patch->parts[j].taylor);
        mag_clear(patch->parts[j].bound);
    }
}

/* A part over w^order, from its series; returns 0 unless w lies within half its disc. */
static int
evaluate_part(acb_t res, const expr_patch * patch, const expr_part * part, const acb_t w,
              slong prec)
{
    mag_t tail;
    mag_init(tail);
    acb_get_mag(tail, w);
    mag_mul_2exp_si(tail, tail, -part->scale);
    int inside = mag_cmp_2exp_si(tail, -1) <= 0;
    if (inside)
    {
        int rough = special_box_is_wide(w) && mag_cmp_2exp_si(tail, -EXPR_NEAR_BITS) > 0;
        slong terms = rough ? BASE_TERMS : patch->terms;
        acb_zero(res);
        for (slong k = FLINT_MIN(terms, part->taylor->length) - 1; k >= 0; k--)
        {
            acb_mul(res, res, w, prec);
            acb_add_arb(res, res, part->taylor->coeffs + k, prec);
        }
        mag_geom_series(tail, tail, terms);
        mag_mul(tail, tail, part->bound);
        mag_mul_2exp_si(tail, tail, -part->scale * patch->order);
        acb_is_real(w) ? arb_add_error_mag(acb_realref(res), tail) : acb_add_error_mag(res, tail);
    }
    mag_clear(tail);
    return inside;
}

/* Whether a value at w is already more accurate than the series would make it. */
static int
beats_series(const acb_t value, const expr_patch * patch, const acb_t w)
{
    mag_t ratio;
    mag_init(ratio);
    acb_get_mag(ratio, w);
    mag_mul_2exp_si(ratio, ratio, -FLINT_MIN(patch->parts[0].scale, patch->parts[1].scale));
    const double bits = (double) patch->terms * (1 - mag_get_d_log2_approx(ratio));
    mag_clear(ratio);
    return acb_is_finite(value) && (double) acb_rel_accuracy_bits(value) > fmax(bits, BASE_TERMS);
}

/* Beyond the numerator's disc, the denominator's series may still show that it is not 0. */
static void
evaluate_quotient(acb_t res, const expr_patch * patch, const acb_t numerator, const acb_t z,
                  slong prec)
{
    acb_ptr v = _acb_vec_init(3);
    acb_ptr w = v, num = v + 1, den = v + 2;
    acb_sub_arb(w, z, patch->centre, prec);
    int inside = !beats_series(res, patch, w) && evaluate_part(num, patch, patch->parts, w, prec);
    if ((inside || !acb_is_finite(res)) && evaluate_part(den, patch, patch->parts + 1, w, prec))
    {
        if (!inside)
        {
            acb_inv(w, w, prec);
            acb_pow_ui(w, w, patch->order, prec);
            acb_mul(num, numerator, w, prec);
        }
        acb_div(num, num, den, prec);
        if (acb_is_finite(w))
            special_narrow_acb(res, num, prec);
    }
    _acb_vec_clear(v, 3);
}

static void
evaluate_patches(acb_t res, const expr_tape * tape, slong i, const acb_t numerator, const acb_t z)
{
    for (slong k = 0; k < tape->num_patches; k++)
        if (tape->patches[k].step == i)
            evaluate_quotient(res, tape->patches + k, numerator, z, tape->prec);
}

void
arb_expr_patches_evaluate(acb_t res, const expr_tape * tape, slong i, const acb_t z)
{
    evaluate_patches(res, tape, i, tape->values + tape->list.steps[i].args[0], z);
}

void
arb_expr_patches_evaluate_real(arb_t res, const expr_tape * tape, slong i, const arb_t x)
{
    acb_ptr v = _acb_vec_init(3);
    acb_ptr value = v, numerator = v + 1, z = v + 2;
    acb_set_arb(value, res);
    acb_set_arb(numerator, expr_real_value(tape, tape->list.steps[i].args[0]));
    acb_set_arb(z, x);
    evaluate_patches(value, tape, i, numerator, z);
    arb_swap(res, acb_realref(value));
    _acb_vec_clear(v, 3);
}

/* Marks step i and those it depends on. */
static void
mark(char * mask, const expr_listing * list, slong i)
{
    mask[i] = 1;
    for (slong k = i; k >= 0; k--)
        for (int j = 0; mask[k] && j < list->steps[k].node->count; j++)
            mask[list->steps[k].args[j]] = 1;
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
        arb_poly_shift_right(patch->parts[j].taylor, j == 0 ? num : den, order);
        arb_poly_truncate(patch->parts[j].taylor, terms);
    }
    patch->terms = terms;
    for (slong i = 0; i < n; i++)
        arb_poly_clear(series + i);
    flint_free(series);
    return removable ? order + below : 0;
}

/* About log2 of a part's bound over its first term, on its disc; this proves nothing. */
static double
excess(const expr_part * part, slong order)
{
    mag_t size;
    mag_init(size);
    for (slong k = 0; k < part->taylor->length && mag_is_zero(size); k++)
    {
        arb_get_mag_lower(size, part->taylor->coeffs + k);
        mag_mul_2exp_si(size, size, part->scale * (k + order));
    }
    mag_div(size, part->bound, size);
    double bits = mag_is_special(size) ? 0 : mag_get_d_log2_approx(size);
    mag_clear(size);
    return bits;
}

/* Bounds step i on the square around the part's disc, if it is holomorphic there. */
static int
bound_part(expr_part * part, expr_tape * tape, slong i, const arb_t centre)
{
    acb_t box;
    acb_init(box);
    acb_set_arb(box, centre);
    arb_add_error_2exp_si(acb_realref(box), part->scale);
    arb_add_error_2exp_si(acb_imagref(box), part->scale);
    int holomorphic = arb_expr_complex_pass(tape, box, 1) == tape->list.length;
    acb_get_mag(part->bound, tape->values + i);
    acb_clear(box);
    return holomorphic;
}

/* Halves part j's disc until the excess is small, or grows again: cancellation, as in 1 - cos x,
   makes the bound shrink more slowly than the part. */
static int
choose_disc(expr_patch * patch, int j, expr_tape * tape, char * mask)
{
    expr_part * part = patch->parts + j;
    slong i = tape->list.steps[patch->step].args[j];
    memset(mask, 0, tape->list.length);
    mark(mask, &tape->list, i);

    double last = HUGE_VAL;
    for (slong k = 0; k < MAX_HALVINGS; k++, part->scale--)
        if (bound_part(part, tape, i, patch->centre))
        {
            double now = excess(part, patch->order);
            if (now <= SLACK_BITS || (now >= last && now < MAX_EXCESS))
                return 1;
            last = now;
        }
    return 0;
}

int
arb_expr_patch_add(expr_tape * tape, slong i, const arb_expr_t point, slong scale)
{
    expr_patch patch = {.step = i, .parts = {{.scale = scale}, {.scale = scale}}};
    arb_expr_set(patch.point, point);
    char * mask = flint_calloc(tape->list.length, 1);
    for (int j = 0; j < 2; j++)
        mark(mask, &tape->list, tape->list.steps[i].args[j]);
    tape->mask = mask;

    slong order = expand(&patch, tape, 1);
    if (order > 0)
    {
        slong prec = tape->goal + (EXPR_NEAR_BITS + 2) * (order + 1);
        arb_expr_tape_set_prec(tape, FLINT_MAX(prec, tape->prec));
    }
    int found = order > 0 && expand(&patch, tape, tape->prec / EXPR_NEAR_BITS + BASE_TERMS) > 0 &&
                choose_disc(&patch, 0, tape, mask) && choose_disc(&patch, 1, tape, mask);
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
