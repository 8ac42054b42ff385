#include <stddef.h>
#include <string.h>
#include "base/suggest.h"
#include "base/text.h"
#include "cli/cli.h"

#define MAX_THREADS 1024
#define NUMBER_PREC 128

typedef enum
{
    FLAG,
    STRING,
    COUNT,
    REAL,
    TOLERANCE,
    METHOD,
    SETTING
} option_kind;

typedef struct
{
    const char *name, *value_name;
    option_kind kind;
    size_t offset; /* of the member of cli_arguments that it sets */
    slong least;   /* a count is at least this, a real number above it */
    const char * help;
} option;

#define MEMBER(name) offsetof(cli_arguments, name)
#define GOAL(name) (offsetof(cli_arguments, opt) + offsetof(chebarb_options_struct, name))

static const option options[] = {
    {"-e", "TEXT", STRING, MEMBER(text), 0, "the problem itself, in place of a file"},
    {"--set", "NAME=VALUE", SETTING, MEMBER(settings), 0, "override a `let` of the problem"},
    {"--tol", "E", TOLERANCE, GOAL(tol), 0, "error at most E (default: 2^-53 of the size)"},
    {"--degree", "N", COUNT, GOAL(degree), 0, "degree at most N, with close to the least error"},
    {"--ratio", "R", REAL, GOAL(ratio), 1, "upper over lower bound (1.1; for check 1.01)"},
    {"--method", "M", METHOD, GOAL(method), 0,
     "equations: resolvent (default), galerkin, picard;\n"
     "                      functions: ellipse (default), interpolation, newton,\n"
     "                      taylor"},
    {"--piecewise", NULL, FLAG, GOAL(piecewise), 0, "allow several pieces"},
    {"--derivatives", NULL, FLAG, GOAL(derivatives), 0, "also y', ... up to each unknown's order"},
    {"--at", "X", STRING, MEMBER(at), 0, "enclose the value at X"},
    {"--range", NULL, FLAG, MEMBER(range), 0, "enclose the minimum and the maximum"},
    {"--roots", NULL, FLAG, MEMBER(roots), 0, "enclose every root"},
    {"--integral", NULL, FLAG, MEMBER(integral), 0, "enclose the integral"},
    {"--json", NULL, FLAG, MEMBER(json), 0, "print the whole result as one line of JSON"},
    {"--plot", "FILE", STRING, MEMBER(plot), 0, "draw the functions and their errors in SVG"},
    {"--certificate", "FILE", STRING, MEMBER(certificate), 0,
     "write a result that check proves afresh"},
    {"--candidate", "FILE", STRING, MEMBER(candidate), 0,
     "for check: columns of Chebyshev coefficients"},
    {"--threads", "N", COUNT, MEMBER(threads), 1, "use N threads (1)"},
    {"--prec", "BITS", COUNT, GOAL(prec), 0, "work with at least this precision"},
    {"--max-degree", "N", COUNT, GOAL(max_degree), 0, "give up past this degree (1000000)"},
    {"--max-prec", "BITS", COUNT, GOAL(max_prec), 0, "give up past this precision (100000)"},
    {"--max-pieces", "N", COUNT, GOAL(max_pieces), 1, "give up past this many pieces (100000)"},
    {"--max-seconds", "S", REAL, GOAL(max_seconds), 0, "give up after this time"},
    {"--max-memory", "MB", REAL, GOAL(max_memory), 0, "give up past this many megabytes"},
    {"--help", NULL, FLAG, MEMBER(help), 0, "print this"},
    {"--version", NULL, FLAG, MEMBER(version), 0, "print the version"}};

#define NUM_OPTIONS ((slong) (sizeof options / sizeof *options))

