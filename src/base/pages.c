#define _DEFAULT_SOURCE /* for madvise */

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>
#include "base/compat.h"
#include "base/pages.h"

/* Twice the usual huge page. */
#define LARGE_SIZE ((size_t) 4 << 20)

void *
chebarb_realloc_large(void * buffer, size_t size)
{
    buffer = flint_realloc(buffer, size);
#ifdef MADV_HUGEPAGE
    if (size >= LARGE_SIZE)
    {
        const size_t offset = (uintptr_t) buffer % (size_t) sysconf(_SC_PAGESIZE);

        madvise((char *) buffer - offset, size + offset, MADV_HUGEPAGE);
    }
#endif
    return buffer;
}
