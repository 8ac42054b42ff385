#include "cli/cli.h"

static chebarb_status
prepare(cli_session * s)
{
    if (!s->problem->is_explicit)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "this is a differential equation, not a function; use chebarb solve");
    return CHEBARB_SUCCESS;
}

static chebarb_status
prove(cli_session * s)
{
    return chebarb_problem_solve(s->result, s->why, s->problem, s->args.opt);
}

const cli_command cli_approx = {.name = "approx",
                                .purpose = "an explicit function",
                                .example = "-e \"sin(exp(x)); x in [-1, 1]\" --degree 20 --roots",
                                .prepare = prepare,
                                .prove = prove,
                                .footnote = CLI_COEFFICIENTS_NOTE};