char *
cli_help(void)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_append(
        out, "usage: chebarb solve  PROBLEM [options]   a linear ODE or system\n"
             "       chebarb approx PROBLEM [options]   an explicit function\n"
             "       chebarb check  PROBLEM [options]   your own polynomial against either\n\n"
             "Finds a Chebyshev polynomial and proves a bound on its error.\n"
             "PROBLEM is a file, - for standard input, or -e TEXT:\n\n"
             "  chebarb solve -e \"y'' = x*y; y(0) = 1; y'(0) = 0; x in [-10, 0]\" --tol 1e-30\n"
             "  chebarb approx -e \"sin(exp(x)); x in [-1, 1]\" --degree 20 --roots\n"
             "  chebarb check -e \"exp(x); candidate f = 1 + x; x in [0, 1/8]\"\n\n");
    for (const option * o = options; o < options + NUM_OPTIONS; o++)
        chebarb_text_printf(out, "  %s %-*s%s\n", o->name, 19 - (int) strlen(o->name),
                            o->value_name ? o->value_name : "", o->help);
    chebarb_text_append(out, "\nExit status: 0 proved, 1 not proved, 2 bad input or usage.\n");
    return chebarb_text_finish(out);
}

static const char *
option_name(slong i)
{
    return i < NUM_OPTIONS ? options[i].name : NULL;
}

static const char *
command_name(slong i)
{
    static const char * const names[] = {"solve", "approx", "check"};

    return i < 3 ? names[i] : NULL;
}

static const char *
method_name(slong i)
{
    return chebarb_method_name((chebarb_method) i);
}

/* Sets *index to the place of the word's first len bytes in a list of names. */
static chebarb_status
look_up(slong * index, chebarb_reason_t why, const char * what, const char * word, size_t len,
        const char * (*name)(slong))
{
    const int shown = (int) FLINT_MIN(len, 40);
    const char * nearest = NULL;
    slong least = chebarb_suggest_limit(len) + 1;

    for (slong i = 0; name(i) != NULL; i++)
    {
        const int starts = strncmp(name(i), word, len) == 0;
        const int extends = len > 4 && strncmp(name(i), word, strlen(name(i))) == 0;
        const slong distance =
            (starts && len > 3) || extends ? 1 : chebarb_edit_distance(word, len, name(i));

        *index = i;
        if (starts && name(i)[len] == '\0')
            return CHEBARB_SUCCESS;
        if (distance < least)
        {
            least = distance;
            nearest = name(i);
        }
    }
    if (nearest != NULL)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no %s '%.*s'; did you mean '%s'?",
                            what, shown, word, nearest);
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no %s '%.*s'; see chebarb --help", what,
                        shown, word);
}

static chebarb_status
bad_value(chebarb_reason_t why, const option * o, const char * value)
{
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s takes %s %ld, not '%.40s'", o->name,
                        o->kind == COUNT ? "a whole number of at least" : "a number greater than",
                        (long) o->least, value);
}

/* Stores x, rounded down so that a goal is never weakened; returns 0 if it is out of range. */
static int
store_number(void * member, const option * o, const arb_t x)
{
    arf_t low;
    int ok;

    arf_init(low);
    arb_get_lbound_arf(low, x, NUMBER_PREC);
    if (o->kind == COUNT)
    {
        ok = arb_is_int(x) && arf_cmp_si(low, o->least) >= 0;
        if (ok) /* what is too large for a word is past every limit */
            *(slong *) member =
                arf_cmp_si(low, WORD_MAX) < 0 ? arf_get_si(low, ARF_RND_DOWN) : WORD_MAX;
    }
    else if (o->kind == REAL)
    {
        *(double *) member = arf_get_d(low, ARF_RND_FLOOR);
        ok = *(double *) member > (double) o->least;
    }
    else
    {
        arf_get_mag_lower(member, low);
        ok = arf_is_finite(low) && arf_sgn(low) > 0;
    }
    arf_clear(low);
    return ok;
}

static chebarb_status
set_number(void * member, chebarb_reason_t why, const option * o, const char * value)
{
    arb_expr_t number;
    arb_t x;

    arb_expr_init(number);
    arb_init(x);
    int ok = chebarb_problem_read_constant(number, NULL, NULL, value) == CHEBARB_SUCCESS;
    if (ok)
    {
        arb_expr_get_arb(x, number, NUMBER_PREC);
        ok = store_number(member, o, x);
    }
    arb_expr_clear(number);
    arb_clear(x);
    return ok ? CHEBARB_SUCCESS : bad_value(why, o, value);
}

