#include <stdlib.h>
#include <string.h>
#include "minimax/internal.h"

#define ANY CHEBARB_MINIMAX_UNLIMITED

/* Rounding to nearest gains a bit from each low word's sign: every number of 107 bits is a sum of
   two doubles. Such sums stop a binade early, where the high word could round up and overflow. */
static const struct
{
    const char * name;
    chebarb_minimax_format_struct format;
} named[] = {{"half", {11, -24, 16}},
             {"bfloat16", {8, -133, 128}},
             {"single", {24, -149, 128}},
             {"float", {24, -149, 128}},
             {"double", {53, -1074, 1024}},
             {"extended", {64, -16445, 16384}},
             {"quad", {113, -16494, 16384}},
             {"binary16", {11, -24, 16}},
             {"binary32", {24, -149, 128}},
             {"binary64", {53, -1074, 1024}},
             {"binary128", {113, -16494, 16384}},
             {"double-double", {MINIMAX_TWO_DOUBLES, -1074, 1023}},
             {"triple-double", {MINIMAX_THREE_DOUBLES, -1074, 1023}}};

/* Reads a count, and returns the rest of the text, or NULL. */
static const char *
read_count(slong * res, const char * text)
{
    char * end;

    if (*text < '0' || *text > '9')
        return NULL;
    *res = strtol(text, &end, 10);
    return *res <= MINIMAX_MAX_EXP ? end : NULL;
}

static int
read_fixed(chebarb_minimax_format_t res, const char * text)
{
    slong fraction = 0, word = 0;

    text = read_count(&fraction, text);
    if (text != NULL && *text == ':' && (text = read_count(&word, text + 1)) != NULL && word < 2)
        return 0;
    if (text == NULL || *text != '\0')
        return 0;
    *res = (chebarb_minimax_format_struct){0, -fraction, word > 0 ? word - 1 - fraction : ANY};
    return 1;
}

chebarb_status
chebarb_minimax_format_set_str(chebarb_minimax_format_t res, chebarb_reason_t why,
                               const char * name)
{
    static const char fixed[] = "fixed:";
    slong bits = 0;
    const char * rest = read_count(&bits, name);

    for (size_t i = 0; i < sizeof named / sizeof *named; i++)
        if (strcmp(name, named[i].name) == 0)
        {
            *res = named[i].format;
            return CHEBARB_SUCCESS;
        }
    if (rest != NULL && *rest == '\0' && bits > 0)
    {
        *res = (chebarb_minimax_format_struct){bits, -ANY, ANY};
        return CHEBARB_SUCCESS;
    }
    if (strncmp(name, fixed, strlen(fixed)) == 0 && read_fixed(res, name + strlen(fixed)))
        return CHEBARB_SUCCESS;
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                        "'%.40s' is no format; choose half, bfloat16, single, double, extended, "
                        "quad, double-double, triple-double, a number of bits up to %ld, or "
                        "fixed:F[:W] for F fraction bits in a signed word of W",
                        name, (long) MINIMAX_MAX_EXP);
}
