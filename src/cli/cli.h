/* The parts of the chebarb program. To add a command, define a cli_command in a file of its name,
   declare it here, and list it in commands.c. */

#ifndef CHEBARB_CLI_H
#define CHEBARB_CLI_H

#include <stddef.h>
#include "base/job.h"
#include "chebarb.h"

/* The unit of --max-memory, in bytes. */
#define CLI_MEGABYTE 1e6

typedef enum
{
    CLI_FLAG,
    CLI_STRING,
    CLI_INPUT,  /* a file's path */
    CLI_OUTPUT, /* the same; it is tried before any work, and must differ from the other files */
    CLI_COUNT,
    CLI_REAL,
    CLI_TOLERANCE,
    CLI_METHOD,
    CLI_SETTING
} cli_option_kind;

/* A table of options ends with a NULL name. Commands may share a name, if it is of one kind. */
typedef struct
{
    const char *name, *value_name;
    cli_option_kind kind;
    size_t member; /* of cli_arguments; 0 for a flag, string or file that only cli_given reads */
    slong least;   /* a count is at least this, a real number above it */
    const char * help;
} cli_option;

#define CLI_MEMBER(name) offsetof(cli_arguments, name)
#define CLI_GOAL(name) (offsetof(cli_arguments, opt) + offsetof(chebarb_options_struct, name))

typedef struct cli_session cli_session;

/* Any member but the first three and `prove` may be NULL. */
typedef struct
{
    const char *name, *purpose, *example;
    const cli_option * options; /* beyond the common ones */
    /* Called once the problem is read: refuses the wrong kind, and reads further input. */
    chebarb_status (*prepare)(cli_session * s);
    /* Sets the session's result. */
    chebarb_status (*prove)(cli_session * s);
    /* Adds to the report, or writes further files, before the report is printed. */
    chebarb_status (*finish)(cli_session * s, chebarb_report_t report);
    void (*clear)(void * state);
    const char * footnote; /* follows the summary */
} cli_command;

extern const cli_command cli_solve, cli_approx, cli_check, cli_eigs, cli_minimax;
/* NULL past the last. */
const cli_command * cli_command_at(slong i);
extern const cli_option cli_common_options[];

#define CLI_COEFFICIENTS_NOTE "The bounds are for the full coefficients, which --json prints."

typedef struct
{
    const cli_option * option;
    const char * value;
} cli_given_option;

/* The command line; its strings are argv's. */
typedef struct
{
    const cli_command * command;
    const char *file, *text; /* the problem is in one of them */
    const char *at, *certificate, *plot;
    const char ** settings;
    cli_given_option * given;
    slong num_settings, num_given, threads;
    int json, range, roots, integral, help, version;
    chebarb_options_t opt;
} cli_arguments;

/* Sets args even when it fails, so that the failure can be reported as they ask. */
chebarb_status cli_arguments_init(cli_arguments * args, chebarb_reason_t why, int argc,
                                  char * const * argv);
void cli_arguments_clear(cli_arguments * args);
/* The value of the named option: "" for a flag, and NULL if it was not given. */
const char * cli_given(const cli_arguments * args, const char * name);

/* Both are freed with flint_free. The second is the library's text, with the flag of each option
   that it names in words. */
char * cli_help(void);
char * cli_name_flags(const char * text);
/* The same for the message of a failure; returns the status. */
chebarb_status cli_explain(chebarb_reason_t why, chebarb_status status);

/* A line on standard error that tells of long work. */
typedef struct
{
    double next; /* when to draw it again */
    int visible;
} cli_progress;

/* Does nothing unless standard error is a terminal. */
void cli_progress_start(cli_progress * progress, chebarb_options_t opt);
void cli_progress_erase(cli_progress * progress);

/* One run of the program. */
struct cli_session
{
    cli_arguments args;
    chebarb_reason_t why;
    /* The text that a failure's line and column refer to. */
    const char *source_name, *source;
    size_t source_size;
    char * problem_bytes;
    chebarb_problem_t problem;
    arb_expr_t point;
    chebarb_result_t result;
    const chebarb_spectrum_struct * spectrum; /* if not NULL, it is reported in place of that */
    chebarb_spectrum_t checked;               /* the eigenvalues of the problem's claims */
    double seconds;
    cli_progress progress;
    void * state; /* the command's own; given to its `clear` unless it is NULL */
};

chebarb_status cli_run(cli_session * s);
void cli_set_source(cli_session * s, const char * name, const char * bytes, size_t size);
/* Writes the text as cli_write_file does, and frees it. */
chebarb_status cli_emit(cli_session * s, const char * path, char * text);

/* In each of these the path "-" is the standard stream. */

/* Sets *bytes, to be freed with flint_free, on success only. */
chebarb_status cli_read_file(char ** bytes, size_t * size, chebarb_reason_t why, const char * path);
/* Fails if writing to path is bound to, so that no work is wasted. */
chebarb_status cli_verify_output(chebarb_reason_t why, const char * path);
/* Whether writing to `output` would spoil the other file, which need not exist yet. */
int cli_same_file(const char * output, const char * other, int other_is_input);
/* Fails unless every output can be written, in its own format, and spoils no other file. */
chebarb_status cli_verify_outputs(chebarb_reason_t why, const cli_arguments * args);
/* Either writes all the text, or leaves a regular file as it was. */
chebarb_status cli_write_file(chebarb_reason_t why, const char * path, const char * text);
/* Makes writes fail where they would raise signals, and starts FLINT's threads if it can. */
void cli_start(slong threads);

/* From now on, running out of memory is reported as a failure like any other, in place of FLINT's
   or GMP's abort. */
void cli_guard_init(const cli_arguments * args);
void cli_guard_clear(void);
/* Between these two, so is a step of the library that runs far past the time or memory limit. */
void cli_guard_watch(const chebarb_options_t opt);
void cli_guard_rest(void);

#endif
