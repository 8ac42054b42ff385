/* The names in a text, and what they stand for. */

#ifndef CHEBARB_SCOPE_H
#define CHEBARB_SCOPE_H

#include "problem/system.h"

/* What an expression mentions, even if it cancels. */
enum
{
    HOLDS_FUNCTION = 1,
    HOLDS_VALUE = 2,     /* at a point, or an integral */
    HOLDS_FAR_VALUE = 4, /* at an infinite end */
    HOLDS_CONSTANT = 8
};

/* An expression in the system's variables. Zeros initialise it. */
typedef struct
{
    arb_expr_t f;
    int holds;
    slong place; /* of a side of a relation */
} chebarb_value;

static inline void
chebarb_value_set(chebarb_value * res, const chebarb_value * v)
{
    arb_expr_set(res->f, v->f);
    res->holds = v->holds;
}

typedef enum
{
    SYMBOL_FREE, /* a function of the table, a built-in constant, or nothing */
    SYMBOL_VARIABLE,
    SYMBOL_UNKNOWN,
    SYMBOL_CONSTANT, /* an unknown one */
    SYMBOL_EIGENVALUE,
    SYMBOL_LET
} chebarb_symbol_kind;

typedef struct
{
    char * name;
    chebarb_symbol_kind kind;
    int token_kind;        /* TOKEN_NAME, or a keyword's own kind */
    slong index;           /* of an unknown function or constant, or of the defining statement */
    const char * function; /* the table's function that a call means, once looked up */
    int has_prime;         /* somewhere outside the candidates */
    int is_under_prime;    /* it stands in a bracket that carries a prime */
    int has_point;         /* it is followed by a bracket that does not just hold the variable */
    int is_assigned;       /* some statement begins "name =" or "name(x) =" */
    int has_parameter;     /* defined by "let name(x) =" */
    chebarb_value value;   /* of a let */
} chebarb_symbol;

/* A hash table. Zeros initialise it. */
typedef struct chebarb_scope
{
    chebarb_symbol * symbols;
    slong length, alloc;
    slong * slots; /* a power of two of them, each 0 or a symbol's index plus 1 */
    slong num_slots;
} chebarb_scope;

void chebarb_scope_clear(chebarb_scope * scope);
/* The name's index, or -1. */
slong chebarb_scope_find(const chebarb_scope * scope, const char * name, slong length);
/* Adds a new name as a free symbol, and returns its index. */
slong chebarb_scope_add(chebarb_scope * scope, const char * name, slong length);

/* Whether two names differ only in case and in underscores. */
int chebarb_names_match(const char * name, const char * other);
/* The table's name for a function, given any usual spelling; NULL if there is none. */
const char * chebarb_function_named(const char * name);
/* The same, among the functions that a text can call although it defines their name. */
const char * chebarb_namesake_named(const char * name);
/* Whether the name has a meaning in a text that does not define it. */
int chebarb_is_built_in(const char * name);
/* Whether the name is in a list that has a space on either side of each. */
int chebarb_list_has(const char * list, const char * name);
/* What to write for the character at s; and for an unknown name, or NULL. */
const char * chebarb_advice_on_character(const char * s);
const char * chebarb_advice_on_name(const char * name, int is_called);
/* The defined name, or function, that `name` most likely misspells; NULL if none is close. */
const char * chebarb_scope_suggest(const chebarb_scope * scope, const char * name, int is_called);

#endif
