/* Taylor series at an exact point, in three arithmetics at once: constant terms as exact forms,
   the other terms as rationals where they are, and everything as balls. The first two show zeros
   that balls cannot; see doc/proofs/expressions.rst, "exact zeros". */

#include "arb_expr_plan/internal.h"

/* Rational series keep this many terms, of which the first half are right whatever is cancelled. */
#define EXACT_TERMS (WORD(2) * (EXPR_MAX_ORDER + 1))
#define MAX_EXACT_BITS 16384

/* The value is p + q atom, where atom is a constant expression; q and atom are 0 together. */
typedef struct
{
    fmpq_t p, q;
    arb_expr_t atom;
    fmpq_poly_t tail; /* the series but for its constant term, if has_tail */
    int has_tail;
} jet;

static int
is_rational(const jet * f)
{
    return fmpq_is_zero(f->q);
}

static void
set_atom(jet * res, const arb_expr_t atom)
{
    int rational = arb_expr_get_fmpq(res->p, atom);
    fmpq_set_si(res->q, !rational, 1);
    if (!rational)
    {
        fmpq_zero(res->p);
        arb_expr_set(res->atom, atom);
    }
}

static void
get_value(arb_expr_t res, const jet * f)
{
    arb_expr_t p;
    arb_expr_init(p);
    arb_expr_set_fmpq(p, f->p);
    arb_expr_set_fmpq(res, f->q);
    if (!is_rational(f))
        arb_expr_mul(res, res, f->atom);
    arb_expr_add(res, p, res);
    arb_expr_clear(p);
}

/* res = f op c, for op a product or a quotient. */
static void
scale(jet * res, void (*op)(fmpq_t, const fmpq_t, const fmpq_t), const jet * f, const fmpq_t c)
{
    op(res->p, f->p, c);
    op(res->q, f->q, c);
    arb_expr_set(res->atom, f->atom);
}

/* The forms that sums, rational multiples and ratios of multiples keep; 0 for all else. */
static int
linear_value(jet * res, expr_op op, const jet * f, const jet * g)
{
    if (expr_rational_bits(f->p) + expr_rational_bits(f->q) + expr_rational_bits(g->p) +
            expr_rational_bits(g->q) >
        EXPR_FOLD_BITS)
        return 0;
    if (op == EXPR_NEG)
        scale(res, fmpq_mul, f, &(const fmpq){-1, 1});
    else if ((op == EXPR_ADD || op == EXPR_SUB) &&
             (is_rational(f) || is_rational(g) || arb_expr_equal(f->atom, g->atom)))
    {
        (op == EXPR_ADD ? fmpq_add : fmpq_sub)(res->p, f->p, g->p);
        (op == EXPR_ADD ? fmpq_add : fmpq_sub)(res->q, f->q, g->q);
        arb_expr_set(res->atom, is_rational(f) ? g->atom : f->atom);
    }
    else if (op == EXPR_MUL && (is_rational(f) || is_rational(g)))
        scale(res, fmpq_mul, is_rational(f) ? g : f, is_rational(f) ? f->p : g->p);
    else if (op == EXPR_DIV && is_rational(g) && !fmpq_is_zero(g->p))
        scale(res, fmpq_div, f, g->p);
    else if (op == EXPR_DIV && !is_rational(g) && fmpq_is_zero(f->p) && fmpq_is_zero(g->p) &&
             (is_rational(f) || arb_expr_equal(f->atom, g->atom)))
        fmpq_div(res->p, f->q, g->q);
    else
        return 0;
    return 1;
}

static int
rational_sqrt(fmpq_t res, const fmpq_t c)
{
    if (!fmpz_is_square(fmpq_numref(c)) || !fmpz_is_square(fmpq_denref(c)))
        return 0;
    fmpz_sqrt(fmpq_numref(res), fmpq_numref(c));
    fmpz_sqrt(fmpq_denref(res), fmpq_denref(c));
    return 1;
}

