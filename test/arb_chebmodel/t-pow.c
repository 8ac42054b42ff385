#include <math.h>
#include "member.h"

static void
check_power(flint_rand_t state, double e)
{
    arb_chebmodel_t h;
    char text[40];
    arb_t exponent;
    member f;

    member_init(&f, state, 5, 1);
    if (e < 0 || e != floor(e))
        member_shift(&f, 3);
    member_perturb(&f, state, 50);
    arb_chebmodel_init(h);
    arb_init(exponent);
    arb_set_d(exponent, e);
    snprintf(text, sizeof text, "x^(%ld/2)", (long) (2 * e));

    CHECK(arb_chebmodel_pow_arb(h, NULL, f.model, exponent, 0, 60) == CHEBARB_SUCCESS);
    check_composition(h, text, &f, 512, 90);
    check_within(h, h->err_sup, 0x1p-47 * (1 + fabs(e)) * fmax(1, pow(e == floor(e) ? 2 : 5, e)));
    if (e >= 0 && e == floor(e))
    {
        CHECK(arb_chebmodel_pow_ui(f.model, NULL, f.model, (ulong) e, 3, 60) == CHEBARB_SUCCESS);
        check_composition(f.model, text, &f, 512, 90);
        CHECK(f.model->poly->length <= 3);
    }
    member_clear(&f);
    arb_chebmodel_clear(h);
    arb_clear(exponent);
}

TEST(pow)
{
    chebarb_reason_t why;
    member f;

    for (slong i = 0; i < test_iterations(60); i++)
        check_power(state, (double) test_randrange(state, -8, i % 2 ? 10 : 90) / 2);

    /* A high power needs about the square root of its degree. */
    member_init_formula(&f, "x", 64);
    CHECK(arb_chebmodel_pow_ui(f.model, why, f.model, 100000, 0, 53) == CHEBARB_SUCCESS);
    check_composition(f.model, "x^100000", &f, 8192, 70);
    check_within(f.model, f.model->err_l1, 1e-14);
    CHECK(f.model->poly->length < 3000);
    member_clear(&f);
}
