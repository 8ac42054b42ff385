#include "base/text.h"
#include "chebarb/arb_interpmodel.h"

char *
arb_interpmodel_get_str(const arb_interpmodel_t f, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_append(out, "(");
    for (slong k = 0; k < f->coeffs->length; k++)
    {
        chebarb_text_append(out, k > 0 ? ", " : "");
        chebarb_text_ball(out, f->coeffs->coeffs + k, digits);
    }
    chebarb_text_append(out, ") ");
    chebarb_text_bound(out, f->err);
    return chebarb_text_finish(out);
}

void
arb_interpmodel_fprintd(FILE * file, const arb_interpmodel_t f, slong digits)
{
    chebarb_write_and_free(file, arb_interpmodel_get_str(f, digits));
}

void
arb_interpmodel_printd(const arb_interpmodel_t f, slong digits)
{
    arb_interpmodel_fprintd(stdout, f, digits);
}
