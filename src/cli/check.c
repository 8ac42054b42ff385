#include "cli/powers.h"

static const cli_option options[] = {
    {"--candidate", "FILE", CLI_INPUT, 0, 0, "columns of Chebyshev coefficients"},
    CLI_POWERS_OPTIONS,
    {.name = NULL}};

static chebarb_status
read_candidates(cli_session * s, cli_powers * p)
{
    const char * path = cli_given(&s->args, "--candidate");
    char * bytes = NULL;
    size_t size = 0;

    if (path == NULL)
        return CHEBARB_SUCCESS;
    if (cli_read_file(&bytes, &size, s->why, path))
        return CHEBARB_INVALID;
    p->bytes = bytes;

    const chebarb_status status = chebarb_problem_read_candidates(s->problem, s->why, bytes, size);
    if (status != CHEBARB_SUCCESS)
        cli_set_source(s, path, bytes, size);
    return status;
}

/* Whether an option asks for the candidate in powers of x. */
static int
is_in_powers(const cli_session * s)
{
    for (const cli_option * o = options + 1; o->name != NULL; o++)
        if (cli_given(&s->args, o->name) != NULL)
            return s->problem->num_candidates > 0;
    return 0;
}

static chebarb_status
prepare(cli_session * s)
{
    const chebarb_status status = read_candidates(s, cli_powers_new(s));

    if (status || !is_in_powers(s))
        return status;
    if (s->problem->num_candidates > 1)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "these options check one function at a time; give one candidate");
    return cli_powers_prepare(s, s->problem->candidates->unknown,
                              s->problem->candidates->derivative);
}

static chebarb_status
prove_eigenvalues(cli_session * s)
{
    chebarb_eigen_t problem;

    chebarb_eigen_init(problem, 1);
    chebarb_problem_get_eigen(problem, NULL, s->problem);

    const chebarb_status status = chebarb_disc_check(
        s->checked, s->why, problem, s->problem->claims, s->problem->num_claims, s->args.opt);

    chebarb_eigen_clear(problem);
    s->spectrum = s->checked;
    return chebarb_name_variable(s->why, status, s->problem->variable);
}

static chebarb_status
prove(cli_session * s)
{
    cli_powers * p = s->state;

    if (s->problem->kind == CHEBARB_PROBLEM_EIGENVALUE)
        return prove_eigenvalues(s);
    if (!is_in_powers(s))
        return chebarb_problem_check(s->result, s->why, s->problem, s->args.opt);

    const chebarb_status status = chebarb_minimax_check(
        p->poly, s->why, p->target, s->problem->candidates, p->shape, s->args.opt);

    return status ? status : cli_powers_conclude(s);
}

const cli_command cli_check = {.name = "check",
                               .purpose = "the error of your own polynomial, or a certificate",
                               .example = "-e \"exp(x); candidate f = 1 + x; x in [0, 1/8]\"",
                               .options = options,
                               .prepare = prepare,
                               .prove = prove,
                               .finish = cli_powers_finish,
                               .clear = cli_powers_clear};
