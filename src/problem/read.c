#include <string.h>
#include "problem/reader.h"

static char *
copy_of(const char * name)
{
    return chebarb_name_copy(name, (slong) strlen(name));
}

static void
copy_names(chebarb_problem_t problem, const chebarb_reader * r)
{
    const chebarb_unknowns * functions = &r->system->functions;

    problem->variable = copy_of(symbol_of(r, r->variable)->name);
    if (r->eigenvalue != NULL)
        problem->eigenvalue = copy_of(symbol_of(r, r->eigenvalue)->name);
    if (functions->length > 0)
        problem->names = flint_malloc(functions->length * sizeof *problem->names);
    for (; problem->num_names < functions->length; problem->num_names++)
        problem->names[problem->num_names] = copy_of(functions->items[problem->num_names].name);
}

static int
goes_on_list(const chebarb_reader * r, const chebarb_statement * s)
{
    return s < r->statements + r->num_statements && s->kind == STATEMENT_DECLARATION &&
           s->end == s->first + 1;
}

static char *
clean_text(const chebarb_reader * r)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    for (const chebarb_statement * s = r->statements; s < r->statements + r->num_statements; s++)
    {
        const chebarb_token * first = r->tokens + s->first;

        if (s->kind == STATEMENT_CANDIDATE)
            continue;
        chebarb_reader_write(text, r, first, first + s->head_length);
        chebarb_text_append_bytes(text, " ", s->head_length > 0);
        chebarb_reader_write(text, r, r->tokens + s->body, r->tokens + s->end);
        chebarb_text_append(text, goes_on_list(r, s + 1) ? ", " : "\n");
    }
    return chebarb_text_finish(text);
}

static int
build(chebarb_problem_t problem, chebarb_reader * r)
{
    r->problem = problem;
    problem->system = r->system;
    copy_names(problem, r);
    if (!chebarb_reader_evaluate_lets(r))
        return 0;
    if (!(problem->num_names > 0 ? chebarb_reader_read_equations(problem, r)
                                 : chebarb_reader_read_function(problem, r)) ||
        !chebarb_reader_read_candidates(problem, r))
        return 0;
    problem->text = clean_text(r);
    problem->scope = flint_malloc(sizeof *problem->scope);
    *problem->scope = r->scope;
    r->scope = (chebarb_scope){0};
    return 1;
}

/* (p*y')(1) is a product in stored texts, so it is read as a value only on a second reading, after
   the first has refused such an equation. */
chebarb_status
chebarb_problem_read(chebarb_problem_t problem, chebarb_reason_t why, const char * bytes,
                     size_t size, const char * const * settings, slong num_settings)
{
    for (int is_second = 0;; is_second = 1)
    {
        chebarb_problem_t fresh;
        chebarb_reader r;
        int ok = chebarb_reader_init(&r, why, bytes, size);

        chebarb_problem_init(fresh);
        r.brackets_take_points = is_second;
        ok = ok && chebarb_reader_read_statements(&r, settings, num_settings) &&
             chebarb_reader_declare(&r) && build(fresh, &r);
        chebarb_reader_clear(&r);
        chebarb_problem_clear(ok ? problem : fresh);
        if (ok)
            *problem = *fresh;
        if (ok || is_second || !r.may_have_missed_point)
            return ok ? CHEBARB_SUCCESS : CHEBARB_INVALID;
    }
}
