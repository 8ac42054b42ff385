/* The problem for each eigenvalue; see doc/proofs/disc.rst, "the determinant". */

#include "chebarb/acb_lode.h"
#include "disc/disc.h"

chebarb_status
disc_substitute(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f, const acb_expr_t lambda)
{
    acb_expr_struct * values = acb_expr_vec_init(CHEBARB_EIGEN_I + 1);

    arb_expr_set_variable(values->re);
    acb_expr_set(values + CHEBARB_EIGEN_LAMBDA, lambda);
    acb_expr_set_si_si(values + CHEBARB_EIGEN_I, 0, 1);

    const chebarb_status status = acb_expr_substitute(res, why, f, values, CHEBARB_EIGEN_I + 1);

    acb_expr_vec_clear(values, CHEBARB_EIGEN_I + 1);
    return status;
}

slong
disc_parts(const disc_pencil_t pencil, const acb_expr_t lambda)
{
    return pencil->is_real && acb_expr_is_real(lambda) ? 1 : 2;
}

chebarb_status
disc_problem_init(arb_lode_t res, chebarb_reason_t why, const arb_lode_t ode,
                  const acb_expr_t lambda, slong parts)
{
    chebarb_status status = CHEBARB_SUCCESS;
    acb_expr_t c;

    acb_expr_init(c);
    arb_lode_init(res, parts * ode->unknowns);
    arb_lode_set_interval(res, ode->a, ode->b);
    for (slong i = 0; i < parts * ode->num_conditions; i++)
        arb_lode_add_condition(res, c->re);
    for (const arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
    {
        if (status || (status = disc_substitute(c, why, t->coefficient, lambda)))
            break;
        if (parts == 1)
            arb_lode_add_term(res, t->equation, t->unknown, t->derivative, c->re);
        else
            acb_lode_add_term(res, t->equation, t->unknown, t->derivative, c);
    }
    for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
    {
        if (status || (status = disc_substitute(c, why, p->weight, lambda)))
            break;
        if (parts == 1)
            arb_lode_add_point_probe(res, p->condition, p->unknown, p->derivative, c->re, p->point);
        else
            acb_lode_add_point_probe(res, p->condition, p->unknown, p->derivative, c, p->point);
    }
    acb_expr_clear(c);
    return status;
}

/* Whether the eigenvalue enters only operations that are holomorphic off their cuts. */
static int
is_analytic(const arb_expr_t f)
{
    expr_listing list;
    int holds = 1;

    arb_expr_listing_init(&list, f);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
    {
        const expr_node * node = step->node;

        if (node->op == EXPR_SELECT)
            holds &= !arb_expr_depends_on(node->args, CHEBARB_EIGEN_LAMBDA);
        else if (node->op == EXPR_CALLBACK || (node->op == EXPR_APPLY && node->function->breaks))
            holds &= !arb_expr_depends_on(&step->expr, CHEBARB_EIGEN_LAMBDA);
    }
    arb_expr_listing_clear(&list);
    return holds;
}

static chebarb_status
verify_form(disc_pencil_t res, chebarb_reason_t why, const chebarb_eigen_t problem)
{
    const arb_lode_struct * ode = problem->ode;
    int is_homogeneous = 1, is_smooth = 1,
        is_in_range = ode->unknowns > 0 && ode->unknowns <= ARB_LODE_ORDER_LIMIT;

    for (slong i = 0; i < ode->num_terms + ode->num_probes; i++)
    {
        const arb_lode_term_struct * t = i < ode->num_terms ? ode->terms + i : NULL;
        const arb_lode_probe_struct * p = t == NULL ? ode->probes + i - ode->num_terms : NULL;
        const arb_expr_struct * f = t != NULL ? t->coefficient : p->weight;

        is_smooth &= is_analytic(f);
        res->is_real &= !arb_expr_depends_on(f, CHEBARB_EIGEN_I);
        if (t != NULL && t->factor != NULL)
            return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                                "a coefficient is a model; give it as an expression");
        if (t != NULL)
        {
            is_homogeneous &= t->unknown != ARB_LODE_RHS;
            is_in_range &= t->equation >= 0 && t->equation < ode->unknowns &&
                           t->unknown >= ARB_LODE_RHS && t->unknown < ode->unknowns;
        }
        else
            is_in_range &= p->condition >= 0 && p->condition < ode->num_conditions &&
                           p->unknown >= 0 && p->unknown < ode->unknowns &&
                           p->derivative <= arb_lode_order(ode, p->unknown);
    }
    for (slong i = 0; i < ode->num_conditions; i++)
        is_homogeneous &= arb_expr_is_zero(ode->values + i);
    if (!is_in_range)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the problem has an index out of range");
    if (!is_homogeneous)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "an eigenvalue problem must have 0 as right-hand sides and values");
    if (!is_smooth)
        return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                            "the problem is not analytic in the eigenvalue; remove the comparison "
                            "or the function with a break that holds it");
    return CHEBARB_SUCCESS;
}

