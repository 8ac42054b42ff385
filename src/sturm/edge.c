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

/* The number of indices that are less than every point of the finite ball. */
static slong
indices_below(const arb_t nu)
{
    arf_t least;

    arf_init(least);
    arb_get_lbound_arf(least, nu, ARF_PREC_EXACT);

    const slong count = arf_sgn(least) > 0 ? arf_get_si(least, ARF_RND_CEIL) : 0;

    arf_clear(least);
    return count;
}

/* In the problem's own eigenvalue, for messages. */
static double
edge_get_d(const sturm_form * form)
{
    arb_t x;

    arb_init(x);
    arb_expr_get_arb(x, form->edge, EDGE_PREC);

    const double edge = form->lambda_sign * arf_get_d(arb_midref(x), ARF_RND_NEAR) + 0.0;

    arb_clear(x);
    return edge;
}

chebarb_status
sturm_verify_point(const sturm_form * form, const arb_expr_t lambda, const chebarb_job_t job)
{
    arb_expr_t gap = {{NULL}};

    arb_expr_sub(gap, form->edge, lambda);

    const int is_beyond = form->has_edge && arb_expr_is_negative(gap);

    arb_expr_clear(gap);
    return is_beyond ? chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                                    "the search reaches into the continuous spectrum, which starts "
                                    "at %.*g; keep %s that",
                                    EDGE_DIGITS, edge_get_d(form),
                                    form->lambda_sign > 0 ? "below" : "above")
                     : CHEBARB_SUCCESS;
}

static chebarb_status
refuse(const sturm_form * form, slong index, const arb_t nu, const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                        "index %ld lies in the continuous spectrum, which starts at %.*g%s; "
                        "the number of eigenvalues %s%s that is %ld",
                        (long) index, EDGE_DIGITS, edge_get_d(form),
                        arb_contains_si(nu, index) ? ", or too near that edge to tell" : "",
                        arb_contains_int(nu) ? "proved to be " : "",
                        form->lambda_sign > 0 ? "below" : "above", (long) indices_below(nu));
}

chebarb_status
sturm_verify_index(slong * bits, slong * below, const sturm_form * form, slong index,
                   const chebarb_job_t job)
{
    const slong most = sturm_bits_to_tell(form, MOST_BITS, job);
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

        const int is_beyond = arb_is_finite(nu) &&
                              (arb_contains_si(nu, index) || arf_cmp_si(arb_midref(nu), index) < 0);

        if ((is_beyond || !arb_is_finite(nu)) && arb_contains_int(nu) && 4 * b <= most)
            continue;
        *bits = b;
        if (is_beyond)
        {
            *below = indices_below(nu);
            status = refuse(form, index, nu, job);
        }
        break;
    }
    arb_clear(nu);
    return status;
}
