/* After the header come the ends and the number of pieces, then each piece's last share and model.
   The jumps follow, if there are any. */

#include "arb_chebmodel/internal.h"
#include "arb_chebfun/internal.h"

char *
arb_chebfun_dump_str(const arb_chebfun_t f)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_dump_header(text, CHEBFUN_FORMAT_KIND,
                        f->num_jumps > 0 ? CHEBFUN_FORMAT_WITH_JUMPS : CHEBFUN_FORMAT_VERSION);
    chebarb_dump_arb(text, f->a);
    chebarb_dump_arb(text, f->b);
    chebarb_dump_si(text, f->length);
    for (slong i = 0; i < f->length; i++)
    {
        chebarb_dump_fmpq(text, f->breaks + i + 1);
        _arb_chebmodel_dump(text, f->pieces + i);
    }
    if (f->num_jumps > 0)
        chebarb_dump_si(text, f->num_jumps);
    for (slong n = 0; n < f->num_jumps; n++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + n;

        chebarb_dump_fmpq(text, jump->lo);
        chebarb_dump_fmpq(text, jump->hi);
        chebarb_dump_arb(text, jump->value);
        chebarb_dump_si(text, jump->zero_before);
        chebarb_dump_si(text, jump->zero_after);
    }
    return chebarb_text_finish(text);
}
