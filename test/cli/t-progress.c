#define _XOPEN_SOURCE 700 /* for pseudo-terminals */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>
#include "cli/program.h"

/* Far too much work for the time that it is given. */
#define LONG_WORK                                                                                  \
    "chebarb approx -e 'gamma(1 + sqrt(x)); x in [0, 1]' --tol 1e-500 --piecewise "                \
    "--max-seconds 1.2"

TEST(progress)
{
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    char command[400], seen[4096] = "";
    static shell sh;

    shell_init(&sh);
    shell_fails(&sh, 1, LONG_WORK, "time limit");
    CHECK(strchr(sh.err, '\r') == NULL);
    if (terminal >= 0) /* a bare chroot has no terminals */
    {
        CHECK(grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        snprintf(command, sizeof command, LONG_WORK " 2>%s", ptsname(terminal));
        CHECK(shell_run(&sh, command) == 1);
        for (size_t len = 0; strchr(seen, '\n') == NULL; len++)
            CHECK(len + 1 < sizeof seen && read(terminal, seen + len, 1) == 1);
        /* The line is drawn, and erased before the message. */
        CHECK_MSG(seen[0] == '\r' && seen[1] != ' ' && strstr(seen, "   \rchebarb: "), "%s", seen);
        close(terminal);
    }
    shell_clear(&sh);
}
