/* The chebarb program: reads its arguments, calls the library, and writes what that returns. */

#include "base/text.h"
#include "cli/cli.h"

static char *
version_text(void)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_text_printf(out, "chebarb %s (FLINT %s)\n", chebarb_version(), flint_version);
    return chebarb_text_finish(out);
}

static void
print_failure(cli_session * s)
{
    const char * name = s->why->line > 0 ? s->source_name : NULL;
    char * text = chebarb_reason_str(s->why, name, s->source, s->source_size);

    fprintf(stderr, "chebarb: %s%s",
            s->why->cause == CHEBARB_CAUSE_INPUT ? "" : "not proved: ", text);
    flint_free(text);
    if (s->args.json)
        cli_emit(s, "-", chebarb_reason_json(s->why, s->args.settings, s->args.num_settings));
}

int
main(int argc, char ** argv)
{
    cli_session s = {.seconds = 0};
    chebarb_status status = cli_arguments_init(&s.args, s.why, argc, argv);

    cli_start(status == CHEBARB_SUCCESS && !s.args.help && !s.args.version ? s.args.threads : 1);
    chebarb_problem_init(s.problem);
    arb_expr_init(s.point);
    chebarb_result_init(s.result);
    chebarb_spectrum_init(s.checked);
    if (s.args.help || s.args.version)
        status = cli_emit(&s, "-", s.args.help ? cli_help() : version_text());
    else if (status == CHEBARB_SUCCESS)
        status = cli_run(&s);
    if (status != CHEBARB_SUCCESS)
        print_failure(&s);
    if (s.state != NULL)
        s.args.command->clear(s.state);
    chebarb_result_clear(s.result);
    chebarb_spectrum_clear(s.checked);
    arb_expr_clear(s.point);
    chebarb_problem_clear(s.problem);
    flint_free(s.problem_bytes);
    cli_arguments_clear(&s.args);
    flint_cleanup_master();
    cli_guard_clear();
    return (int) status;
}
