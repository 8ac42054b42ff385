/* The chebarb program: reads its arguments, calls the library, and writes what that returns. */

#include <string.h>
#include "base/text.h"
#include "cli/cli.h"

typedef struct
{
    cli_arguments args;
    chebarb_reason_t why;
    /* The text that a failure's line and column refer to. */
    const char *source_name, *source;
    size_t source_size;
    char *problem_bytes, *candidate_bytes;
    chebarb_problem_t problem;
    arb_expr_t point;
    chebarb_result_t result;
    double seconds;
    cli_progress progress;
    char * last_words; /* the JSON for running out of memory */
} session;

static void
set_source(session * s, const char * name, const char * bytes, size_t size)
{
    s->source_name = name != NULL && strcmp(name, "-") == 0 ? NULL : name;
    s->source = bytes;
    s->source_size = size;
}

static chebarb_status
write_and_free(session * s, const char * path, char * text)
{
    const chebarb_status status = cli_write_file(s->why, path, text);

    flint_free(text);
    return status;
}

static chebarb_status
read_problem(session * s)
{
    const cli_arguments * args = &s->args;
    size_t size = args->text != NULL ? strlen(args->text) : 0;

    if (args->file != NULL && cli_read_file(&s->problem_bytes, &size, s->why, args->file))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "%s%s", s->why->message,
                            strpbrk(args->file, "=;[(") ? "; put -e before a problem's text" : "");
    set_source(s, args->file, args->file != NULL ? s->problem_bytes : args->text, size);

    const double start = chebarb_clock();
    const chebarb_status status = chebarb_problem_read(s->problem, s->why, s->source, size,
                                                       args->settings, args->num_settings);
    s->seconds += chebarb_clock() - start;
    return status;
}

static chebarb_status
verify_command(session * s)
{
    if (s->args.command == CLI_SOLVE && s->problem->is_explicit)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "this is a function, not a differential equation; use chebarb approx");
    if (s->args.command == CLI_APPROX && !s->problem->is_explicit)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "this is a differential equation, not a function; use chebarb solve");
    return CHEBARB_SUCCESS;
}

static chebarb_status
read_candidates(session * s)
{
    const char * path = s->args.candidate;
    size_t size = 0;

    if (path == NULL)
        return CHEBARB_SUCCESS;
    if (cli_read_file(&s->candidate_bytes, &size, s->why, path))
        return CHEBARB_INVALID;

    const chebarb_status status =
        chebarb_problem_read_candidates(s->problem, s->why, s->candidate_bytes, size);
    if (status != CHEBARB_SUCCESS)
        set_source(s, path, s->candidate_bytes, size);
    return status;
}

static chebarb_status
read_point(session * s)
{
    const char * text = s->args.at;

    if (text == NULL)
        return CHEBARB_SUCCESS;
    if (chebarb_problem_read_constant(s->point, s->why, s->problem, text) ||
        arb_expr_verify_point(s->why, s->point, s->problem->a, s->problem->b))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "--at %.40s: %s", text, s->why->message);
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_outputs(session * s)
{
    const char * const paths[] = {s->args.certificate, s->args.plot};

    for (int i = 0; i < 2; i++)
        if (paths[i] != NULL && cli_verify_output(s->why, paths[i]))
            return CHEBARB_INVALID;
    return CHEBARB_SUCCESS;
}

static chebarb_status
prove(session * s)
{
    const double start = chebarb_clock();

    cli_progress_start(&s->progress, s->args.opt);
    const chebarb_status status =
        (s->args.command == CLI_CHECK ? chebarb_problem_check : chebarb_problem_solve)(
            s->result, s->why, s->problem, s->args.opt);
    cli_progress_erase(&s->progress);
    s->seconds += chebarb_clock() - start;
    return status;
}

static chebarb_status
query(session * s, chebarb_report_t report)
{
    const cli_arguments * args = &s->args;
    chebarb_status status = args->range ? chebarb_report_range(report, s->why) : CHEBARB_SUCCESS;

    if (status == CHEBARB_SUCCESS && args->roots)
        status = chebarb_report_roots(report, s->why);
    cli_progress_erase(&s->progress);
    if (status == CHEBARB_SUCCESS && args->integral)
        chebarb_report_integral(report);
    return status == CHEBARB_SUCCESS && args->at != NULL
               ? chebarb_report_value(report, s->why, s->point, args->at)
               : status;
}

