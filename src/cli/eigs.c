#include <stdlib.h>
#include <string.h>
#include "cli/cli.h"

/* Without a choice of eigenvalues, so many are sought. */
#define DEFAULT_COUNT 5

static const cli_option options[] = {
    {"--index", "K[..L]", CLI_STRING, 0, 0, "of a Sturm-Liouville problem, from 0 (0..4)"},
    {"--near", "Z", CLI_STRING, 0, 0, "of any problem: one, found from this number"},
    {"--radius", "R", CLI_STRING, 0, 0, "with --near: all of them in that disc"},
    {"--eigenfunctions", NULL, CLI_FLAG, 0, 0, "also the eigenfunctions"},
    {"--window", "A,B", CLI_STRING, 0, 0, "where to give them, on an infinite interval"},
    {.name = NULL}};

typedef struct
{
    chebarb_eigen_t problem;
    chebarb_spectrum_t spectrum;
    slong first, last;
    int wants_functions;
    arb_expr_struct window[2];
    acb_expr_t centre;
    arb_expr_t radius;
} eigs_state;

static void
clear(void * state)
{
    eigs_state * e = state;

    chebarb_eigen_clear(e->problem);
    chebarb_spectrum_clear(e->spectrum);
    arb_expr_clear(e->window);
    arb_expr_clear(e->window + 1);
    acb_expr_clear(e->centre);
    arb_expr_clear(e->radius);
    flint_free(e);
}

/* Moves past a whole number and returns it, or returns -1. */
static slong
take_number(const char ** text)
{
    char * end;

    if (**text < '0' || **text > '9')
        return -1;

    const long value = strtol(*text, &end, 10);

    *text = end;
    return value;
}

static chebarb_status
read_indices(cli_session * s, eigs_state * e)
{
    const char *given = cli_given(&s->args, "--index"), *text = given;

    if (given == NULL)
        return CHEBARB_SUCCESS;
    e->first = e->last = take_number(&text);
    if (strncmp(text, "..", 2) == 0)
    {
        text += 2;
        e->last = take_number(&text);
    }
    if (*text != '\0' || e->first < 0 || e->last < e->first)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "--index takes a whole number, or a range such as 0..9, not '%.40s'",
                            given);
    return CHEBARB_SUCCESS;
}

static chebarb_status
read_window(cli_session * s, eigs_state * e)
{
    const char * given = cli_given(&s->args, "--window");

    if (given == NULL)
        return CHEBARB_SUCCESS;

    char * text = memcpy(flint_malloc(strlen(given) + 1), given, strlen(given) + 1);
    char * comma = strchr(text, ',');

    if (comma != NULL)
        *comma = '\0';

    const int is_read = comma != NULL &&
                        !chebarb_problem_read_constant(e->window, NULL, s->problem, text) &&
                        !chebarb_problem_read_constant(e->window + 1, NULL, s->problem, comma + 1);

    flint_free(text);
    return is_read ? CHEBARB_SUCCESS
                   : chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                                  "--window takes two constants, such as -5,5, not '%.40s'", given);
}

static chebarb_status
read_disc(cli_session * s, eigs_state * e)
{
    const char *near = cli_given(&s->args, "--near"), *radius = cli_given(&s->args, "--radius");

    if (near == NULL)
        return radius == NULL ? CHEBARB_SUCCESS
                              : chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                                             "--radius needs a centre; add --near");
    if (cli_given(&s->args, "--index") || cli_given(&s->args, "--window"))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "--near goes with neither --index nor --window");
    if (chebarb_problem_read_constant_complex(e->centre, NULL, s->problem, near))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "--near takes a constant, such as 2 or 0.2+0.1*i, not '%.40s'", near);
    if (radius != NULL && chebarb_problem_read_constant(e->radius, NULL, s->problem, radius))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "--radius takes a positive constant, not '%.40s'", radius);
    return CHEBARB_SUCCESS;
}

static chebarb_status
prepare(cli_session * s)
{
    const cli_arguments * args = &s->args;
    eigs_state * e = s->state = flint_calloc(1, sizeof *e);

    chebarb_eigen_init(e->problem, 1);
    chebarb_spectrum_init(e->spectrum);
    e->last = DEFAULT_COUNT - 1;
    e->wants_functions = cli_given(args, "--eigenfunctions") || cli_given(args, "--window") ||
                         args->at || args->range || args->roots || args->integral || args->plot ||
                         args->opt->derivatives;
    if (chebarb_problem_get_eigen(e->problem, s->why, s->problem) || read_indices(s, e) ||
        read_window(s, e) || read_disc(s, e))
        return CHEBARB_INVALID;
    return CHEBARB_SUCCESS;
}

static chebarb_status
find_range(cli_session * s, eigs_state * e)
{
    if (!e->wants_functions)
        return chebarb_sturm_eigenvalues(e->spectrum, s->why, e->problem, e->first, e->last,
                                         s->args.opt);
    return chebarb_sturm_eigenfunctions(e->spectrum, s->why, e->problem, e->first, e->last,
                                        cli_given(&s->args, "--window") ? e->window : NULL,
                                        s->args.opt);
}

/* Unless indices were asked for, those below the continuous spectrum will do. */
static chebarb_status
find_by_index(cli_session * s, eigs_state * e)
{
    const chebarb_status status = find_range(s, e);

    if (e->spectrum->below_edge == 0 || cli_given(&s->args, "--index"))
        return status;
    e->last = e->spectrum->below_edge - 1;
    return find_range(s, e);
}

static chebarb_status
find_in_disc(cli_session * s, eigs_state * e)
{
    return (e->wants_functions ? chebarb_disc_eigenfunctions : chebarb_disc_eigenvalues)(
        e->spectrum, s->why, e->problem, e->centre,
        cli_given(&s->args, "--radius") ? e->radius : NULL, s->args.opt);
}

static chebarb_status
prove(cli_session * s)
{
    eigs_state * e = s->state;
    const chebarb_status status =
        (cli_given(&s->args, "--near") ? find_in_disc : find_by_index)(s, e);

    s->spectrum = e->spectrum;
    return chebarb_name_variable(s->why, status, s->problem->variable);
}

const cli_command cli_eigs = {.name = "eigs",
                              .purpose = "eigenvalues and eigenfunctions",
                              .example =
                                  "-e \"eigenvalue E; -y'' + x^4*y = E*y; x in [-inf, inf]\"",
                              .options = options,
                              .prepare = prepare,
                              .prove = prove,
                              .clear = clear};
