/* Tables of numbers, as other programs save them. */

#ifndef CHEBARB_TABLE_INTERNAL_H
#define CHEBARB_TABLE_INTERNAL_H

#include "encoding/internal.h"

typedef struct
{
    slong row, column; /* rows without numbers are not counted */
    slong place;       /* in the decoded text */
    arb_expr_t value;
} chebarb_cell;

typedef struct
{
    chebarb_reason_struct * why;
    const char * bytes;
    size_t size;
    chebarb_text_t text;  /* empty for a binary file */
    const char * heading; /* in the text: the last line of words before the numbers, or NULL */
    chebarb_cell * cells; /* those that are not empty, row by row */
    slong after_blank; /* the place of the first row with an empty line between it and the last, or
                          0 */
    slong length, alloc, rows, columns;
} chebarb_table;

void chebarb_table_init(chebarb_table * t, chebarb_reason_t why, const char * bytes, size_t size);
void chebarb_table_clear(chebarb_table * t);
/* Adds a cell that holds 0 and returns it, or fails and returns NULL. */
chebarb_cell * chebarb_table_append(chebarb_table * t, slong row, slong column, slong place);
/* Records a failure at a place in the text, if there is a text, and returns 0. */
int chebarb_table_fail(const chebarb_table * t, slong place, const char * format, ...)
    __attribute__((format(printf, 3, 4)));

/* Each fills in the table, and returns 0 on failure. `unknowns` is how many columns to expect. */
int chebarb_table_read_text(chebarb_table * t, slong unknowns);
int chebarb_table_read_npy(chebarb_table * t);

/* How a .npy file stores its array; a missing dimension is 1. */
typedef struct
{
    int width, big_endian, by_columns;
    ulong shape[2];
} chebarb_npy_layout;

/* Returns NULL, or what is wrong, as the rest of a sentence about the file. */
const char * chebarb_npy_read_header(chebarb_npy_layout * res, const char * bytes, size_t size);

#endif
