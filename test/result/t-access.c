#include <string.h>
#include "result/internal.h"
#include "test.h"

static void
check_details(chebarb_result_t res)
{
    mag_ptr matrix = _mag_vec_init(4);

    CHECK(chebarb_result_detail(res, "n") == NULL);
    chebarb_result_set_detail_si(res, "n", 3);
    chebarb_result_set_detail_si(res, "n", -12);
    chebarb_result_set_detail(res, "n", chebarb_result_detail(res, "n"));
    mag_set_ui_2exp_si(matrix + 1, 1, -10);
    mag_set_ui_2exp_si(matrix + 2, 1, 10000);
    mag_inf(matrix + 3);
    chebarb_result_set_detail_matrix(res, "m", matrix, 2);
    CHECK(res->num_details == 2 && strcmp(chebarb_result_detail(res, "n"), "-12") == 0);
    CHECK(strcmp(chebarb_result_detail(res, "m"),
                 "[[\"0\", \"9.77e-4\"], [\"2.00e3010\", \"inf\"]]") == 0);
    _mag_vec_clear(matrix, 4);
}

/* The decimal lies on the right side, whatever the exponent. */
static void
check_format(flint_rand_t state)
{
    char text[CHEBARB_MAG_TEXT_SIZE];
    arb_t x, y;
    mag_t m;

    mag_init(m);
    arb_init(x);
    arb_init(y);
    mag_randtest(m, state, test_randrange(state, 1, 100));
    arf_set_mag(arb_midref(x), m);
    for (int up = 0; up < 2; up++)
    {
        chebarb_mag_format(text, m, up);
        CHECK(arb_set_str(y, text, 100) == 0);
        CHECK_MSG(up ? !arb_lt(y, x) : !arb_gt(y, x), "%s", text);
    }
    arb_clear(x);
    arb_clear(y);
    mag_clear(m);
}

TEST(access)
{
    chebarb_result_t res;

    chebarb_result_init(res);
    for (slong round = 0; round < 2; round++)
    {
        chebarb_result_reset(res, CHEBARB_METHOD_PICARD);
        CHECK(res->length == 0 && res->num_details == 0 && res->method == CHEBARB_METHOD_PICARD);
        for (slong i = 0; i < 6; i++)
            chebarb_result_append(res, i / 2, i % 2);
        CHECK(chebarb_result_function(res, 2, 1) == res->functions + 5);
        CHECK(chebarb_result_function(res, 1, 2) == NULL);
        check_details(res);
    }
    chebarb_result_clear(res);
    for (slong iter = 0; iter < test_iterations(200); iter++)
        check_format(state);
}
