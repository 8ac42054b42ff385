/* Hides the differences between FLINT 2.9 with Arb and FLINT 3. The tree uses FLINT 3.2's names. */

#ifndef CHEBARB_COMPAT_H
#define CHEBARB_COMPAT_H

#include "chebarb/base.h"
#include <flint/ulong_extras.h>
#include <flint/fmpz_vec.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpq_vec.h>

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#define flint_rand_set_seed flint_randseed
#endif

#endif
