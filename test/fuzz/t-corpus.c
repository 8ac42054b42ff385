#include "fuzz/target.h"
#include "support/system.h"

/* The file, and each of its beginnings, as a file cut short would be. */
static void
replay(const char * bytes, size_t size)
{
    for (size_t length = 0; length <= size; length++)
        CHECK(LLVMFuzzerTestOneInput((const uint8_t *) bytes, length) == 0);
}

TEST(corpus)
{
    test_cap_resources(1000, 120);
    CHECK(test_visit_sources("test/fuzz/corpus", "", replay) > 0);
}
