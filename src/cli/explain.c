/* The library names its options in words; the program adds their flags. */

#include <string.h>
#include "base/text.h"
#include "cli/cli.h"

static const struct
{
    const char *words, *flag;
} phrases[] = {{" tolerance", "--tol"},
               {" a fixed degree", "--degree"},
               {" wanted ratio", "--ratio"},
               {" another method", "--method"},
               {" several pieces", "--piecewise"},
               {" limit on the degree", "--max-degree"},
               {" limit on the precision", "--max-prec"},
               {" limit on the pieces", "--max-pieces"},
               {" time limit", "--max-seconds"},
               {" memory limit", "--max-memory"}};

#define NUM_PHRASES (sizeof phrases / sizeof *phrases)

char *
cli_name_flags(const char * text)
{
    const char * ends[NUM_PHRASES];
    chebarb_text_t out;

    for (size_t i = 0; i < NUM_PHRASES; i++)
    {
        const char * start = strstr(text, phrases[i].words);

        ends[i] = start != NULL ? start + strlen(phrases[i].words) : NULL;
    }
    chebarb_text_init(out);
    for (const char * next = text; *next != '\0';)
    {
        chebarb_text_append_bytes(out, next++, 1);
        for (size_t i = 0; i < NUM_PHRASES; i++)
            if (next == ends[i] && strchr(" ,;:.\n", *next) != NULL)
                chebarb_text_printf(out, " (%s)", phrases[i].flag);
    }
    return chebarb_text_finish(out);
}

chebarb_status
cli_explain(chebarb_reason_t why, chebarb_status status)
{
    if (status == CHEBARB_SUCCESS)
        return status;

    char * text = cli_name_flags(why->message);

    if (strlen(text) < sizeof why->message)
        snprintf(why->message, sizeof why->message, "%s", text);
    flint_free(text);
    return status;
}
