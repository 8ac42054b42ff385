/* The test harness. test/MODULE/t-NAME.c defines TEST(NAME); main.c runs it. */

#ifndef CHEBARB_TEST_H
#define CHEBARB_TEST_H

#include "base/compat.h"

/* Opens a test, whose body draws its random data from `state`. */
#define TEST(name)                                                                                 \
    void test_##name(flint_rand_t state);                                                          \
    void test_##name(__attribute__((unused)) flint_rand_t state)

/* Ends the test as failed unless the condition holds. */
#define CHECK(condition) CHECK_MSG(condition, "%s", "")

/* The same, with a printf-style account of the case. */
#define CHECK_MSG(condition, ...)                                                                  \
    ((condition) ? (void) 0 : test_fail(__FILE__, __LINE__, #condition, __VA_ARGS__))

_Noreturn void test_fail(const char * file, int line, const char * condition, const char * format,
                         ...) __attribute__((format(printf, 4, 5)));

/* The count, scaled by FLINT_TEST_MULTIPLIER, and at least 1. */
slong test_iterations(slong count);

/* A uniform integer from low to high, both included. */
slong test_randrange(flint_rand_t state, slong low, slong high);

#endif
