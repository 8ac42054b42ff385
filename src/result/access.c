#include <string.h>
#include "result/internal.h"

const chebarb_function_struct *
chebarb_result_function(const chebarb_result_t res, slong unknown, slong derivative)
{
    for (slong i = 0; i < res->length; i++)
        if (res->functions[i].unknown == unknown && res->functions[i].derivative == derivative)
            return res->functions + i;
    return NULL;
}

slong
chebarb_result_find_detail(const chebarb_result_t res, const char * name)
{
    slong i = 0;

    while (i < res->num_details && strcmp(res->details[i].name, name) != 0)
        i++;
    return i;
}

const char *
chebarb_result_detail(const chebarb_result_t res, const char * name)
{
    slong i = chebarb_result_find_detail(res, name);

    return i < res->num_details ? res->details[i].value : NULL;
}
