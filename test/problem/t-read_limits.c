/* Large texts are read, and texts past each limit are refused, under caps on memory and time that
   work of quadratic cost would pass many times over. */

#include <pthread.h>
#include <stdlib.h>
#include "problem/helpers.h"

#ifdef __GLIBC__
#include <limits.h>
#include <malloc.h>
#endif

#define TERMS 100000
#define COEFFICIENTS 1000000
#define THREAD_STACK (1 << 20)

/* head, `count` times `before`, middle, as many times `after`, tail. A ? is the repeat's number,
   from 1, and a ! is the number before it. */
static char *
repeated(const char * head, const char * before, const char * middle, const char * after,
         const char * tail, slong count)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_text_append(text, head);
    for (slong i = 1; i <= count; i++)
        for (const char * s = before; *s != '\0';)
        {
            const size_t length = strcspn(s, "?!");

            chebarb_text_append_bytes(text, s, (slong) length);
            s += length;
            if (*s != '\0')
                chebarb_text_printf(text, "%ld", (long) (i - (*s++ == '!')));
        }
    chebarb_text_append(text, middle);
    for (slong i = 0; *after != '\0' && i < count; i++)
        chebarb_text_append(text, after);
    chebarb_text_append(text, tail);
    chebarb_text_append(text, "\nx in [0, 1]");
    return chebarb_text_finish(text);
}

/* The function, or else the first term's coefficient, has this value at 2. */
static void
accept(char * text, const char * value)
{
    chebarb_problem_t p;

    problem_init_str(p, text);
    CHECK_MSG(has_value(p->is_explicit ? p->f : p->ode->terms->coefficient, 2, value), "%.60s",
              text);
    chebarb_problem_clear(p);
    flint_free(text);
}

static void
refuse(char * text, const char * words)
{
    CHECK(refusal_of(text, words).line > 0);
    flint_free(text);
}

static void *
check_nesting(void * unused)
{
    const slong limit = CHEBARB_NESTING_LIMIT;

    accept(repeated("", "(", "x", ")", "", limit), "2");
    accept(repeated("", "abs(", "x", ")", "", limit), "2");
    accept(repeated("let p(x) = x + 1; ", "p(", "0", ")", "", limit), "1000");
    accept(repeated("x", "^1", "", "", "", limit), "2");
    accept(repeated("", "-", "x", "", "", TERMS), "2");
    refuse(repeated("", "(", "x", ")", "", limit + 1), "nest deeper");
    refuse(repeated("", "(", "", "", "", TERMS), "nest deeper");
    refuse(repeated("x", "^1", "", "", "", limit + 1), "nest deeper");
    refuse(repeated("let p0(x) = x;", "let p?(x) = p!(2);", "x", "", "", 2 * limit), "nest deeper");
    return unused;
}

static void
check_sizes(void)
{
    chebarb_problem_t p;

    accept(repeated("0", " + ?*x", "", "", "", TERMS), "100000*100001");
    accept(repeated("0", " + 1/? - 1/(? + 1)", "", "", "", TERMS / 2), "1 - 1/50001");
    accept(repeated("y'", " - ?*x*y", " = 0; y(0) = 1", "", "", TERMS), "-100000*100001");
    accept(repeated("y' + y = 0; 1 = 0", " + y(1/?)", "", "", "", TERMS), "1");
    accept(repeated("", "let a! = a? + x\n", "let a100000 = 1; a0", "", "", TERMS), "200001");
    accept(repeated("let a0 = y;", "let a? = a! + a!;", "y' + a999 = 0; y(0) = 1", "", "", 999),
           "2^999");
    accept(repeated("x;", "candidate f span [!/1e5, ?/1e5] = ?;", "", "", "", TERMS), "2");

    char * text = repeated("x; candidate f = chebyshev(", "0.?, ", ")", "", "", COEFFICIENTS);

    problem_init_str(p, text);
    CHECK(p->candidates->pieces->length == COEFFICIENTS);
    CHECK(has_value(p->candidates->pieces->coeffs + 987653, 0, "0.987654"));
    chebarb_problem_clear(p);
    flint_free(text);
}

static void
check_counts(void)
{
    const slong orders = ARB_LODE_ORDER_LIMIT;

    accept(repeated("", "u?' = 0; u?(0) = 1;", "", "", "", orders), "1");
    refuse(repeated("", "u?' = 0; u?(0) = 1;", "", "", "", orders + 1), "more unknowns");
    refuse(repeated("", "u?'' = 0;", "", "", "", orders), "orders add up");
    refuse(repeated("y", "'", " = 0", "", "", TERMS), "more primes");
    refuse(repeated("y' = 0;", "y(0) = ?;", "", "", "", TERMS), "more conditions");
    accept(repeated("let ", "a", " = 3; ", "a", "", CHEBARB_NAME_LIMIT), "3");
    refuse(repeated("", "a", "", "", "", CHEBARB_NAME_LIMIT + 1), "name is longer");
    refuse(repeated("", "-+-+-+-+-+-+-+-+", "x", "", "", CHEBARB_TOKEN_LIMIT / 16), "more numbers");
}

static void
check_expansion(void)
{
    refuse(repeated("let p0(x) = x;", "let p?(x) = p!(x + 1) - p!(1);", "x", "", "", 99), "expand");
    refuse(repeated("y' = y; let s0 = 0;", "let s? = 2*s! + y(1/?);", "s9999 = 1", "", "", 9999),
           "expand");
    refuse(repeated("(exp(exp(x)*sin(x)))", "'", "", "", "", ARB_LODE_ORDER_LIMIT), "expand");
    refuse(repeated("let c = 1e200000; x; candidate f = chebyshev(", "c + ?,", ")", "", "", TERMS),
           "expand");
}

static void
check_files(void)
{
    char * zeros = calloc(CHEBARB_TEXT_LIMIT + 1, 1);
    chebarb_problem_t p;
    chebarb_reason_t why;

    problem_init_str(p, "x; x in [0, 1]");
    CHECK(zeros != NULL);
    CHECK(chebarb_problem_read(p, why, zeros, CHEBARB_TEXT_LIMIT + 1, NULL, 0) == CHEBARB_INVALID);
    CHECK(strstr(why->message, "longer than the limit") != NULL);
    for (slong i = 0; i <= CHEBARB_TABLE_LIMIT; i++)
        strncat(zeros + 2 * i, "0\n", 3);
    CHECK(chebarb_problem_read_candidates(p, why, zeros, strlen(zeros)) == CHEBARB_INVALID);
    CHECK(strstr(why->message, "more cells") != NULL);
    free(zeros);
    chebarb_problem_clear(p);
}

/* Much of the time goes to fresh pages, so freed memory is kept for the next text. */
static void
keep_freed_memory(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
#endif
}

TEST(read_limits)
{
    pthread_attr_t attributes;
    pthread_t thread;

    test_cap_resources(1500, 120);
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, THREAD_STACK));
    CHECK(!pthread_create(&thread, &attributes, check_nesting, NULL));
    CHECK(!pthread_join(thread, NULL) && !pthread_attr_destroy(&attributes));
    check_files();
    keep_freed_memory();
    check_counts();
    check_sizes();
    check_expansion();
}
