#include "base/text.h"
#include "chebarb/eigen.h"

char *
chebarb_spectrum_get_str(const chebarb_spectrum_t res, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    for (slong i = 0; i < res->length; i++)
    {
        const chebarb_eigenvalue_struct * e = res->values + i;

        chebarb_text_append(out, i > 0 ? "\n" : "");
        if (e->index != CHEBARB_NO_INDEX)
            chebarb_text_printf(out, "%ld: ", (long) e->index);
        chebarb_text_ball(out, acb_realref(e->value), digits);
        if (!acb_is_real(e->value))
        {
            chebarb_text_append(out, " + ");
            chebarb_text_ball(out, acb_imagref(e->value), digits);
            chebarb_text_append(out, " i");
        }
        if (e->multiplicity != 1)
            chebarb_text_printf(out, ", multiplicity %ld", (long) e->multiplicity);
    }
    return chebarb_text_finish(out);
}

void
chebarb_spectrum_fprintd(FILE * file, const chebarb_spectrum_t res, slong digits)
{
    chebarb_write_and_free(file, chebarb_spectrum_get_str(res, digits));
}

void
chebarb_spectrum_printd(const chebarb_spectrum_t res, slong digits)
{
    chebarb_spectrum_fprintd(stdout, res, digits);
}