/* The square of a rational multiple of a rational's square root; 0 for all else. */
static int
squared_root(fmpq_t res, const expr_step * step, const jet * f)
{
    const expr_node *node = step->node, *root = arb_expr_root(f->atom);
    int is_square = (node->op == EXPR_POW_UI && node->exponent == 2) ||
                    (node->op == EXPR_MUL && step->args[0] == step->args[1]);
    if (!is_square || is_rational(f) || !fmpq_is_zero(f->p) || !expr_applies(root, "sqrt") ||
        arb_expr_rational(root->args) == NULL || expr_rational_bits(f->q) > EXPR_FOLD_BITS)
        return 0;
    fmpq_mul(res, f->q, f->q);
    fmpq_mul(res, res, arb_expr_rational(root->args));
    return 1;
}

/* The value of a step that is neither the variable nor a callback. */
static void
step_value(jet * jets, const expr_step * step, slong i)
{
    const expr_node * node = step->node;
    const jet *f = jets + step->args[0], *g = jets + step->args[1];
    if (node->count == 0 || node->op == EXPR_WITHIN)
        set_atom(jets + i, &step->expr);
    else if (!linear_value(jets + i, node->op, f, g) && !squared_root(jets[i].p, step, f) &&
             !(expr_applies(node, "sqrt") && is_rational(f) && rational_sqrt(jets[i].p, f->p)))
    {
        arb_expr_struct args[EXPR_MAX_ARGS] = {{NULL}};
        for (int j = 0; j < node->count; j++)
            get_value(args + j, jets + step->args[j]);
        arb_expr_rebuild(args, node, args);
        set_atom(jets + i, args);
        for (int j = 0; j < node->count; j++)
            arb_expr_clear(args + j);
    }
}

/* Returns 0 unless all of f's series is rational. */
static int
get_series(fmpq_poly_t res, const jet * f)
{
    fmpq_poly_set(res, f->tail);
    fmpq_poly_set_coeff_fmpq(res, 0, f->p);
    slong bits = _fmpz_vec_max_bits(res->coeffs, res->length);
    return f->has_tail && is_rational(f) &&
           FLINT_ABS(bits) + (slong) fmpz_bits(res->den) < MAX_EXACT_BITS;
}

/* The rational series of a product, quotient, power or function; `order` terms cancel. */
static int
nonlinear_series(fmpq_poly_t res, const expr_node * node, const jet * f, const jet * g, slong order)
{
    fmpq_poly_t t;
    fmpq_poly_init(t);
    int known = get_series(res, f) && (node->count == 1 || get_series(t, g));
    fmpq_poly_shift_right(res, res, order);
    fmpq_poly_shift_right(t, t, order);
    if (known && node->op == EXPR_MUL)
        fmpq_poly_mullow(res, res, t, EXACT_TERMS);
    else if (known && node->op == EXPR_DIV && t->length > 0 && !fmpz_is_zero(t->coeffs))
        fmpq_poly_div_series(res, res, t, EXACT_TERMS);
    else if (known && node->op == EXPR_POW_UI && node->exponent <= (ulong) EXACT_TERMS)
    {
        fmpq_poly_swap(t, res);
        fmpq_poly_one(res);
        for (ulong k = 0; k < node->exponent; k++)
            fmpq_poly_mullow(res, res, t, EXACT_TERMS);
    }
    else if (known && node->op == EXPR_APPLY && node->function->exact != NULL &&
             fmpq_equal(f->p, &(const fmpq){node->function->centre, 1}))
    {
        fmpq_poly_swap(t, res);
        node->function->exact(res, t, EXACT_TERMS);
    }
    else
        known = 0;
    fmpq_poly_clear(t);
    return known;
}

/* Splits a rational series, which is in res's tail, into the value and the tail. */
static void
take_series(jet * res)
{
    fmpq_poly_get_coeff_fmpq(res->p, res->tail, 0);
    fmpq_zero(res->q);
    fmpq_poly_set_coeff_si(res->tail, 0, 0);
    res->has_tail = 1;
}

