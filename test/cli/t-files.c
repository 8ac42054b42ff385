#include <unistd.h>
#include "cli/program.h"

#define EXP "chebarb approx -e 'exp(x); x in [0, 1]' "

static void
expect(shell * sh, const char * command, const char * out)
{
    shell_succeeds(sh, command);
    CHECK_MSG(strcmp(sh->out, out) == 0, "%s\n%s", command, sh->out);
}

static void
check_replacing(shell * sh)
{
    expect(sh, "umask 027; " EXP "--plot new >log; ls -l new | cut -c 1-10", "-rw-r-----\n");
    expect(sh, "echo old >old; chmod 604 old; " EXP "--plot old >log; ls -l old | cut -c 1-10",
           "-rw----r--\n");
    shell_succeeds(sh, "cmp old new");

    /* A chain of links, to a file that does not exist and then to one that does. */
    shell_succeeds(sh, "mkdir d; ln -s d/second first; ln -s ../target d/second");
    for (int i = 0; i < 2; i++)
        shell_succeeds(sh, EXP "--plot first && test -L first -a -L d/second && cmp target new && "
                               "echo old >target");
    shell_fails(sh, 2, "ln -s loop loop; " EXP "--plot loop", "cannot write loop");
    shell_fails(sh, 2, EXP "--plot d", "cannot write d");
}

static void
check_failures(shell * sh)
{
    shell_fails(sh, 2, "ulimit -f 2; " EXP "--plot target", "cannot write target");
    shell_fails(sh, 2, "ulimit -f 2; " EXP "--plot absent --json", "cannot write absent");
    CHECK(test_json_is_line(sh->out));
    shell_fails(sh, 1, "chebarb approx -e '1/x; x in [-1, 1]' --plot target", "not proved");
    expect(sh, "cat target; ls -A", "old\nd\nfirst\nlog\nloop\nnew\nold\ntarget\n");

    /* The pipe's only reader is closed before the program starts. */
    shell_fails(sh, 2, "mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; " EXP ">&4", "standard output");
    if (access("/dev/full", W_OK) == 0)
    {
        shell_fails(sh, 2, EXP "--json >/dev/full", "standard output");
        shell_fails(sh, 2, "chebarb --help >/dev/full", "standard output");
    }
}

static void
check_streams(shell * sh)
{
    shell_succeeds(sh, "cat pipe >copy & " EXP "--plot pipe; wait; test -p pipe && cmp copy new");
    shell_succeeds(sh, EXP "--plot - | cmp - new");
    /* Standard output under another name is appended to, not replaced. */
    shell_succeeds(sh,
                   "echo first >log; " EXP "--plot log >>log; sed -n '1p; 2p' log | cut -c 1-5");
    CHECK(strcmp(sh->out, "first\n<svg \n") == 0);
}

/* No output replaces an input or another output, under whatever name. */
static void
check_sharing(shell * sh)
{
    static const char * const clashes[] = {"chebarb approx a --plot a",
                                           "chebarb approx a --certificate ./d/../a",
                                           "chebarb approx a --plot soft",
                                           "chebarb approx soft --certificate hard",
                                           "chebarb approx - --plot a <a",
                                           "chebarb check a --candidate c --certificate c",
                                           "chebarb approx a --plot fresh --certificate d/../fresh",
                                           "chebarb approx a --plot fresh --certificate dangling",
                                           "chebarb approx a --plot - --certificate -",
                                           "chebarb approx a --plot - --json"};

    shell_succeeds(sh, "echo 'x; x in [0, 1]' >a; echo 1 >c; ln -s a soft; ln a hard; "
                       "ln -s fresh dangling");
    for (size_t i = 0; i < sizeof clashes / sizeof *clashes; i++)
        shell_fails(sh, 2, clashes[i], "share the file");
    shell_fails(sh, 2, EXP "--plot fresh.PNG", "writes SVG");
    expect(sh, "cat a hard c; test ! -e fresh -a ! -e fresh.PNG",
           "x; x in [0, 1]\nx; x in [0, 1]\n1\n");
    shell_succeeds(sh, EXP "--plot /dev/null --certificate /dev/null");
    shell_succeeds(sh, EXP "--plot fresh --certificate d/fresh");
}

TEST(files)
{
    static shell sh;

    shell_init(&sh);
    check_replacing(&sh);
    check_failures(&sh);
    check_streams(&sh);
    check_sharing(&sh);
    shell_clear(&sh);
}
