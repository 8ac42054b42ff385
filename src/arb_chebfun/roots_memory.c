#include "base/compat.h"
#include "chebarb/arb_chebfun.h"

void
arb_chebroots_init(arb_chebroots_t roots)
{
    *roots = (arb_chebroots_struct){.roots = NULL};
}

void
arb_chebroots_clear(arb_chebroots_t roots)
{
    _arb_vec_clear(roots->roots, roots->num_roots);
    _arb_vec_clear(roots->undecided, roots->num_undecided);
}
