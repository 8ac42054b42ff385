/* The steps that every command takes. */

#include <string.h>
#include "base/text.h"
#include "cli/cli.h"

void
cli_set_source(cli_session * s, const char * name, const char * bytes, size_t size)
{
    s->source_name = name != NULL && strcmp(name, "-") == 0 ? NULL : name;
    s->source = bytes;
    s->source_size = size;
}

chebarb_status
cli_emit(cli_session * s, const char * path, char * text)
{
    const chebarb_status status = cli_write_file(s->why, path, text);

    flint_free(text);
    return status;
}

static chebarb_status
read_problem(cli_session * s)
{
    const cli_arguments * args = &s->args;
    size_t size = args->text != NULL ? strlen(args->text) : 0;

    if (args->file != NULL && cli_read_file(&s->problem_bytes, &size, s->why, args->file))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "%s%s", s->why->message,
                            strpbrk(args->file, "=;[(") ? "; put -e before a problem's text" : "");
    cli_set_source(s, args->file, args->file != NULL ? s->problem_bytes : args->text, size);
    cli_guard_watch(args->opt);

    const double start = chebarb_clock();
    const chebarb_status status = chebarb_problem_read(s->problem, s->why, s->source, size,
                                                       args->settings, args->num_settings);
    s->seconds += chebarb_clock() - start;
    return status;
}

static chebarb_status
prepare(cli_session * s)
{
    return s->args.command->prepare != NULL ? s->args.command->prepare(s) : CHEBARB_SUCCESS;
}

static chebarb_status
read_point(cli_session * s)
{
    const char * text = s->args.at;

    if (text == NULL)
        return CHEBARB_SUCCESS;
    if (chebarb_problem_read_constant(s->point, s->why, s->problem, text) ||
        (!s->problem->a_is_infinite && !s->problem->b_is_infinite &&
         arb_expr_verify_point(s->why, s->point, s->problem->a, s->problem->b)))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "--at %.40s: %s", text, s->why->message);
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_outputs(cli_session * s)
{
    return cli_verify_outputs(s->why, &s->args);
}

static chebarb_status
prove(cli_session * s)
{
    const double start = chebarb_clock();

    cli_progress_start(&s->progress, s->args.opt);
    const chebarb_status status = s->args.command->prove(s);
    cli_progress_erase(&s->progress);
    s->seconds += chebarb_clock() - start;
    return cli_explain(s->why, status);
}

static chebarb_status
query(cli_session * s, chebarb_report_t report)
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
output_is_taken(const cli_arguments * args)
{
    for (const cli_given_option * g = args->given; g < args->given + args->num_given; g++)
        if (g->option->kind == CLI_OUTPUT && strcmp(g->value, "-") == 0)
            return 1;
    return 0;
}

static chebarb_status
print_result(cli_session * s, const chebarb_report_t report)
{
    const cli_arguments * args = &s->args;
    chebarb_text_t out;

    if (args->json)
        return cli_emit(s, "-", chebarb_report_json(report));
    if (output_is_taken(args))
        return CHEBARB_SUCCESS;

    char * summary = chebarb_report_summary(report);
    chebarb_text_init(out);
    chebarb_text_take(out, cli_name_flags(summary));
    if (args->command->footnote != NULL)
        chebarb_text_printf(out, "\n%s\n", args->command->footnote);
    flint_free(summary);
    return cli_emit(s, "-", chebarb_text_finish(out));
}

static chebarb_status
write_outputs(cli_session * s)
{
    const cli_arguments * args = &s->args;
    chebarb_report_t report;

    chebarb_report_init(report, s->spectrum != NULL ? s->spectrum->functions : s->result,
                        s->problem, args->opt);
    report->spectrum = s->spectrum;
    report->settings = args->settings;
    report->num_settings = args->num_settings;
    report->seconds = s->seconds;

    chebarb_status status = cli_explain(s->why, query(s, report));
    cli_guard_rest();
    if (status == CHEBARB_SUCCESS && args->command->finish != NULL)
        status = args->command->finish(s, report);
    if (status == CHEBARB_SUCCESS && args->certificate != NULL)
        status = cli_emit(s, args->certificate, chebarb_report_certificate(report));
    if (status == CHEBARB_SUCCESS && args->plot != NULL)
        status = cli_emit(s, args->plot, chebarb_report_svg(report));
    if (status == CHEBARB_SUCCESS)
        status = print_result(s, report);
    chebarb_report_clear(report);
    return status;
}

chebarb_status
cli_run(cli_session * s)
{
    static chebarb_status (*const steps[])(cli_session *) = {
        verify_outputs, read_problem, prepare, read_point, prove, write_outputs};
    chebarb_status status = CHEBARB_SUCCESS;

    cli_guard_init(&s->args);
    for (size_t i = 0; i < sizeof steps / sizeof *steps && status == CHEBARB_SUCCESS; i++)
        status = steps[i](s);
    cli_guard_rest();
    return status;
}
