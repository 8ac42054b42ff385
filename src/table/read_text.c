/* Numbers in rows, parted by spaces, tabs, commas or semicolons, under any lines of words. */

#include <stdlib.h>
#include <string.h>
#include "table/internal.h"

/* Messages quote at most so many characters of a cell. */
#define QUOTED_LENGTH 30

typedef struct
{
    chebarb_table * t;
    char delimiter;        /* ' ' for any run of spaces and tabs */
    const char * point;    /* the first cell with a decimal point, */
    const char * comma;    /* the first with a comma, */
    int comma_is_decimal;  /* and whether some comma cannot part thousands */
    const char * shortest; /* the row with the fewest cells, empty ones included */
    const char * remark;   /* the leftmost cell of words after a number */
    int has_blank; /* whether a row of empty cells has come; a bare line is one only in a single
                      column */
    int has_coefficient; /* whether some cell shows that the first row is not pandas's heading */
    slong fewest, remark_column, work;
} table_reader;

/* The end of the line, or the start of its comment. */
static char *
content_end(char * line)
{
    char * end = line + strcspn(line, "\n#");

    return line[strspn(line, " \t")] == '%' ? line : end;
}

static char *
next_line(char * line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* Whether s starts with the word, in any case, and no letter follows. */
static int
starts_with(const char * s, const char * word)
{
    for (; *word != '\0'; s++, word++)
        if (to_lower(*s) != *word)
            return 0;
    return !is_letter(*s);
}

/* Whether s starts with what a program writes in place of a number that it could not compute. */
static int
is_non_number(const char * s)
{
    static const char * const words[] = {"nan",   "inf",     "infinity", "na",      "n/a",
                                         "null",  "none",    "#n/a",     "#div/0!", "#num!",
                                         "#ref!", "#value!", "#name?",   "#null!",  "#spill!"};

    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (starts_with(s, words[i]))
            return 1;
    return 0;
}

/* Whether the line is "0,1,2" after an empty cell, as pandas heads unnamed columns. */
static int
numbers_columns(const char * s, const char * end)
{
    char next = '0';

    for (; end - s >= 2 && strchr(",;\t", s[0]) != NULL && s[1] == next; s += 2)
        next++;
    return s == end && next > '0';
}

/* Whether the line's last word has a decimal point or comma, as in "about 1.5". */
static int
ends_in_decimal(const char * line, const char * end)
{
    while (end > line && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    for (const char * s = end; s - line > 2 && s[-1] != ' ' && s[-1] != '\t'; s--)
        if ((s[-2] == '.' || s[-2] == ',') && is_digit(s[-3]) && is_digit(s[-1]))
            return 1;
    return 0;
}

/* Whether the line is "", which is how a table of one column marks a missing value. */
static int
is_missing_value(const char * line)
{
    return strncmp(line, "\"\"", 2) == 0 && (line[2] == '\n' || line[2] == '\0');
}

/* Whether the line is a title or a heading. A first row with a slip in it must not pass for one,
   as the other coefficients would shift. */
static int
is_heading(const char * line, const char * end)
{
    const char * s = line + strspn(line, " \t,;\"");
    size_t letters = 0;

    while (is_letter(s[letters]) || s[letters] == MARK_JOINT || s[letters] == MARK_FOREIGN)
        letters++;
    if (letters == 0 || is_non_number(s) || (letters == 1 && s[1] == '.'))
        return numbers_columns(line, end);
    for (; s < end; s += strcspn(s, "\t,;\n"))
    {
        s += strspn(s, " \t,;\"+-");

        const slong length = s < end ? chebarb_number_length(s) : 0;

        if (length > 0 && strchr("\t,;\"\n", s[length + strspn(s + length, " ")]) != NULL)
            return 0;
    }
    return !ends_in_decimal(line, end);
}

/* The first row of numbers, or a missing value that no heading follows, or the text's end. */
static char *
skip_headings(chebarb_table * t)
{
    char *line = t->text->chars, *missing = NULL;

    for (; *line != '\0'; line = next_line(line))
    {
        const char *s = line + strspn(line, " \t,;\""), *end = content_end(line);

        if (s < end ? !is_heading(line, end) : is_non_number(s))
            break;
        if (s < end || missing == NULL)
            missing = is_missing_value(line) ? line : NULL;
        if (s[strspn(s, "#% \t")] != '\n')
            t->heading = line;
    }
    return missing != NULL ? missing : line;
}

/* Whether each row could be one number with a decimal comma. *has_index says whether they could
   also be a count of the rows and a whole number each; a single row always could. */
static int
is_column_with_commas(int * has_index, char * line)
{
    const slong base = line[strspn(line, " \t")] == '1';
    slong rows = 0, counted = 0;

    for (; *line != '\0'; line = next_line(line))
    {
        const char *s = line + strspn(line, " \t+-"), *end = content_end(line);
        const char * comma = s + strspn(s, "0123456789");

        if (s >= end)
            continue;
        if (*comma == ',' && (!is_digit(comma[1]) || comma + 1 + strcspn(comma + 1, ",\n") < end))
            return 0;
        counted += *comma == ',' && strtol(line, NULL, 10) == base + rows;
        rows++;
    }
    *has_index = rows == 1 || counted == rows;
    return 1;
}

static int
has_two_headings(const chebarb_table * t)
{
    const char * comma = t->heading != NULL ? t->heading + strcspn(t->heading, ",\n") : "";

    return comma[0] == ',' && (is_letter(comma[1]) || comma[1] == '"');
}

static int
choose_delimiter(table_reader * r, char * first, slong unknowns)
{
    char seen[128] = {0};
    int has_index;

    for (char * line = first; *line != '\0'; line = next_line(line))
    {
        int quoted = 0;

        for (const char *s = line, *end = content_end(line); s < end; s++)
        {
            quoted ^= *s == '"';
            if (!quoted || *s == '.')
                seen[(int) *s] = 1;
        }
    }
    if (seen[';'] || seen['|'])
        r->delimiter = seen[';'] ? ';' : '|';
    else if (seen[','] && (seen['.'] || !seen['\t']))
        r->delimiter = ',';
    else
        r->delimiter = seen['\t'] && !seen[' '] ? '\t' : ' ';
    if (r->delimiter != ',' || seen['.'] || !is_column_with_commas(&has_index, first))
        return 1;
    if (unknowns > 1 && has_two_headings(r->t))
        return 1;
    r->delimiter = ';';
    return (unknowns == 1 && !has_index) ||
           chebarb_table_fail(r->t, strchr(first, ',') - r->t->text->chars,
                              "the commas could be decimal commas or part two columns; write "
                              "numbers with a point, or part columns with semicolons");
}

static int
refuse_cell(const table_reader * r, const char * s, const char * end)
{
    const int has_both = memchr(s, ',', end - s) != NULL && memchr(s, '.', end - s) != NULL;
    int length = 0;

    while (length < FLINT_MIN(end - s, QUOTED_LENGTH) && s[length] >= ' ')
        length++;
    return chebarb_table_fail(r->t, s - r->t->text->chars, "\"%.*s%s\" is not a number; %s", length,
                              s, length < end - s ? "..." : "",
                              has_both ? "save numbers without separators of thousands"
                                       : "each cell must hold one plain finite number, such as "
                                         "-1.5e-3, and a remark starts with #");
}

/* Makes a decimal comma a point, and Fortran's exponent letter an e. */
static void
respell(table_reader * r, char * s, const char * end)
{
    char * mark = s + strspn(s, "0123456789");

    if (mark < end && *mark == ',')
    {
        r->comma = r->comma != NULL ? r->comma : mark;
        r->comma_is_decimal |= *s == '0' || mark - s > 3 || mark == s || end - mark != 4 ||
                               strspn(mark + 1, "0123456789") != 3;
        *mark = '.';
    }
    else if (mark < end && *mark == '.' && r->point == NULL)
        r->point = mark;
    mark += strspn(mark, ".0123456789");
    if (mark < end && to_lower(*mark) == 'd')
        *mark = 'e';
}

/* Whether pandas could have written this number here: it heads columns with 0, 1, ..., and gives
 * every float a point or an exponent. */
static int
fits_pandas(const char * digits, const char * end, slong row, slong column)
{
    const int is_whole = (slong) strspn(digits, "0123456789") == end - digits;

    return row > 0 ? !is_whole : is_whole && strtol(digits, NULL, 10) == column;
}

static int
read_cell(table_reader * r, char * s, char * end, slong row, slong column)
{
    s += strspn(s, " \t");
    while (end > s && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    if (end - s >= 2 && *s == '"' && end[-1] == '"')
        return memchr(s + 1, '"', end - s - 2) == NULL ? read_cell(r, s + 1, end - 1, row, column)
                                                       : refuse_cell(r, s, end);
    if (s >= end)
        return 1;
    if (is_letter(*s) && !is_non_number(s) && r->delimiter != ' ' && r->t->rows > row)
    {
        if (r->remark == NULL || column < r->remark_column)
        {
            r->remark = s;
            r->remark_column = column;
        }
        return 1;
    }

    char * digits = s + (*s == '-' || *s == '+');
    chebarb_cell * cell = chebarb_table_append(r->t, row, column, s - r->t->text->chars);

    if (cell == NULL)
        return 0;
    if (memchr(s, ',', end - s) == NULL || memchr(s, '.', end - s) == NULL)
        respell(r, digits, end);
    if (digits == end || chebarb_number_length(digits) != end - digits)
        return refuse_cell(r, s, end);
    if (!chebarb_number_read(cell->value, digits, end - digits) ||
        (r->work += chebarb_number_cost(cell->value)) > chebarb_work_limit(r->t->text))
        return chebarb_table_fail(r->t, cell->place, "the exponents are past the limit");
    if (*s == '-')
        arb_expr_neg(cell->value, cell->value);
    r->has_coefficient |= !fits_pandas(row > 0 ? digits : s, end, row, column);
    return 1;
}

static char *
cell_end(char * s, const char * end, char delimiter)
{
    for (int quoted = 0; s < end; s++)
    {
        quoted ^= *s == '"';
        if (!quoted && (*s == delimiter || (delimiter == ' ' && *s == '\t')))
            break;
    }
    return s;
}

static int
read_row(table_reader * r, char * line)
{
    const char * end = content_end(line);
    const slong row = r->t->rows;
    slong column = 0;

    if (is_missing_value(line))
        return refuse_cell(r, line, line);
    if (*end == '#' && is_non_number(end))
        return refuse_cell(r, end, end + strcspn(end, " \t,;\n"));
    for (char * s = line; s <= end; s++)
    {
        if (r->delimiter == ' ' && (s += strspn(s, " \t")) >= end)
            break;

        char * stop = cell_end(s, end, r->delimiter);

        if (!read_cell(r, s, stop, row, column++))
            return 0;
        s = stop;
    }
    if (r->t->rows == row)
        r->has_blank |=
            FLINT_MAX(column, 1) >= r->fewest && *end != '#' && line[strspn(line, " \t")] != '%';
    else if (r->has_blank && r->t->after_blank == 0)
        r->t->after_blank = line - r->t->text->chars;
    if (r->t->rows > row && (r->shortest == NULL || column < r->fewest))
    {
        r->shortest = line;
        r->fewest = column;
    }
    return 1;
}

static int
check_table(const table_reader * r)
{
    const chebarb_table * t = r->t;

    if (r->remark != NULL && r->remark_column < t->columns)
        return refuse_cell(r, r->remark, r->remark + strcspn(r->remark, "\t,;|\n"));
    if (r->fewest < t->columns)
        return chebarb_table_fail(
            t, r->shortest - t->text->chars,
            "this row has %ld cell%s, and another has %ld; fill short columns "
            "with zeros, and write numbers with a point and no separators",
            (long) r->fewest, r->fewest == 1 ? "" : "s", (long) t->columns);
    if (r->comma != NULL && (r->point != NULL || !r->comma_is_decimal))
        return chebarb_table_fail(t, r->comma - t->text->chars,
                                  "this comma could be a decimal comma or part thousands; write "
                                  "every number with a point and no separators");
    if (t->heading == NULL && t->rows > 1 && !r->has_coefficient)
        return chebarb_table_fail(
            t, t->cells[0].place,
            "this 0 could be a coefficient or the heading that pandas writes; "
            "write a coefficient as 0.0, or save with header=False");
    return 1;
}

int
chebarb_table_read_text(chebarb_table * t, slong unknowns)
{
    table_reader r = {.t = t};

    if (chebarb_decode(t->text, t->why, t->bytes, t->size) != CHEBARB_SUCCESS)
        return 0;

    char * line = skip_headings(t);

    if (!choose_delimiter(&r, line, unknowns))
        return 0;
    for (; *line != '\0'; line = next_line(line))
        if (!read_row(&r, line))
            return 0;
    return check_table(&r);
}
