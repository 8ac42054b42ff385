/* The reader's stages: text to tokens, tokens to statements, statements to a system, and the
   system to a problem. A function that returns int returns 0 once it has recorded why the text is
   bad. */

#ifndef CHEBARB_READER_H
#define CHEBARB_READER_H

#include <stdint.h>
#include "arb_expr_plan/internal.h"
#include "problem/scope.h"
#include "problem/terms.h"

/* An operator's or a bracket's kind is its character. */
enum
{
    TOKEN_END, /* of a statement */
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_PLUS_MINUS,
    TOKEN_LET,
    TOKEN_IN,
    TOKEN_CANDIDATE,
    TOKEN_WITHIN,
    TOKEN_INTEGRAL,
    TOKEN_CHEBYSHEV,
    TOKEN_PRIMES, /* after a bracket */
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER_EQUAL
};

/* What comes before a token. */
enum
{
    GAP_NONE,
    GAP_JOINT,
    GAP_SPACE,
    GAP_LINE
};

typedef struct
{
    int32_t start, length; /* in the decoded text, without primes */
    int32_t symbol;        /* of a name */
    uint16_t primes;
    unsigned char kind, gap;
} chebarb_token;

typedef enum
{
    STATEMENT_INTERVAL,
    STATEMENT_LET,
    STATEMENT_CANDIDATE,
    STATEMENT_DECLARATION, /* of an unknown constant or the eigenvalue */
    STATEMENT_GUESS,
    STATEMENT_RELATION /* an equation, a condition or an explicit function */
} chebarb_statement_kind;

/* The tokens from `first` to `body` are the head, as "let a =". A setting replaces a let's body. */
typedef struct
{
    chebarb_statement_kind kind;
    slong first, head_length, body, end;
} chebarb_statement;

typedef struct
{
    chebarb_reason_struct * why;
    const char * bytes;
    size_t size;
    const char * const * settings;

    chebarb_text_t text; /* the bytes decoded, then each setting, with a zero after each */
    slong scanned;       /* how much of it has become tokens */
    chebarb_token * tokens;
    slong num_tokens, tokens_alloc;
    chebarb_statement * statements;
    slong num_statements, statements_alloc;
    chebarb_scope scope;
    const chebarb_token * variable;   /* in the statement of the interval */
    const chebarb_token * eigenvalue; /* in its declaration; or NULL */
    int is_certificate;
    int may_have_missed_point; /* an equation was refused that could be a condition */
    int brackets_take_points;  /* (p*y')(0) is a value, not a product */
    int has_unit;              /* i was read as the imaginary unit */

    chebarb_problem_struct * problem; /* which then owns the system; NULL for a lone expression */
    const chebarb_problem_struct * interval; /* the problem, once its ends are read */
    chebarb_system * system;
    slong budget; /* of operations on terms */

    const chebarb_token * at; /* the next token of the expression being read */
    chebarb_value * stack;    /* its operands */
    slong height, stack_alloc;
    slong depth, work;
    const arb_expr_struct * argument; /* stands for the variable while a let is called; or NULL */
} chebarb_reader;

/* reader.c */

int chebarb_reader_init(chebarb_reader * r, chebarb_reason_t why, const char * bytes, size_t size);
void chebarb_reader_clear(chebarb_reader * r);
/* Records a failure at an offset into the text, and returns 0. */
int chebarb_reader_fail(const chebarb_reader * r, slong offset, const char * format, ...)
    __attribute__((format(printf, 3, 4)));
/* Gives the failure that r->why holds already its place, and returns 0. */
int chebarb_reader_place_failure(const chebarb_reader * r, slong offset);
chebarb_place chebarb_reader_locate(const chebarb_reader * r, slong offset);
/* Fails at the next token, which is not what was `wanted`. */
int chebarb_reader_unexpected(const chebarb_reader * r, const char * wanted);
/* Passes a token of the given kind, or fails. */
int chebarb_reader_expect(chebarb_reader * r, int kind, const char * wanted);
/* Whether the token is a comma with a digit close on either side. */
int chebarb_reader_is_decimal_comma(const chebarb_reader * r, const chebarb_token * token);
/* Appends the tokens from first up to end, in plain ASCII on one line. */
void chebarb_reader_write(chebarb_text_t res, const chebarb_reader * r, const chebarb_token * first,
                          const chebarb_token * end);

