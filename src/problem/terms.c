#include <stdlib.h>
#include "arb_expr/internal.h"
#include "problem/terms.h"

void
chebarb_terms_clear(chebarb_terms * terms)
{
    for (slong i = 0; i < terms->length; i++)
        arb_expr_clear(terms->items[i].weight);
    flint_free(terms->items);
    *terms = (chebarb_terms){.items = NULL};
}

static void
append(chebarb_terms * terms, chebarb_term term)
{
    terms->items = chebarb_reader_grow(terms->items, &terms->alloc, terms->length + 1, sizeof term);
    term.position = terms->length;
    terms->items[terms->length++] = term;
}

static int
compare_indices(const chebarb_term * s, const chebarb_term * t)
{
    const chebarb_quantity *p = s->quantity, *q = t->quantity;

    if ((p == NULL) != (q == NULL))
        return p == NULL ? 1 : -1;
    if (s->is_integral != t->is_integral || p == NULL)
        return s->is_integral - t->is_integral;
    if (p->unknown != q->unknown)
        return p->unknown < q->unknown ? -1 : 1;
    return (p->derivative > q->derivative) - (p->derivative < q->derivative);
}

static int
compare_terms(const void * p, const void * q)
{
    const chebarb_term *s = p, *t = q;
    const int order = compare_indices(s, t);

    if (order != 0 || s->quantity == t->quantity)
        return order != 0 ? order : (s->position > t->position) - (s->position < t->position);
    return s->quantity < t->quantity ? -1 : 1;
}

static int
are_like(const chebarb_term * s, const chebarb_term * t)
{
    return compare_indices(s, t) == 0 &&
           (s->quantity == t->quantity ||
            arb_expr_equal(s->quantity->operand, t->quantity->operand));
}

/* Sorts the terms, adds up like ones, and drops those that cancel. */
static void
collect(chebarb_terms * terms)
{
    const slong length = terms->length;

    if (length > 1)
        qsort(terms->items, length, sizeof *terms->items, compare_terms);
    terms->length = 0;
    for (slong i = 0; i < length;)
    {
        chebarb_term sum = terms->items[i++];

        for (; i < length && are_like(&sum, terms->items + i); i++)
        {
            const expr_node * node = arb_expr_root(terms->items[i].weight);

            if (node->op == EXPR_NEG)
                arb_expr_sub(sum.weight, sum.weight, node->args);
            else
                arb_expr_add(sum.weight, sum.weight, terms->items[i].weight);
            arb_expr_clear(terms->items[i].weight);
        }
        if (!arb_expr_is_zero(sum.weight))
            append(terms, sum);
    }
}

/* A walk through a residual, from its leaves up. */
typedef struct
{
    const chebarb_system * system;
    expr_listing list;
    chebarb_terms * terms; /* of each step that holds an unknown, until its last use */
    slong budget;
} walk;

/* Gives the empty res the terms of step k's argument j. */
static void
fetch(chebarb_terms * res, walk * w, slong k, int j)
{
    const expr_step *step = w->list.steps + k, *arg = w->list.steps + step->args[j];
    chebarb_terms * from = w->terms + step->args[j];
    chebarb_term term = {.quantity = NULL};

    if (chebarb_is_known(&arg->expr))
    {
        arb_expr_set(term.weight, &arg->expr);
        append(res, term);
    }
    else if (arg->last_use == k &&
             (j + 1 == step->node->count || step->args[j + 1] != step->args[j]))
    {
        *res = *from;
        *from = (chebarb_terms){.items = NULL};
    }
    else
    {
        collect(from);
        w->budget -= from->length;
        for (slong i = 0; i < from->length; i++)
        {
            term = from->items[i];
            arb_expr_init(term.weight);
            arb_expr_set(term.weight, from->items[i].weight);
            append(res, term);
        }
    }
}

