#include <string.h>
#include "base/text.h"
#include "chebarb/arb_lode.h"

static void
put_expr(chebarb_text_t out, const char * before, const arb_expr_t f, const char * after,
         slong digits)
{
    chebarb_text_append(out, before);
    chebarb_text_take(out, arb_expr_get_str(f, digits));
    chebarb_text_append(out, after);
}

/* The product of a coefficient, which is left out if it is 1, and a derivative of an unknown. */
static void
put_product(chebarb_text_t out, const arb_lode_t ode, const arb_expr_t coefficient, slong unknown,
            slong derivative, slong digits)
{
    char * text = arb_expr_get_str(coefficient, digits);

    if (strcmp(text, "1") != 0)
        chebarb_text_printf(out, strpbrk(text, " -") != NULL ? "(%s)*" : "%s*", text);
    flint_free(text);
    chebarb_text_append(out, "y");
    if (ode->unknowns != 1)
        chebarb_text_printf(out, "%ld", (long) unknown);
    for (slong k = 0; k < FLINT_MIN(derivative, ARB_LODE_ORDER_LIMIT + 1); k++)
        chebarb_text_append(out, "'");
}

static void
put_side(chebarb_text_t out, const arb_lode_t ode, slong equation, int right, slong digits)
{
    const slong start = out->length;

    for (const arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
    {
        if (t->equation != equation || (t->unknown == ARB_LODE_RHS) != right)
            continue;
        chebarb_text_append(out, out->length > start ? " + " : "");
        chebarb_text_append(out, t->factor != NULL ? "chebfun(x)*" : "");
        if (right)
            put_expr(out, t->factor != NULL ? "(" : "", t->coefficient,
                     t->factor != NULL ? ")" : "", digits);
        else
            put_product(out, ode, t->coefficient, t->unknown, t->derivative, digits);
    }
    chebarb_text_append(out, out->length > start ? "" : "0");
}

static void
put_condition(chebarb_text_t out, const arb_lode_t ode, slong condition, slong digits)
{
    const slong start = out->length;

    for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
    {
        if (p->condition != condition)
            continue;
        chebarb_text_append(out, out->length > start ? " + " : "");
        chebarb_text_append(out, p->is_integral ? "integral(" : "");
        put_product(out, ode, p->weight, p->unknown, p->derivative, digits);
        if (!p->is_integral)
            put_expr(out, "(", p->point, "", digits);
        chebarb_text_append(out, ")");
    }
    put_expr(out, out->length > start ? " = " : "0 = ", ode->values + condition, "\n", digits);
}

char *
arb_lode_get_str(const arb_lode_t ode, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    for (slong i = 0; i < ode->unknowns; i++)
    {
        put_side(out, ode, i, 0, digits);
        chebarb_text_append(out, " = ");
        put_side(out, ode, i, 1, digits);
        chebarb_text_append(out, "\n");
    }
    for (slong i = 0; i < ode->num_conditions; i++)
        put_condition(out, ode, i, digits);
    put_expr(out, "x in [", ode->a, ", ", digits);
    put_expr(out, "", ode->b, "]", digits);
    return chebarb_text_finish(out);
}

void
arb_lode_fprintd(FILE * file, const arb_lode_t ode, slong digits)
{
    chebarb_write_and_free(file, arb_lode_get_str(ode, digits));
}

void
arb_lode_printd(const arb_lode_t ode, slong digits)
{
    arb_lode_fprintd(stdout, ode, digits);
}
