#include <math.h>
#include "minimax/fixture.h"

/* Against the machine's conversion to float; ties, subnormal numbers and overflow are common. */
TEST(format_round)
{
    chebarb_minimax_format_t single;
    fmpq_t x;
    arf_t y;

    fmpq_init(x);
    arf_init(y);
    chebarb_minimax_format_set_str(single, NULL, "single");
    for (slong i = 0; i < test_iterations(20000); i++)
    {
        const slong top = WORD(1) << 26;
        const slong m =
            i % 2 ? top - test_randrange(state, 0, 8) : test_randrange(state, -top, top);
        const double d = ldexp((double) m, (int) test_randrange(state, -180, 104));
        const volatile float rounded = (float) d;

        arf_set_d(y, d);
        arf_get_fmpq(x, y);
        CHECK_MSG(chebarb_minimax_format_round(x, single, x) == (isfinite(rounded) != 0), "%a", d);
        CHECK_MSG(!isfinite(rounded) || fmpq_get_d(x) == rounded, "%a", d);
    }
    fmpq_clear(x);
    arf_clear(y);
}
