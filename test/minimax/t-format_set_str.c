#include <float.h>
#include "minimax/fixture.h"

static int
reads(const char * name, slong bits, slong least_exp, slong most_exp)
{
    chebarb_minimax_format_t f;

    return !chebarb_minimax_format_set_str(f, NULL, name) && f->bits == bits &&
           f->least_exp == least_exp && f->most_exp == most_exp;
}

TEST(format_set_str)
{
    static const char * const bad[] = {
        "", "0", "-3", "24 ", "doubles", "fixed:", "fixed:3:1", "fixed:3:", "99999999999999999999"};
    const slong any = CHEBARB_MINIMAX_UNLIMITED;
    chebarb_minimax_format_t f;

    CHECK(reads("single", FLT_MANT_DIG, FLT_MIN_EXP - FLT_MANT_DIG, FLT_MAX_EXP));
    CHECK(reads("double", DBL_MANT_DIG, DBL_MIN_EXP - DBL_MANT_DIG, DBL_MAX_EXP));
    CHECK(reads("half", 11, -24, 16) && reads("107", 107, -any, any));
    CHECK(reads("binary16", 11, -24, 16) && reads("binary32", 24, -149, 128));
    CHECK(reads("binary64", 53, -1074, 1024) && reads("binary128", 113, -16494, 16384));
    CHECK(reads("fixed:15", 0, -15, any) && reads("fixed:15:16", 0, -15, 0));
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        CHECK_MSG(chebarb_minimax_format_set_str(f, NULL, bad[i]) == CHEBARB_INVALID, "%s", bad[i]);
}
