/* What `minimax` and `check` share: polynomials in powers of x, their errors and their C code. */

#include <string.h>
#include "base/text.h"
#include "cli/powers.h"

/* A format of at most so many bits is evaluated in floats. */
#define FLOAT_BITS 24

static chebarb_status
blame(cli_session * s, const char * name)
{
    return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "%s %.40s: %s", name,
                        cli_given(&s->args, name), s->why->message);
}

chebarb_status
cli_read_list(cli_session * s, const char * name,
              chebarb_status (*read)(cli_powers *, chebarb_reason_t, const char *))
{
    chebarb_status status = CHEBARB_SUCCESS;

    for (const char * next = cli_given(&s->args, name); !status && next != NULL;)
    {
        const size_t len = strcspn(next += strspn(next, " "), ",");
        chebarb_text_t item;

        chebarb_text_init(item);
        chebarb_text_append_bytes(item, next, (slong) len);
        status = read(s->state, s->why, item->chars);
        flint_free(chebarb_text_finish(item));
        next = next[len] == ',' ? next + len + 1 : NULL;
    }
    return status ? blame(s, name) : status;
}

chebarb_status
cli_read_function(arb_expr_t res, cli_session * s, const char * name)
{
    const char * text = cli_given(&s->args, name);

    if (text != NULL && arb_expr_set_str(res, s->why, text, s->problem->variable))
        return blame(s, name);
    return CHEBARB_SUCCESS;
}

static chebarb_status
read_format(cli_powers * p, chebarb_reason_t why, const char * name)
{
    chebarb_minimax_format_t format;

    if (chebarb_minimax_format_set_str(format, why, name))
        return CHEBARB_INVALID;
    chebarb_minimax_shape_append_format(p->shape, format);
    return CHEBARB_SUCCESS;
}

static chebarb_status
read_centre(cli_session * s, cli_powers * p)
{
    arb_expr_t centre;

    arb_expr_init(centre);

    const char * text = cli_given(&s->args, "--centre");
    chebarb_status status = CHEBARB_SUCCESS;

    if (text != NULL && chebarb_problem_read_constant(centre, s->why, s->problem, text))
        status = blame(s, "--centre");
    else if (!arb_expr_get_fmpq(p->shape->centre, centre))
        status = chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "--centre takes a rational number");
    arb_expr_clear(centre);
    return status;
}

/* Without --type it is the narrowest that holds the formats; without formats, they are its own. */
static chebarb_status
read_type(cli_session * s, cli_powers * p)
{
    const char * name = cli_given(&s->args, "--type");
    int narrow = p->shape->num_formats > 0;

    if (cli_given(&s->args, "--emit-c") == NULL)
        return name == NULL && cli_given(&s->args, "--name") == NULL
                   ? CHEBARB_SUCCESS
                   : chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                                  "--name and --type go with --emit-c");
    if (name != NULL && strcmp(name, "float") != 0 && strcmp(name, "double") != 0)
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT, "--type takes float or double");
    for (slong j = 0; j < p->shape->num_formats; j++)
        narrow &= p->shape->formats[j].bits > 0 && p->shape->formats[j].bits <= FLOAT_BITS;
    if (name == NULL)
        name = narrow ? "float" : "double";
    p->type = strcmp(name, "float") == 0 ? CHEBARB_MINIMAX_FLOAT : CHEBARB_MINIMAX_DOUBLE;
    return p->shape->num_formats == 0 ? read_format(p, s->why, name) : CHEBARB_SUCCESS;
}

static chebarb_status
refuse_unserved(cli_session * s)
{
    static const char * const unserved[] = {"--at", "--range", "--roots", "--integral",
                                            "--derivatives"};

    for (size_t i = 0; i < sizeof unserved / sizeof *unserved; i++)
        if (cli_given(&s->args, unserved[i]) != NULL)
            return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                                "%s does not go with a polynomial in powers; ask approx or solve",
                                unserved[i]);
    if (s->args.certificate != NULL && (s->args.opt->relative || cli_given(&s->args, "--weight")))
        return chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                            "a certificate states an absolute error; give the polynomial to check, "
                            "with the same options");
    return CHEBARB_SUCCESS;
}

