#include "cli/program.h"

#define EXP " -e 'exp(x); x in [0, 1]' "
#define ODE " -e \"y' = y; y(0) = 1; x in [0, 1]\" "

TEST(usage)
{
    static const char * const mistakes[][2] = {
        {"", "no command"},
        {"slove" ODE, "did you mean 'solve'?"},
        {"approx", "no problem"},
        {"approx file" EXP, "two problems"},
        {"approx one two", "second problem"},
        {"approx missing.txt", "cannot read missing.txt"},
        {"approx .", "cannot read ."},
        {"approx 'exp(x); x in [0, 1]'", "put -e before"},
        {"solve" EXP, "use chebarb approx"},
        {"approx" ODE, "use chebarb solve"},
        {"check" EXP, "candidate"},
        {"approx" EXP "--candidate c.txt", "goes with the command check"},
        {"approx" EXP "--degre 3", "did you mean '--degree'?"},
        {"approx" EXP "--tolerance=1", "did you mean '--tol'?"},
        {"approx" EXP "-tol 1", "did you mean '--tol'?"},
        {"approx" EXP "--zzzzzz", "see chebarb --help"},
        {"approx" EXP "--method tailor", "did you mean 'taylor'?"},
        {"approx" EXP "--method galerkin", "galerkin"},
        {"approx" EXP "--roots=1", "takes no value"},
        {"approx" EXP "--tol", "needs a value"},
        {"approx" EXP "--tol 0", "greater than 0"},
        {"approx" EXP "--tol -1e-3", "greater than 0"},
        {"approx" EXP "--tol 1,5", "greater than 0"},
        {"approx" EXP "--degree -1", "whole number"},
        {"approx" EXP "--degree 2.5", "whole number"},
        {"approx" EXP "--degree 1e30", "degree must be"},
        {"approx" EXP "--degree 20 --max-degree 10", "degree must be"},
        {"approx" EXP "--ratio 1", "greater than 1"},
        {"approx" EXP "--threads 0", "at least 1"},
        {"approx" EXP "--threads 1e6", "at most 1024"},
        {"approx" EXP "--max-seconds 0", "greater than 0"},
        {"approx" EXP "--at 1 --at 0", "twice"},
        {"approx" EXP "--at 1+1e-50", "outside the interval"},
        {"approx" EXP "--at pie", "--at pie"},
        {"approx" EXP "--set a=1", "let a"},
        {"approx" EXP "--plot missing/p.svg", "cannot write missing/p.svg"},
        {"approx" EXP "\"--$(printf '\\377\\\"')\"", "no option"}};
    static shell sh;
    char command[200];

    shell_init(&sh);
    for (size_t i = 0; i < sizeof mistakes / sizeof *mistakes; i++)
    {
        snprintf(command, sizeof command, "chebarb %s", mistakes[i][0]);
        shell_fails(&sh, 2, command, mistakes[i][1]);
        CHECK(*sh.out == '\0');
        snprintf(command, sizeof command, "chebarb %s --json", mistakes[i][0]);
        shell_fails(&sh, 2, command, mistakes[i][1]);
        CHECK_MSG(test_json_is_line(sh.out) && test_json_is(sh.out, "status", "\"invalid\""), "%s",
                  sh.out);
    }

    shell_succeeds(&sh, "chebarb --version");
    CHECK(strstr(sh.out, "chebarb " CHEBARB_VERSION " ") == sh.out);
    shell_succeeds(&sh, "chebarb solve -h | awk 'length > 80 { exit 1 }'");
    /* Every example of the help works. */
    shell_succeeds(&sh, "chebarb --help | grep '^  chebarb ' >examples; test -s examples && "
                        "test $(. ./examples | grep -c ^Proved) = $(wc -l <examples)");
    shell_clear(&sh);
}
