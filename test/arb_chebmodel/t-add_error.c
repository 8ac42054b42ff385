/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

static void
check_errors(arb_chebmodel_t f)
{
    mag_t err;

    mag_init(err);
    arb_chebmodel_zero(f);
    CHECK(f->poly->length == 0 && mag_is_zero(f->err_sup) && mag_is_zero(f->err_l1));
    arb_chebmodel_add_error_sup(f, err);
    CHECK(mag_is_zero(f->err_l1));
    mag_one(err);
    arb_chebmodel_add_error_l1(f, err);
    CHECK(mag_equal(f->err_sup, err) && mag_equal(f->err_l1, err));
    arb_chebmodel_add_error_l1(f, f->err_l1);
    CHECK(mag_equal(f->err_sup, f->err_l1) && mag_cmp_2exp_si(f->err_l1, 1) >= 0);
    arb_chebmodel_add_error_sup(f, err);
    CHECK(mag_is_inf(f->err_l1) && mag_get_d(f->err_sup) >= 3 && mag_get_d(f->err_sup) < 3.001);
    mag_clear(err);
}

TEST(add_error)
{
    arb_chebmodel_t f;

    arb_chebmodel_init(f);
    arb_chebmodel_randtest(f, state, 10, 100, 100);
    check_errors(f);
    arb_chebmodel_clear(f);
}
