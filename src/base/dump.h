/* The exact text form of stored objects: tokens between white space. A binary number is a
   hexadecimal integer, `p` and a decimal exponent of 2, or else 0, inf, -inf or nan. */

#ifndef CHEBARB_DUMP_H
#define CHEBARB_DUMP_H

#include "base/text.h"

/* The line `chebarb KIND VERSION`. */
void chebarb_dump_header(chebarb_text_t text, const char * kind, slong version);
/* Each of these writes one line. */
void chebarb_dump_si(chebarb_text_t text, slong x);
void chebarb_dump_fmpq(chebarb_text_t text, const fmpq_t x);
void chebarb_dump_mag(chebarb_text_t text, const mag_t x);
void chebarb_dump_arb(chebarb_text_t text, const arb_t x);

/* After its first failure a loader reads nothing more, and leaves valid values in its outputs. */
typedef struct
{
    const char *start, *token, *next, *end;
    chebarb_reason_struct * why;
    chebarb_status status;
} chebarb_loader_struct;

typedef chebarb_loader_struct chebarb_loader_t[1];

/* Reads the header, which must be of this kind and of a version up to the one given, and returns
   its version. A loader owns no memory. */
slong chebarb_load_start(chebarb_loader_t in, chebarb_reason_t why, const char * text,
                         const char * kind, slong version);
/* Checks that the text has ended with a line break, and returns the status. */
chebarb_status chebarb_load_finish(chebarb_loader_t in);
/* Fails at the last token that was read, with the message "expected ...". */
void chebarb_load_fail(chebarb_loader_t in, const char * expected);

/* An integer from low to high; otherwise it fails as chebarb_load_fail does. */
slong chebarb_load_si(chebarb_loader_t in, slong low, slong high, const char * expected);
/* A count of at least `least` items, for which the rest of the text is long enough, so that it is
   safe to allocate them; 0 on failure. */
slong chebarb_load_count(chebarb_loader_t in, slong least);
void chebarb_load_fmpq(fmpq_t res, chebarb_loader_t in);
void chebarb_load_mag(mag_t res, chebarb_loader_t in);
void chebarb_load_arb(arb_t res, chebarb_loader_t in);

#endif
