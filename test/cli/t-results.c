#include "cli/program.h"

#define PREC 600

/* Whether the decimal at the path is at most the decimal `most`. */
static int
is_at_most(const char * json, const char * path, const char * most)
{
    fmpq_t x, y;

    fmpq_init(x);
    fmpq_init(y);
    test_json_decimal(x, json, path);
    test_read_decimal(y, most);
    const int res = fmpq_cmp(x, y) <= 0;
    fmpq_clear(x);
    fmpq_clear(y);
    return res;
}

/* The error of a truncated series of exp on [0, 1] is largest at 1, where each T_k is 1. */
static void
check_bounds_of_exp(const char * f)
{
    const char * coeffs = test_json_at(f, "pieces.0.coefficients");
    arb_t error, t;
    fmpq_t c;

    arb_init(error);
    arb_init(t);
    fmpq_init(c);
    arb_const_e(error, PREC);
    for (slong k = test_json_length(coeffs, "") - 1; k >= 0; k--)
    {
        char index[24];

        snprintf(index, sizeof index, "%ld", (long) k);
        test_json_decimal(c, coeffs, index);
        arb_set_fmpq(t, c, PREC);
        arb_sub(error, error, t, PREC);
    }
    arb_abs(error, error);
    test_json_decimal(c, f, "bound");
    arb_set_fmpq(t, c, PREC);
    CHECK(arb_le(error, t));
    arb_div(t, t, error, PREC);
    CHECK(arf_cmp_d(arb_midref(t), 1.15) < 0);
    arb_clear(error);
    arb_clear(t);
    fmpq_clear(c);
}

static void
check_goals(shell * sh)
{
    shell_succeeds(sh, "echo \"y' = y; y(0) = 1; x in [0, 1]\" >exp.txt");
    shell_succeeds(sh, "chebarb solve exp.txt --tol=1e-100 --derivatives --threads 2 --json");
    CHECK(test_json_is_line(sh->out) && is_at_most(sh->out, "functions.0.bound", "1e-100"));
    CHECK(test_json_is(sh->out, "functions.1.name", "\"y'\""));
    check_bounds_of_exp(test_json_at(sh->out, "functions.1"));

    shell_succeeds(sh, "chebarb --json --degree 2^3 --method galerkin solve - <exp.txt");
    CHECK(test_json_is(sh->out, "method", "\"galerkin\""));
    CHECK(test_json_length(sh->out, "functions.0.pieces.0.coefficients") == 9);

    shell_succeeds(sh, "chebarb approx -e 'exp(x); x in [0, 1]' --ratio 1.00001 --prec 200 --json");
    check_bounds_of_exp(test_json_at(sh->out, "functions.0"));

    shell_succeeds(sh, "chebarb solve -- exp.txt");
    CHECK(strstr(sh->out, "Proved for x in [0, 1]") && strstr(sh->out, "y: degree "));
}

static void
check_queries(shell * sh)
{
    arb_t t;

    arb_init(t);
    shell_succeeds(sh, "chebarb approx -e 'let c = 1; x^3 - c; x in [-3, 3]' --set c=8 --at -c/4 "
                       "--roots --range --integral --json");
    CHECK(test_json_is(sh->out, "set.c", "\"8\""));

    static const struct
    {
        const char * path;
        slong value;
    } answers[] = {
        {"value", -16}, {"roots.0", 2}, {"range.0", -35}, {"range.1", 19}, {"integral", -48}};
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
    {
        arb_set_si(t, answers[i].value);
        CHECK_MSG(test_json_encloses(test_json_at(sh->out, "functions.0"), answers[i].path, t, 13),
                  "%s in %s", answers[i].path, sh->out);
    }
    arb_clear(t);
}

