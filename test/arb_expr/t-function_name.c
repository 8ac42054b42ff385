#include <string.h>
#include "support/expr.h"

TEST(function_name)
{
    slong sines = 0;

    for (slong i = 0; i < function_count(); i++)
    {
        sines += strcmp(arb_expr_function_name(i), "sin") == 0;
        for (slong j = 0; j < i; j++)
            CHECK(strcmp(arb_expr_function_name(i), arb_expr_function_name(j)) != 0);
    }
    CHECK(sines == 1);
    CHECK(arb_expr_function_name(-1) == NULL && arb_expr_function_name(WORD_MAX) == NULL);
}
