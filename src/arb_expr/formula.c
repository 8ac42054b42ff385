/* Formulas in the table's rows, such as "(bessel_j(a - 1, x) - bessel_j(a + 1, x))/2". They hold
   natural numbers, pi, + - * / ^, a leading minus, brackets and calls. No user's text comes here,
   so nothing is checked; the tests read every formula. */

#include <stdlib.h>
#include "arb_expr/internal.h"

#define MAX_NAME_LENGTH 31

typedef struct
{
    const char * at;
    const arb_expr_struct * args;
    int count;
    const char * fault;
} cursor;

/* Passes the character if it comes next. */
static int
takes(cursor * c, char wanted)
{
    c->at += strspn(c->at, " ");
    if (*c->at != wanted)
        return 0;
    c->at++;
    return 1;
}

static void read_sum(arb_expr_t res, cursor * c);

static const expr_function *
row_named(const char * name)
{
    for (const expr_function * fn = arb_expr_private_table; fn->name != NULL; fn++)
        if (strcmp(name, fn->name) == 0)
            return fn;
    return strcmp(name, arb_expr_delta.name) == 0 ? &arb_expr_delta : arb_expr_function_find(name);
}

static void
read_call(arb_expr_t res, cursor * c, const char * name)
{
    arb_expr_struct args[EXPR_MAX_ARGS] = {{NULL}};
    int count = 0;

    do
        read_sum(args + count++, c);
    while (count < EXPR_MAX_ARGS && takes(c, ','));
    takes(c, ')');

    const char * fault = arb_expr_call_row(res, row_named(name), args);

    if (fault != NULL)
    {
        c->fault = fault;
        arb_expr_set_undefined(res);
    }
    while (count > 0)
        arb_expr_clear(args + --count);
}

static void
read_operand(arb_expr_t res, cursor * c)
{
    char word[MAX_NAME_LENGTH + 1] = "";

    if (takes(c, '('))
    {
        read_sum(res, c);
        takes(c, ')');
        return;
    }

    const size_t length = strspn(c->at, "abcdefghijklmnopqrstuvwxyz_0123456789");

    memcpy(word, c->at, FLINT_MIN(length, MAX_NAME_LENGTH));
    c->at += length;
    if (word[0] <= '9')
        arb_expr_set_si(res, strtol(word, NULL, 10));
    else if (takes(c, '('))
        read_call(res, c, word);
    else if (strcmp(word, "pi") == 0)
        arb_expr_set_pi(res);
    else
        arb_expr_set(res, c->args + (word[0] == 'x' ? c->count - 1 : word[0] - 'a'));
}

static void
read_power(arb_expr_t res, cursor * c)
{
    arb_expr_t exponent = {{NULL}};

    read_operand(res, c);
    if (!takes(c, '^'))
        return;
    read_operand(exponent, c);
    arb_expr_pow(res, res, exponent);
    arb_expr_clear(exponent);
}

static void
read_product(arb_expr_t res, cursor * c)
{
    arb_expr_t factor = {{NULL}};

    read_power(res, c);
    for (int times; (times = takes(c, '*')) || takes(c, '/');)
    {
        read_power(factor, c);
        (times ? arb_expr_mul : arb_expr_div)(res, res, factor);
    }
    arb_expr_clear(factor);
}

static void
read_sum(arb_expr_t res, cursor * c)
{
    arb_expr_t term = {{NULL}};
    int plus = !takes(c, '-');

    arb_expr_clear(res);
    do
    {
        read_product(term, c);
        (plus ? arb_expr_add : arb_expr_sub)(res, res, term);
    } while ((plus = takes(c, '+')) || takes(c, '-'));
    arb_expr_clear(term);
}

const char *
arb_expr_formula(arb_expr_t res, const char * formula, const arb_expr_struct * args, int count)
{
    cursor c = {formula, args, count, NULL};
    arb_expr_t value = {{NULL}};

    read_sum(value, &c);
    arb_expr_swap(res, value);
    arb_expr_clear(value);
    return c.fault;
}
