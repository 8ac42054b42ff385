#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include "test.h"

_Noreturn void
test_fail(const char * file, int line, const char * condition, const char * format, ...)
{
    va_list args;

    printf("%s:%d: check failed: %s\n    ", file, line, condition);
    va_start(args, format);
    vprintf(format, args); /* NOLINT(clang-analyzer-valist.Uninitialized): started above */
    va_end(args);
    printf("\n");
    fflush(stdout);
    _Exit(1);
}

slong
test_iterations(slong count)
{
    const char * text = getenv("FLINT_TEST_MULTIPLIER");
    const slong scaled = (slong) ((double) count * (text ? strtod(text, NULL) : 1));

    return FLINT_MAX(scaled, 1);
}

slong
test_randrange(flint_rand_t state, slong low, slong high)
{
    return low + (slong) n_randint(state, high - low + 1);
}
