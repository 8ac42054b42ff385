#include "base/text.h"
#include "chebarb/arb_abmat.h"

char *
arb_abmat_get_str(const arb_abmat_t mat, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    for (slong i = 0; i < mat->n; i++)
    {
        chebarb_text_append(out, i > 0 ? "\n[" : "[");
        for (slong j = 0; j < mat->n; j++)
        {
            arb_srcptr entry = arb_abmat_entry(mat, i, j);

            chebarb_text_append(out, j > 0 ? ", " : "");
            if (entry != NULL)
                chebarb_text_ball(out, entry, digits);
            else
                chebarb_text_append(out, ".");
        }
        chebarb_text_append(out, "]");
    }
    return chebarb_text_finish(out);
}

void
arb_abmat_fprintd(FILE * file, const arb_abmat_t mat, slong digits)
{
    chebarb_write_and_free(file, arb_abmat_get_str(mat, digits));
}

void
arb_abmat_printd(const arb_abmat_t mat, slong digits)
{
    arb_abmat_fprintd(stdout, mat, digits);
}
