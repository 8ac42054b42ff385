/* The commands, the options that they share, and the help. */

#include <string.h>
#include "base/text.h"
#include "cli/cli.h"

const cli_command *
cli_command_at(slong i)
{
    static const cli_command * const commands[] = {&cli_solve, &cli_approx,  &cli_check,
                                                   &cli_eigs,  &cli_minimax, NULL};

    return commands[i];
}

const cli_option cli_common_options[] = {
    {"-e", "TEXT", CLI_STRING, CLI_MEMBER(text), 0, "the problem itself, in place of a file"},
    {"--set", "NAME=VALUE", CLI_SETTING, CLI_MEMBER(settings), 0,
     "override a `let` of the problem"},
    {"--tol", "E", CLI_TOLERANCE, CLI_GOAL(tol), 0, "error at most E (default: 2^-53 of the size)"},
    {"--degree", "N", CLI_COUNT, CLI_GOAL(degree), 0,
     "degree at most N; the error is near the least for a smooth\n"
     "                      function, but twice that at a cusp: see minimax"},
    {"--ratio", "R", CLI_REAL, CLI_GOAL(ratio), 1, "upper over lower bound (1.1; for check 1.01)"},
    {"--method", "M", CLI_METHOD, CLI_GOAL(method), 0,
     "equations: resolvent (default), galerkin, picard;\n"
     "                      functions: ellipse (default), interpolation, newton,\n"
     "                      taylor"},
    {"--piecewise", NULL, CLI_FLAG, CLI_GOAL(piecewise), 0, "allow several pieces"},
    {"--derivatives", NULL, CLI_FLAG, CLI_GOAL(derivatives), 0,
     "also y', ... up to each unknown's order"},
    {"--at", "X", CLI_STRING, CLI_MEMBER(at), 0, "enclose the value at X"},
    {"--range", NULL, CLI_FLAG, CLI_MEMBER(range), 0, "enclose the minimum and the maximum"},
    {"--roots", NULL, CLI_FLAG, CLI_MEMBER(roots), 0, "enclose every root"},
    {"--integral", NULL, CLI_FLAG, CLI_MEMBER(integral), 0, "enclose the integral"},
    {"--json", NULL, CLI_FLAG, CLI_MEMBER(json), 0, "print the whole result as one line of JSON"},
    {"--plot", "FILE", CLI_OUTPUT, CLI_MEMBER(plot), 0,
     "draw the functions and their errors in SVG"},
    {"--certificate", "FILE", CLI_OUTPUT, CLI_MEMBER(certificate), 0,
     "write a result that check proves afresh"},
    {"--threads", "N", CLI_COUNT, CLI_MEMBER(threads), 1, "use N threads (1)"},
    {"--prec", "BITS", CLI_COUNT, CLI_GOAL(prec), 0, "work with at least this precision"},
    {"--max-degree", "N", CLI_COUNT, CLI_GOAL(max_degree), 0, "give up past this degree (1000000)"},
    {"--max-prec", "BITS", CLI_COUNT, CLI_GOAL(max_prec), 0,
     "give up past this precision (100000)"},
    {"--max-pieces", "N", CLI_COUNT, CLI_GOAL(max_pieces), 1,
     "give up past this many pieces (100000)"},
    {"--max-seconds", "S", CLI_REAL, CLI_GOAL(max_seconds), 0, "give up after this time"},
    {"--max-memory", "MB", CLI_REAL, CLI_GOAL(max_memory), 0, "give up past this many megabytes"},
    {"--help", NULL, CLI_FLAG, CLI_MEMBER(help), 0, "print this"},
    {"--version", NULL, CLI_FLAG, CLI_MEMBER(version), 0, "print the version"},
    {.name = NULL}};

static void
put_options(chebarb_text_t out, const cli_option * options)
{
    for (const cli_option * o = options; o->name != NULL; o++)
        chebarb_text_printf(out, "  %s %-*s%s\n", o->name, 19 - (int) strlen(o->name),
                            o->value_name ? o->value_name : "", o->help);
}

char *
cli_help(void)
{
    const cli_command * c;
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_append(
        out, "usage: chebarb COMMAND PROBLEM [options]\n\n"
             "Finds polynomials and eigenvalues, and proves bounds on their errors.\n\n");
    for (slong i = 0; (c = cli_command_at(i)) != NULL; i++)
        chebarb_text_printf(out, "  %-9s%s\n", c->name, c->purpose);
    chebarb_text_append(out, "\nPROBLEM is a file, - for standard input, or -e TEXT:\n\n");
    for (slong i = 0; (c = cli_command_at(i)) != NULL; i++)
        chebarb_text_printf(out, "  chebarb %s %s\n", c->name, c->example);
    chebarb_text_append(out, "\nOptions:\n");
    put_options(out, cli_common_options);
    for (slong i = 0; (c = cli_command_at(i)) != NULL; i++)
        if (c->options != NULL)
        {
            chebarb_text_printf(out, "\nOptions of %s:\n", c->name);
            put_options(out, c->options);
        }
    chebarb_text_append(out, "\nExit status: 0 proved, 1 not proved, 2 bad input or usage.\n");
    return chebarb_text_finish(out);
}
