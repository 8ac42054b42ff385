/* Limits on the texts and tables that are read; doc/language.rst says what each counts. */

#ifndef CHEBARB_ENCODING_H
#define CHEBARB_ENCODING_H

#include "chebarb/base.h"

#define CHEBARB_TEXT_LIMIT (WORD(1) << 29)
#define CHEBARB_TOKEN_LIMIT (WORD(1) << 24)
#define CHEBARB_TABLE_LIMIT (WORD(1) << 22)
#define CHEBARB_EXPANSION_LIMIT (WORD(1) << 22)
#define CHEBARB_EXPONENT_LIMIT WORD(2000000000)
#define CHEBARB_NESTING_LIMIT 1000
#define CHEBARB_NAME_LIMIT 100

#endif
