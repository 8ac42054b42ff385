#include <stdlib.h>
#include <string.h>
#include "problem/reader.h"
#include "problem/table.h"

/* Renumbers the columns without the empty ones. */
static void
drop_empty_columns(chebarb_table * t)
{
    slong * numbers = flint_calloc(t->columns, sizeof *numbers);
    slong count = 0;

    for (slong i = 0; i < t->length; i++)
        numbers[t->cells[i].column] = 1;
    for (slong j = 0; j < t->columns; j++)
        numbers[j] = numbers[j] ? count++ : -1;
    for (slong i = 0; i < t->length; i++)
        t->cells[i].column = numbers[t->cells[i].column];
    t->columns = count;
    flint_free(numbers);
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

/* Sets the next function that the heading names, and returns what follows it; NULL at its end. */
static const char *
next_named(chebarb_candidate_struct * res, const char * s, const chebarb_problem_t problem)
{
    for (; *s != '\n' && *s != '\0'; s++)
    {
        slong length = 0;

        while (is_name_character(s[length]))
            length++;
        if (length == 0)
            continue;

        const slong i = chebarb_scope_find(problem->scope, s, length);

        s += length;
        if (i >= 0 && problem->scope->symbols[i].kind == SYMBOL_UNKNOWN)
        {
            chebarb_candidate_init(res, problem->scope->symbols[i].index, (slong) strspn(s, "'"));
            return s;
        }
        s--;
    }
    return NULL;
}

/* The functions that the heading names, if there are so many; `res` has room for them. */
static int
heading_names(chebarb_candidate_struct * res, slong count, const chebarb_table * t,
              const chebarb_problem_t problem)
{
    const char * s = t->heading;
    chebarb_candidate_t extra;

    for (slong j = 0; s != NULL && j < count; j++)
        s = next_named(res + j, s, problem);
    return s != NULL && next_named(extra, s, problem) == NULL;
}

/* Which cells hold which function's coefficients. */
typedef struct
{
    chebarb_candidate_struct * functions;
    slong count;
    int by_rows, has_index;
} layout;

static int
choose_layout(layout * l, const chebarb_table * t, const chebarb_problem_t problem)
{
    const slong n = problem->num_names, most = FLINT_MIN(t->columns, 2 * ARB_LODE_ORDER_LIMIT);

    l->functions = flint_malloc(FLINT_MAX(n, most) * sizeof *l->functions);
    l->has_index = t->columns > 1 && has_index_column(t);
    l->count = t->columns - l->has_index;
    if (t->rows > 1 && l->count <= most && heading_names(l->functions, l->count, t, problem))
        return 1;
    l->count = t->columns;
    l->has_index &= t->columns == n + 1 && t->rows != n;
    if (t->rows > 1 && l->count <= most && heading_names(l->functions, l->count, t, problem))
    {
        l->has_index = 0;
        return 1;
    }
    l->count = n;
    l->by_rows = t->columns - l->has_index != n;
    if (!heading_names(l->functions, n, t, problem))
        for (slong j = 0; j < n; j++)
            chebarb_candidate_init(l->functions + j, j, 0);
    return !l->by_rows || t->rows == n ||
           chebarb_table_fail(t, t->cells[0].place,
                              "the table has %ld row%s and %ld column%s, but the problem has %ld "
                              "function%s; give each a column, and write decimals with a point",
                              (long) t->rows, t->rows == 1 ? "" : "s", (long) t->columns,
                              t->columns == 1 ? "" : "s", (long) n, n == 1 ? "" : "s");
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
            ok = chebarb_table_fail(t, cell->place,
                                    "an empty cell comes before this one; write 0 for a "
                                    "coefficient that is zero");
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
        int is_bad = c->derivative > 0 && c->derivative > arb_lode_order(problem->ode, c->unknown);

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
    if (t->length == 0)
        return chebarb_table_fail(t, 0, "the file holds no numbers; give one coefficient a line");
    drop_empty_columns(t);
    return 1;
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

    const int ok = read_table(&t, problem->num_names) && choose_layout(&l, &t, problem) &&
                   check_heading(&l, &t, problem) && fill(&l, &t);

    chebarb_table_clear(&t);
    if (!ok)
    {
        flint_free(l.functions);
        return CHEBARB_INVALID;
    }
    qsort(l.functions, l.count, sizeof *l.functions, compare_functions);
    chebarb_problem_clear_candidates(problem);
    problem->candidates = l.functions;
    problem->num_candidates = l.count;
    return CHEBARB_SUCCESS;
}
