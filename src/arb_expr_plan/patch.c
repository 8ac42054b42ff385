/* The making of patches: expansions of a step around a point where it has a limit; see
   doc/proofs/limits.rst, "patches". The choices of terms, radius and precision prove nothing. */

#include <math.h>
#include "arb_expr_plan/internal.h"

/* The terms are doubled from the first number while cancellation takes most of them. */
#define FIRST_TERMS WORD(12)
#define MAX_TERMS 96
/* A radius will do if the remainder there is at most 2^this times the terms. */
#define SLACK_BITS 4
#define MIN_SCALE (-8192)
/* Logarithms need a radius of at most 2^this. */
#define LOG_SCALE (-2)
/* Bits added for the coefficients, and for each order that cancels in plain evaluation. */
#define GUARD_BITS 64
#define BITS_PER_ORDER 10

void
arb_expr_patch_clear(expr_patch * patch)
{
    arb_expr_clear(patch->f);
    arb_expr_clear(patch->point);
    arb_clear(patch->centre);
    for (int j = 0; j < 2; j++)
        if (patch->has_side[j])
            germ_expansion_clear(patch->sides + j);
}

static void
expand(germ_expansion * res, const expr_patch * patch, int j, slong scale, slong terms, slong prec)
{
    mag_t radius;
    mag_init(radius);
    mag_set_ui_2exp_si(radius, 1, scale);
    germ_expansion_init(res, patch->f, patch->point, 2 * j - 1, radius, terms, prec);
    mag_clear(radius);
}

/* The power of t in the remainder. */
static double
remainder_order(const germ_expansion * e)
{
    return !e->f.is_cut || e->f.order.flat > 0 ? HUGE_VAL
                                               : (double) e->f.order.power / (double) e->ctx.unit;
}

static int
wants_terms(const germ_expansion * e)
{
    if (!germ_has_limit(e))
        return e->ctx.is_too_short;
    return e->f.length < e->ctx.max_terms && remainder_order(e) < 2 * e->ctx.pole_orders + 2;
}

static int
is_usable(const germ_expansion * e)
{
    if (e->ctx.is_too_wide || !germ_has_limit(e))
        return 0;
    if (e->f.length == 0 || !e->f.is_cut)
        return 1;
    germ terms = e->f;
    const germ tail = germ_tail(&e->f, e->f.length);
    mag_ptr v = _mag_vec_init(3);
    terms.is_cut = 0;
    mag_init(terms.rest);
    germ_bound(v, v + 1, &terms, &e->ctx);
    germ_bound(v, v + 2, &tail, &e->ctx);
    mag_mul_2exp_si(v + 1, v + 1, SLACK_BITS);
    const int is_small = mag_cmp(v + 2, v + 1) <= 0;
    _mag_vec_clear(v, 3);
    return is_small;
}

/* Shrinks the radius from 2^*scale by growing strides, and then bisects. */
static int
choose_radius(expr_patch * patch, int j, slong * scale)
{
    germ_expansion *best = patch->sides + j, trial;
    int found = is_usable(best);
    slong bad = found || best->ctx.is_meromorphic ? *scale : FLINT_MIN(*scale, LOG_SCALE + 1);
    for (slong stride = 1; found ? bad - *scale > 1 : bad > MIN_SCALE; stride *= 2)
    {
        const slong next = found ? *scale + (bad - *scale) / 2 : bad - stride;
        expand(&trial, patch, j, next, best->ctx.max_terms, best->ctx.prec);
        const int usable = is_usable(&trial);
        germ_expansion_clear(usable ? best : &trial);
        if (usable)
            *best = trial;
        *(usable ? scale : &bad) = next;
        found |= usable;
    }
    return found;
}

/* Keeps the expansion on side j if it shows a limit. */
static void
add_side(expr_patch * patch, int j, slong * scale, slong prec)
{
    germ_expansion * e = patch->sides + j;
    expand(e, patch, j, *scale, FIRST_TERMS, prec);
    for (slong terms = 2 * FIRST_TERMS; terms <= MAX_TERMS && wants_terms(e); terms *= 2)
    {
        germ_expansion_clear(e);
        expand(e, patch, j, *scale, terms, prec);
    }
    patch->has_side[j] = germ_has_limit(e) && choose_radius(patch, j, scale);
    if (!patch->has_side[j])
        germ_expansion_clear(e);
}

