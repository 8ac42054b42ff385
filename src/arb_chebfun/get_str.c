#include "base/text.h"
#include "chebarb/arb_chebfun.h"

char *
arb_chebfun_get_str(const arb_chebfun_t f, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_append(out, "from ");
    chebarb_text_ball(out, f->a, digits);
    chebarb_text_append(out, " to ");
    chebarb_text_ball(out, f->b, digits);
    for (slong i = 0; i < f->length; i++)
    {
        chebarb_text_append(out, "\nshares ");
        chebarb_text_take(out, fmpq_get_str(NULL, 10, f->breaks + i));
        chebarb_text_append(out, " to ");
        chebarb_text_take(out, fmpq_get_str(NULL, 10, f->breaks + i + 1));
        chebarb_text_append(out, ": ");
        chebarb_text_take(out, arb_chebmodel_get_str(f->pieces + i, digits));
    }
    for (slong n = 0; n < f->num_jumps; n++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + n;

        if (fmpq_equal(jump->lo, jump->hi))
        {
            chebarb_text_append(out, "\njump at share ");
            chebarb_text_take(out, fmpq_get_str(NULL, 10, jump->lo));
            chebarb_text_append(out, ": ");
            chebarb_text_ball(out, jump->value, digits);
        }
    }
    return chebarb_text_finish(out);
}

void
arb_chebfun_fprintd(FILE * file, const arb_chebfun_t f, slong digits)
{
    chebarb_write_and_free(file, arb_chebfun_get_str(f, digits));
}

void
arb_chebfun_printd(const arb_chebfun_t f, slong digits)
{
    arb_chebfun_fprintd(stdout, f, digits);
}
