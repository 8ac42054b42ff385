/* How many solutions are admissible at the end, and how smooth they are; see
   doc/proofs/singular.rst, "jets" and "no solution is missed". */

#include "arb_lode_end/guess/guess.h"

typedef struct
{
    shape_struct * shape;
    taylor_t c;
    arb_mat_t M; /* at xi = 0 */
} analysis_struct;

typedef analysis_struct analysis_t[1];

/* Adds to `row` the weights that C's term of one order gives to the coefficient of xi^power. */
static void
add_weights(germ_number * row, const analysis_t an, slong order, slong i, slong power)
{
    const germ_number * c = end_taylor_row(an->c, order, i);
    const slong p = an->c->p;

    for (slong j = 0; j < p; j++)
    {
        end_number_addmul_si(row + j, c + j, power - an->shape->form->level[j], an->c->prec);
        end_number_addmul_si(row + j, c + p + j, 1, an->c->prec);
    }
}

/* Makes the equations hold up to an order; returns the first outcome that rules that out. */
static echelon_outcome
solve_jets(echelon_t jets, const analysis_t an, slong order)
{
    const slong p = an->c->p;
    echelon_outcome outcome = ECHELON_NEW;

    end_echelon_clear(jets);
    end_echelon_init(jets, (order + 1) * p, an->c->prec);
    for (slong r = 0; r < jets->width && outcome <= ECHELON_IMPLIED; r++)
    {
        germ_number * row = end_echelon_next(jets);
        const slong k = r / p, i = r % p;

        for (slong power = 0; power <= k; power++)
            add_weights(row + power * p, an, k - power, i, power);
        germ_number_set(row + jets->width, end_taylor_row(an->c, k, i) + 2 * p);
        outcome = end_echelon_add(jets);
    }
    return outcome;
}

/* Whether the integer d is an exponent at least `times` times, which chains of that length of
   generalised eigenvectors show. */
static int
is_exponent(const analysis_t an, slong d, slong times)
{
    const slong p = an->c->p;
    int decided = 1;
    echelon_t chains;

    end_echelon_init(chains, times * p, an->c->prec);
    for (slong r = 0; r < chains->width && decided; r++)
    {
        germ_number * row = end_echelon_next(chains) + r / p * p;

        add_weights(row, an, 0, r % p, d);
        for (slong j = 0; j < p && r >= p; j++)
            germ_number_set(row - p + j, end_taylor_row(an->c, 0, r % p) + j);
        decided = end_echelon_add(chains) != ECHELON_UNDECIDED;
    }
    decided &= chains->width - chains->rank >= times;
    end_echelon_clear(chains);
    return decided;
}

/* The number of exponents to the right of s, or -1. */
static slong
count_exponents(const analysis_t an, slong s)
{
    const slong p = an->c->p;
    mag_ptr scratch = _mag_vec_init(p * p + p);
    const slong count = end_dichotomy(scratch + p, scratch, an->shape->frame, an->M, s);

    _mag_vec_clear(scratch, p * p + p);
    return count;
}

/* Describes the solutions that are a polynomial of this degree and a smaller remainder. */
static echelon_outcome
set_order(const analysis_t an, slong order)
{
    shape_struct * shape = an->shape;
    const slong sigma = end_guess_line(shape->frame, order, 1);

    shape->order = order;
    shape->sigma = FLINT_MIN(FLINT_MIN(sigma, an->c->reach), (order + 1) * END_UNIT);
    if (shape->sigma <= order * END_UNIT)
        return ECHELON_UNDECIDED;

    const echelon_outcome outcome = solve_jets(shape->jets, an, order);

    shape->polynomial = shape->jets->width - shape->jets->rank;
    shape->fast = count_exponents(an, shape->sigma);
    return shape->fast < 0 ? ECHELON_UNDECIDED : outcome;
}

/* Whether no exponent but the order itself has a real part from the order to sigma. */
static int
misses_no_solution(const analysis_t an)
{
    const shape_struct * shape = an->shape;
    const slong line = end_guess_line(shape->frame, shape->order, -1);
    const slong count = count_exponents(an, line);

    return line < shape->order * END_UNIT && count >= shape->fast &&
           is_exponent(an, shape->order, count - shape->fast);
}

/* Whether the weights that a probe's condition gives to its value add up to a number that is not 0.
 */
static int
has_weight(const euler_t form, const arb_lode_probe_struct * probe, slong prec)
{
    const arb_lode_struct * ode = form->ode;
    arb_t sum, weight;

    arb_init(sum);
    arb_init(weight);
    for (const arb_lode_probe_struct * q = ode->probes; q < ode->probes + ode->num_probes; q++)
        if (q->condition == probe->condition && q->unknown == probe->unknown &&
            q->derivative == probe->derivative && end_has_probe(ode, form->side, q))
        {
            arb_expr_get_arb(weight, q->weight, prec);
            arb_add(sum, sum, weight, prec);
        }

    const int nonzero = arb_is_nonzero(sum);

    arb_clear(sum);
    arb_clear(weight);
    return nonzero;
}

