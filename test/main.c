/* Runs a module's tests, or those named as arguments, each in a process of its own.
   The Makefile defines MODULE, and TESTS as X(name) for each test. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include "test.h"

#define X(name) void test_##name(flint_rand_t state);
TESTS
#undef X

typedef void (*test_func)(flint_rand_t state);

static _Noreturn void
run_seeded(test_func test)
{
    const char * text = getenv("CHEBARB_TEST_SEED");
    flint_rand_t state;

    flint_rand_init(state);
    if (text)
        flint_rand_set_seed(state, 2 * strtoul(text, NULL, 10) + 1, 0x9e3779b9);
    test(state);
    flint_rand_clear(state);
    flint_cleanup_master();
    exit(0);
}

static int
fails(const char * name, test_func test, int argc, char * const * argv)
{
    int wanted = argc == 1, status = 1;
    pid_t child;

    for (int i = 1; i < argc; i++)
        wanted |= strcmp(argv[i], name) == 0;
    if (!wanted)
        return 0;

    fflush(stdout);
    child = fork();
    if (child == 0)
        run_seeded(test);
    if (child > 0)
        waitpid(child, &status, 0);
    printf("%s %s/%s\n", status == 0 ? "PASS" : "FAIL", MODULE, name);
    return status != 0;
}

int
main(int argc, char ** argv)
{
    int failed = 0;

#define X(name) failed |= fails(#name, test_##name, argc, argv);
    TESTS
    return failed;
}