static void
mark_variable(arb_expr_t arg, const expr_step * step, int j, void * variable)
{
    if (arb_expr_equal(step->node->args + j, variable))
        arb_expr_set_variable_index(arg, 1);
}

/* Sets res so that res(u) = f, and returns whether f depends on x only through u. */
static int
outer_function(arb_expr_t res, const arb_expr_t f, arb_expr_t u)
{
    arb_expr_set(res, f);
    if (arb_expr_root(u)->op == EXPR_VARIABLE)
        return 1;
    arb_expr_struct values[2] = {{NULL}};
    expr_listing list;
    arb_expr_listing_init(&list, f);
    arb_expr_edit(res, f, &list, mark_variable, u);
    const int is_outer = !arb_expr_depends_on(res, 0);
    arb_expr_set_variable(values + 1);
    arb_expr_substitute(res, res, values, 2);
    arb_expr_clear(values + 1);
    arb_expr_listing_clear(&list);
    return is_outer;
}

/* Whether the variable has the patch's value on no interval within the domain. */
static int
fills_no_interval(const expr_tape * tape, const expr_patch * patch, const fmpq * domain)
{
    const expr_step * u = tape->list.steps + patch->variable;
    if (u->node->op == EXPR_VARIABLE)
        return 1;
    arb_expr_t offset = {{NULL}};
    arb_expr_sub(offset, &u->expr, patch->point);
    const int thin = arb_expr_has_thin_zeros(offset, domain, domain + 1, tape->goal);
    arb_expr_clear(offset);
    return thin;
}

/* Plain evaluation must be accurate from where the remainder no longer is negligible. */
static void
raise_precision(expr_tape * tape, const germ_expansion * e)
{
    const double lost = fmin(e->ctx.pole_orders, MAX_TERMS);
    const double share = fmin(lost / fmax(remainder_order(e), 1), 1);
    const slong prec =
        tape->goal + (slong) (share * (double) tape->goal + BITS_PER_ORDER * (lost + 1));
    if (prec > tape->prec)
        arb_expr_tape_set_prec(tape, prec);
}

int
arb_expr_patch_add(expr_tape * tape, slong i, slong variable, const arb_expr_t point, int side,
                   const fmpq * domain, slong * scale)
{
    expr_patch patch = {.step = i, .variable = variable};
    const slong prec = tape->goal + GUARD_BITS;
    arb_expr_set(patch.point, point);
    if (variable < i && fills_no_interval(tape, &patch, domain) &&
        outer_function(patch.f, &tape->list.steps[i].expr, &tape->list.steps[variable].expr))
    {
        add_side(&patch, 1, scale, prec);
        patch.is_holomorphic = patch.has_side[1] && germ_is_holomorphic(patch.sides + 1);
        if (!patch.is_holomorphic && (patch.has_side[1] || side <= 0))
            add_side(&patch, 0, scale, prec);
    }

    int found = patch.is_holomorphic || (side >= 0 && patch.has_side[1]) ||
                (side <= 0 && patch.has_side[0]);
    if (patch.has_side[0] && patch.has_side[1] && !germ_limits_agree(patch.sides, patch.sides + 1))
    {
        found = side != 0;
        germ_expansion_clear(patch.sides + (side < 0));
        patch.has_side[side < 0] = 0;
    }
    if (!found)
    {
        arb_expr_patch_clear(&patch);
        return 0;
    }
    raise_precision(tape, patch.sides + patch.has_side[1]);
    arb_expr_get_arb(patch.centre, point, tape->prec + GUARD_BITS);
    tape->patches = flint_realloc(tape->patches, (tape->num_patches + 1) * sizeof(expr_patch));
    tape->patches[tape->num_patches++] = patch;
    return 1;
}
