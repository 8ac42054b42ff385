/* Writing JSON. */

#include <string.h>
#include "report/decimal.h"
#include "report/section.h"

/* Writes the first len bytes as a string; no character straddles that end. */
static void
put_prefix(chebarb_text_t out, const char * text, size_t len)
{
    chebarb_text_append(out, "\"");
    for (const char * end = text + len; text < end;)
    {
        if (*text == '"' || *text == '\\')
            chebarb_text_printf(out, "\\%c", *text++);
        else if ((unsigned char) *text < ' ')
            chebarb_text_printf(out, "\\u%04x", (unsigned) *text++);
        else
            text = chebarb_text_character(out, text);
    }
    chebarb_text_append(out, "\"");
}

void
chebarb_json_string(chebarb_text_t out, const char * before, const char * text)
{
    chebarb_text_append(out, before);
    put_prefix(out, text, strlen(text));
}

void
chebarb_json_take_string(chebarb_text_t out, const char * before, char * owned)
{
    chebarb_json_string(out, before, owned);
    flint_free(owned);
}

void
chebarb_json_head(chebarb_text_t out, const char * status, const char * const * settings,
                  slong count)
{
    const char * separator = ", \"set\": {";

    chebarb_json_string(out, "{\"format\": \"chebarb-result/1\", \"status\": ", status);
    for (slong i = 0; i < count; i++)
    {
        const size_t len = strcspn(settings[i], "=");
        slong j = i + 1;

        while (j < count && strncmp(settings[i], settings[j], len + 1) != 0)
            j++;
        if (j < count) /* a later one overrides it */
            continue;
        chebarb_text_append(out, separator);
        put_prefix(out, settings[i], len);
        chebarb_json_string(out, ": ", settings[i] + len + (settings[i][len] == '='));
        separator = ", ";
    }
    chebarb_text_append(out, count > 0 ? "}" : "");
}

void
chebarb_json_take_pair(chebarb_text_t out, const char * before, char * const * ends)
{
    chebarb_text_printf(out, "%s[\"%s\", \"%s\"]", before, ends[0], ends[1]);
    flint_free(ends[0]);
    flint_free(ends[1]);
}

void
chebarb_json_enclosure(chebarb_text_t out, const char * before, const arb_t x)
{
    char * ends[2];

    chebarb_decimal_enclosure(ends, ends + 1, x, arb_radref(x));
    chebarb_json_take_pair(out, before, ends);
}

void
chebarb_json_cause(chebarb_text_t out, const char * before, chebarb_cause cause)
{
    static const char * const causes[] = {
        [CHEBARB_CAUSE_NONE] = "none",           [CHEBARB_CAUSE_INPUT] = "input",
        [CHEBARB_CAUSE_DOMAIN] = "domain",       [CHEBARB_CAUSE_SINGULAR] = "singular",
        [CHEBARB_CAUSE_UNCERTAIN] = "uncertain", [CHEBARB_CAUSE_METHOD] = "method",
        [CHEBARB_CAUSE_LIMIT] = "limit",         [CHEBARB_CAUSE_CLAIM] = "claim",
        [CHEBARB_CAUSE_CANCELLED] = "cancelled"};

    chebarb_json_string(out, before, causes[cause]);
}
