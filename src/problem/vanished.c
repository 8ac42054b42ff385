/* In (x y'')(0) the factor 0 takes y''(0) away, though at a singular end that may be infinite; see
   doc/proofs/reading.rst, "values at a point". */

#include "arb_lode/internal.h"
#include "problem/reader.h"

static int
has_probe_of(const arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point)
{
    for (const arb_lode_probe_struct * p = ode->probes; p != ode->probes + ode->num_probes; p++)
        if (!p->is_integral && p->unknown == unknown && p->derivative >= derivative &&
            arb_expr_equal(p->point, point))
            return 1;
    return 0;
}

/* The first condition that has no probe, or else the first. */
static slong
emptiest_condition(const arb_lode_t ode)
{
    char * is_used = flint_calloc(ode->num_conditions + 1, 1);
    slong i = 0;

    for (slong k = 0; k < ode->num_probes; k++)
        is_used[ode->probes[k].condition] = 1;
    while (is_used[i])
        i++;
    flint_free(is_used);
    return i % ode->num_conditions;
}

void
chebarb_restore_vanished_values(arb_lode_t ode, const chebarb_system * s)
{
    const arb_expr_t zero = {{NULL}};

    for (int side = 0; side < 2 && ode->num_conditions > 0; side++)
    {
        const arb_expr_struct * end = side ? ode->b : ode->a;
        int is_singular = -1;

        for (slong k = 0; k < s->num_quantities && is_singular != 0; k++)
        {
            const chebarb_quantity * q = s->quantities + k;

            if (q->kind != QUANTITY_POINT || !arb_expr_equal(q->operand, end))
                continue;

            const slong derivative = FLINT_MIN(q->derivative, arb_lode_order(ode, q->unknown));

            if (derivative <= 0 || has_probe_of(ode, q->unknown, derivative, end))
                continue;
            if (is_singular < 0)
                is_singular = arb_lode_is_singular_at(ode, side);
            if (is_singular)
                arb_lode_add_point_probe(ode, emptiest_condition(ode), q->unknown, derivative, zero,
                                         end);
        }
    }
}

/* Whether a condition takes that derivative, a higher one or a flux, at q's point. */
static int
is_still_taken(const chebarb_system * s, const chebarb_quantity * q)
{
    int found = 0;

    for (slong i = 0; i < s->conditions.length && !found; i++)
    {
        slong count, *variables = chebarb_variables_of(&count, s->conditions.items[i].residual);

        for (slong k = 0; k < count && !found; k++)
        {
            const chebarb_quantity * p = s->quantities + variables[k];

            found = p->kind == QUANTITY_POINT && arb_expr_equal(p->operand, q->operand) &&
                    (p->unknown == q->unknown ? p->derivative >= q->derivative
                                              : s->functions.items[p->unknown].name == NULL);
        }
        flint_free(variables);
    }
    return found;
}

int
chebarb_reader_verify_none_vanished(const chebarb_reader * r)
{
    const chebarb_system * s = r->system;

    for (slong k = 0; k < s->num_quantities; k++)
    {
        const chebarb_quantity * q = s->quantities + k;

        if (q->kind == QUANTITY_POINT && q->derivative > 0 && !chebarb_exceeds_order(s, k) &&
            (arb_expr_equal(q->operand, r->problem->a) ||
             arb_expr_equal(q->operand, r->problem->b)) &&
            !is_still_taken(s, q))
            return chebarb_reader_fail(
                r, q->place,
                "this derivative's factor vanishes at the end, where the "
                "derivative may be infinite; if the product is 0, leave it out");
    }
    return 1;
}
