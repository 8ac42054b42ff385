#include <stdlib.h>
#include <string.h>
#include "problem/reader.h"

static int
is_word(const chebarb_reader * r, const chebarb_token * token, const char * word)
{
    return token->kind == TOKEN_NAME && strcmp(symbol_of(r, token)->name, word) == 0;
}

/* "certificate version N", which is judged before the rest of the text is scanned. */
static int
read_version(chebarb_reader * r, const chebarb_token * number)
{
    const char * digits = r->text->chars + number->start;

    r->at = number;
    if (number->kind != TOKEN_NUMBER || (slong) strspn(digits, "0123456789") != number->length ||
        *digits == '0')
        return chebarb_reader_unexpected(r, "the number of the format's version");
    if (strtoul(digits, NULL, 10) > CHEBARB_CERTIFICATE_VERSION)
        return chebarb_reader_fail(r, number->start,
                                   "this certificate has format version %.*s, and chebarb %s reads "
                                   "only up to version %d; check it with a newer chebarb",
                                   FLINT_MIN(number->length, 20), digits, CHEBARB_VERSION,
                                   CHEBARB_CERTIFICATE_VERSION);
    if (r->is_certificate)
        return chebarb_reader_fail(r, number->start, "the format's version is given twice");
    r->is_certificate = 1;
    r->at++;
    return chebarb_reader_expect(r, TOKEN_END, "the end of the statement");
}

int
chebarb_reader_define(chebarb_reader * r, const chebarb_token * token, chebarb_symbol_kind kind,
                      slong index)
{
    chebarb_symbol * symbol = symbol_of(r, token);

    if (token->primes > 0 && kind != SYMBOL_UNKNOWN)
        return chebarb_reader_fail(r, token->start, "a name is defined without primes");
    if (strcmp(symbol->name, "pi") == 0)
        return chebarb_reader_fail(r, token->start, "pi is built in; choose another name");
    if (symbol->kind == SYMBOL_CONSTANT)
        return chebarb_reader_fail(r, token->start, "%s is declared twice", symbol->name);
    if (symbol->kind != SYMBOL_FREE)
    {
        const slong earlier = r->tokens[r->statements[symbol->index].first].start;

        return chebarb_reader_fail(r, token->start, "%s is defined twice, first on line %ld%s",
                                   symbol->name, (long) chebarb_reader_locate(r, earlier).line,
                                   symbol->kind == SYMBOL_VARIABLE ? " as the variable" : "");
    }
    symbol->kind = kind;
    symbol->index = index;
    return 1;
}

/* "let NAME =" or "let NAME(VARIABLE) =". */
static int
read_let_head(chebarb_reader * r, const chebarb_token * first)
{
    r->at = first + 1;
    if (!chebarb_reader_expect(r, TOKEN_NAME, "a name that is not a keyword") ||
        !chebarb_reader_define(r, first + 1, SYMBOL_LET, r->num_statements))
        return 0;
    if (r->at->kind == '(')
    {
        symbol_of(r, first + 1)->has_parameter = 1;
        r->at++;
        if (!chebarb_reader_expect(r, TOKEN_NAME, "the name of a parameter") ||
            !chebarb_reader_expect(r, ')', "\")\", as a let has one parameter"))
            return 0;
    }
    return chebarb_reader_expect(r, '=', "\"=\"");
}

/* Whether the statement starts as "d(x) =" does. */
static int
is_function_head(const chebarb_token * t)
{
    return t[1].kind == '(' && t[2].kind == TOKEN_NAME && t[3].kind == ')' && t[4].kind == '=';
}

/* Files the statement whose tokens have just been scanned. */
static int
add_statement(chebarb_reader * r, slong start)
{
    const chebarb_token * first = r->tokens + start;
    chebarb_statement s = {.kind = STATEMENT_RELATION, .first = start, .end = r->num_tokens - 1};

    if (is_word(r, first, "certificate") && is_word(r, first + 1, "version"))
        return read_version(r, first + 2);
    if (first->kind == TOKEN_LET)
    {
        if (!read_let_head(r, first))
            return 0;
        s.kind = STATEMENT_LET;
        s.head_length = r->at - first;
    }
    else if (first->kind == TOKEN_CANDIDATE)
        s.kind = STATEMENT_CANDIDATE;
    else if (first->kind == TOKEN_NAME && first[1].kind == TOKEN_IN)
        s.kind = STATEMENT_INTERVAL;
    else if (first->kind == TOKEN_NAME && (first[1].kind == '=' || is_function_head(first)))
        symbol_of(r, first)->is_assigned = 1;
    s.body = s.first + s.head_length;
    r->statements = chebarb_reader_grow(r->statements, &r->statements_alloc,
                                        FLINT_MAX(r->num_statements + 1, 8), sizeof s);
    r->statements[r->num_statements++] = s;
    return 1;
}

static int
refuse_setting(const chebarb_reader * r, const chebarb_token * token)
{
    const char * name = symbol_of(r, token)->name;
    const char * near = chebarb_scope_suggest(&r->scope, name, 0);

    return chebarb_reader_fail(r, token->start, "the problem has no \"let %s\"%s%s%s", name,
                               near ? "; did you mean " : "", near ? near : "", near ? "?" : "");
}

static int
apply_setting(chebarb_reader * r, const char * setting)
{
    const slong start = r->num_tokens;

    chebarb_text_append_bytes(r->text, "", 1);
    r->scanned = r->text->length;
    if (chebarb_decode(r->text, r->why, setting, strlen(setting)) || !chebarb_reader_scan(r))
        return 0;

    const slong end = r->num_tokens - 1;

    if (!chebarb_reader_scan(r))
        return 0;

    const chebarb_token * name = r->tokens + start;

    if (name->kind != TOKEN_NAME || name->primes > 0 || name[1].kind != '=' ||
        r->num_tokens > end + 2)
        return chebarb_reader_fail(r, name->start, "expected one NAME=VALUE");
    if (symbol_of(r, name)->kind != SYMBOL_LET)
        return refuse_setting(r, name);
    r->statements[symbol_of(r, name)->index].body = start + 2;
    r->statements[symbol_of(r, name)->index].end = end;
    return 1;
}

static int
find_variable(chebarb_reader * r)
{
    if (r->num_statements == 0)
        return chebarb_reader_fail(r, 0, "the text holds no problem");
    for (slong i = 0; i < r->num_statements; i++)
    {
        const chebarb_token * first = r->tokens + r->statements[i].first;

        if (r->statements[i].kind != STATEMENT_INTERVAL)
            continue;
        if (r->variable != NULL)
            return chebarb_reader_fail(r, first->start,
                                       "a second interval; the first is on line %ld",
                                       (long) chebarb_reader_locate(r, r->variable->start).line);
        if (!chebarb_reader_define(r, first, SYMBOL_VARIABLE, i))
            return 0;
        r->variable = first;
    }
    return r->variable != NULL ||
           chebarb_reader_fail(r, r->tokens[r->statements[r->num_statements - 1].first].start,
                               "the interval is missing; add a statement such as x in [-1, 1]");
}

int
chebarb_reader_read_statements(chebarb_reader * r, const char * const * settings, slong count)
{
    for (;;)
    {
        const slong start = r->num_tokens;

        if (!chebarb_reader_scan(r))
            return 0;
        if (r->num_tokens == start + 1)
            break;
        if (!add_statement(r, start))
            return 0;
    }
    r->settings = settings;
    for (slong i = 0; i < count; i++)
        if (!apply_setting(r, settings[i]))
            return 0;
    return find_variable(r);
}
