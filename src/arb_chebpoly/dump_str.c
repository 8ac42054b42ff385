#include "arb_chebpoly/format.h"
#include "arb_chebpoly/internal.h"

void
_arb_chebpoly_dump(chebarb_text_t text, const arb_chebpoly_t poly)
{
    chebarb_dump_si(text, poly->length);
    for (slong k = 0; k < poly->length; k++)
        chebarb_dump_arb(text, poly->coeffs + k);
}

char *
arb_chebpoly_dump_str(const arb_chebpoly_t poly)
{
    chebarb_text_t text;
    chebarb_text_init(text);
    chebarb_dump_header(text, FORMAT_KIND, FORMAT_VERSION);
    _arb_chebpoly_dump(text, poly);
    return chebarb_text_finish(text);
}
