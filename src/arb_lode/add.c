#include "arb_lode/lode.h"

/* Makes room for one more entry, in an array whose capacity is a power of two. */
static void *
grown(void * array, slong length, size_t size)
{
    if ((length & (length - 1)) != 0)
        return array;
    return flint_realloc(array, FLINT_MAX(2 * length, 1) * size);
}

/* A new handle on f's graph. Handles are taken before arrays move, as f may lie in one. */
static arb_expr_struct
shared(const arb_expr_t f)
{
    arb_expr_struct copy;

    arb_expr_init(&copy);
    arb_expr_set(&copy, f);
    return copy;
}

static void
append_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
            const arb_expr_t coefficient, const arb_chebfun_struct * factor)
{
    arb_lode_term_struct term = {equation, unknown, derivative, {shared(coefficient)}, NULL};

    if (factor != NULL)
    {
        term.factor = flint_malloc(sizeof *term.factor);
        arb_chebfun_init(term.factor);
        arb_chebfun_set(term.factor, factor);
    }
    ode->terms = grown(ode->terms, ode->num_terms, sizeof term);
    ode->terms[ode->num_terms++] = term;
}

void
arb_lode_append_term(arb_lode_t ode, const arb_lode_term_struct * term)
{
    append_term(ode, term->equation, term->unknown, term->derivative, term->coefficient,
                term->factor);
}

void
arb_lode_add_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                  const arb_expr_t coefficient)
{
    if (!arb_expr_is_zero(coefficient))
        append_term(ode, equation, unknown, derivative, coefficient, NULL);
}

void
arb_lode_add_term_chebfun(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                          const arb_chebfun_t coefficient)
{
    arb_expr_t one;

    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    append_term(ode, equation, unknown, derivative, one, coefficient);
    arb_expr_clear(one);
}

void
arb_lode_add_rhs(arb_lode_t ode, slong equation, const arb_expr_t rhs)
{
    arb_lode_add_term(ode, equation, ARB_LODE_RHS, 0, rhs);
}

void
arb_lode_add_rhs_chebfun(arb_lode_t ode, slong equation, const arb_chebfun_t rhs)
{
    arb_lode_add_term_chebfun(ode, equation, ARB_LODE_RHS, 0, rhs);
}

slong
arb_lode_add_condition(arb_lode_t ode, const arb_expr_t value)
{
    const arb_expr_struct copy = shared(value);

    ode->values = grown(ode->values, ode->num_conditions, sizeof copy);
    ode->values[ode->num_conditions] = copy;
    return ode->num_conditions++;
}

void
arb_lode_append_probe(arb_lode_t ode, const arb_lode_probe_struct * probe)
{
    arb_lode_probe_struct copy = *probe;

    *copy.weight = shared(probe->weight);
    *copy.point = shared(probe->point);
    ode->probes = grown(ode->probes, ode->num_probes, sizeof copy);
    ode->probes[ode->num_probes++] = copy;
}

void
arb_lode_add_point_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                         const arb_expr_t weight, const arb_expr_t point)
{
    const arb_lode_probe_struct probe = {condition, unknown, derivative, 0, {*weight}, {*point}};

    arb_lode_append_probe(ode, &probe);
}

void
arb_lode_add_integral_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                            const arb_expr_t weight)
{
    arb_lode_probe_struct probe = {condition, unknown, derivative, 1, {*weight}, {{NULL}}};

    arb_lode_append_probe(ode, &probe);
}

slong
arb_lode_add_value(arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point,
                   const arb_expr_t value)
{
    arb_expr_struct place = shared(point);
    const slong condition = arb_lode_add_condition(ode, value);
    arb_expr_t one;

    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    arb_lode_add_point_probe(ode, condition, unknown, derivative, one, &place);
    arb_expr_clear(one);
    arb_expr_clear(&place);
    return condition;
}

slong
arb_lode_add_value_arb(arb_lode_t ode, slong unknown, slong derivative, const arb_t point,
                       const arb_t value)
{
    arb_expr_t x, y;

    arb_expr_init(x);
    arb_expr_init(y);
    arb_expr_set_arb(x, point);
    arb_expr_set_arb(y, value);
    const slong condition = arb_lode_add_value(ode, unknown, derivative, x, y);
    arb_expr_clear(x);
    arb_expr_clear(y);
    return condition;
}
