#include "base/text.h"
#include "chebarb/arb_chebmodel.h"

char *
arb_chebmodel_get_str(const arb_chebmodel_t f, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_take(out, arb_chebpoly_get_str(f->poly, digits));
    chebarb_text_append(out, " ");
    chebarb_text_bound(out, f->err_sup);
    return chebarb_text_finish(out);
}

void
arb_chebmodel_fprintd(FILE * file, const arb_chebmodel_t f, slong digits)
{
    chebarb_write_and_free(file, arb_chebmodel_get_str(f, digits));
}

void
arb_chebmodel_printd(const arb_chebmodel_t f, slong digits)
{
    arb_chebmodel_fprintd(stdout, f, digits);
}
