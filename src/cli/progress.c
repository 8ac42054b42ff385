#include <unistd.h>
#include "cli/cli.h"

#define QUIET_SECONDS 1.0
#define REDRAW_SECONDS 0.1
#define WIDTH 72

static int
draw(void * param, const char * stage, slong done, slong total)
{
    cli_progress * progress = param;
    const double now = chebarb_clock();
    char line[WIDTH + 1];

    if (now < progress->next)
        return 0;
    if (total > 0)
        snprintf(line, sizeof line, "%s: %ld of %ld", stage, (long) done, (long) total);
    else
        snprintf(line, sizeof line, "%s", stage);
    fprintf(stderr, "\r%-*s", WIDTH, line);
    progress->next = now + REDRAW_SECONDS;
    progress->visible = 1;
    return 0;
}

void
cli_progress_start(cli_progress * progress, chebarb_options_t opt)
{
    *progress = (cli_progress){.next = chebarb_clock() + QUIET_SECONDS};
    if (isatty(STDERR_FILENO))
    {
        opt->progress = draw;
        opt->progress_param = progress;
    }
}

void
cli_progress_erase(cli_progress * progress)
{
    if (progress->visible)
        fprintf(stderr, "\r%*s\r", WIDTH, "");
    progress->visible = 0;
}
