#include <stdarg.h>
#include <string.h>
#include "problem/reader.h"

/* Messages quote at most so many characters of a token. */
#define QUOTED_LENGTH 40

int
chebarb_reader_init(chebarb_reader * r, chebarb_reason_t why, const char * bytes, size_t size)
{
    *r = (chebarb_reader){.why = why, .bytes = bytes, .size = size};
    chebarb_text_init(r->text);
    r->system = flint_malloc(sizeof *r->system);
    chebarb_system_init(r->system);
    return chebarb_decode(r->text, why, bytes, size) == CHEBARB_SUCCESS;
}

void
chebarb_reader_clear(chebarb_reader * r)
{
    while (r->height > 0)
        chebarb_reader_pop(NULL, r);
    if (r->problem == NULL)
    {
        chebarb_system_clear(r->system);
        flint_free(r->system);
    }
    flint_free(r->stack);
    chebarb_scope_clear(&r->scope);
    flint_free(r->statements);
    flint_free(r->tokens);
    flint_free(chebarb_text_finish(r->text));
}

/* The setting that holds the offset, which becomes relative to it; NULL for the text proper. */
static const char *
setting_at(const chebarb_reader * r, slong * offset)
{
    const char * start = r->text->chars;
    slong index = -1;

    for (slong length; (length = (slong) strlen(start)) < *offset; index++)
    {
        start += length + 1;
        *offset -= length + 1;
    }
    return index < 0 ? NULL : r->settings[index];
}

chebarb_place
chebarb_reader_locate(const chebarb_reader * r, slong offset)
{
    const char * setting = setting_at(r, &offset);

    if (setting != NULL)
        return chebarb_decode_locate(setting, strlen(setting), offset);
    return chebarb_decode_locate(r->bytes, r->size, offset);
}

int
chebarb_reader_fail(const chebarb_reader * r, slong offset, const char * format, ...)
{
    slong relative = offset;
    const char * setting = setting_at(r, &relative);
    va_list args;

    va_start(args, format);
    chebarb_fail_at(r->why, chebarb_reader_locate(r, offset), format, args);
    va_end(args);
    if (setting != NULL && r->why != NULL)
        chebarb_fail(r->why, CHEBARB_CAUSE_INPUT, "in the setting \"%s\": %s",
                     strlen(setting) <= QUOTED_LENGTH ? setting : "...", r->why->message);
    return 0;
}

int
chebarb_reader_place_failure(const chebarb_reader * r, slong offset)
{
    return chebarb_reader_fail(r, offset, "%s", r->why != NULL ? r->why->message : "");
}

int
chebarb_reader_is_decimal_comma(const chebarb_reader * r, const chebarb_token * token)
{
    const char * s = r->text->chars + token->start;

    return token->kind == ',' && token > r->tokens && token[-1].kind == TOKEN_NUMBER &&
           is_digit(s[-1]) && is_digit(s[1]);
}

int
chebarb_reader_unexpected(const chebarb_reader * r, const char * wanted)
{
    const chebarb_token * token = r->at;

    if (chebarb_reader_is_decimal_comma(r, token))
        return chebarb_reader_fail(r, token->start,
                                   "this looks like a decimal comma; write numbers with a point, "
                                   "as in 0.5, and without separators of thousands");
    if (token->kind == TOKEN_PLUS_MINUS)
        return chebarb_reader_fail(r, token->start,
                                   "+/- needs brackets; write uncertain data as [1 +/- 0.01]");
    if (token->kind == '[' && token > r->tokens && token[-1].kind == TOKEN_NAME)
        return chebarb_reader_fail(r, token->start,
                                   "expected %s, but found \"[\"; arguments go in round brackets, "
                                   "and uncertain data need * before them",
                                   wanted);
    if (token->kind == TOKEN_PRIMES)
        return chebarb_reader_fail(r, token->start, "expected %s, but found a prime", wanted);
    if (token->kind == TOKEN_END)
        return chebarb_reader_fail(r, token->start, "expected %s, but the statement ends", wanted);
    return chebarb_reader_fail(r, token->start, "expected %s, but found \"%.*s\"", wanted,
                               FLINT_MIN(token->length, QUOTED_LENGTH),
                               r->text->chars + token->start);
}

int
chebarb_reader_expect(chebarb_reader * r, int kind, const char * wanted)
{
    if (r->at->kind != kind)
        return chebarb_reader_unexpected(r, wanted);
    r->at++;
    return 1;
}

void
chebarb_reader_write(chebarb_text_t res, const chebarb_reader * r, const chebarb_token * first,
                     const chebarb_token * end)
{
    for (const chebarb_token * token = first; token < end; token++)
    {
        const int parts_words =
            token > first && token->gap == GAP_JOINT && token[-1].kind <= TOKEN_CHEBYSHEV;

        if (parts_words || (token > first && token->gap >= GAP_SPACE))
            chebarb_text_append_bytes(res, " ", 1);
        if (token->length == 0 && token->kind == '*')
            chebarb_text_append_bytes(res, "*", 1);
        chebarb_text_append_bytes(res, r->text->chars + token->start, token->length);
        for (int i = 0; i < token->primes; i++)
            chebarb_text_append_bytes(res, "'", 1);
    }
}
