#include "base/text.h"
#include "chebarb/result.h"

char *
chebarb_result_get_str(const chebarb_result_t res, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        chebarb_text_printf(out, "%sunknown %ld, derivative %ld: error ",
                            out->length > 0 ? "\n" : "", (long) f->unknown, (long) f->derivative);
        chebarb_text_bound(out, f->bound);
        if (f->missed != CHEBARB_GOAL_MET)
            chebarb_text_printf(out, "; %s", f->shortfall->message);
        chebarb_text_append(out, "\n");
        chebarb_text_take(out, arb_chebfun_get_str(f->fun, digits));
    }
    for (slong i = 0; i < res->num_constants; i++)
    {
        chebarb_text_printf(out, "\nconstant %ld: ", (long) i);
        chebarb_text_take(out, arb_get_str(res->constants + i, FLINT_MAX(digits, 1), 0));
    }
    return chebarb_text_finish(out);
}

void
chebarb_result_fprintd(FILE * file, const chebarb_result_t res, slong digits)
{
    chebarb_write_and_free(file, chebarb_result_get_str(res, digits));
}

void
chebarb_result_printd(const chebarb_result_t res, slong digits)
{
    chebarb_result_fprintd(stdout, res, digits);
}
