/* Writes a program as C text, under a comment that says what is proved of it. */

#include <float.h>
#include <math.h>
#include <string.h>
#include "minimax/internal.h"
#include "result/internal.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
#define MAX_NAME 63

typedef struct
{
    chebarb_text_t out;
    const minimax_program_struct * program;
    const chebarb_minimax_struct * poly;
    const char *name, *type;
    int is_table, is_centred;
} writer;

static int
is_identifier(const char * name)
{
    static const char keywords[] =
        " auto break case char const continue default do double else enum extern float for goto if "
        "inline int long main register restrict return short signed sizeof static struct switch "
        "typedef union unsigned void volatile while ";
    const size_t len = strlen(name);
    char word[MAX_NAME + 3];

    if (len > MAX_NAME || strspn(name, LETTERS) == 0 || strspn(name, LETTERS "0123456789") < len)
        return 0;
    snprintf(word, sizeof word, " %s ", name);
    return strstr(keywords, word) == NULL;
}

static void
put_constant(writer * w, const char * before, const fmpq_t x)
{
    chebarb_text_append(w->out, before);
    minimax_put_hex(w->out, x);
    chebarb_text_append(w->out, w->program->type == CHEBARB_MINIMAX_FLOAT ? "f" : "");
}

static void
put_double(writer * w, const char * before, double x)
{
    fmpq_t exact;
    arf_t y;

    fmpq_init(exact);
    arf_init(y);
    arf_set_d(y, x);
    arf_get_fmpq(exact, y);
    put_constant(w, before, exact);
    fmpq_clear(exact);
    arf_clear(y);
}

static void
put_coefficient(writer * w, const char * before, slong i, slong power)
{
    fmpq_t c;

    fmpq_init(c);
    fmpq_poly_get_coeff_fmpq(c, w->poly->pieces[i].poly, power);
    put_constant(w, before, c);
    fmpq_clear(c);
}

static void
put_error(writer * w, const mag_t x)
{
    char digits[CHEBARB_MAG_TEXT_SIZE];

    chebarb_mag_format(digits, x, 1);
    chebarb_text_printf(w->out, "%s", digits);
    if (mag_is_zero(x))
        return;
    chebarb_text_append(w->out, " (at most ");
    minimax_put_power_of_two(w->out, x);
    chebarb_text_append(w->out, ")");
}

/* Indents each line, and parts the characters that would open or close a comment. */
static void
put_title(writer * w, const char * title)
{
    chebarb_text_append(w->out, " Here f is given by\n\n       ");
    for (const char * c = title; *c != '\0' && c[strspn(c, "\n")] != '\0'; c++)
    {
        const int plain = *c >= ' ' && *c <= '~' && *c != '\\' && *c != '?';

        if (*c == '\n')
            chebarb_text_append(w->out, "\n       ");
        else
            chebarb_text_append_bytes(w->out, plain ? c : " ", 1);
        if (strncmp(c, "*/", 2) == 0 || strncmp(c, "/*", 2) == 0)
            chebarb_text_append(w->out, " ");
    }
}

static void
put_comment(writer * w, const char * title, const mag_t total)
{
    const chebarb_minimax_measure measure = w->poly->measure;
    const int single = w->program->type == CHEBARB_MINIMAX_FLOAT;

    chebarb_text_printf(w->out, "/* %s approximates f. Written by chebarb %s.", w->name,
                        CHEBARB_VERSION);
    if (title != NULL)
        put_title(w, title);
    if (!mag_is_special(w->poly->isolation))
        chebarb_text_append(w->out, "\n\n   The problem may have other solutions than f.");
    chebarb_text_printf(w->out, "\n\n   Proved for every %s x", w->type);
    put_double(w, " from ", w->program->ranges->first);
    put_double(w, " to ", w->program->ranges[w->poly->length - 1].last);
    chebarb_text_printf(w->out, ":\n\n       %s|%s(x) - f(x)| <= E",
                        measure == CHEBARB_MINIMAX_WEIGHTED ? "|weight(x)| " : "", w->name);
    if (measure == CHEBARB_MINIMAX_RELATIVE)
        chebarb_text_printf(w->out, " max(|f(x)|, %s)", single ? "FLT_MIN" : "DBL_MIN");
    chebarb_text_append(w->out, ",   E = ");
    put_error(w, total);
    chebarb_text_append(w->out, ".\n\n   In exact arithmetic E would be ");
    put_error(w, w->poly->bound);
    chebarb_text_printf(w->out,
                        ".\n   The proof assumes IEEE 754 binary%d arithmetic that rounds to "
                        "nearest, with subnormal\n"
                        "   numbers and without excess precision (FLT_EVAL_METHOD 0). The compiler "
                        "may fuse any product\n"
                        "   into a sum, but not reorder operations, as -ffast-math does. */\n\n",
                        single ? 32 : 64);
}

