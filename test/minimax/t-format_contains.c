#include "minimax/fixture.h"

static int
holds(const char * name, slong p, ulong q)
{
    chebarb_minimax_format_t format;
    fmpq_t x;

    fmpq_init(x);
    fmpq_set_si(x, p, q);
    CHECK(!chebarb_minimax_format_set_str(format, NULL, name));

    const int contained = chebarb_minimax_format_contains(format, x);

    fmpq_clear(x);
    return contained;
}

TEST(format_contains)
{
    CHECK(holds("half", 0, 1) && holds("5", 0, 1) && !holds("quad", 1, 3));
    CHECK(holds("half", -65504, 1) && !holds("half", 65536, 1) && holds("11", 65536, 1));
    CHECK(holds("half", 2047, 1) && !holds("half", 2049, 1));
    CHECK(holds("half", 1, 1 << 24) && !holds("half", 3, 1 << 25));
    CHECK(holds("fixed:15:16", 32767, 32768) && !holds("fixed:15:16", 1, 1));
    CHECK(holds("fixed:2", 1000001, 4) && !holds("fixed:2", 1, 8));
}
