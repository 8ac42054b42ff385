/* Conditions at a singular end that say nothing new; see doc/proofs/singular.rst, "conditions". */

#include "arb_lode_end/end.h"

int
end_has_probe(const arb_lode_t ode, int side, const arb_lode_probe_struct * probe)
{
    return !probe->is_integral && arb_expr_equal(probe->point, side ? ode->b : ode->a);
}

/* res += c f, for a constant f. */
static void
add_constant(germ_number * res, const arb_expr_t f, const fmpq_t c, slong prec)
{
    germ_number term;
    arb_expr_t product;
    fmpq_t q;

    germ_number_init(&term);
    arb_expr_init(product);
    fmpq_init(q);
    arb_expr_set_fmpq(product, c);
    arb_expr_mul(product, product, f);
    if (arb_expr_get_fmpq(q, product))
        germ_number_set_fmpq(&term, q, prec);
    else
    {
        arb_expr_get_arb(term.ball, product, prec);
        germ_number_set_arb(&term, term.ball, NULL, prec);
    }
    germ_number_add(res, &term, 0, prec);
    germ_number_clear(&term);
    arb_expr_clear(product);
    fmpq_clear(q);
}

/* Writes a condition on the jets. Returns 0 if it looks beyond the end, or is undefined. */
static int
set_row(germ_number * row, const shape_t shape, slong condition)
{
    const euler_struct * form = shape->form;
    const arb_lode_struct * ode = form->ode;
    int is_local = 1, is_finite = 1;
    fmpq_t c;

    fmpq_init(c);
    for (const arb_lode_probe_struct * probe = ode->probes;
         probe < ode->probes + ode->num_probes && is_local; probe++)
    {
        if (probe->condition != condition)
            continue;
        is_local = end_has_probe(ode, form->side, probe);
        fmpz_fac_ui(fmpq_numref(c), probe->derivative);
        if (form->side && probe->derivative % 2)
            fmpq_neg(c, c);
        if (is_local)
            add_constant(row + probe->derivative * form->p + form->first[probe->unknown],
                         probe->weight, c, shape->jets->prec);
    }
    for (slong j = 0; j < shape->jets->width; j++)
        is_finite &= arb_is_finite(row[j].ball);
    fmpq_set_si(c, -1, 1);
    add_constant(row + shape->jets->width, ode->values + condition, c, shape->jets->prec);
    fmpq_clear(c);
    return is_local && is_finite;
}

/* Whether a row has no weight, as a flux's has where its factor vanishes. */
static int
is_weightless(const germ_number * row, slong width)
{
    for (slong j = 0; j < width; j++)
        if (arb_is_nonzero(row[j].ball))
            return 0;
    return 1;
}

chebarb_status
end_drop_implied(char * dropped, chebarb_reason_t why, shape_t shape)
{
    for (slong i = 0; i < shape->form->ode->num_conditions; i++)
    {
        germ_number * row = end_echelon_next(shape->jets);

        if (!set_row(row, shape, i))
            continue;

        const int weightless = is_weightless(row, shape->jets->width);
        const echelon_outcome outcome = end_echelon_add(shape->jets);

        if (outcome == ECHELON_CONTRADICTS && weightless)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "the weights of condition %ld vanish at the singular end x = %s, "
                                "so it needs an infinite value or derivative there; only finite "
                                "ones can be taken",
                                (long) i + 1, shape->form->place);
        if (outcome == ECHELON_CONTRADICTS)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "no solution that is bounded at the singular end x = %s meets the "
                                "conditions there; check condition %ld, or leave it out",
                                shape->form->place, (long) i + 1);
        dropped[i] = (char) (outcome == ECHELON_IMPLIED);
    }
    return CHEBARB_SUCCESS;
}
