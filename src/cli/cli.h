/* The parts of the chebarb program. */

#ifndef CHEBARB_CLI_H
#define CHEBARB_CLI_H

#include "base/job.h"
#include "chebarb.h"

typedef enum
{
    CLI_NO_COMMAND,
    CLI_SOLVE,
    CLI_APPROX,
    CLI_CHECK
} cli_command;

/* The command line; its strings are argv's. */
typedef struct
{
    cli_command command;
    const char *file, *text; /* the problem is in one of them */
    const char *at, *candidate, *certificate, *plot;
    const char ** settings;
    slong num_settings, threads;
    int json, range, roots, integral, help, version;
    chebarb_options_t opt;
} cli_arguments;

/* Sets args even when it fails, so that the failure can be reported as they ask. */
chebarb_status cli_arguments_init(cli_arguments * args, chebarb_reason_t why, int argc,
                                  char * const * argv);
void cli_arguments_clear(cli_arguments * args);
/* Freed with flint_free. */
char * cli_help(void);

/* In each of these the path "-" is the standard stream. */

/* Sets *bytes, to be freed with flint_free, on success only. */
chebarb_status cli_read_file(char ** bytes, size_t * size, chebarb_reason_t why, const char * path);
/* Fails if writing to path is bound to, so that no work is wasted. */
chebarb_status cli_verify_output(chebarb_reason_t why, const char * path);
/* Either writes all the text, or leaves a regular file as it was. */
chebarb_status cli_write_file(chebarb_reason_t why, const char * path, const char * text);
/* Makes writes fail where they would raise signals, and starts FLINT's threads if it can. */
void cli_start(slong threads);

/* From now on, running out of memory is reported as a failure like any other, in place of FLINT's
   or GMP's abort. json, which may be NULL and must stay valid, is then printed. */
void cli_guard_memory(const char * json);
#define CLI_OUT_OF_MEMORY "out of memory; ask for less, or lower --max-degree or --max-prec"

/* A line on standard error that tells of long work. */
typedef struct
{
    double next; /* when to draw it again */
    int visible;
} cli_progress;

/* Does nothing unless standard error is a terminal. */
void cli_progress_start(cli_progress * progress, chebarb_options_t opt);
void cli_progress_erase(cli_progress * progress);

#endif