/* tokens.c: appends a statement's tokens and a TOKEN_END, which is alone at the text's end. */
int chebarb_reader_scan(chebarb_reader * r);
/* Gives a name's token its symbol and its kind. */
void chebarb_reader_intern(chebarb_reader * r, chebarb_token * token);
/* rewrite.c: rewrites the statement that starts at `first`, and sets its new end. */
int chebarb_reader_rewrite(chebarb_reader * r, slong first, slong * end);
/* statements.c: splits the text, and applies the settings. */
int chebarb_reader_read_statements(chebarb_reader * r, const char * const * settings, slong count);
/* Gives the name at the token its meaning. */
int chebarb_reader_define(chebarb_reader * r, const chebarb_token * token, chebarb_symbol_kind kind,
                          slong index);
/* declarations.c: says what each name is. */
int chebarb_reader_declare(chebarb_reader * r);
/* lets.c: gives each let its value, and reads the interval as soon as it can. */
int chebarb_reader_evaluate_lets(chebarb_reader * r);

/* lone.c: starts the reader on one expression; takes the top value if `ok`, and clears it. */
int chebarb_reader_scan_lone(chebarb_reader * r, chebarb_reason_t why, const char * text);
chebarb_status chebarb_reader_finish_lone(arb_expr_t res, chebarb_reader * r, int ok);

/* The stack of values */

/* Pushes 0. Pushing moves the stack. */
chebarb_value * chebarb_reader_push(chebarb_reader * r);
/* Pops a value, whose expression goes to res unless that is NULL. */
void chebarb_reader_pop(arb_expr_struct * res, chebarb_reader * r);
/* Counts steps of expansion, and fails past the limit. */
int chebarb_reader_spend(chebarb_reader * r, slong work);
/* Counts a pass over f. */
int chebarb_reader_spend_on(chebarb_reader * r, const arb_expr_t f, slong place);
int chebarb_reader_refuse_expansion(const chebarb_reader * r, slong place);

/* The grammar: each of these reads from r->at, and pushes one value. */

int chebarb_reader_expression(chebarb_reader * r);
/* One without unknowns; one without the variable either. `what` names it in messages. */
int chebarb_reader_known(chebarb_reader * r, const char * what);
int chebarb_reader_constant(chebarb_reader * r, const char * what);
int chebarb_reader_complex_constant(chebarb_reader * r, const char * what);
/* A known expression in brackets. */
int chebarb_reader_argument(chebarb_reader * r);
int chebarb_reader_operand(chebarb_reader * r);
int chebarb_reader_name(chebarb_reader * r);
int chebarb_reader_call(chebarb_reader * r, const char * function);
int chebarb_reader_root(chebarb_reader * r);

/* primes.c. The first two differentiate the top value by the primes of a token that was just
   passed, and read its argument if it has one. */

int chebarb_reader_apply_primes(chebarb_reader * r, const chebarb_token * token, int is_function);
int chebarb_reader_primed_operand(chebarb_reader * r, const chebarb_token * first);
/* Takes the top value, which holds unknown functions, at the point that follows. */
int chebarb_reader_take_at_point(chebarb_reader * r);
/* By the chain rule alone, which holds away from jumps. */
int chebarb_reader_differentiate(arb_expr_t f, chebarb_reader * r, slong place);
/* Fails if the point may be at a kink, where the formula for a slope gives the mean of both sides.
 */
int chebarb_reader_verify_slope(chebarb_reader * r, const arb_expr_t slope, const arb_expr_t point,
                                slong place);
/* Replaces f by its value at the point. */
void chebarb_reader_value_at(arb_expr_t f, chebarb_reader * r, const arb_expr_t point, slong place);
/* Whether f is proved to have no jump inside the problem's interval, or anywhere if that is NULL.
 */
int chebarb_has_no_jump(const arb_expr_t f, const chebarb_problem_struct * problem);

/* From relations to a system */

int chebarb_reader_read_relations(chebarb_reader * r);
/* Raises the unknowns' orders to those in the equation. */
void chebarb_reader_raise_orders(chebarb_reader * r, const chebarb_relation * equation);
/* Adds the equation of each flux in use. */
int chebarb_reader_define_fluxes(chebarb_reader * r);
/* Writes the conditions' derivatives that are above the orders in terms of the fluxes. */
int chebarb_reader_reduce_values(chebarb_reader * r);
/* Whether the relation is linear, with these terms. */
int chebarb_reader_terms(chebarb_terms * res, chebarb_reader * r,
                         const chebarb_relation * relation);
