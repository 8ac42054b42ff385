/* The former name of this header. */

#include "arb_chebmodel/internal.h"
