/* The target of `make fuzz`. Besides crashes and leaks it looks for a refusal without a cause or a
   place, and for input that changes when it is written and read again. */

#include <stdlib.h>
#include <string.h>
#include "chebarb.h"
#include "fuzz/target.h"
#include "encoding/internal.h"

#define REQUIRE(condition) require(condition, #condition)

static void
require(int holds, const char * condition)
{
    if (holds)
        return;
    fprintf(stderr, "violated: %s\n", condition);
    abort();
}

static int
succeeded(chebarb_status status, const chebarb_reason_t why)
{
    REQUIRE(status == CHEBARB_SUCCESS || (status == CHEBARB_INVALID && why->message[0] != '\0'));
    return status == CHEBARB_SUCCESS;
}

static void
read_problem(const char * bytes, size_t size)
{
    chebarb_problem_t p, q;
    chebarb_reason_t why;

    chebarb_problem_init(p);
    chebarb_problem_init(q);
    if (succeeded(chebarb_problem_read(p, why, bytes, size, NULL, 0), why))
    {
        REQUIRE(p->kind != CHEBARB_PROBLEM_LINEAR ||
                arb_lode_verify(why, p->ode) == CHEBARB_SUCCESS);
        REQUIRE(chebarb_problem_set_str(q, why, p->text) == CHEBARB_SUCCESS);
        REQUIRE(strcmp(p->text, q->text) == 0 && p->ode->num_terms == q->ode->num_terms);
    }
    else
    {
        char * line = chebarb_source_line(bytes, size, why->line);

        REQUIRE(line != NULL && 1 <= why->column && why->column <= (slong) strlen(line) + 1);
        flint_free(line);
    }
    chebarb_problem_clear(p);
    chebarb_problem_clear(q);
}

/* As a setting, a constant and a table, for a problem of one or two unknowns. */
static void
read_parts(const char * problem, const char * text, const char * bytes, size_t size)
{
    chebarb_problem_t p;
    chebarb_reason_t why;
    arb_expr_t c;

    chebarb_problem_init(p);
    arb_expr_init(c);
    if (!succeeded(chebarb_problem_read(p, why, problem, strlen(problem), &text, 1), why))
        REQUIRE(chebarb_problem_set_str(p, why, problem) == CHEBARB_SUCCESS);
    if (succeeded(chebarb_problem_read_constant(c, why, p, text), why))
        REQUIRE(arb_expr_is_constant(c));
    if (succeeded(chebarb_problem_read_candidates(p, why, bytes, size), why))
        for (slong i = 0; i < p->num_candidates; i++)
            REQUIRE(p->candidates[i].unknown < p->num_names && p->candidates[i].pieces->length > 0);
    arb_expr_clear(c);
    chebarb_problem_clear(p);
}

/* Defines load_TYPE, which loads a text and, if that succeeds, its dump too. */
#define DEFINE_LOADER(type)                                                                        \
    static void load_##type(const char * text)                                                     \
    {                                                                                              \
        chebarb_reason_t why;                                                                      \
        type##_t f;                                                                                \
                                                                                                   \
        type##_init(f);                                                                            \
        if (succeeded(type##_load_str(f, why, text), why))                                         \
        {                                                                                          \
            char * first = type##_dump_str(f);                                                     \
                                                                                                   \
            REQUIRE(type##_load_str(f, why, first) == CHEBARB_SUCCESS);                            \
                                                                                                   \
            char * second = type##_dump_str(f);                                                    \
                                                                                                   \
            REQUIRE(strcmp(first, second) == 0);                                                   \
            flint_free(first);                                                                     \
            flint_free(second);                                                                    \
        }                                                                                          \
        type##_clear(f);                                                                           \
    }

DEFINE_LOADER(arb_chebpoly)
DEFINE_LOADER(arb_chebmodel)
DEFINE_LOADER(arb_chebfun)

int
LLVMFuzzerTestOneInput(const uint8_t * data, size_t size)
{
    const char * bytes = (const char *) data;
    char * text = flint_calloc(size + 1, 1);

    if (size > 0)
        memcpy(text, bytes, size);
    read_problem(bytes, size);
    read_parts("let a = 2; let p(x) = a*x; p; x in [0, 1]", text, bytes, size);
    read_parts("let a = 2; u' = a*v; v' = u; u(0) = v(1) = 1; x in [0, 1]", text, bytes, size);
    load_arb_chebpoly(text);
    load_arb_chebmodel(text);
    load_arb_chebfun(text);
    flint_free(text);
    return 0;
}