static void
step_tail(jet * jets, const expr_step * step, slong i, slong order)
{
    jet *res = jets + i, *f = jets + step->args[0], *g = jets + step->args[1];
    expr_op op = step->node->op;
    if (step->node->constant || op == EXPR_VARIABLE)
    {
        fmpq_poly_set_coeff_si(res->tail, 1, op == EXPR_VARIABLE);
        res->has_tail = 1;
    }
    else if (op == EXPR_NEG)
    {
        fmpq_poly_neg(res->tail, f->tail);
        res->has_tail = f->has_tail;
    }
    else if (op == EXPR_ADD || op == EXPR_SUB)
    {
        (op == EXPR_ADD ? fmpq_poly_add : fmpq_poly_sub)(res->tail, f->tail, g->tail);
        res->has_tail = f->has_tail && g->has_tail;
    }
    else if (op != EXPR_CALLBACK && nonlinear_series(res->tail, step->node, f, g, order))
        take_series(res);
}

/* If the step is sin or cos at a multiple of pi / 2: the k in 0..3 that makes it sin(k pi / 2 + t),
   where t vanishes at the point. Otherwise -1. */
static int
quarter_turns(const expr_node * node, const jet * f)
{
    int cosine = expr_applies(node, "cos");
    if (!(cosine || expr_applies(node, "sin")) || is_rational(f) || !fmpq_is_zero(f->p) ||
        arb_expr_root(f->atom)->op != EXPR_PI || fmpz_cmp_si(fmpq_denref(f->q), 2) > 0)
        return -1;
    int k = (int) fmpz_fdiv_ui(fmpq_numref(f->q), 4);
    return (cosine + (fmpz_is_one(fmpq_denref(f->q)) ? 2 * k : k)) % 4;
}

static void
turned_sine(arb_poly_t series, jet * res, const arb_poly_t h, const jet * f, int turns, slong len,
            slong prec)
{
    arb_poly_set(series, h);
    arb_poly_set_coeff_si(series, 0, 0);
    (turns % 2 ? arb_poly_cos_series : arb_poly_sin_series)(series, series, len, prec);
    if (f->has_tail)
        (turns % 2 ? fmpq_poly_cos_series : fmpq_poly_sin_series)(res->tail, f->tail, EXACT_TERMS);
    else
        fmpq_poly_set_si(res->tail, turns % 2);
    if (turns >= 2)
    {
        arb_poly_neg(series, series);
        fmpq_poly_neg(res->tail, res->tail);
    }
    take_series(res);
    res->has_tail = f->has_tail;
}

/* The exact series replaces the balls, and an exact ball gives the value. */
static void
exchange(arb_poly_t series, arb_t value, jet * f, slong len, slong prec)
{
    arb_t c;
    fmpq_t term;
    arb_init(c);
    fmpq_init(term);
    if (is_rational(f))
        arb_set_fmpq(value, f->p, prec);
    else if (arb_is_exact(value))
    {
        arb_expr_set_arb(f->atom, value);
        set_atom(f, f->atom);
    }
    arb_poly_set_coeff_arb(series, 0, value);
    for (slong k = 1; f->has_tail && k < FLINT_MIN(len, EXACT_TERMS / 2); k++)
    {
        fmpq_poly_get_coeff_fmpq(term, f->tail, k);
        arb_set_fmpq(c, term, prec);
        arb_poly_set_coeff_arb(series, k, c);
    }
    arb_clear(c);
    fmpq_clear(term);
}

static const expr_patch *
patch_at(const expr_tape * tape, slong i, const arb_expr_t point)
{
    for (slong k = 0; k < tape->num_patches; k++)
        if (tape->patches[k].step == i && arb_expr_equal(tape->patches[k].point, point))
            return tape->patches + k;
    return NULL;
}

static jet *
jets_init(slong n)
{
    jet * jets = flint_calloc(n, sizeof(jet));
    for (slong i = 0; i < n; i++)
    {
        fmpq_init(jets[i].p);
        fmpq_init(jets[i].q);
        fmpq_poly_init(jets[i].tail);
    }
    return jets;
}

