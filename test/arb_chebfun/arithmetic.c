/* Tests doc/proofs/queries.rst, "cells". */

#include "arithmetic.h"

/* Applies one of the operations to both the models and the truth. */
static chebarb_status
apply(arb_chebfun_t res, const arb_chebfun_t f, const arb_chebfun_t g, test_truth * t,
      const fmpq_poly_t q, operation which)
{
    switch (which)
    {
        case ADD:
            fmpq_poly_add(t->p, t->p, q);
            return arb_chebfun_add(res, NULL, f, g, 128);
        case SUB:
            fmpq_poly_sub(t->p, t->p, q);
            return arb_chebfun_sub(res, NULL, f, g, 128);
        case MUL:
            fmpq_poly_mul(t->p, t->p, q);
            return arb_chebfun_mul(res, NULL, f, g, 128);
        default:
            fmpq_poly_scalar_mul_si(t->p, t->p, t->a);
            arb_chebfun_scalar_mul(res, f, g->a, 128);
            return CHEBARB_SUCCESS;
    }
}

void
check_operation(flint_rand_t state, operation which)
{
    for (slong iter = 0; iter < test_iterations(60); iter++)
    {
        arb_chebfun_t fun[3];
        test_truth t, u;
        mag_t bound;

        for (int i = 0; i < 3; i++)
            arb_chebfun_init(fun[i]);
        mag_init(bound);
        test_truth_init(&t, state, test_randrange(state, 0, 8));
        test_truth_init(&u, state, test_randrange(state, 0, 8));
        test_chebfun_of(fun[0], state, &t, test_randrange(state, 1, 5), 70, 0);
        CHECK(arb_chebfun_add(fun[2], NULL, fun[0], fun[1], 128) == CHEBARB_INVALID);
        u.a = t.a;
        u.b = t.b + 1;
        test_chebfun_of(fun[1], state, &u, 1, 70, 0);
        CHECK(arb_chebfun_mul(fun[2], NULL, fun[0], fun[1], 128) == CHEBARB_INVALID);
        u.b = t.b;
        test_chebfun_of(fun[1], state, &u, test_randrange(state, 1, 5), 70, 0);

        arb_chebfun_struct * res = fun[iter % 3];

        CHECK(apply(res, fun[0], fun[1], &t, u.p, which) == CHEBARB_SUCCESS);
        test_chebfun_holds(res, state, &t);
        arb_chebfun_get_bound(bound, res);
        CHECK(mag_get_d(bound) < (which == MUL ? 1e4 : 2.01) * 0x1p-70);

        for (int i = 0; i < 3; i++)
            arb_chebfun_clear(fun[i]);
        mag_clear(bound);
        test_truth_clear(&t);
        test_truth_clear(&u);
    }
}
