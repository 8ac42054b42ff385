/* Reading the command line. */

#include <string.h>
#include "base/suggest.h"
#include "cli/cli.h"

#define MAX_THREADS 1024
#define NUMBER_PREC 128

/* Counts through the common options, then through each command's. Sets *owner to the command, or
   to NULL for a common option; returns NULL past the last. */
static const cli_option *
option_at(const cli_command ** owner, slong i)
{
    const cli_option * o = cli_common_options;

    *owner = NULL;
    for (slong next = 0;; o = (*owner)->options)
    {
        for (; o != NULL && o->name != NULL; o++)
            if (i-- == 0)
                return o;
        *owner = cli_command_at(next++);
        if (*owner == NULL)
            return NULL;
    }
}

static const char *
option_name(slong i)
{
    const cli_command * owner;
    const cli_option * o = option_at(&owner, i);

    return o != NULL ? o->name : NULL;
}

static const char *
command_name(slong i)
{
    return cli_command_at(i) != NULL ? cli_command_at(i)->name : NULL;
}

const char *
cli_given(const cli_arguments * args, const char * name)
{
    for (slong i = args->num_given - 1; i >= 0; i--)
        if (strcmp(args->given[i].option->name, name) == 0)
            return args->given[i].value;
    return NULL;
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
bad_value(chebarb_reason_t why, const cli_option * o, const char * value)
{
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s takes %s %ld, not '%.40s'", o->name,
                        o->kind == CLI_COUNT ? "a whole number of at least"
                                             : "a number greater than",
                        (long) o->least, value);
}

/* Stores x, rounded down so that a goal is never weakened; returns 0 if it is out of range. */
static int
store_number(void * member, const cli_option * o, const arb_t x)
{
    arf_t low;
    int ok;

    arf_init(low);
    arb_get_lbound_arf(low, x, NUMBER_PREC);
    if (o->kind == CLI_COUNT)
    {
        ok = arb_is_int(x) && arf_cmp_si(low, o->least) >= 0;
        if (ok) /* what is too large for a word is past every limit */
            *(slong *) member =
                arf_cmp_si(low, WORD_MAX) < 0 ? arf_get_si(low, ARF_RND_DOWN) : WORD_MAX;
    }
    else if (o->kind == CLI_REAL)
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
set_number(void * member, chebarb_reason_t why, const cli_option * o, const char * value)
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
set_option(cli_arguments * args, chebarb_reason_t why, const cli_option * o, const char * value)
{
    void * member = (char *) args + o->member;
    const int repeated = cli_given(args, o->name) != NULL;
    slong index = 0;

    args->given[args->num_given++] = (cli_given_option){o, value};
    switch (o->kind)
    {
        case CLI_FLAG:
            if (o->member != 0)
                *(int *) member = 1;
            return CHEBARB_SUCCESS;
        case CLI_STRING:
        case CLI_INPUT:
        case CLI_OUTPUT:
            if (repeated)
                return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s is given twice", o->name);
            if (o->member != 0)
                *(const char **) member = value;
            return CHEBARB_SUCCESS;
        case CLI_SETTING:
            args->settings[args->num_settings++] = value;
            return CHEBARB_SUCCESS;
        case CLI_METHOD:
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

    const cli_command * owner;
    const cli_option * o = option_at(&owner, index);
    if (o->kind == CLI_FLAG)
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

    if (args->command == NULL && strcmp(word, "help") == 0)
        args->help = 1;
    else if (args->command == NULL)
    {
        if (look_up(&index, why, "command", word, strlen(word), command_name))
            return CHEBARB_INVALID;
        args->command = cli_command_at(index);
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
    if (args->command == NULL)
        return "no command; use solve, approx or another that chebarb --help lists";
    if (args->file == NULL && args->text == NULL)
        return "no problem; give a file, - for standard input, or -e TEXT";
    if (args->file != NULL && args->text != NULL)
        return "two problems; give a file or -e TEXT, with all the text in quotes";
    if (args->threads > MAX_THREADS)
        return "--threads takes at most 1024";
    return NULL;
}

/* Fails unless the option is a common one, or one of the command's. */
static chebarb_status
verify_owner(chebarb_reason_t why, const cli_command * command, const char * name)
{
    const cli_command * owner;
    const cli_option * o;
    const char * other = "";

    for (slong i = 0; (o = option_at(&owner, i)) != NULL; i++)
    {
        if (strcmp(o->name, name) != 0)
            continue;
        if (owner == NULL || owner == command)
            return CHEBARB_SUCCESS;
        other = owner->name;
    }
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s goes with the command %s", name, other);
}

chebarb_status
cli_arguments_init(cli_arguments * args, chebarb_reason_t why, int argc, char * const * argv)
{
    chebarb_status status = CHEBARB_SUCCESS;
    int options_ended = 0;
    chebarb_job_t job;

    *args = (cli_arguments){.threads = 1};
    args->settings = flint_malloc((argc + 1) * sizeof *args->settings);
    args->given = flint_malloc((argc + 1) * sizeof *args->given);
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
    args->opt->max_memory *= CLI_MEGABYTE;
    if (args->help || args->version)
        return CHEBARB_SUCCESS;
    if (status == CHEBARB_SUCCESS && conflict(args) != NULL)
        status = chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s", conflict(args));
    for (slong i = 0; i < args->num_given && status == CHEBARB_SUCCESS; i++)
        status = verify_owner(why, args->command, args->given[i].option->name);
    return status == CHEBARB_SUCCESS ? cli_explain(why, chebarb_job_start(job, why, args->opt))
                                     : status;
}

void
cli_arguments_clear(cli_arguments * args)
{
    flint_free(args->settings);
    flint_free(args->given);
    chebarb_options_clear(args->opt);
}
