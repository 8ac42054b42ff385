#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#include "cli/program.h"

void
shell_init(shell * sh)
{
    const char * parent = getenv("TMPDIR");

    CHECK(getenv("CHEBARB_PROGRAM") != NULL);
    snprintf(sh->directory, sizeof sh->directory, "%s/chebarb-XXXXXX", parent ? parent : "/tmp");
    CHECK(mkdtemp(sh->directory) != NULL);
}

static int
run_script(const char * script, const char * directory, const char * command)
{
    int status = 0;

    fflush(stdout);
    const pid_t child = fork();
    if (child == 0)
    {
        execl("/bin/sh", "sh", "-c", script, directory, command, (char *) NULL);
        _exit(127);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

void
shell_clear(shell * sh)
{
    CHECK(run_script("rm -r \"$0\"", sh->directory, "") == 0);
}

static void
read_output(char * res, const shell * sh, const char * name)
{
    char path[sizeof sh->directory + 8];

    snprintf(path, sizeof path, "%s/%s", sh->directory, name);
    FILE * file = fopen(path, "rb");
    CHECK(file != NULL);
    res[fread(res, 1, OUTPUT_SIZE - 1, file)] = '\0';
    fclose(file);
}

int
shell_run(shell * sh, const char * command)
{
    sh->status =
        run_script("case $CHEBARB_PROGRAM in /*) ;; *) dir=$PWD/ ;; esac\n"
                   "program=$dir$CHEBARB_PROGRAM\n"
                   "chebarb() { \"$program\" \"$@\"; }\n"
                   "cd \"$0\" && exec </dev/null >out 2>err && mkdir -p work && cd work &&\n"
                   "eval \"$1\"",
                   sh->directory, command);
    read_output(sh->out, sh, "out");
    read_output(sh->err, sh, "err");
    return sh->status;
}

void
shell_succeeds(shell * sh, const char * command)
{
    CHECK_MSG(shell_run(sh, command) == 0 && *sh->err == '\0', "%s\nstatus %d: %s", command,
              sh->status, sh->err);
}

void
shell_fails(shell * sh, int status, const char * command, const char * words)
{
    CHECK_MSG(shell_run(sh, command) == status && strstr(sh->err, words), "%s\nstatus %d: %s",
              command, sh->status, sh->err);
}