cli_powers *
cli_powers_new(cli_session * s)
{
    cli_powers * p = s->state = flint_calloc(1, sizeof *p);

    chebarb_minimax_target_init(p->target);
    chebarb_minimax_shape_init(p->shape);
    chebarb_minimax_init(p->poly);
    mag_init(p->total);
    return p;
}

void
cli_powers_clear(void * state)
{
    cli_powers * p = state;

    chebarb_minimax_target_clear(p->target);
    chebarb_minimax_shape_clear(p->shape);
    chebarb_minimax_clear(p->poly);
    mag_clear(p->total);
    flint_free(p->code);
    flint_free(p->bytes);
    flint_free(p);
}

chebarb_status
cli_powers_prepare(cli_session * s, slong unknown, slong derivative)
{
    cli_powers * p = s->state;

    chebarb_minimax_target_set_problem(p->target, s->problem, unknown, derivative);
    if (refuse_unserved(s) || cli_read_function(p->target->weight, s, "--weight") ||
        cli_read_list(s, "--format", read_format) || read_centre(s, p))
        return CHEBARB_INVALID;
    return read_type(s, p);
}

static chebarb_status
write_code(cli_session * s, cli_powers * p)
{
    const char *name = cli_given(&s->args, "--name"), *weight = cli_given(&s->args, "--weight");
    chebarb_text_t title;

    chebarb_text_init(title);
    chebarb_text_append(title, s->problem->text);
    if (p->target->problem != NULL)
    {
        chebarb_text_printf(title, "f = %s", s->problem->names[p->target->unknown]);
        for (slong k = 0; k < p->target->derivative; k++)
            chebarb_text_append(title, "'");
        chebarb_text_append(title, "\n");
    }
    if (weight != NULL)
        chebarb_text_printf(title, "weight = %s", weight);

    const chebarb_status status =
        chebarb_minimax_emit_c(&p->code, p->total, s->why, p->poly, name != NULL ? name : "poly",
                               title->chars, p->type, s->args.opt);

    flint_free(chebarb_text_finish(title));
    return status;
}

/* The picture is that of `check`, and shows the absolute error. */
static chebarb_status
prepare_plot(cli_session * s, const chebarb_candidate_t candidate)
{
    chebarb_problem_struct view = *s->problem;
    chebarb_candidate_struct copy = *candidate;
    chebarb_options_struct opt = *s->args.opt;

    view.candidates = &copy;
    view.num_candidates = 1;
    mag_init(opt.tol);
    opt.degree = -1;
    opt.relative = 0;
    return chebarb_problem_check(s->result, s->why, &view, &opt);
}

chebarb_status
cli_powers_conclude(cli_session * s)
{
    cli_powers * p = s->state;
    chebarb_status status = cli_given(&s->args, "--emit-c") ? write_code(s, p) : CHEBARB_SUCCESS;
    chebarb_candidate_t candidate;

    s->result->method = p->poly->method;
    if (status || (s->args.plot == NULL && s->args.certificate == NULL))
        return status;
    chebarb_candidate_init(candidate, 0, 0);
    if (!chebarb_minimax_get_candidate(candidate, p->poly))
        status = chebarb_fail(s->why, CHEBARB_CAUSE_INPUT,
                              "--plot and --certificate need rational coefficients here; round "
                              "them with --format");
    else if (s->args.plot != NULL)
        status = prepare_plot(s, candidate);
    chebarb_candidate_clear(candidate);
    return status;
}

chebarb_status
cli_powers_finish(cli_session * s, chebarb_report_t report)
{
    const cli_powers * p = s->state;

    if (p->poly->length > 0)
        report->minimax = p->poly;
    if (p->code == NULL)
        return CHEBARB_SUCCESS;
    report->total = p->total;
    return cli_write_file(s->why, cli_given(&s->args, "--emit-c"), p->code);
}
