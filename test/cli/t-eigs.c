#include "cli/program.h"

#define WELL "chebarb eigs -e \"eigenvalue E; -y'' - 3/cosh(x)^2*y = E*y; x in [-inf, inf]\" "
#define RING                                                                                       \
    "chebarb eigs -e \"eigenvalue E; -y'' = E*y; y(0) = y(2*pi); y'(0) = y'(2*pi); x in [0, "      \
    "2*pi]\" "
/* The eigenvalues are 2 pi k - i log(2). */
#define DRIFT "chebarb eigs -e \"eigenvalue E; -i*y' = E*y; y(1) = 2*y(0); x in [0, 1]\" "

static void
near_a_point(shell * sh)
{
    shell_succeeds(sh, DRIFT "--near 6-i --at 0.5");
    CHECK_MSG(strstr(sh->out, "E = [6.2831853071795") && strstr(sh->out, "[-0.6931471805599") &&
                  strstr(sh->out, "value at 0.5: [-1.4142135623730"),
              "%s", sh->out);
    shell_succeeds(sh, RING "--near 1 --radius 2 --json");
    CHECK(test_json_is(sh->out, "eigenvalues.0.multiplicity", "1"));
    CHECK(test_json_is(sh->out, "eigenvalues.1.multiplicity", "2"));
    shell_succeeds(sh, RING "--near 2.5 --radius 1 --json");
    CHECK(test_json_is(sh->out, "eigenvalues", "[]"));
    shell_succeeds(sh, WELL "--near -0.2 --tol 1e-6 --certificate proof && chebarb check proof");
    CHECK_MSG(strstr(sh->out, "E[1] = [-0.09167") && !strstr(sh->out, "resolvent"), "%s", sh->out);
    shell_fails(sh, 1, RING "--near 2 --radius 1", "rim");
    shell_fails(sh, 1, WELL "--near -1 --radius 2", "continuous spectrum");
    shell_fails(sh, 2, RING "--radius 1", "add --near");
    shell_fails(sh, 2, RING "--near 1 --index 0", "neither");
    shell_fails(sh, 2, RING "--near x", "--near takes a constant");
}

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
    shell_succeeds(sh, WELL "--tol 1e-6 --at 0");
    CHECK_MSG(strstr(sh->out, "E[1]") && !strstr(sh->out, "E[2]"), "%s", sh->out);
    near_a_point(sh);
    shell_clear(sh);
}
