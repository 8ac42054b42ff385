#include <stdlib.h>
#include <unistd.h>
#include "cli/cli.h"

/* Allocators take no parameter, so this cannot be passed to them. It is set once. */
static const char * failure_json;

static void *
checked(void * block, size_t size)
{
    if (block != NULL || size == 0)
        return block;
    flockfile(stderr); /* for good: one thread reports */
    fputs("chebarb: not proved: " CLI_OUT_OF_MEMORY "\n", stderr);
    if (failure_json != NULL)
        cli_write_file(NULL, "-", failure_json);
    _exit(CHEBARB_UNPROVED);
}

static void *
checked_malloc(size_t size)
{
    return checked(malloc(size), size);
}

static void *
checked_calloc(size_t count, size_t size)
{
    return checked(calloc(count, size), count > 0 ? size : 0);
}

static void *
checked_realloc(void * block, size_t size)
{
    return checked(realloc(block, size), size);
}

static void *
checked_gmp_realloc(void * block, __attribute__((unused)) size_t old_size, size_t size)
{
    return checked_realloc(block, size);
}

void
cli_guard_memory(const char * json)
{
    failure_json = json;
    __flint_set_memory_functions(checked_malloc, checked_calloc, checked_realloc, free);
    mp_set_memory_functions(checked_malloc, checked_gmp_realloc, NULL);
}
