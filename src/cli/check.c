#include "cli/cli.h"

static const cli_option options[] = {
    {"--candidate", "FILE", CLI_INPUT, 0, 0, "columns of Chebyshev coefficients"}, {.name = NULL}};

/* The state is the candidates' bytes, which a failure's message may quote. */
static chebarb_status
read_candidates(cli_session * s)
{
    const char * path = cli_given(&s->args, "--candidate");
    char * bytes = NULL;
    size_t size = 0;

    if (path == NULL)
        return CHEBARB_SUCCESS;
    if (cli_read_file(&bytes, &size, s->why, path))
        return CHEBARB_INVALID;
    s->state = bytes;

    const chebarb_status status = chebarb_problem_read_candidates(s->problem, s->why, bytes, size);
    if (status != CHEBARB_SUCCESS)
        cli_set_source(s, path, bytes, size);
    return status;
}

static chebarb_status
prove(cli_session * s)
{
    return chebarb_problem_check(s->result, s->why, s->problem, s->args.opt);
}

const cli_command cli_check = {.name = "check",
                               .purpose = "the error of your own polynomial, or a certificate",
                               .example = "-e \"exp(x); candidate f = 1 + x; x in [0, 1/8]\"",
                               .options = options,
                               .prepare = read_candidates,
                               .prove = prove,
                               .clear = flint_free};