/* The integrals of a condition become the value at b of a new unknown, which is 0 at a. */
static void
replace_integrals(arb_lode_t res, const arb_lode_t ode)
{
    arb_expr_t zero, one, c;

    arb_expr_init(zero);
    arb_expr_init(one);
    arb_expr_init(c);
    arb_expr_set_si(one, 1);
    arb_lode_set(res, ode);
    arb_lode_remove_conditions(res);
    for (slong i = 0; i < ode->num_conditions; i++)
        arb_lode_add_condition(res, zero);
    for (slong i = 0; i < ode->num_conditions; i++)
    {
        const slong sum = res->unknowns;

        for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
            if (p->condition == i && !p->is_integral)
                arb_lode_append_probe(res, p);
            else if (p->condition == i)
            {
                res->unknowns = sum + 1;
                arb_expr_neg(c, p->weight);
                arb_lode_add_term(res, sum, p->unknown, p->derivative, c);
            }
        if (res->unknowns == sum)
            continue;
        arb_lode_add_term(res, sum, sum, 1, one);
        arb_lode_add_point_probe(res, i, sum, 0, one, res->b);
        arb_lode_add_value(res, sum, 0, res->a, zero);
    }
    arb_expr_clear(zero);
    arb_expr_clear(one);
    arb_expr_clear(c);
}

static void
lay_out_state(disc_pencil_t res)
{
    const arb_lode_struct * ode = res->ode;

    res->first = flint_calloc(ode->unknowns + 1, sizeof *res->first);
    for (slong j = 0; j < ode->unknowns; j++)
        res->first[j + 1] = res->first[j] + arb_lode_order(ode, j);
    res->order = res->first[ode->unknowns];
    res->is_zero = flint_calloc(res->order, 1);
    for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
    {
        const slong k = res->first[p->unknown] + p->derivative;
        slong sharing = 0;

        for (slong i = 0; i < ode->num_probes; i++)
            sharing += ode->probes[i].condition == p->condition;
        if (sharing == 1 && k < res->first[p->unknown + 1] && arb_expr_equal(p->point, ode->a) &&
            !arb_expr_depends_on(p->weight, CHEBARB_EIGEN_LAMBDA))
            res->is_zero[k] = 1;
    }
}

/* Checks what does not depend on the eigenvalue, with one that has no special value. */
static chebarb_status
verify_generic(disc_pencil_t pencil, const acb_expr_t lambda, const chebarb_job_t job)
{
    const slong order = arb_lode_total_order(pencil->ode), count = pencil->ode->num_conditions;
    acb_expr_t generic;
    arb_lode_t ode;

    acb_expr_init(generic);
    arb_expr_set_pi(generic->re);
    arb_expr_apply(generic->re, NULL, "erf", generic->re, 1);
    acb_expr_add(generic, generic, lambda);

    chebarb_status status =
        disc_problem_init(ode, job->why, pencil->ode, generic, disc_parts(pencil, generic));

    if (status == CHEBARB_SUCCESS)
        status = arb_expr_verify_interval(job->why, ode->a, ode->b);
    pencil->is_singular = status == CHEBARB_SUCCESS && arb_lode_has_singular_end(ode);
    if (status == CHEBARB_SUCCESS && !pencil->is_singular)
    {
        status = order == count ? arb_lode_verify_regular(job->why, ode)
                                : arb_lode_verify_count(job->why, pencil->ode);
        if (status == CHEBARB_SUCCESS)
            status = arb_lode_verify_slopes(ode, job);
    }
    arb_lode_clear(ode);
    acb_expr_clear(generic);
    return status;
}

chebarb_status
disc_pencil_init(disc_pencil_t res, const chebarb_eigen_t problem, const acb_expr_t lambda,
                 const chebarb_job_t job)
{
    *res = (disc_pencil_struct){.is_real = 1,
                                .is_singular = problem->a_is_infinite || problem->b_is_infinite,
                                .shown = problem->ode->unknowns - problem->hidden};
    arb_lode_init(res->ode, 1);

    chebarb_status status = verify_form(res, job->why, problem);

    if (status != CHEBARB_SUCCESS || res->is_singular)
        return status;
    replace_integrals(res->ode, problem->ode);
    if (res->ode->num_conditions > CHEBARB_DISC_ORDER_LIMIT)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the orders and integrals add up to %ld; the limit is %d",
                            (long) res->ode->num_conditions, CHEBARB_DISC_ORDER_LIMIT);
    status = verify_generic(res, lambda, job);
    if (status == CHEBARB_SUCCESS && !res->is_singular)
        lay_out_state(res);
    return status;
}

void
disc_pencil_clear(disc_pencil_t pencil)
{
    arb_lode_clear(pencil->ode);
    flint_free(pencil->first);
    flint_free(pencil->is_zero);
}
