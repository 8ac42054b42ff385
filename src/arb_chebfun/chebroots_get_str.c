#include "base/text.h"
#include "chebarb/arb_chebfun.h"

static void
put_list(chebarb_text_t out, const char * title, arb_srcptr x, slong len, slong digits)
{
    chebarb_text_printf(out, "%s: %s", title, len > 0 ? "" : "none");
    for (slong i = 0; i < len; i++)
    {
        chebarb_text_append(out, i > 0 ? ", " : "");
        chebarb_text_ball(out, x + i, digits);
    }
}

char *
arb_chebroots_get_str(const arb_chebroots_t roots, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    put_list(out, "roots", roots->roots, roots->num_roots, digits);
    if (roots->num_undecided > 0)
        put_list(out, "\nundecided", roots->undecided, roots->num_undecided, digits);
    return chebarb_text_finish(out);
}

void
arb_chebroots_fprintd(FILE * file, const arb_chebroots_t roots, slong digits)
{
    chebarb_write_and_free(file, arb_chebroots_get_str(roots, digits));
}

void
arb_chebroots_printd(const arb_chebroots_t roots, slong digits)
{
    arb_chebroots_fprintd(stdout, roots, digits);
}
