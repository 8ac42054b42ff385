/* Files of the source tree, and caps on a test's process. */

#ifndef CHEBARB_TEST_SYSTEM_H
#define CHEBARB_TEST_SYSTEM_H

#include "test.h"

/* The bytes of a file, named from the tree's root, and a zero; freed with flint_free. */
char * test_read_source(size_t * size, const char * path);

/* Calls visit on each file in a directory of the tree whose name has this ending, and counts them.
 */
slong test_visit_sources(const char * directory, const char * ending,
                         void (*visit)(const char * bytes, size_t size));

/* From now on the test dies past so much address space or processor time. Sanitizers need their
   address space, so under them only time is capped. */
void test_cap_resources(slong megabytes, slong seconds);

#endif
