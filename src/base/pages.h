/* Large buffers. */

#ifndef CHEBARB_PAGES_H
#define CHEBARB_PAGES_H

#include <stddef.h>

/* As flint_realloc. Where the system offers huge pages on request, a large buffer asks for them: at
   high degree, faults on small pages take longer than the arithmetic. */
void * chebarb_realloc_large(void * buffer, size_t size);

#endif
