#include <stdarg.h>
#include <string.h>
#include "base/text.h"

void
chebarb_text_init(chebarb_text_t text)
{
    *text = (chebarb_text_struct){.chars = flint_calloc(1, 1), .alloc = 1};
}

char *
chebarb_text_finish(chebarb_text_t text)
{
    return text->chars;
}

/* Lengthens the text, and returns the start of the new part. */
static char *
extend(chebarb_text_t text, slong length)
{
    text->length += length;
    if (text->length >= text->alloc)
    {
        text->alloc = FLINT_MAX(text->length + 1, 2 * text->alloc);
        text->chars = flint_realloc(text->chars, text->alloc);
    }
    text->chars[text->length] = '\0';
    return text->chars + text->length - length;
}

void
chebarb_text_append_bytes(chebarb_text_t text, const char * bytes, slong length)
{
    memcpy(extend(text, length), bytes, length);
}

void
chebarb_text_append(chebarb_text_t text, const char * string)
{
    chebarb_text_append_bytes(text, string, (slong) strlen(string));
}

void
chebarb_text_take(chebarb_text_t text, char * string)
{
    chebarb_text_append(text, string);
    flint_free(string);
}

void
chebarb_text_printf(chebarb_text_t text, const char * format, ...)
{
    va_list args;

    va_start(args, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
    const int length = vsnprintf(NULL, 0, format, args);
    va_end(args);
    if (length <= 0)
        return;
    va_start(args, format);
    vsnprintf(extend(text, length), (size_t) length + 1, format, args);
    va_end(args);
}
