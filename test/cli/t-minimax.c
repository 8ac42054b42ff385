#include "cli/program.h"

#define SINE "-e 'sin(x); x in [-pi/4, pi/4]' --relative --fixed x "
#define EXP "chebarb minimax -e 'exp(x); x in [0, 1]' "
#define TWO_SOLUTIONS "-e \"y'^2 = 1 + x; y(0) = 0; guess y = x; x in [0, 1]"

static void
prints(shell * sh, const char * command, const char * words)
{
    shell_succeeds(sh, command);
    CHECK_MSG(strstr(sh->out, words) != NULL, "%s\n%s", command, sh->out);
}

static void
json(shell * sh)
{
    shell_succeeds(sh, "chebarb minimax -e 'x^3; x in [-1, 1]' --degree 2 --format half --json");
    CHECK(test_json_is_line(sh->out) && test_json_is(sh->out, "goal_met", "true"));

    const char * f = test_json_at(sh->out, "functions.0");
    fmpq_t lower, bound, optimum, quarter;

    CHECK(test_json_is(f, "error", "\"absolute\"") && test_json_is(f, "monomials.powers", "[1]"));
    CHECK(test_json_is(f, "monomials.coefficients", "[\"0.75\"]"));
    CHECK(test_json_is(f, "pieces.0.monomials.hex", "[\"0x1.8p-1\"]"));
    fmpq_init(lower);
    fmpq_init(bound);
    fmpq_init(optimum);
    fmpq_init(quarter);
    fmpq_set_si(quarter, 1, 4);
    test_json_decimal(lower, f, "lower");
    test_json_decimal(bound, f, "bound");
    test_json_decimal(optimum, f, "optimum");
    CHECK(fmpq_cmp(lower, quarter) <= 0 && fmpq_cmp(optimum, quarter) <= 0);
    CHECK(fmpq_cmp(quarter, bound) <= 0 && fmpq_get_d(bound) < 1.002 * fmpq_get_d(optimum));
    fmpq_clear(lower);
    fmpq_clear(bound);
    fmpq_clear(optimum);
    fmpq_clear(quarter);

    shell_succeeds(sh, EXP "--degree 3 --pieces 3 --json");
    CHECK(test_json_is_line(sh->out) && test_json_length(sh->out, "functions.0.pieces") == 3);
    CHECK(test_json_is(sh->out, "functions.0.pieces.1.span", "[\"1/3\", \"2/3\"]"));
    CHECK(test_json_is(sh->out, "functions.0.pieces.1.monomials.centre", "\"0.5\""));
}

static void
summaries(shell * sh)
{
    prints(sh, "chebarb minimax " SINE "--powers 3,5,...,15 --tol 2^-26 --format single",
           "degree 7, relative error at most 3.964e-9, or 2^-27.91");
    prints(sh,
           "chebarb minimax " SINE
           "--powers 3,5,7 --type float --emit-c s.c --name s >/dev/null && "
           "cat s.c",
           "float s(float x);");
    prints(sh,
           "chebarb minimax -e \"u' = v; v' = 2; u(0) = 0; v(0) = 0; x in [0, 1]\" --degree 0 "
           "--function \"u'\"",
           "u': degree 0, absolute error at most 1");
    prints(sh,
           "chebarb minimax -e \"y'' + exp(y) = 0; y(0) = 0; y(1) = 0; x in [0, 1]\" --degree 4",
           "A solution exists, and no other is within");
    prints(sh,
           "chebarb minimax -e 'exp(i*x); x in [0, 1]' --degree 1 --function 'im(f)' --emit-c -",
           "f = im(f)");
    prints(sh, "chebarb check -e '1/3; candidate f = 1/3; x in [0, 1]' --format double-double",
           "0x1.5555555555555p-2 + 0x1.5555555555555");
    prints(sh, "chebarb check -e 'x; candidate f = x + 0x1p-20*x^2; x in [0, 0.999]' --relative",
           "or 2^-20.00 ");
    prints(sh,
           "chebarb check -e 'log(x); let c = 1; candidate f = (x - c)/10; x in [1, 2]' "
           "--centre c --format single --weight x",
           "0x1.99999ap-4");
    prints(sh,
           EXP "--degree 3 --pieces 2 --certificate c --plot p.svg && chebarb check c && cat p.svg",
           "<svg");
}

/* What is said must stay true where there is a second solution, or a jump at a break. */
static void
qualifications(shell * sh)
{
    prints(sh,
           "chebarb minimax -e \"unknown c; y' = c^2*y; y(0) = 1; y(1) = 2; guess c = 1; "
           "x in [0, 1]\" --degree 1",
           "in every derivative and constant");
    prints(sh,
           "chebarb minimax -e \"y' = 0; (integral(9*y) - 9)*(integral(9*y) - 10) = 0; "
           "guess y = 1; x in [0, 1]\" --degree 0",
           "or integral");
    prints(sh, "chebarb minimax " TWO_SOLUTIONS "\" --degree 1 --emit-c -", "other solutions");
    shell_fails(sh, 1, "chebarb check " TWO_SOLUTIONS "; candidate y = -x within 0.1\" --weight 2",
                "could not be decided");
    shell_fails(sh, 1, "chebarb check " TWO_SOLUTIONS "; candidate y = x within 1e-9\"",
                "may not be the only one");
    prints(sh,
           "chebarb minimax -e 'floor(x) + exp(x); x in [0, 3/2]' --degree 1 --pieces 3 "
           "--certificate c >/dev/null && chebarb check c",
           "3 pieces");
    shell_fails(sh, 1, "chebarb check c --format double", "could not be decided");
}

static void
failures(shell * sh)
{
    shell_fails(sh, 2, EXP "--powers 3,5,...,8", "do not lead to 8");
    shell_fails(sh, 2, EXP "--powers 3,,5", "whole numbers");
    shell_fails(sh, 2, EXP "--powers 1,2,...", "must end");
    shell_fails(sh, 2, EXP "--format doubles", "is no format");
    shell_fails(sh, 2, EXP "--fixed pi", "rational");
    shell_fails(sh, 2, EXP "--function g", "no function g");
    shell_fails(sh, 2, EXP "--roots", "ask approx");
    shell_fails(sh, 2, EXP "--name f", "--emit-c");
    shell_fails(sh, 2, EXP "--relative --weight x", "choose one");
    shell_fails(sh, 2, EXP "--relative --certificate c", "absolute");
    shell_fails(sh, 1, EXP "--format single --tol 1e-30", "widen the formats");
    shell_fails(sh, 2, "chebarb approx -e 'x; x in [0, 1]' --relative", "goes with");
}

TEST(minimax)
{
    shell sh;

    shell_init(&sh);
    json(&sh);
    summaries(&sh);
    qualifications(&sh);
    failures(&sh);
    shell_clear(&sh);
}
