#include "eigen/internal.h"
#include "support/printing.h"

TEST(spectrum_get_str)
{
    chebarb_spectrum_t res;

    chebarb_spectrum_init(res);
    chebarb_spectrum_append(res)->index = 7;
    chebarb_spectrum_append(res)->multiplicity = 2;
    acb_set_si(res->values[0].value, 3);
    acb_set_si_si(res->values[1].value, 1, 5);

    CHECK_PRINTS(chebarb_spectrum_get_str, chebarb_spectrum_fprintd, chebarb_spectrum_printd, res,
                 3, "7: 3\n1 + 5 i, multiplicity 2");
    CHECK(chebarb_spectrum_function(res, 0, 0, 0) == NULL);
    chebarb_spectrum_clear(res);
}
