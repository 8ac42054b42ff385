/* See doc/proofs/queries.rst, "cells"; t-restrict.c compares the model with its pieces. */

#include "support/chebfun.h"

/* A remainder of 1 in the l1 norm holds T_20, whose l1 norm on a part is larger. */
TEST(get_chebmodel)
{
    const fmpq lo = {1, 5}, hi = {2, 3};
    arb_chebmodel_t model;
    arb_chebfun_t f;
    mag_t norm;

    arb_chebmodel_init(model);
    arb_chebfun_init(f);
    mag_init(norm);
    arb_chebpoly_set_coeff_si(model->poly, 20, 1);
    arb_chebfun_set_chebmodel(f, model, f->a, f->b);
    arb_chebfun_get_chebmodel(model, f, &lo, &hi, 64);
    arb_chebpoly_norm_l1_lower(norm, model->poly);
    CHECK(mag_cmp_2exp_si(norm, 0) > 0 && mag_cmp_2exp_si(model->err_l1, -50) < 0);

    arb_chebmodel_truncate(f->pieces, f->pieces, 0);
    arb_chebfun_get_chebmodel(model, f, &lo, &hi, 64);
    CHECK(mag_cmp(model->err_l1, norm) >= 0);
    arb_chebmodel_clear(model);
    arb_chebfun_clear(f);
    mag_clear(norm);
}