static void
jets_clear(jet * jets, slong n)
{
    for (slong i = 0; i < n; i++)
    {
        fmpq_clear(jets[i].p);
        fmpq_clear(jets[i].q);
        arb_expr_clear(jets[i].atom);
        fmpq_poly_clear(jets[i].tail);
    }
    flint_free(jets);
}

/* The form that the constant would have as a subexpression. */
static void
set_point(jet * res, const arb_expr_t point)
{
    expr_listing list;
    arb_expr_listing_init(&list, point);
    jet * jets = jets_init(list.length);
    for (slong i = 0; i < list.length; i++)
        step_value(jets, list.steps + i, i);
    scale(res, fmpq_mul, jets + list.length - 1, &(const fmpq){1, 1});
    jets_clear(jets, list.length);
    arb_expr_listing_clear(&list);
}

typedef struct
{
    expr_tape * tape;
    arb_poly_struct * series;
    jet * jets;
    const arb_expr_struct * point;
    arb_srcptr centre;
    slong len, cancelled;
} expansion;

/* Returns whether step i is holomorphic at the point, or patched there. */
static int
expand_step(expansion * e, slong i)
{
    expr_tape * tape = e->tape;
    const expr_step * step = tape->list.steps + i;
    const expr_node * node = step->node;
    const expr_patch * patch = node->op == EXPR_DIV ? patch_at(tape, i, e->point) : NULL;
    arb_ptr value = expr_real_value(tape, i);
    jet *res = e->jets + i, *f = e->jets + step->args[0];

    if (!node->constant)
        arb_expr_real_step(tape, i, e->centre);
    if (patch != NULL)
    {
        arb_expr_series_cancel(e->series, tape, patch, e->len);
        e->cancelled += patch->order;
    }
    else if (!node->constant)
        arb_expr_series_step(e->series, tape, i, e->centre, e->len);
    if (!arb_is_finite(value) || e->cancelled > EXPR_MAX_ORDER ||
        !_arb_vec_is_finite(e->series[i].coeffs, e->series[i].length))
        return 0;

    int turns = quarter_turns(node, f);
    if (turns >= 0)
        turned_sine(e->series + i, res, e->series + step->args[0], f, turns, e->len, tape->prec);
    else
    {
        if (node->op == EXPR_VARIABLE)
            set_point(res, e->point);
        else if (node->op == EXPR_CALLBACK || patch != NULL)
        {
            arb_expr_set_arb(res->atom, value);
            set_atom(res, res->atom);
        }
        else
            step_value(e->jets, step, i);
        step_tail(e->jets, step, i, patch == NULL ? 0 : patch->order);
    }
    exchange(e->series + i, value, res, e->len, tape->prec);
    return 1;
}

slong
arb_expr_jets(arb_poly_struct * series, expr_tape * tape, const arb_expr_t point,
              const arb_t centre, slong len)
{
    slong n = tape->list.length;
    expansion e = {tape, series, jets_init(n), point, centre, len, 0};
    int found = 1;
    for (slong i = 0; i < n && found; i++)
    {
        arb_poly_zero(series + i);
        found = !tape->mask[i] || expand_step(&e, i);
    }
    jets_clear(e.jets, n);
    return found ? len - e.cancelled : 0;
}

int
arb_expr_series_at(arb_poly_t res, const arb_expr_t f, const arb_expr_t point, slong len,
                   slong prec)
{
    arb_expr_plan_t plan;
    arb_t x;
    arb_expr_plan_init(plan, f, prec);
    arb_init(x);
    arb_expr_get_arb(x, point, prec);

    expr_tape * tape = plan->tape;
    const slong n = tape->list.length;
    arb_poly_struct * series = flint_calloc(n, sizeof *series);
    char * all = memset(flint_malloc(n), 1, n);
    tape->mask = all;
    const int found = !arb_expr_is_uncertain(point) && tape->defined == n &&
                      arb_expr_jets(series, tape, point, x, len) > 0;
    arb_poly_swap(res, series + n - 1);

    for (slong i = 0; i < n; i++)
        arb_poly_clear(series + i);
    flint_free(series);
    arb_expr_plan_clear(plan);
    flint_free(all);
    arb_clear(x);
    return found;
}
