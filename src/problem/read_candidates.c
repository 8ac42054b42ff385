#include <stdlib.h>
#include <string.h>
#include "problem/reader.h"
#include "table/internal.h"

/* Which cells hold which function's coefficients. */
typedef struct
{
    chebarb_candidate_struct * functions;
    slong count;
    int by_rows, has_index;
} layout;

/* Renumbers the columns without the empty ones, and returns the first cell that had an empty
   column between it and an earlier one, or NULL. */
static const chebarb_cell *
drop_empty_columns(chebarb_table * t)
{
    slong * numbers = flint_calloc(t->columns, sizeof *numbers);
    const chebarb_cell * after_gap = NULL;
    slong count = 0;

    for (slong i = 0; i < t->length; i++)
        numbers[t->cells[i].column] = 1;
    for (slong j = 0; j < t->columns; j++)
        numbers[j] = numbers[j] ? count++ : -1;
    for (chebarb_cell * cell = t->cells; cell < t->cells + t->length; cell++)
    {
        if (after_gap == NULL && numbers[cell->column] > 0 && numbers[cell->column - 1] < 0)
            after_gap = cell;
        cell->column = numbers[cell->column];
    }
    t->columns = count;
    flint_free(numbers);
    return after_gap;
}

/* Whether the first column counts the rows, from 0 or from 1. */
static int
has_index_column(const chebarb_table * t)
{
    const slong base = !arb_expr_is_zero(t->cells[0].value);
    slong counted = 0;
    arb_expr_t index;

    arb_expr_init(index);
    for (const chebarb_cell * cell = t->cells; cell < t->cells + t->length; cell++)
        if (cell->column == 0)
        {
            arb_expr_set_si(index, base + cell->row);
            counted += arb_expr_equal(cell->value, index);
        }
    arb_expr_clear(index);
    return counted == t->rows && t->rows > 1;
}

/* Lists the unknowns, and derivatives, that the heading names. One that has an "=" is a title. */
static void
read_heading(layout * l, const char * s, const chebarb_problem_t problem)
{
    const chebarb_scope * scope = problem->scope;
    const int has_parts = chebarb_problem_has_parts(problem);

    if (s == NULL || s[strcspn(s, "=\n")] == '=')
        return;
    for (slong alloc = 0; *s != '\n' && *s != '\0';)
    {
        const int is_part = has_parts && (strncmp(s, "re(", 3) == 0 || strncmp(s, "im(", 3) == 0);
        const int is_imaginary = is_part && *s == 'i';
        slong length = 0;

        s += is_part ? 3 : 0;
        if (is_part && !is_name_character(*s))
            continue;
        while (is_name_character(s[length]))
            length++;

        const slong i = chebarb_scope_find(scope, s, length);

        s += FLINT_MAX(length, 1);
        s += is_part && *s == ')';

        const int is_function =
            problem->is_explicit || (i >= 0 && scope->symbols[i].kind == SYMBOL_UNKNOWN);

        if (!is_function || (has_parts ? !is_part : problem->is_explicit))
            continue;

        const slong index = problem->is_explicit ? 0 : scope->symbols[i].index;

        l->functions =
            chebarb_reader_grow(l->functions, &alloc, l->count + 1, sizeof *l->functions);
        chebarb_candidate_init(l->functions + l->count++,
                               has_parts ? 2 * index + is_imaginary : index,
                               (slong) strspn(s, "'"));
    }
}

/* Whether the table has a column, or else a row, for each of so many functions. */
static int
fits(layout * l, const chebarb_table * t, slong count)
{
    l->has_index = t->columns == count + 1 && t->rows != count && has_index_column(t);
    l->by_rows = t->columns - l->has_index != count;
    return !l->by_rows || t->rows == count;
}

static int
choose_layout(layout * l, const chebarb_table * t, const chebarb_problem_t problem)
{
    const slong n = problem->num_names;

    read_heading(l, t->heading, problem);

    const int is_named = l->count == 1 || (l->count > 1 && n > 1);

    if (l->count > 0 && fits(l, t, l->count))
        return 1;
    if (is_named || !fits(l, t, n))
        return chebarb_table_fail(t, t->cells[0].place,
                                  "the table has %ld row%s and %ld column%s, but the %s %ld; give "
                                  "each function a column, and write decimals with a point",
                                  (long) t->rows, t->rows == 1 ? "" : "s", (long) t->columns,
                                  t->columns == 1 ? "" : "s",
                                  is_named ? "heading names" : "problem's functions number",
                                  (long) (is_named ? l->count : n));
    l->functions = flint_realloc(l->functions, n * sizeof *l->functions);
    for (l->count = 0; l->count < n; l->count++)
        chebarb_candidate_init(l->functions + l->count, l->count, 0);
    return 1;
}

static int
refuse_hole(const chebarb_table * t, const chebarb_cell * cell)
{
    return chebarb_table_fail(t, cell->place,
                              "an empty cell comes before this one; write 0 for a coefficient that "
                              "is zero");
}

