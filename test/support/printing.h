/* The three ways to print an object must agree. */

#ifndef CHEBARB_TEST_PRINTING_H
#define CHEBARB_TEST_PRINTING_H

#include "test.h"

/* Sends standard output to a new temporary file, which is returned; *saved is for test_printed. */
FILE * test_capture(int * saved);
/* Restores standard output, and checks that the string, which it frees, is as expected, and that
   the file holds it twice. */
void test_printed(FILE * file, int saved, char * string, const char * expected);

#define CHECK_PRINTS(get_str, fprintd, printd, x, digits, expected)                                \
    do                                                                                             \
    {                                                                                              \
        int saved;                                                                                 \
        FILE * file = test_capture(&saved);                                                        \
        fprintd(file, x, digits);                                                                  \
        printd(x, digits);                                                                         \
        test_printed(file, saved, get_str(x, digits), expected);                                   \
    } while (0)

#endif
