
#include "encoding/internal.h"
#include "report/words.h"

/* A long line is shown from this many characters before the place to as many after it. */
#define CONTEXT 36

static const char *
skip_characters(const char * text, slong count)
{
    for (; count > 0 && *text; count--)
        while ((*++text & 0xc0) == 0x80)
            ;
    return text;
}

static void
put_excerpt(chebarb_text_t out, const char * line, slong column)
{
    const slong before = FLINT_MAX(column - 1, 0);
    const slong skipped = before > 2 * CONTEXT - 8 ? before - CONTEXT : 0;
    const char * ellipsis = skipped > 0 ? "..." : "";

    chebarb_text_printf(out, "    %s", ellipsis);
    chebarb_text_clean(out, skip_characters(line, skipped), WORD(2) * CONTEXT);
    chebarb_text_printf(out, "\n    %*s^\n", (int) (before - skipped) + (skipped > 0 ? 3 : 0), "");
}

char *
chebarb_reason_str(const chebarb_reason_t why, const char * name, const char * bytes, size_t size)
{
    char * line = why->line > 0 && bytes ? chebarb_source_line(bytes, size, why->line) : NULL;
    chebarb_text_t out;

    chebarb_text_init(out);
    if (name != NULL)
    {
        chebarb_text_clean(out, name, WORD_MAX);
        chebarb_text_append(out, why->line > 0 ? ", " : ": ");
    }
    if (why->line > 0)
        chebarb_text_printf(out, "line %ld, column %ld: ", (long) why->line, (long) why->column);
    chebarb_text_clean(out, why->message, WORD_MAX);
    chebarb_text_append(out, "\n");
    if (line != NULL && *line != '\0')
        put_excerpt(out, line, why->column);
    flint_free(line);
    return chebarb_text_finish(out);
}
