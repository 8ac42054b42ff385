#include <string.h>
#include "result/internal.h"

static char *
copy_string(const char * text)
{
    size_t size = strlen(text) + 1;

    return memcpy(flint_malloc(size), text, size);
}

void
chebarb_result_set_detail(chebarb_result_t res, const char * name, const char * json)
{
    char * value = copy_string(json);
    slong i = chebarb_result_find_detail(res, name);

    if (i == res->num_details)
    {
        res->details = flint_realloc(res->details, ++res->num_details * sizeof *res->details);
        res->details[i] = (chebarb_detail_struct){.name = copy_string(name)};
    }
    flint_free(res->details[i].value);
    res->details[i].value = value;
}

void
chebarb_result_set_detail_si(chebarb_result_t res, const char * name, slong value)
{
    char text[24];

    snprintf(text, sizeof text, "%lld", (long long) value);
    chebarb_result_set_detail(res, name, text);
}

void
chebarb_result_set_detail_matrix(chebarb_result_t res, const char * name, mag_srcptr entries,
                                 slong p)
{
    char * json = flint_malloc((p * p + p + 1) * (CHEBARB_MAG_TEXT_SIZE + 4));
    char * end = json;

    *end++ = '[';
    for (slong i = 0; i < p * p; i++)
    {
        char entry[CHEBARB_MAG_TEXT_SIZE];

        chebarb_mag_format(entry, entries + i, 1);
        end += sprintf(end, "%s%s\"%s\"%s", i > 0 ? ", " : "", i % p == 0 ? "[" : "", entry,
                       i % p == p - 1 ? "]" : "");
    }
    *end++ = ']';
    *end = '\0';
    chebarb_result_set_detail(res, name, json);
    flint_free(json);
}
