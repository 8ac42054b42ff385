#include "base/pages.h"
#include "test.h"

TEST(pages)
{
    slong *buffer = NULL, filled = 0;

    for (slong len = 1; len < 4000000; len = 3 * len + 1)
    {
        buffer = chebarb_realloc_large(buffer, len * sizeof(slong));
        for (slong i = 0; i < filled; i++)
            CHECK(buffer[i] == i);
        for (; filled < len; filled++)
            buffer[filled] = filled;
    }
    flint_free(buffer);
}
