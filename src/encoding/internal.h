/* Bytes as people save them, turned into ASCII: the one place that knows about encodings. */

#ifndef CHEBARB_ENCODING_INTERNAL_H
#define CHEBARB_ENCODING_INTERNAL_H

#include <stdarg.h>
#include "base/job.h"
#include "base/text.h"
#include "chebarb/arb_expr.h"
#include "chebarb/encoding.h"

/* Besides printable ASCII, tabs and '\n', decoded text holds these marks. */
enum
{
    MARK_FOREIGN = 1, /* a character with no meaning here */
    MARK_JOINT = 2,   /* parts a Greek letter's name from its neighbour, without being a space */
    MARK_DOT = 3      /* a raised dot: a product, or a British decimal point */
};

/* Appends the bytes, decoded. */
chebarb_status chebarb_decode(chebarb_text_t text, chebarb_reason_t why, const char * bytes,
                              size_t size);

typedef struct
{
    slong line, column;
    ulong code; /* the character there, in Unicode */
} chebarb_place;

/* Where in the bytes the given offset into their decoded text came from. */
chebarb_place chebarb_decode_locate(const char * bytes, size_t size, slong offset);

/* Records that the input is bad at a place. */
void chebarb_fail_at(chebarb_reason_t why, chebarb_place place, const char * format, va_list args)
    __attribute__((format(printf, 3, 0)));

/* The line, counted from 1, in UTF-8 with one character to a column; NULL if there is none. */
char * chebarb_source_line(const char * bytes, size_t size, slong line);

char * chebarb_name_copy(const char * name, slong length);
/* Makes room for at least `needed` items. */
void * chebarb_reader_grow(void * items, slong * alloc, slong needed, size_t item_size);

/* The length of the unsigned decimal number that starts the string, or 0. */
slong chebarb_number_length(const char * chars);
/* The same for a hexadecimal number as in C, such as 0x1.8p-3. */
slong chebarb_hexadecimal_length(const char * chars);
/* Reads a number of either kind exactly. Returns 0 if its exponent is past the limit. */
int chebarb_number_read(arb_expr_t res, const char * chars, slong length);

/* The work that a large rational constant counts for, in proportion to its memory; otherwise 0. */
slong chebarb_number_cost(const arb_expr_t c);

/* The work that expanding a text may take. */
static inline slong
chebarb_work_limit(const chebarb_text_t text)
{
    return CHEBARB_EXPANSION_LIMIT + text->length / 8;
}

static inline int
is_digit(int c)
{
    return '0' <= c && c <= '9';
}

static inline int
to_lower(int c)
{
    return 'A' <= c && c <= 'Z' ? c - 'A' + 'a' : c;
}

static inline int
is_letter(int c)
{
    return 'a' <= to_lower(c) && to_lower(c) <= 'z';
}

static inline int
is_name_character(int c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

#endif