/* Makes the weight 0 where its branch is not taken. */
static void
select_weight(arb_expr_t weight, const arb_expr_t test, int is_first)
{
    const arb_expr_t zero = {{NULL}};

    arb_expr_select(weight, test, is_first ? weight : zero, is_first ? zero : weight);
}

/* Adds the terms of step k's operation on argument j alone, to which it must be linear. */
static void
add_argument(walk * w, slong k, int j)
{
    const expr_node * node = w->list.steps[k].node;
    chebarb_terms terms = {.items = NULL};

    fetch(&terms, w, k, j);
    if (node->op != EXPR_ADD && node->op != EXPR_SUB)
        collect(&terms);
    for (slong i = 0; i < terms.length; i++)
    {
        arb_expr_struct * weight = terms.items[i].weight;

        if (node->op == EXPR_MUL || node->op == EXPR_DIV)
            (node->op == EXPR_MUL ? arb_expr_mul : arb_expr_div)(weight, weight, node->args + !j);
        else if (node->op == EXPR_NEG || node->op == EXPR_SUB)
            arb_expr_neg(weight, weight);
        else if (node->op == EXPR_SELECT)
            select_weight(weight, node->args, j == 1);
        w->budget -= 1 + chebarb_number_cost(weight);
        append(w->terms + k, terms.items[i]);
    }
    flint_free(terms.items);
}

static int
take_variable(chebarb_terms * res, walk * w, const chebarb_quantity * q)
{
    chebarb_term term = {.quantity = q};

    if (q->kind == QUANTITY_INTEGRAL)
    {
        const int is_linear = chebarb_terms_set(res, &w->budget, w->system, q->operand);

        for (slong i = 0; i < res->length; i++)
            res->items[i].is_integral = 1;
        return is_linear;
    }
    arb_expr_set_si(term.weight, 1);
    append(res, term);
    return q->kind != QUANTITY_CONSTANT;
}

static int
take_step(walk * w, slong k)
{
    const expr_node * node = w->list.steps[k].node;

    switch (node->op)
    {
        case EXPR_OTHER_VARIABLE:
            return take_variable(w->terms + k, w, w->system->quantities + node->last_variable);
        case EXPR_NEG:
            add_argument(w, k, 0);
            return 1;
        case EXPR_ADD:
        case EXPR_SUB:
            fetch(w->terms + k, w, k, 0);
            add_argument(w, k, 1);
            return 1;
        case EXPR_MUL:
        case EXPR_DIV:
            if (chebarb_is_known(node->args + 1))
                add_argument(w, k, 0);
            else if (chebarb_is_known(node->args) && node->op == EXPR_MUL)
                add_argument(w, k, 1);
            else
                return 0;
            return 1;
        case EXPR_SELECT:
            if (!chebarb_is_known(node->args))
                return 0;
            add_argument(w, k, 1);
            add_argument(w, k, 2);
            return 1;
        default:
            return 0;
    }
}

int
chebarb_terms_set(chebarb_terms * res, slong * budget, const chebarb_system * s, const arb_expr_t f)
{
    walk w = {.system = s, .budget = *budget};
    int is_linear = 1;

    chebarb_terms_clear(res);
    if (chebarb_is_known(f))
    {
        append(res, (chebarb_term){.quantity = NULL});
        arb_expr_set(res->items->weight, f);
        collect(res);
        return 1;
    }
    arb_expr_listing_init(&w.list, f);
    w.terms = flint_calloc(w.list.length, sizeof *w.terms);
    for (slong k = 0; k < w.list.length && is_linear; k++)
        is_linear = chebarb_is_known(&w.list.steps[k].expr) || (take_step(&w, k) && w.budget >= 0);
    *res = w.terms[w.list.length - 1];
    collect(res);
    for (slong k = 0; k < w.list.length - 1; k++)
        chebarb_terms_clear(w.terms + k);
    flint_free(w.terms);
    arb_expr_listing_clear(&w.list);
    *budget = w.budget;
    return is_linear;
}
