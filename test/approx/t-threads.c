#include "approx/trial.h"

static void
check_same(const char * f, slong degree)
{
    trial_t t[2];

    for (int i = 0; i < 2; i++)
    {
        flint_set_num_threads(1 + 2 * i);
        trial_init(t[i], f, "0", "1");
        t[i]->opt->degree = degree;
        CHECK(!trial_run(t[i]));
    }
    flint_set_num_threads(1);

    const chebarb_function_struct *one = t[0]->res->functions, *three = t[1]->res->functions;

    CHECK(mag_equal(one->bound, three->bound) && one->fine->length == three->fine->length);
    for (slong i = 0; i < one->fine->length; i++)
        CHECK_MSG(arb_chebpoly_equal(one->fine->pieces[i].poly, three->fine->pieces[i].poly), "%s",
                  f);
    trial_clear(t[0]);
    trial_clear(t[1]);
}

TEST(threads)
{
    check_same("sin(2000*x)/x", -1);
    check_same("abs(sin(20*x))", 30);
}
