#include <stdlib.h>
#include <string.h>
#include "cli/powers.h"

static const cli_option options[] = {
    {"--powers", "K,...", CLI_STRING, 0, 0, "the free powers, such as 3,5,7 or 3,5,...,13"},
    {"--fixed", "POLY", CLI_STRING, 0, 0, "a part of the polynomial that is given"},
    {"--pieces", "N", CLI_STRING, 0, 0, "a table of N equal pieces"},
    {"--function", "Y", CLI_STRING, 0, 0, "which function of an equation, such as v or y'"},
    CLI_POWERS_OPTIONS,
    {.name = NULL}};

/* A negative number stands for any other text. */
static slong
whole_number(const char * text)
{
    char * end;
    const long value = strtol(text, &end, 10);

    return *text >= '0' && *text <= '9' && *end == '\0' ? value : -1;
}

/* An ellipsis is held as the power -1, until the item after it says how far to go on. */
static chebarb_status
read_power(cli_powers * p, chebarb_reason_t why, const char * text)
{
    chebarb_minimax_shape_struct * shape = p->shape;
    const slong power = whole_number(text), n = shape->num_powers;
    const int pending = n > 0 && shape->powers[n - 1] < 0;

    if (power < 0 && (strcmp(text, "...") != 0 || n < 2 || pending || shape->powers[n - 2] < 0))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "list whole numbers between commas, as in 3,5,7 or 3,5,...,13");
    if (pending)
    {
        const slong last = shape->powers[n - 2], step = last - shape->powers[n - 3];

        if (step <= 0 || power <= last || (power - last) % step != 0)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the steps do not lead to %ld",
                                (long) power);
        shape->num_powers--;
        for (slong k = last + step; k < FLINT_MIN(power, CHEBARB_MINIMAX_DEGREE_LIMIT); k += step)
            chebarb_minimax_shape_append_power(shape, k);
    }
    chebarb_minimax_shape_append_power(shape, power);
    return CHEBARB_SUCCESS;
}

static chebarb_status
read_fixed(cli_session * s, cli_powers * p)
{
    arb_expr_t fixed;

    arb_expr_init(fixed);

    chebarb_status status = cli_read_function(fixed, s, "--fixed");

    if (!status && !arb_expr_get_fmpq_poly(p->shape->fixed, fixed))
        status = chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                              "--fixed takes a polynomial with rational coefficients; round the "
                              "others, or subtract them from the function");
    arb_expr_clear(fixed);
    return status;
}

static chebarb_status
read_target(cli_session * s)
{
    const char * name = cli_given(&s->args, "--function");

    if (name == NULL)
        return cli_powers_prepare(s, 0, 0);

    const size_t len = strcspn(name, "'"), primes = strspn(name + len, "'");

    for (slong j = 0; j < s->problem->num_names && name[len + primes] == '\0'; j++)
        if (strlen(s->problem->names[j]) == len && strncmp(s->problem->names[j], name, len) == 0)
            return cli_powers_prepare(s, j, (slong) primes);
    return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "the problem has no function %.40s; try %s",
                        name, s->problem->names[0]);
}

static chebarb_status
prepare(cli_session * s)
{
    const char * pieces = cli_given(&s->args, "--pieces");
    cli_powers * p = cli_powers_new(s);

    if (pieces != NULL && (p->shape->pieces = whole_number(pieces)) < 1)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "--pieces takes a whole number of at least 1, not '%.40s'", pieces);
    if (cli_read_list(s, "--powers", read_power) || read_fixed(s, p))
        return CHEBARB_INVALID;
    if (p->shape->num_powers > 0 && p->shape->powers[p->shape->num_powers - 1] < 0)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "--powers must end in a number");
    return read_target(s);
}

static chebarb_status
prove(cli_session * s)
{
    cli_powers * p = s->state;
    const chebarb_status status =
        chebarb_minimax_fit(p->poly, s->why, p->target, p->shape, s->args.opt);

    return status ? status : cli_powers_conclude(s);
}

const cli_command cli_minimax = {
    .name = "minimax",
    .purpose = "the best polynomial in powers of x, and C code for it",
    .example = "-e \"exp(x); x in [0, 1]\" --degree 5 --relative --format single",
    .options = options,
    .prepare = prepare,
    .prove = prove,
    .finish = cli_powers_finish,
    .clear = cli_powers_clear};
