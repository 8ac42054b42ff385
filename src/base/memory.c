#include "base/compat.h"

void
chebarb_options_init(chebarb_options_t opt)
{
    *opt = (chebarb_options_struct){
        .degree = -1, .max_degree = 1000000, .max_prec = 100000, .max_pieces = 100000};
    mag_init(opt->tol);
}

void
chebarb_options_clear(chebarb_options_t opt)
{
    mag_clear(opt->tol);
}
