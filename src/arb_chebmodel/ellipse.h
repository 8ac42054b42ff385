/* The former name of this header. */

#include "ellipse/internal.h"