/* The row of each piece: where it starts, its centre, and its coefficients from the lowest up. */
static void
put_table(writer * w)
{
    const minimax_program_struct * program = w->program;

    chebarb_text_printf(w->out, "    static const struct\n    {\n        %s start, centre",
                        w->type);
    for (slong k = program->length - 1; k > 0; k--)
        if (program->steps[k].op == MINIMAX_COEFFICIENT)
            chebarb_text_printf(w->out, ", c%ld", (long) program->steps[k].power);
    chebarb_text_printf(w->out, ";\n    } table[%ld] = {\n", (long) w->poly->length);
    for (slong i = 0; i < w->poly->length; i++)
    {
        put_double(w, "        {", program->ranges[i].first);
        put_constant(w, ", ", w->poly->pieces[i].centre);
        for (slong k = program->length - 1; k > 0; k--)
            if (program->steps[k].op == MINIMAX_COEFFICIENT)
                put_coefficient(w, ", ", i, program->steps[k].power);
        chebarb_text_append(w->out, "},\n");
    }
    chebarb_text_append(w->out, "    };\n");
}

/* The product only guesses the piece: the comparisons decide. */
static void
put_lookup(writer * w)
{
    const long last = (long) w->poly->length - 1;
    const double width = w->program->ranges[last].last - w->program->ranges->first;
    const double scale = fmin((double) (last + 1) / width, FLT_MAX);

    chebarb_text_printf(w->out, "    const %s t = (x - table[0].start)", w->type);
    put_double(w, " * ", (float) scale);
    chebarb_text_printf(w->out,
                        ";\n    int i = t > 0 ? (t < %ld ? (int) t : %ld) : 0;\n\n"
                        "    while (i > 0 && x < table[i].start)\n        i--;\n"
                        "    while (i < %ld && x >= table[i + 1].start)\n        i++;\n\n"
                        "    const %s u = x - table[i].centre;\n",
                        last, last, last, w->type);
}

/* Powers have names, and the running sum is r. */
static void
put_operand(writer * w, slong k)
{
    const minimax_step * step = w->program->steps + k;

    if (step->op == MINIMAX_VARIABLE || step->op == MINIMAX_POWER)
        chebarb_text_append(w->out, w->is_centred ? "u" : "x");
    if (step->op == MINIMAX_POWER)
        chebarb_text_printf(w->out, "%ld", (long) step->power);
    else if (step->op == MINIMAX_COEFFICIENT && w->is_table)
        chebarb_text_printf(w->out, "table[i].c%ld", (long) step->power);
    else if (step->op == MINIMAX_COEFFICIENT)
        put_coefficient(w, "", 0, step->power);
    else if (step->op == MINIMAX_SUM)
        chebarb_text_append(w->out, "r");
    else if (step->op == MINIMAX_PRODUCT)
    {
        put_operand(w, step->left);
        chebarb_text_append(w->out, " * ");
        put_operand(w, step->right);
    }
}

