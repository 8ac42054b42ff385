/* Whether the output files may be written. */

#include <string.h>
#include <strings.h>
#include "cli/cli.h"

static chebarb_status
verify_plot_suffix(chebarb_reason_t why, const char * path)
{
    static const char * const formats[] = {
        "png", "pdf", "jpg",  "jpeg", "gif", "bmp", "tif", "tiff", "webp", "avif", "eps",
        "ps",  "emf", "svgz", "gz",   "tex", "pgf", "txt", "csv",  "json", "npy",  "c"};
    const char * dot = path != NULL ? strrchr(path, '.') : NULL;

    for (size_t i = 0; dot != NULL && i < sizeof formats / sizeof *formats; i++)
        if (strcasecmp(dot + 1, formats[i]) == 0)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "--plot writes SVG, not %s; give a name that ends in .svg", dot);
    return CHEBARB_SUCCESS;
}

/* What else the output's file is used for, or NULL. */
static const char *
other_use(const cli_arguments * args, const cli_given_option * output)
{
    if (args->file != NULL && cli_same_file(output->value, args->file, 1))
        return "the problem";
    if (args->json && cli_same_file(output->value, "-", 0))
        return "--json";
    for (const cli_given_option * g = args->given; g < args->given + args->num_given; g++)
    {
        const cli_option_kind kind = g->option->kind;

        if (g != output && (kind == CLI_INPUT || kind == CLI_OUTPUT) &&
            cli_same_file(output->value, g->value, kind == CLI_INPUT))
            return g->option->name;
    }
    return NULL;
}

chebarb_status
cli_verify_outputs(chebarb_reason_t why, const cli_arguments * args)
{
    for (const cli_given_option * g = args->given; g < args->given + args->num_given; g++)
    {
        if (g->option->kind != CLI_OUTPUT)
            continue;
        if (cli_verify_output(why, g->value))
            return CHEBARB_INVALID;

        const char * use = other_use(args, g);
        if (use != NULL)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "%s and %s share the file %.200s; give %s a file of its own", use,
                                g->option->name, g->value, g->option->name);
    }
    return verify_plot_suffix(why, args->plot);
}
