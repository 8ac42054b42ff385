/* Finding the name that a misspelt word was meant to be. */

#ifndef CHEBARB_SUGGEST_H
#define CHEBARB_SUGGEST_H

#include "base/compat.h"

/* The fewest insertions, deletions, replacements and swaps of neighbours that turn the word's len
   bytes into the name, whatever their case; WORD_MAX if either is longer than a name would be. */
slong chebarb_edit_distance(const char * word, size_t len, const char * name);

/* The largest distance at which a name is worth suggesting for a word of len bytes. */
slong chebarb_suggest_limit(size_t len);

#endif