static void
put_operation(writer * w, slong k)
{
    const minimax_step * step = w->program->steps + k;

    if (step->op == MINIMAX_POWER || step->op == MINIMAX_SUM)
    {
        put_operand(w, step->left);
        chebarb_text_append(w->out, step->op == MINIMAX_SUM ? " + " : " * ");
        put_operand(w, step->right);
    }
    else
        put_operand(w, k);
    chebarb_text_append(w->out, ";\n");
}

static void
put_body(writer * w)
{
    const slong last = w->program->length - 1;
    int declared = 0;

    for (slong k = 0; k < last; k++)
        if (w->program->steps[k].op == MINIMAX_POWER)
        {
            chebarb_text_printf(w->out, "    const %s ", w->type);
            put_operand(w, k);
            chebarb_text_append(w->out, " = ");
            put_operation(w, k);
        }
    for (slong k = 0; k < last; k++)
        if (w->program->steps[k].op == MINIMAX_SUM)
        {
            chebarb_text_printf(w->out, "    %s%sr = ", declared ? "" : w->type,
                                declared ? "" : " ");
            put_operation(w, k);
            declared = 1;
        }
    if (last == 1 && w->program->steps[last].op == MINIMAX_COEFFICIENT)
        chebarb_text_printf(w->out, "    (void) %s;\n", w->is_centred ? "u" : "x");
    chebarb_text_append(w->out, "    return ");
    put_operation(w, last);
}

static char *
write_function(const minimax_program_t program, const char * name, const char * title,
               const mag_t total)
{
    const chebarb_minimax_struct * poly = program->poly;
    writer w = {.program = program, .poly = poly, .name = name, .is_table = poly->length > 1};

    w.type = program->type == CHEBARB_MINIMAX_FLOAT ? "float" : "double";
    w.is_centred = w.is_table || !fmpq_is_zero(poly->pieces->centre);
    chebarb_text_init(w.out);
    put_comment(&w, title, total);
    chebarb_text_printf(w.out, "%s %s(%s x);\n\n%s\n%s(%s x)\n{\n", w.type, name, w.type, w.type,
                        name, w.type);
    if (w.is_table)
    {
        put_table(&w);
        put_lookup(&w);
    }
    else if (w.is_centred)
    {
        chebarb_text_printf(w.out, "    const %s u = x", w.type);
        put_constant(&w, " - ", poly->pieces->centre);
        chebarb_text_append(w.out, ";\n");
    }
    put_body(&w);
    chebarb_text_append(w.out, "}\n");
    return chebarb_text_finish(w.out);
}

static chebarb_status
bound_pieces(mag_t total, const minimax_program_t program, const chebarb_job_t job)
{
    const chebarb_minimax_struct * poly = program->poly;
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t error;

    mag_init(error);
    mag_zero(total);
    for (slong i = 0; !status && i < poly->length; i++)
    {
        minimax_total_error(error, program, i, job);
        mag_max(total, total, error);
        status = chebarb_job_tick(job, "bounding the rounding errors", i, poly->length);
    }
    mag_clear(error);
    if (!status && !mag_is_finite(total))
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                            "the evaluation may overflow; rescale the problem, or move the centre");
    if (!status && poly->measure == CHEBARB_MINIMAX_RELATIVE && mag_cmp_2exp_si(total, 0) > 0 &&
        mag_cmp_2exp_si(poly->bound, -1) < 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                            "rounding may leave the value no correct digit; move the centre to the "
                            "function's zero or into the interval, or use the absolute error");
    return status;
}

chebarb_status
chebarb_minimax_emit_c(char ** code, mag_t total, chebarb_reason_t why,
                       const chebarb_minimax_t poly, const char * name, const char * title,
                       chebarb_minimax_type type, const chebarb_options_t opt)
{
    minimax_program_t program;
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);

    *code = NULL;
    mag_inf(total);
    if (status)
        return status;
    if (!is_identifier(name))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "'%.70s' cannot name a C function", name);
    if (!(status = minimax_program_init(program, why, poly, type)) &&
        !(status = bound_pieces(total, program, job)))
        *code = write_function(program, name, title, total);
    else
        mag_inf(total);
    minimax_program_clear(program);
    return status;
}