/* A missed goal is told in both forms, and digits that were asked for are shown. */
static void
check_missed_goals(shell * sh)
{
    shell_succeeds(sh, "chebarb solve exp.txt --json");
    CHECK(test_json_is(sh->out, "goal_met", "true") && !strstr(sh->out, "missed"));
    shell_succeeds(sh, "chebarb approx -e 'exp([1 +/- 1e-5]*x); x in [0, 1]' --json");
    CHECK(test_json_is(sh->out, "goal_met", "false"));
    CHECK(test_json_is(sh->out, "functions.0.missed.goal", "\"accuracy\""));
    CHECK(test_json_is(sh->out, "functions.0.missed.cause", "\"uncertain\""));
    shell_succeeds(sh, "chebarb approx -e 'exp(x); x in [0, 1]' --piecewise --degree 1 "
                       "--max-pieces 20");
    CHECK(strstr(sh->out, "goal missed: ") && strstr(sh->out, "(--max-pieces)"));
    shell_succeeds(sh, "chebarb approx -e 'atan(x); x in [0, 1]' --degree 10 --method taylor");
    CHECK(strstr(sh->out, "not tight: "));
    shell_succeeds(sh, "chebarb solve -e \"y'' = 1/3; y(0) = 0; y(1) = 0; x in [0, 1]\" --json");
    CHECK(strstr(sh->out, "\"goal_met\": true"));

    shell_succeeds(sh, "chebarb approx -e 'sin(x); x in [1e35, 1e35 + 10]'");
    CHECK_MSG(strstr(sh->out, "x in [1e35, 1e35 + 10]"), "%s", sh->out);

    /* Digits 191 to 210 of e. */
    shell_succeeds(sh, "chebarb approx -e 'exp(x); x in [0, 1]' --tol 1e-220 --integral");
    CHECK_MSG(strstr(sh->out, "95251019011573834187"), "%s", sh->out);
}

static void
check_refusals(shell * sh)
{
    shell_fails(sh, 2, "printf 'x in [0, 1]\\n1 + sinn(x)\\n' >p; chebarb approx p --json",
                "\n    1 + sinn(x)\n        ^\n");
    CHECK(strstr(sh->err, "chebarb: p, line 2, column 5: ") == sh->err);
    CHECK(test_json_is(sh->out, "line", "2") && test_json_is(sh->out, "column", "5"));

    shell_fails(sh, 1, "chebarb approx -e 'let c = 2; 1/(x - c); x in [0, 1]' --set c=1/3 --json",
                "not proved");
    CHECK(test_json_is(sh->out, "cause", "\"domain\"") &&
          test_json_is(sh->out, "set.c", "\"1/3\""));
    shell_fails(sh, 1, "chebarb solve exp.txt --tol 1e-100 --max-degree 10 --json", "degree");
    CHECK(test_json_is(sh->out, "cause", "\"limit\""));
    shell_fails(sh, 1, "chebarb solve exp.txt --tol 1e-100 --max-prec 64", "limit of 64");
    shell_fails(sh, 1, "chebarb solve exp.txt --max-seconds 1e-12", "time limit");
    shell_fails(sh, 1, "chebarb approx -e 'sin(5e5*x); x in [-1, 1]' --max-memory 20",
                "(--max-memory)");

    /* A sanitizer's own memory does not fit under this limit. */
    if (shell_run(sh, "ulimit -v 100000 && chebarb --version") == 0)
    {
        shell_fails(sh, 1, "ulimit -v 100000 && yes | chebarb solve - --json", "out of memory");
        CHECK(test_json_is_line(sh->out) && test_json_is(sh->out, "cause", "\"limit\""));
        shell_succeeds(sh, "ulimit -v 100000 && chebarb solve exp.txt --threads 1000");
    }
}

static void
check_candidates(shell * sh)
{
    /* The error is e - 2 = 0.71828... */
    shell_succeeds(sh, "printf '1.5\\n0.5\\n' >c; chebarb check exp.txt --candidate c --json");
    CHECK(is_at_most(sh->out, "functions.0.bound", "0.726"));
    CHECK(!is_at_most(sh->out, "functions.0.bound", "0.71828"));
    CHECK(is_at_most(sh->out, "functions.0.lower", "0.71829"));
    CHECK(!is_at_most(sh->out, "functions.0.lower", "0.711"));
    shell_fails(sh, 2, "printf '1.5\\n0.5\\n?\\n' >c; chebarb check exp.txt --candidate c",
                "c, line 3");

    shell_succeeds(sh, "(cat exp.txt; echo 'candidate y = 1 + x within 0.72') | chebarb check -");
    shell_fails(sh, 1,
                "(cat exp.txt; echo 'candidate y = 1 + x within 0.71') | chebarb check - --json",
                "not proved");
    CHECK(test_json_is(sh->out, "cause", "\"claim\"") && !test_json_at(sh->out, "functions"));

    shell_succeeds(sh, "chebarb solve exp.txt --certificate cert && chebarb check cert");
    shell_succeeds(sh, "chebarb solve exp.txt --certificate - | chebarb check - --method picard");
}

TEST(results)
{
    static shell sh;

    shell_init(&sh);
    check_goals(&sh);
    check_queries(&sh);
    check_missed_goals(&sh);
    check_refusals(&sh);
    check_candidates(&sh);
    shell_clear(&sh);
}
