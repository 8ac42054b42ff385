#include <stdarg.h>
#include "table/internal.h"

void
chebarb_table_init(chebarb_table * t, chebarb_reason_t why, const char * bytes, size_t size)
{
    *t = (chebarb_table){.why = why, .bytes = bytes, .size = size};
    chebarb_text_init(t->text);
}

void
chebarb_table_clear(chebarb_table * t)
{
    for (slong i = 0; i < t->length; i++)
        arb_expr_clear(t->cells[i].value);
    flint_free(t->cells);
    flint_free(chebarb_text_finish(t->text));
}

chebarb_cell *
chebarb_table_append(chebarb_table * t, slong row, slong column, slong place)
{
    if (t->length >= CHEBARB_TABLE_LIMIT || column >= CHEBARB_TABLE_LIMIT)
    {
        chebarb_table_fail(t, place, "the table has more cells than the limit of %ld",
                           (long) CHEBARB_TABLE_LIMIT);
        return NULL;
    }
    t->cells = chebarb_reader_grow(t->cells, &t->alloc, t->length + 1, sizeof *t->cells);

    chebarb_cell * cell = t->cells + t->length++;

    *cell = (chebarb_cell){.row = row, .column = column, .place = place};
    arb_expr_init(cell->value);
    t->rows = FLINT_MAX(t->rows, row + 1);
    t->columns = FLINT_MAX(t->columns, column + 1);
    return cell;
}

int
chebarb_table_fail(const chebarb_table * t, slong place, const char * format, ...)
{
    const chebarb_place nowhere = {0, 0, 0};
    va_list args;

    va_start(args, format);
    chebarb_fail_at(t->why,
                    t->text->length > 0 ? chebarb_decode_locate(t->bytes, t->size, place) : nowhere,
                    format, args);
    va_end(args);
    return 0;
}
