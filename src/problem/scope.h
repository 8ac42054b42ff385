/* The names in a text, and what they stand for. */

#ifndef CHEBARB_SCOPE_H
#define CHEBARB_SCOPE_H

#include "problem/form.h"

typedef enum
{
    SYMBOL_FREE, /* a function of the table, a built-in constant, or nothing */
    SYMBOL_VARIABLE,
    SYMBOL_UNKNOWN,
    SYMBOL_LET
} chebarb_symbol_kind;

typedef struct
{
    char * name;
    chebarb_symbol_kind kind;
    int token_kind;        /* TOKEN_NAME, or a keyword's own kind */
    slong index;           /* of an unknown, or of the statement of a let */
    const char * function; /* the table's function that a call means, once looked up */
    int is_primed;         /* it carries a prime somewhere */
    int is_assigned;       /* some statement begins "name =" */
    int has_parameter;     /* defined by "let name(x) =" */
    chebarb_form value;    /* of a let */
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
/* The defined name, or function, that `name` most likely misspells; NULL if none is close. */
const char * chebarb_scope_suggest(const chebarb_scope * scope, const char * name, int is_called);

#endif