/* Gives each function its coefficients. A column may end early, but has no holes. */
static int
fill(const layout * l, const chebarb_table * t)
{
    slong * starts = flint_calloc(2 * l->count + 1, sizeof *starts);
    slong * lengths = starts + l->count + 1;
    arb_expr_struct * coeffs = flint_malloc(t->length * sizeof *coeffs); /* borrowed */
    int ok = 1;

    for (const chebarb_cell * cell = t->cells; cell < t->cells + t->length; cell++)
        starts[1 + (l->by_rows ? cell->row : cell->column - l->has_index)]++;
    starts[0] = 0;
    for (slong j = 0; j < l->count; j++)
        starts[j + 1] += starts[j];
    for (const chebarb_cell * cell = t->cells; ok && cell < t->cells + t->length; cell++)
    {
        const slong j = l->by_rows ? cell->row : cell->column - l->has_index;

        if (j >= 0 && lengths[j] != (l->by_rows ? cell->column : cell->row))
            ok = refuse_hole(t, cell);
        else if (j >= 0)
            coeffs[starts[j] + lengths[j]++] = *cell->value;
    }
    for (slong j = 0; ok && j < l->count; j++)
        chebarb_candidate_append_coeffs(l->functions + j, NULL, coeffs + starts[j], lengths[j]);
    flint_free(coeffs);
    flint_free(starts);
    return ok;
}

static int
compare_functions(const void * p, const void * q)
{
    const chebarb_candidate_struct *c = p, *d = q;

    if (c->unknown != d->unknown)
        return c->unknown < d->unknown ? -1 : 1;
    return (c->derivative > d->derivative) - (c->derivative < d->derivative);
}

static int
check_heading(const layout * l, const chebarb_table * t, const chebarb_problem_t problem)
{
    for (const chebarb_candidate_struct * c = l->functions; c < l->functions + l->count; c++)
    {
        int is_bad =
            c->derivative > 0 && c->derivative > chebarb_problem_order(problem, c->unknown);

        for (const chebarb_candidate_struct * d = l->functions; d < c; d++)
            is_bad |= compare_functions(c, d) == 0;
        if (is_bad)
            return chebarb_table_fail(t, t->heading - t->text->chars,
                                      "the heading names %s twice, or with more primes than its "
                                      "order",
                                      problem->names[c->unknown]);
    }
    return 1;
}

static int
starts_with(const chebarb_table * t, const char * magic)
{
    return t->size >= strlen(magic) && memcmp(t->bytes, magic, strlen(magic)) == 0;
}

static int
read_table(chebarb_table * t, slong unknowns)
{
    if (starts_with(t, "PK\3\4") || starts_with(t, "\xd0\xcf\x11\xe0") ||
        starts_with(t, "\x89HDF") || starts_with(t, "MATLAB 5.0 MAT-file") ||
        starts_with(t, "MATLAB 7.3 MAT-file"))
        return chebarb_table_fail(t, 0,
                                  "this is a workbook, an archive or a MAT-file; save the numbers "
                                  "as CSV, with numpy.savetxt or with writematrix");
    if (!(starts_with(t, "\x93NUMPY") ? chebarb_table_read_npy(t)
                                      : chebarb_table_read_text(t, unknowns)))
        return 0;
    return t->length > 0 ||
           chebarb_table_fail(t, 0, "the file holds no numbers; give one coefficient a line");
}

static int
arrange(layout * l, chebarb_table * t, const chebarb_problem_t problem)
{
    const chebarb_cell * after_gap = drop_empty_columns(t);

    if (!choose_layout(l, t, problem) || !check_heading(l, t, problem))
        return 0;
    if (t->after_blank > 0 && !l->by_rows && !l->has_index)
        return chebarb_table_fail(
            t, t->after_blank,
            "an empty row comes before this one, and could be a missing coefficient; delete it, or "
            "write 0 for a coefficient that is zero");
    return l->by_rows && after_gap != NULL ? refuse_hole(t, after_gap) : fill(l, t);
}

chebarb_status
chebarb_problem_read_candidates(chebarb_problem_t problem, chebarb_reason_t why, const char * bytes,
                                size_t size)
{
    layout l = {.functions = NULL};
    chebarb_table t;

    if (problem->num_names == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "read the problem before its candidates");
    chebarb_table_init(&t, why, bytes, size);

    const int ok = read_table(&t, problem->num_names) && arrange(&l, &t, problem);

    chebarb_table_clear(&t);
    if (!ok)
    {
        flint_free(l.functions);
        return CHEBARB_INVALID;
    }
    if (l.count > 1)
        qsort(l.functions, l.count, sizeof *l.functions, compare_functions);
    chebarb_problem_clear_candidates(problem);
    problem->candidates = l.functions;
    problem->num_candidates = l.count;
    return CHEBARB_SUCCESS;
}
