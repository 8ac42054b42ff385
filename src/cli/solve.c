#include "cli/cli.h"

static chebarb_status
prepare(cli_session * s)
{
    if (s->problem->is_explicit)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "this is a function, not a differential equation; use chebarb approx");
    return CHEBARB_SUCCESS;
}

static chebarb_status
prove(cli_session * s)
{
    return chebarb_problem_solve(s->result, s->why, s->problem, s->args.opt);
}

const cli_command cli_solve = {
    .name = "solve",
    .purpose = "a differential equation or system, linear or not",
    .example = "-e \"y'' = x*y; y(0) = 1; y'(0) = 0; x in [-10, 0]\" --tol 1e-30",
    .prepare = prepare,
    .prove = prove,
    .footnote = CLI_COEFFICIENTS_NOTE};
