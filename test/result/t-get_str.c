#include "result/internal.h"
#include "chebarb/result.h"
#include "support/printing.h"

static void
expect(const chebarb_result_t x, const char * text)
{
    CHECK_PRINTS(chebarb_result_get_str, chebarb_result_fprintd, chebarb_result_printd, x, 5, text);
}

TEST(get_str)
{
    chebarb_result_t res;

    chebarb_result_init(res);
    expect(res, "");
    chebarb_result_append(res, 0, 0);
    chebarb_result_append(res, 1, 2);

    chebarb_function_struct * f = res->functions + 1;

    mag_set_d(f->bound, 0x1p-10);
    arb_one(f->fun->b);
    f->missed = CHEBARB_MISSED_RATIO;
    chebarb_fail(f->shortfall, CHEBARB_CAUSE_LIMIT, "not tight");
    arb_zero(f->fun->a);
    arb_zero(res->functions->fun->a);
    arb_one(res->functions->fun->b);
    expect(res, "unknown 0, derivative 0: error +/- inf\nfrom 0 to 1\n"
                "unknown 1, derivative 2: error +/- 9.77e-4; not tight\nfrom 0 to 1");
    chebarb_result_clear(res);
}
