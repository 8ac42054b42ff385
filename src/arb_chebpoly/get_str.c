#include "base/text.h"
#include "chebarb/arb_chebpoly.h"

char *
arb_chebpoly_get_str(const arb_chebpoly_t poly, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    for (slong k = 0; k < poly->length; k++)
        if (!arb_is_zero(poly->coeffs + k))
        {
            chebarb_text_append(out, out->length > 0 ? " + " : "");
            chebarb_text_ball(out, poly->coeffs + k, digits);
            chebarb_text_printf(out, "*T%ld", (long) k);
        }
    chebarb_text_append(out, out->length > 0 ? "" : "0");
    return chebarb_text_finish(out);
}

void
arb_chebpoly_fprintd(FILE * file, const arb_chebpoly_t poly, slong digits)
{
    chebarb_write_and_free(file, arb_chebpoly_get_str(poly, digits));
}

void
arb_chebpoly_printd(const arb_chebpoly_t poly, slong digits)
{
    arb_chebpoly_fprintd(stdout, poly, digits);
}
