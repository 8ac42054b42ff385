#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include "report/fixture.h"

/* Every element is closed in order, and there is no element but those of a drawing. */
static void
check_well_formed(const char * svg)
{
    const char * open[8];
    int depth = 0;

    for (const char * s = svg; (s = strchr(s, '<')) != NULL; s++)
    {
        const char *name = s + 1 + (s[1] == '/'), *end = strchr(s, '>');
        const int len = (int) strcspn(name, " >");
        char word[16];

        snprintf(word, sizeof word, " %.*s ", len, name);
        CHECK_MSG(end != NULL && strstr(" svg rect path text tspan ", word), "%.40s", s);
        if (s[1] == '/')
            CHECK(depth > 0 && strncmp(open[--depth], name, len) == 0);
        else if (end[-1] != '/')
            open[depth++] = name;
        CHECK(depth < 8);
    }
    CHECK(depth == 0 && count_substrings(svg, "&") == count_substrings(svg, "&#"));
    CHECK(!strstr(svg, "nan") && !strstr(svg, "inf"));
}

/* The height of the first path of that colour. */
static double
path_height(const char * svg, const char * colour)
{
    const char * s = strstr(strstr(svg, colour), " d=\"") + 4;
    double low = INFINITY, high = -INFINITY;

    while (*s == 'M' || *s == 'L')
    {
        char * end;
        const double y = strtod(strchr(s, ' '), &end);

        low = fmin(low, y);
        high = fmax(high, y);
        s = end;
    }
    return high - low;
}

/* The made-up error fills half of its band, at any size. */
static void
check_made(slong count, slong e, const char * label)
{
    fixture made;

    fixture_init_made(&made, count, e);
    setlocale(LC_ALL, "de_DE.UTF-8"); /* a decimal comma, where this locale is installed */
    char * svg = chebarb_report_svg(made.report);
    setlocale(LC_ALL, "C");

    check_well_formed(svg);
    CHECK(count_substrings(svg, "proved within") == FLINT_MIN(count, 64));
    CHECK_MSG(strstr(svg, label), "%s", label);
    CHECK(path_height(svg, "#1f5fa8") > 100);
    CHECK(fabs(path_height(svg, "#c2402a") / path_height(svg, "#cfe6d0") - 0.5) < 0.01);
    flint_free(svg);
    fixture_clear(&made);
}

static void
check_solved(const char * text, slong degree, const char * label)
{
    fixture solved;

    fixture_init_solved(&solved, text, degree);

    char hostile[] = "</text><a>&\xff", *name = solved.problem->names[0];
    solved.problem->names[0] = hostile;
    char * svg = chebarb_report_svg(solved.report);
    solved.problem->names[0] = name;

    check_well_formed(svg);
    CHECK(strstr(svg, "&#60;/text&#62;&#60;a&#62;&#38;\xef\xbf\xbd"));
    CHECK_MSG(strstr(svg, label), "%s", text);
    if (mag_cmp_2exp_si(solved.result->functions->lower, -100) > 0)
    {
        const double filled = path_height(svg, "#c2402a") / path_height(svg, "#cfe6d0");

        CHECK_MSG(0.44 < filled && filled < 1.01, "%s: %g", text, filled);
    }
    flint_free(svg);
    fixture_clear(&solved);
}

/* Each piece has a line of its own, which never rises. */
static void
check_envelopes(void)
{
    chebarb_options_t opt;
    chebarb_problem_t problem;
    chebarb_result_t res;
    chebarb_report_t report;
    slong lines = 0;

    chebarb_options_init(opt);
    chebarb_problem_init(problem);
    chebarb_result_init(res);
    opt->piecewise = 1;
    CHECK(!chebarb_problem_set_str(problem, NULL, "tanh(100*x) + sin(9*x); x in [-1, 1]"));
    CHECK(!chebarb_problem_solve(res, NULL, problem, opt));
    chebarb_report_init(report, res, problem, opt);

    char * svg = chebarb_report_svg(report);

    check_well_formed(svg);
    CHECK(strstr(svg, ">breaks<") && strstr(svg, ">sampled error<"));
    for (const char * s = svg; (s = strstr(s, "none\" stroke=\"#7a4fa3")) != NULL; lines++)
    {
        s = strstr(s, " d=\"") + 4;
        for (double last = 0; *s == 'M' || *s == 'L';)
        {
            char * end;
            const double y = strtod(strchr(s, ' '), &end);

            CHECK(y >= last);
            last = y;
            s = end;
        }
    }
    CHECK(lines > 1 && lines == res->functions->fun->length);
    flint_free(svg);
    chebarb_report_clear(report);
    chebarb_result_clear(res);
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
}

TEST(svg)
{
    check_envelopes();
    check_made(1, 0, ">1.2<");
    check_made(3, 2326, "e700<");
    check_made(70, -3321, "6 more functions");
    check_solved("0; x in [0, 1]", 3, ">0.5<");
    check_solved("sin(x); x in [1e20, 1e20 + 1]", 5, ">1e20<");
    check_solved("sin(300*x); x in [0, 1]", 170, ">150<");
    check_solved("abs(x); x in [-1, 1]", 20, ">-1<");
}
