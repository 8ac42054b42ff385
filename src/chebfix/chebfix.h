/* The former name of this header. */

#include "chebfix/internal.h"