/* The highest derivative that a condition takes at the end; if `surely`, with a weight not 0. */
static slong
highest_probe(const analysis_t an, int surely)
{
    const euler_struct * form = an->shape->form;
    const arb_lode_struct * ode = form->ode;
    slong highest = 0;

    for (const arb_lode_probe_struct * q = ode->probes; q < ode->probes + ode->num_probes; q++)
        if (q->derivative > highest && end_has_probe(ode, form->side, q) &&
            (!surely || has_weight(form, q, an->c->prec)))
            highest = q->derivative;
    return highest;
}

static chebarb_status
refuse_rough(chebarb_reason_t why, const euler_t form, slong derivative)
{
    return chebarb_fail(
        why, CHEBARB_CAUSE_DOMAIN,
        "a condition takes a derivative of order %ld at the singular end x = %s, where "
        "the solution may not have one; leave that condition out",
        (long) derivative, form->place);
}

/* Finds the admissible solutions, then the highest order to which all of them are smooth. */
static chebarb_status
find_order(const analysis_t an, chebarb_reason_t why)
{
    const shape_struct * shape = an->shape;
    const slong probed = highest_probe(an, 0);
    const slong base = shape->form->ode->unknowns == 1 ? highest_probe(an, 1) : 0;
    const echelon_outcome outcome = set_order(an, base);

    if (base > 0 && outcome > ECHELON_IMPLIED)
        return refuse_rough(why, shape->form, probed);
    if (outcome == ECHELON_CONTRADICTS || an->c->reach <= 0)
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                            "the right-hand side %s the solutions unbounded at the singular end "
                            "x = %s; choose an interval without that point",
                            outcome == ECHELON_CONTRADICTS ? "makes" : "may make",
                            shape->form->place);
    if (outcome == ECHELON_UNDECIDED || !misses_no_solution(an))
        return chebarb_fail(
            why, CHEBARB_CAUSE_DOMAIN,
            "at the singular end x = %s an exponent's real part is %ld or too close to "
            "it, so a solution may have no limit; choose an interval without that "
            "point",
            shape->form->place, (long) base);

    const slong dimension = shape->polynomial + shape->fast;

    for (slong order = an->c->order; order >= probed; order--)
        if (set_order(an, order) <= ECHELON_IMPLIED && shape->polynomial + shape->fast == dimension)
            return CHEBARB_SUCCESS;
    return refuse_rough(why, shape->form, probed);
}

/* Sets M and the frame, if the end is regular singular. */
static int
find_frame(analysis_t an)
{
    const slong p = an->c->p;
    frame_struct * frame = an->shape->frame;
    arb_mat_t C, inverse;

    arb_mat_init(C, p, 2 * p);
    arb_mat_init(inverse, p, p);
    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < 2 * p; j++)
            arb_set(arb_mat_entry(C, i, j), end_taylor_row(an->c, 0, i)[j].ball);

    int found = end_normal_form(an->M, inverse, C, an->shape->form, an->c->prec);

    if (found)
        end_guess_frame(frame, an->M);
    found = found && acb_mat_inv(frame->inverse, frame->basis, frame->prec);
    arb_mat_clear(C);
    arb_mat_clear(inverse);
    return found;
}

chebarb_status
end_shape_init(shape_t shape, chebarb_reason_t why, const arb_lode_t ode, int side, slong prec)
{
    const int has_powers = end_euler_init(shape->form, ode, side);
    const slong p = shape->form->p;
    analysis_t an = {{.shape = shape}};
    slong highest = 0;
    chebarb_status status;

    for (slong j = 0; j < ode->unknowns; j++)
        highest = FLINT_MAX(highest, arb_lode_order(ode, j));
    end_frame_init(shape->frame, p);
    end_echelon_init(shape->jets, 0, prec);
    end_taylor_init(an->c, shape->form, highest, prec);
    arb_mat_init(an->M, p, p);
    shape->rough = an->c->rough;
    if (has_powers && an->c->is_bounded && find_frame(an))
        status = find_order(an, why);
    else
        status = chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                              "the end x = %s seems to be an irregular singular point%s; choose an "
                              "interval without that point",
                              shape->form->place,
                              ode->unknowns > 1 ? ", or regular only in other unknowns" : "");
    end_taylor_clear(an->c);
    arb_mat_clear(an->M);
    return status;
}

void
end_shape_clear(shape_t shape)
{
    end_euler_clear(shape->form);
    end_frame_clear(shape->frame);
    end_echelon_clear(shape->jets);
}
