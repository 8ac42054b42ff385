/* After the header come the ends and the number of pieces, then each piece's last share and model.
 */

#include "arb_chebmodel/internal.h"
#include "arb_chebfun/internal.h"

char *
arb_chebfun_dump_str(const arb_chebfun_t f)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_dump_header(text, CHEBFUN_FORMAT_KIND, CHEBFUN_FORMAT_VERSION);
    chebarb_dump_arb(text, f->a);
    chebarb_dump_arb(text, f->b);
    chebarb_dump_si(text, f->length);
    for (slong i = 0; i < f->length; i++)
    {
        chebarb_dump_fmpq(text, f->breaks + i + 1);
        _arb_chebmodel_dump(text, f->pieces + i);
    }
    return chebarb_text_finish(text);
}
