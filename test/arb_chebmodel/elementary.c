#include <math.h>
#include "elementary.h"

void
elementary_random(const elementary * g, flint_rand_t state)
{
    const slong bits = n_randint(state, 2) ? test_randrange(state, 2, 40) : 70;
    const slong len = n_randint(state, 2) ? 0 : test_randrange(state, 1, 20);
    const double unit = g->size * ldexp(1, (int) -FLINT_MIN(bits, 60));
    arb_chebmodel_t h;
    member f;

    member_init(&f, state, 6, 1);
    member_shift(&f, 3);
    member_perturb(&f, state, bits);
    arb_chebmodel_init(h);
    CHECK(g->func(h, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_composition(h, g->text, &f, 512, 90);
    CHECK(len == 0 || h->poly->length <= len);
    if (len == 0)
        check_within(h, h->err_sup, 4 * unit);
    if (len == 0 && bits > 8 && mag_is_finite(f.model->err_l1))
        check_within(h, h->err_l1, 200 * unit);
    CHECK(g->func(f.model, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_equal(f.model, h);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

void
elementary_hard(const elementary * g, const char * inner, double gain, slong nodes)
{
    arb_chebmodel_t h;
    member f;

    member_init_formula(&f, inner, 100);
    member_perturb_by(&f, 0x1p-60, 0);
    arb_chebmodel_init(h);
    CHECK_MSG(g->func(h, NULL, f.model, 0, 80) == CHEBARB_SUCCESS, "%s", inner);
    check_composition(h, g->text, &f, nodes, 70);
    check_within(h, h->err_sup, gain * 0x1p-60);
    check_within(h, h->err_l1, 5000 * gain * 0x1p-60);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

void
elementary_refused(const elementary * g, const char * inner, double moved, chebarb_cause cause)
{
    chebarb_reason_t why;
    member f;

    member_init_formula(&f, inner, 100);
    member_perturb_by(&f, moved, 0);
    CHECK(g->func(f.model, why, f.model, 0, 64) == CHEBARB_UNPROVED);
    CHECK_MSG(why->cause == cause, "%s", why->message);
    member_clear(&f);
}
