#include "chebarb/arb_chebfun.h"
#include "support/printing.h"

static void
expect(const arb_chebroots_t x, const char * text)
{
    CHECK_PRINTS(arb_chebroots_get_str, arb_chebroots_fprintd, arb_chebroots_printd, x, 5, text);
}

TEST(chebroots_get_str)
{
    arb_ptr x = _arb_vec_init(3);

    arb_const_pi(x + 1, 64);
    arb_set_si(x + 2, 7);
    expect(&(const arb_chebroots_struct){0}, "roots: none");
    expect(&(const arb_chebroots_struct){x, x + 2, 2, 1},
           "roots: 0, [3.1416 +/- 7.35e-6]\nundecided: 7");
    _arb_vec_clear(x, 3);
}