/* complex.c: each splits the problem into its parts if it is complex. */
int chebarb_reader_split_system(chebarb_problem_t problem, chebarb_reader * r);
int chebarb_reader_split_function(chebarb_problem_t problem, const chebarb_reader * r, slong place);
/* Decides the problem's kind, and fills in its linear equations if it has them. */
int chebarb_reader_lower(chebarb_problem_t problem, chebarb_reader * r);
/* Gives each derivative that has lost its factor at a singular end a probe of weight 0. */
void chebarb_restore_vanished_values(arb_lode_t ode, const chebarb_system * s);
/* Refuses a nonlinear or eigenvalue problem with such a derivative at either end. */
int chebarb_reader_verify_none_vanished(const chebarb_reader * r);

int chebarb_reader_refuse_order(const chebarb_reader * r, const chebarb_quantity * q, slong place);
int chebarb_reader_refuse_variable(const chebarb_reader * r, slong place);
int chebarb_reader_refuse_integrand(const chebarb_reader * r, slong place);

/* Passes "inf", with any sign, if a comma or a closing bracket follows; returns its sign, or 0. */
int chebarb_reader_skip_infinity(chebarb_reader * r);
/* Passes the end of the statement, after an expression. */
int chebarb_reader_end(chebarb_reader * r);
/* Passes "(x)", for the variable x, and says whether that came next. */
int chebarb_reader_skip_variable(chebarb_reader * r);
/* The table's function if this token calls one, or NULL. */
const char * chebarb_reader_called(chebarb_reader * r, const chebarb_token * token);
/* Fails at a token that calls a function whose name the text also defines. */
int chebarb_reader_refuse_namesake(const chebarb_reader * r, const chebarb_token * token);

/* Each of these fills in its part of the problem. */

int chebarb_reader_read_interval(chebarb_problem_t problem, chebarb_reader * r);
int chebarb_reader_read_equations(chebarb_problem_t problem, chebarb_reader * r);
int chebarb_reader_read_function(chebarb_problem_t problem, chebarb_reader * r);
int chebarb_reader_read_candidates(chebarb_problem_t problem, chebarb_reader * r);
int chebarb_reader_read_claims(chebarb_problem_t problem, chebarb_reader * r, slong count);
void chebarb_problem_clear_candidates(chebarb_problem_t problem);

static inline chebarb_symbol *
symbol_of(const chebarb_reader * r, const chebarb_token * token)
{
    return r->scope.symbols + token->symbol;
}

/* Whether a let's value depends on the variable, directly or through an unknown. */
static inline int
let_varies(const chebarb_symbol * symbol)
{
    return arb_expr_depends_on(symbol->value.f, VARIABLE_X) ||
           (symbol->value.holds & HOLDS_FUNCTION);
}

/* Whether the token is a name that the text gives no meaning, and that has no prime. */
static inline int
is_unused(const chebarb_reader * r, const chebarb_token * t)
{
    return t->kind == TOKEN_NAME && symbol_of(r, t)->kind == SYMBOL_FREE &&
           !symbol_of(r, t)->has_prime && !symbol_of(r, t)->is_assigned;
}

/* Whether the token is this word, which is not reserved. */
static inline int
is_free_word(const chebarb_reader * r, const chebarb_token * t, const char * word)
{
    return is_unused(r, t) && chebarb_names_match(symbol_of(r, t)->name, word);
}

static inline int
is_comparison(int kind)
{
    return kind == '<' || kind == '>' || kind == TOKEN_LESS_EQUAL || kind == TOKEN_GREATER_EQUAL;
}

/* Whether "(x)" starts at the token, for the variable x. */
static inline int
is_at_variable(const chebarb_reader * r, const chebarb_token * token)
{
    return token->kind == '(' && token[1].kind == TOKEN_NAME && token[1].primes == 0 &&
           symbol_of(r, token + 1)->kind == SYMBOL_VARIABLE && token[2].kind == ')';
}

static inline chebarb_value *
top_of(const chebarb_reader * r)
{
    return r->stack + r->height - 1;
}

#endif
