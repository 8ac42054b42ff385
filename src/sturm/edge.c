/* The edge of the continuous spectrum; see doc/proofs/sturm.rst, "the continuous spectrum". */

#include "sturm/shooting.h"

#define EDGE_PREC 128
#define EDGE_DIGITS 10
/* An index is not told from the edge with more bits than this. */
#define MOST_BITS 320

/* The limit of V / weight, if the weight does not tend to 0. */
static int
find_edge(arb_expr_t res, const sturm_end * end)
{
    sturm_end quotient = {.kind = end->kind};
    germ_expansion weight, e;
    mag_t zero;

    mag_init(zero);
    arb_expr_div(quotient.f + STURM_END_V, end->f + STURM_END_V, end->f + STURM_END_WEIGHT);

    const int expands = sturm_expand(&weight, end, STURM_END_WEIGHT, NULL, zero, EDGE_PREC) &
                        sturm_expand(&e, &quotient, STURM_END_V, NULL, zero, EDGE_PREC);
    const int found =
        expands && !sturm_vanishes(&weight) &&
        (sturm_vanishes(&e) || (e.f.length > 0 && germ_compare(germ_lead(&e.f), GERM_ONE) == 0));

    if (found && !sturm_vanishes(&e))
    {
        const germ_number * c = &e.f.terms->coefficient;

        c->is_exact ? germ_number_get_expr(res, c) : arb_expr_set_arb(res, c->ball);
    }
    arb_expr_clear(quotient.f + STURM_END_V);
    germ_expansion_clear(&weight);
    germ_expansion_clear(&e);
    return found;
}

void
sturm_note_edge(sturm_form * form, const sturm_end * end)
{
    arb_expr_t edge = {{NULL}}, gap = {{NULL}};

    if (find_edge(edge, end))
    {
        arb_expr_sub(gap, edge, form->edge);
        if (!form->has_edge || arb_expr_is_negative(gap))
            arb_expr_swap(form->edge, edge);
        form->has_edge = 1;
    }
    arb_expr_clear(edge);
    arb_expr_clear(gap);
}

static chebarb_status
refuse(const sturm_form * form, slong index, const arb_t nu, const chebarb_job_t job)
{
    const char * where = form->lambda_sign > 0 ? "below" : "above";
    chebarb_status status;
    fmpz_t count;
    arb_t x;

    fmpz_init(count);
    arb_init(x);
    arb_expr_get_arb(x, form->edge, EDGE_PREC);

    const double edge = form->lambda_sign * arf_get_d(arb_midref(x), ARF_RND_NEAR) + 0.0;

    arb_ceil(x, nu, EDGE_PREC);
    if (arb_get_unique_fmpz(count, x) && !arb_contains_int(nu))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                              "index %ld lies in the continuous spectrum, which starts at %.*g; "
                              "the number of eigenvalues %s that is %ld",
                              (long) index, EDGE_DIGITS, edge, where, (long) fmpz_get_si(count));
    else
        status = chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                              "index %ld lies in the continuous spectrum, which starts at %.*g%s; "
                              "ask for a lower one",
                              (long) index, EDGE_DIGITS, edge,
                              arb_contains_si(nu, index) ? ", or too near that edge to tell" : "");
    fmpz_clear(count);
    arb_clear(x);
    return status;
}

chebarb_status
sturm_verify_index(slong * bits, const sturm_form * form, slong index, const chebarb_job_t job)
{
    chebarb_job_struct quiet = *job;
    chebarb_reason_t why;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t nu;

    arb_init(nu);
    quiet.why = why;
    for (slong b = *bits; form->has_edge; b *= 4)
    {
        /* The solutions may oscillate at the edge, as eigenvalues gather there. */
        if (sturm_shoot_once(nu, form, form->edge, b, &quiet))
        {
            if (why->cause == CHEBARB_CAUSE_CANCELLED)
                status = chebarb_fail(job->why, why->cause, "%s", why->message);
            break;
        }
        if (arb_contains_si(nu, index) && 4 * b <= MOST_BITS)
            continue;
        *bits = b;
        if (arb_is_finite(nu) &&
            (arb_contains_si(nu, index) || arf_cmp_si(arb_midref(nu), index) < 0))
            status = refuse(form, index, nu, job);
        break;
    }
    arb_clear(nu);
    return status;
}
