/* The former name of this header. */

#include "arb_chebpoly/internal.h"