static int
is_dash(const char * path)
{
    return path != NULL && strcmp(path, "-") == 0;
}

static chebarb_status
print_result(session * s, const chebarb_report_t report)
{
    const cli_arguments * args = &s->args;
    chebarb_text_t out;

    if (args->json)
        return write_and_free(s, "-", chebarb_report_json(report));
    if (is_dash(args->certificate) || is_dash(args->plot))
        return CHEBARB_SUCCESS;

    char * summary = chebarb_report_summary(report);
    chebarb_text_init(out);
    chebarb_text_printf(out, "%s%s", summary,
                        args->command == CLI_CHECK
                            ? ""
                            : "\nThe bounds are for the full coefficients, which --json prints.\n");
    flint_free(summary);
    return write_and_free(s, "-", chebarb_text_finish(out));
}

static chebarb_status
write_outputs(session * s)
{
    const cli_arguments * args = &s->args;
    chebarb_report_t report;

    chebarb_report_init(report, s->result, s->problem, args->opt);
    report->settings = args->settings;
    report->num_settings = args->num_settings;
    report->seconds = s->seconds;

    chebarb_status status = query(s, report);
    if (status == CHEBARB_SUCCESS && args->certificate != NULL)
        status = write_and_free(s, args->certificate, chebarb_report_certificate(report));
    if (status == CHEBARB_SUCCESS && args->plot != NULL)
        status = write_and_free(s, args->plot, chebarb_report_svg(report));
    if (status == CHEBARB_SUCCESS)
        status = print_result(s, report);
    chebarb_report_clear(report);
    return status;
}

static char *
version_text(void)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_printf(out, "chebarb %s (FLINT %s)\n", chebarb_version(), flint_version);
    return chebarb_text_finish(out);
}

static chebarb_status
guard_memory(session * s)
{
    chebarb_reason_t why;

    chebarb_fail(why, CHEBARB_CAUSE_LIMIT, CLI_OUT_OF_MEMORY);
    s->last_words = chebarb_reason_json(why, s->args.settings, s->args.num_settings);
    cli_guard_memory(s->args.json ? s->last_words : NULL);
    return CHEBARB_SUCCESS;
}

static chebarb_status
run(session * s)
{
    static chebarb_status (*const steps[])(session *) = {
        guard_memory, read_problem,   verify_command, read_candidates,
        read_point,   verify_outputs, prove,          write_outputs};
    chebarb_status status = CHEBARB_SUCCESS;

    if (s->args.help || s->args.version)
        return write_and_free(s, "-", s->args.help ? cli_help() : version_text());
    for (size_t i = 0; i < sizeof steps / sizeof *steps && status == CHEBARB_SUCCESS; i++)
        status = steps[i](s);
    return status;
}

static void
print_failure(session * s)
{
    const char * name = s->why->line > 0 ? s->source_name : NULL;
    char * text = chebarb_reason_str(s->why, name, s->source, s->source_size);

    fprintf(stderr, "chebarb: %s%s",
            s->why->cause == CHEBARB_CAUSE_INPUT ? "" : "not proved: ", text);
    flint_free(text);
    if (s->args.json)
        write_and_free(s, "-", chebarb_reason_json(s->why, s->args.settings, s->args.num_settings));
}

int
main(int argc, char ** argv)
{
    session s = {.seconds = 0};
    chebarb_status status = cli_arguments_init(&s.args, s.why, argc, argv);

    cli_start(status == CHEBARB_SUCCESS && !s.args.help && !s.args.version ? s.args.threads : 1);
    chebarb_problem_init(s.problem);
    arb_expr_init(s.point);
    chebarb_result_init(s.result);
    if (status == CHEBARB_SUCCESS)
        status = run(&s);
    if (status != CHEBARB_SUCCESS)
        print_failure(&s);
    chebarb_result_clear(s.result);
    arb_expr_clear(s.point);
    chebarb_problem_clear(s.problem);
    flint_free(s.problem_bytes);
    flint_free(s.candidate_bytes);
    cli_arguments_clear(&s.args);
    flint_cleanup_master();
    flint_free(s.last_words);
    return (int) status;
}
