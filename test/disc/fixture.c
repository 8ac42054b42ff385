#include <stdarg.h>
#include "base/text.h"
#include "disc/fixture.h"

void
fixture_init(fixture * f, const char * format, ...)
{
    char text[1000];
    va_list args;

    const int start = snprintf(text, sizeof text, "eigenvalue lambda; ");

    va_start(args, format);
    vsnprintf(text + start, sizeof text - start, format, args);
    va_end(args);
    chebarb_problem_init(f->text);
    chebarb_eigen_init(f->problem, 1);
    chebarb_spectrum_init(f->spectrum);
    chebarb_options_init(f->opt);
    CHECK_MSG(!chebarb_problem_set_str(f->text, f->why, text), "%s: %s", text, f->why->message);
    CHECK(!chebarb_problem_get_eigen(f->problem, NULL, f->text));
}

void
fixture_clear(fixture * f)
{
    chebarb_problem_clear(f->text);
    chebarb_eigen_clear(f->problem);
    chebarb_spectrum_clear(f->spectrum);
    chebarb_options_clear(f->opt);
}

chebarb_status
fixture_find(fixture * f, const char * centre, const char * radius, int functions)
{
    acb_expr_t c;
    arb_expr_t r;

    acb_expr_init(c);
    arb_expr_init(r);
    CHECK(!chebarb_problem_read_constant_complex(c, NULL, f->text, centre));
    CHECK(radius == NULL || !chebarb_problem_read_constant(r, NULL, f->text, radius));

    const chebarb_status status =
        (functions ? chebarb_disc_eigenfunctions : chebarb_disc_eigenvalues)(
            f->spectrum, f->why, f->problem, c, radius != NULL ? r : NULL, f->opt);

    acb_expr_clear(c);
    arb_expr_clear(r);
    return status;
}

void
fixture_value(acb_t res, const fixture * f, const char * formula, slong k)
{
    chebarb_text_t text;
    acb_expr_t c;

    chebarb_text_init(text);
    acb_expr_init(c);
    for (const char * s = formula; *s != '\0'; s++)
        *s == 'k' ? chebarb_text_printf(text, "(%ld)", (long) k)
                  : chebarb_text_append_bytes(text, s, 1);
    CHECK_MSG(!chebarb_problem_read_constant_complex(c, NULL, f->text, text->chars), "%s", formula);
    arb_expr_get_arb(acb_realref(res), c->re, FIXTURE_PREC);
    arb_expr_get_arb(acb_imagref(res), c->im, FIXTURE_PREC);
    flint_free(chebarb_text_finish(text));
    acb_expr_clear(c);
}
