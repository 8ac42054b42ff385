#include "arb_chebmodel/format.h"
#include "arb_chebmodel/internal.h"

void
_arb_chebmodel_dump(chebarb_text_t text, const arb_chebmodel_t f)
{
    _arb_chebpoly_dump(text, f->poly);
    chebarb_dump_mag(text, f->err_sup);
    chebarb_dump_mag(text, f->err_l1);
}

char *
arb_chebmodel_dump_str(const arb_chebmodel_t f)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_dump_header(text, FORMAT_KIND, FORMAT_VERSION);
    _arb_chebmodel_dump(text, f);
    return chebarb_text_finish(text);
}
