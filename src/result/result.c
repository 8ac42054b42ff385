#include "result/driver.h"

void
chebarb_result_init(chebarb_result_t res)
{
    *res = (chebarb_result_struct){.method = CHEBARB_METHOD_DEFAULT};
}

void
chebarb_result_clear(chebarb_result_t res)
{
    for (slong i = 0; i < res->length; i++)
    {
        chebarb_function_struct * f = res->functions + i;

        arb_chebfun_clear(f->fun);
        arb_chebfun_clear(f->fine);
        arb_chebfun_clear(f->slope);
        mag_clear(f->lower);
        mag_clear(f->bound);
    }
    for (slong i = 0; i < res->num_details; i++)
    {
        flint_free(res->details[i].name);
        flint_free(res->details[i].value);
    }
    flint_free(res->functions);
    flint_free(res->details);
}

void
chebarb_result_reset(chebarb_result_t res, chebarb_method method)
{
    chebarb_result_clear(res);
    chebarb_result_init(res);
    res->method = method;
}

void
chebarb_result_append(chebarb_result_t res, slong unknown, slong derivative)
{
    res->functions = flint_realloc(res->functions, (res->length + 1) * sizeof *res->functions);

    chebarb_function_struct * f = res->functions + res->length++;

    *f = (chebarb_function_struct){.unknown = unknown, .derivative = derivative};
    arb_chebfun_init(f->fun);
    arb_chebfun_init(f->fine);
    arb_chebfun_init(f->slope);
    mag_init(f->lower);
    mag_init(f->bound);
    mag_inf(f->bound);
}

const chebarb_function_struct *
chebarb_result_function(const chebarb_result_t res, slong unknown, slong derivative)
{
    for (slong i = 0; i < res->length; i++)
        if (res->functions[i].unknown == unknown && res->functions[i].derivative == derivative)
            return res->functions + i;
    return NULL;
}
