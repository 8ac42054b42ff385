/* A string that grows at its end. */

#ifndef CHEBARB_BASE_TEXT_H
#define CHEBARB_BASE_TEXT_H

#include "base/compat.h"

typedef struct
{
    char * chars; /* always terminated */
    slong length, alloc;
} chebarb_text_struct;

typedef chebarb_text_struct chebarb_text_t[1];

void chebarb_text_init(chebarb_text_t text);
/* Ends the text's life, and returns its string, to be freed with flint_free. */
char * chebarb_text_finish(chebarb_text_t text);

void chebarb_text_append(chebarb_text_t text, const char * string);
void chebarb_text_append_bytes(chebarb_text_t text, const char * bytes, slong length);
/* Appends a string, and frees it with flint_free. */
void chebarb_text_take(chebarb_text_t text, char * string);
void chebarb_text_printf(chebarb_text_t text, const char * format, ...)
    __attribute__((format(printf, 2, 3)));

/* Appends a ball as arb_get_str writes it, and an upper bound to three digits. */
void chebarb_text_ball(chebarb_text_t text, const arb_t x, slong digits);
void chebarb_text_bound(chebarb_text_t text, const mag_t x);

/* Writes a string, and frees it with flint_free. */
void chebarb_write_and_free(FILE * file, char * string);

#endif