static chebarb_status
set_option(cli_arguments * args, chebarb_reason_t why, const option * o, const char * value)
{
    void * member = (char *) args + o->offset;
    slong index = 0;

    switch (o->kind)
    {
        case FLAG:
            *(int *) member = 1;
            return CHEBARB_SUCCESS;
        case STRING:
            if (*(const char **) member != NULL)
                return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s is given twice", o->name);
            *(const char **) member = value;
            return CHEBARB_SUCCESS;
        case SETTING:
            args->settings[args->num_settings++] = value;
            return CHEBARB_SUCCESS;
        case METHOD:
            if (look_up(&index, why, "method", value, strlen(value), method_name))
                return CHEBARB_INVALID;
            args->opt->method = (chebarb_method) index;
            return CHEBARB_SUCCESS;
        default:
            return set_number(member, why, o, value);
    }
}

/* Reads the option at **word, and moves to the last word that it takes. */
static chebarb_status
read_option(cli_arguments * args, chebarb_reason_t why, char * const ** word)
{
    const char * text = strcmp(**word, "-h") == 0 ? "--help" : **word;
    const size_t len = strcspn(text, "=");
    const char * value = text[len] == '=' ? text + len + 1 : NULL;
    slong index = 0;

    if (look_up(&index, why, "option", text, len, option_name))
        return CHEBARB_INVALID;

    const option * o = options + index;
    if (o->kind == FLAG)
        return value == NULL ? set_option(args, why, o, "")
                             : chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s takes no value", o->name);
    if (value == NULL && (*word)[1] != NULL && strncmp((*word)[1], "--", 2) != 0)
        value = *++*word;
    if (value == NULL || *value == '\0')
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s needs a value, as in %s %s", o->name,
                            o->name, o->value_name);
    return set_option(args, why, o, value);
}

static chebarb_status
read_operand(cli_arguments * args, chebarb_reason_t why, const char * word)
{
    slong index = 0;

    if (args->command == CLI_NO_COMMAND && strcmp(word, "help") == 0)
        args->help = 1;
    else if (args->command == CLI_NO_COMMAND)
    {
        if (look_up(&index, why, "command", word, strlen(word), command_name))
            return CHEBARB_INVALID;
        args->command = (cli_command) (CLI_SOLVE + index);
    }
    else if (args->file == NULL)
        args->file = word;
    else
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "'%.40s' would be a second problem; give one file, or quote the text "
                            "after -e",
                            word);
    return CHEBARB_SUCCESS;
}

/* What is wrong with the arguments taken together, or NULL. */
static const char *
conflict(const cli_arguments * args)
{
    if (args->command == CLI_NO_COMMAND)
        return "no command; use solve, approx or check, or see chebarb --help";
    if (args->file == NULL && args->text == NULL)
        return "no problem; give a file, - for standard input, or -e TEXT";
    if (args->file != NULL && args->text != NULL)
        return "two problems; give a file or -e TEXT, with all the text in quotes";
    if (args->candidate != NULL && args->command != CLI_CHECK)
        return "--candidate goes with the command check";
    if (args->threads > MAX_THREADS)
        return "--threads takes at most 1024";
    return NULL;
}

chebarb_status
cli_arguments_init(cli_arguments * args, chebarb_reason_t why, int argc, char * const * argv)
{
    chebarb_status status = CHEBARB_SUCCESS;
    int options_ended = 0;
    chebarb_job_t job;

    *args = (cli_arguments){.threads = 1};
    args->settings = flint_malloc((argc + 1) * sizeof *args->settings);
    chebarb_options_init(args->opt);
    for (char * const * word = argv + (argc > 0); *word != NULL; word++)
    {
        chebarb_reason_struct * first = status == CHEBARB_SUCCESS ? why : NULL;

        if (!options_ended && strcmp(*word, "--") == 0)
            options_ended = 1;
        else if (!options_ended && (*word)[0] == '-' && (*word)[1] != '\0'
                     ? read_option(args, first, &word)
                     : read_operand(args, first, *word))
            status = CHEBARB_INVALID;
    }
    args->opt->slopes = args->roots;
    args->opt->max_memory *= 1e6;
    if (args->help || args->version)
        return CHEBARB_SUCCESS;
    if (status == CHEBARB_SUCCESS && conflict(args) != NULL)
        status = chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s", conflict(args));
    return status == CHEBARB_SUCCESS ? chebarb_job_start(job, why, args->opt) : status;
}

void
cli_arguments_clear(cli_arguments * args)
{
    flint_free(args->settings);
    chebarb_options_clear(args->opt);
}
