#include <stdlib.h>
#include <string.h>
#include "problem/form.h"

void
chebarb_form_init(chebarb_form * f)
{
    *f = (chebarb_form){.terms = NULL};
    arb_expr_init(f->known);
}

static void
clear_term(chebarb_term * term)
{
    arb_expr_clear(term->weight);
    arb_expr_clear(term->point);
}

void
chebarb_form_zero(chebarb_form * f)
{
    while (f->length > 0)
        clear_term(f->terms + --f->length);
    arb_expr_clear(f->known);
    arb_expr_init(f->known);
}

void
chebarb_form_clear(chebarb_form * f)
{
    chebarb_form_zero(f);
    arb_expr_clear(f->known);
    flint_free(f->terms);
}

void
chebarb_form_swap(chebarb_form * f, chebarb_form * g)
{
    const chebarb_form old = *f;

    *f = *g;
    *g = old;
}

chebarb_term *
chebarb_form_append(chebarb_form * f, slong unknown, slong derivative, slong place)
{
    f->terms = chebarb_reader_grow(f->terms, &f->alloc, f->length + 1, sizeof *f->terms);

    chebarb_term * term = f->terms + f->length++;

    *term = (chebarb_term){
        .kind = TERM_FUNCTION, .unknown = unknown, .derivative = derivative, .place = place};
    arb_expr_init(term->weight);
    arb_expr_init(term->point);
    arb_expr_set_si(term->weight, 1);
    return term;
}

void
chebarb_form_set(chebarb_form * res, const chebarb_form * f)
{
    chebarb_form_zero(res);
    arb_expr_set(res->known, f->known);
    for (slong i = 0; i < f->length; i++)
    {
        const chebarb_term * from = f->terms + i;
        chebarb_term * to = chebarb_form_append(res, from->unknown, from->derivative, from->place);

        to->kind = from->kind;
        arb_expr_set(to->weight, from->weight);
        arb_expr_set(to->point, from->point);
    }
}

void
chebarb_form_neg(chebarb_form * f)
{
    if (!arb_expr_is_zero(f->known))
        arb_expr_neg(f->known, f->known);
    for (slong i = 0; i < f->length; i++)
        arb_expr_neg(f->terms[i].weight, f->terms[i].weight);
}

void
chebarb_form_absorb(chebarb_form * f, chebarb_form * g, int subtract)
{
    if (!arb_expr_is_zero(g->known))
        (subtract ? arb_expr_sub : arb_expr_add)(f->known, f->known, g->known);
    f->terms = chebarb_reader_grow(f->terms, &f->alloc, f->length + g->length, sizeof *f->terms);
    for (slong i = 0; i < g->length; i++)
    {
        if (subtract)
            arb_expr_neg(g->terms[i].weight, g->terms[i].weight);
        f->terms[f->length++] = g->terms[i];
    }
    g->length = 0;
}

void
chebarb_form_scale(chebarb_form * f, chebarb_operation operation, const arb_expr_t c)
{
    if (f->length == 0 || !arb_expr_is_zero(f->known))
        operation(f->known, f->known, c);
    for (slong i = 0; i < f->length; i++)
        operation(f->terms[i].weight, f->terms[i].weight, c);
}

static int
compare_indices(const chebarb_term * s, const chebarb_term * t)
{
    if (s->kind != t->kind)
        return s->kind < t->kind ? -1 : 1;
    if (s->unknown != t->unknown)
        return s->unknown < t->unknown ? -1 : 1;
    return (s->derivative > t->derivative) - (s->derivative < t->derivative);
}

static int
compare_terms(const void * p, const void * q)
{
    const chebarb_term *s = p, *t = q;
    const int order = compare_indices(s, t);

    return order != 0 ? order : (s->place > t->place) - (s->place < t->place);
}

void
chebarb_form_collect(chebarb_form * f)
{
    if (f->length < 2)
        return;
    qsort(f->terms, f->length, sizeof *f->terms, compare_terms);

    chebarb_term * last = f->terms;

    for (chebarb_term * term = last + 1; term < f->terms + f->length; term++)
    {
        if (compare_indices(last, term) == 0 &&
            (term->kind != TERM_POINT || arb_expr_equal(last->point, term->point)))
        {
            arb_expr_add(last->weight, last->weight, term->weight);
            clear_term(term);
        }
        else
            *++last = *term;
    }
    f->length = last - f->terms + 1;
}

const chebarb_term *
chebarb_form_find(const chebarb_form * f, int is_function)
{
    for (slong i = 0; i < f->length; i++)
        if ((f->terms[i].kind == TERM_FUNCTION) == is_function)
            return f->terms + i;
    return NULL;
}
