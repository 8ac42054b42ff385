/* The initial state, from conditions that may be nonlinear. */

#include "arb_nlode/guess/marcher.h"

#define MAX_ITERATIONS 100

/* One Newton step on the conditions, as equations for the state; returns the bits it leaves. */
static slong
improve_state(arb_ptr state, nlode_scheme * s)
{
    const nlode_relations * r = &s->sys->conditions;
    nlode_evaluator * e = &s->conditions;
    arb_ptr inputs = _arb_vec_init(r->num_inputs);
    const slong own = s->n * s->m;
    arb_mat_t jacobian, step;
    slong bits = -1;

    arb_mat_init(jacobian, s->p, s->p);
    arb_mat_init(step, s->p, 1);
    for (slong i = 0; i < r->num_inputs; i++)
        arb_set(inputs + i,
                state + nlode_state_index(s, r->inputs[i].unknown, r->inputs[i].derivative) - own);

    const int finite = nlode_evaluate_balls(e, s->a, inputs);

    for (slong i = 0; i < s->p; i++)
        arb_set(arb_mat_entry(step, i, 0), e->balls + e->program->values[i]);
    for (const nlode_partial * k = e->program->partials;
         k < e->program->partials + e->program->num_partials; k++)
    {
        const nlode_input * w = r->inputs + k->input;
        arb_ptr entry = arb_mat_entry(jacobian, k->function,
                                      nlode_state_index(s, w->unknown, w->derivative) - own);

        arb_add(entry, entry, e->balls + k->step, e->prec);
    }
    if (finite && arb_mat_approx_solve(step, jacobian, step, e->prec) && arb_mat_is_finite(step))
    {
        mag_t size, length;

        mag_init(size);
        mag_init(length);
        for (slong i = 0; i < s->p; i++)
            arf_sub(arb_midref(state + i), arb_midref(state + i),
                    arb_midref(arb_mat_entry(step, i, 0)), e->prec, ARF_RND_NEAR);
        _arb_vec_get_mag(size, state, s->p);
        arb_mat_bound_inf_norm(length, step);
        mag_mul_2exp_si(size, size, -e->prec / 2);
        bits = r->num_cores == 0 || mag_cmp(length, size) <= 0 ? e->prec : 0;
        mag_clear(size);
        mag_clear(length);
    }
    arb_mat_clear(jacobian);
    arb_mat_clear(step);
    _arb_vec_clear(inputs, r->num_inputs);
    return bits;
}

void
nlode_marcher_set_front(nlode_marcher * z, const nlode_mesh * start, double share)
{
    const nlode_scheme * s = z->s;
    slong i = 0;

    for (slong j = 0; j < s->m; j++)
    {
        for (slong d = 0; d < nlode_order(s->sys, j); d++)
            arb_set_d(z->state + i++, nlode_mesh_value(s, start, j, d, share));
        z->slopes[j] = nlode_mesh_value(s, start, j, nlode_order(s->sys, j), share);
        z->largest[j] = 0;
    }
}

int
nlode_marcher_start(nlode_marcher * z, const nlode_mesh * start, double share)
{
    slong bits = 0;

    nlode_marcher_set_front(z, start, share);
    for (slong n = 0; n < MAX_ITERATIONS && bits == 0; n++)
        bits = improve_state(z->state, z->s);
    return bits > 0;
}
