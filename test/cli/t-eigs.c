#include "cli/program.h"

#define WELL "chebarb eigs -e \"eigenvalue E; -y'' - 3/cosh(x)^2*y = E*y; x in [-inf, inf]\" "

TEST(eigs)
{
    static shell sh[1];

    shell_init(sh);
    shell_succeeds(sh, WELL "--tol 1e-6");
    CHECK_MSG(strstr(sh->out, "[-inf, inf]") && strstr(sh->out, "E[1] = [-0.09167") &&
                  !strstr(sh->out, "E[2]"),
              "%s", sh->out);
    shell_succeeds(sh, WELL "--index 1 --window -2,5/2 --tol 1e-6 --roots --json");
    CHECK(test_json_is_line(sh->out) && test_json_is(sh->out, "eigenvalues.0.index", "1"));
    CHECK(test_json_is(sh->out, "interval", "[\"-2\", \"2.5\"]"));
    CHECK(test_json_is(sh->out, "functions.0.eigenvalue", "0"));
    CHECK(test_json_is(sh->out, "functions.0.undecided", "[]"));
    shell_fails(sh, 1, WELL "--index 2", "continuous spectrum");
    shell_fails(sh, 2, WELL "--index 2..1", "--index");
    shell_fails(sh, 2, WELL "--index 0 --window 1", "--window");
    shell_fails(sh, 2, "chebarb eigs -e 'x; x in [0, 1]'", "no eigenvalue");
    shell_clear(sh);
}
