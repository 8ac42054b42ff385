/* Compiles what is emitted, with the compiler that CC names or else cc, and runs it. See
   doc/proofs/minimax.rst, "rounding in the evaluation". */

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include "minimax/fixture.h"

#define PREC 256

/* For floats: the largest error at every STRIDE-th one of the range, against the library's double
   function. For doubles: arguments and values, both evenly spread and near 0. */
static const char harness[] =
    "#include <float.h>\n#include <math.h>\n#include <stdint.h>\n#include <stdio.h>\n"
    "#include <string.h>\n"
    "int main(void) {\n"
    "#ifdef STRIDE\n"
    "    double worst = 0;\n"
    "    for (int negative = 0; negative < 2; negative++) {\n"
    "        const float ends[2] = {fmax(negative ? -HI : LO, 0) + 0.0, negative ? -LO : HI};\n"
    "        int32_t bits[2];\n"
    "        memcpy(bits, ends, sizeof bits);\n"
    "        for (int32_t i = bits[0] < 0 ? 0 : bits[0]; i <= bits[1]; i += STRIDE) {\n"
    "            float y;\n"
    "            memcpy(&y, &i, sizeof y);\n"
    "            const double x = negative ? -y : y, f = TRUTH;\n"
    "            const double e = fabs(p((float) x) - f) / (RELATIVE ? fmax(fabs(f), FLT_MIN) : "
    "1);\n"
    "            worst = e <= worst ? worst : e == e ? e : INFINITY;\n"
    "        }\n"
    "    }\n"
    "    printf(\"%a\\n\", worst);\n"
    "#else\n"
    "    for (int i = 0; i <= 4400; i++) {\n"
    "        const double x = i > 4000 ? ldexp(HI, 12000 - 3 * i) : LO + (HI - LO) * i / 4000;\n"
    "        if (x >= LO && x <= HI) printf(\"%a %a\\n\", x, p(x));\n"
    "    }\n"
    "#endif\n"
    "    return 0;\n}\n";

typedef struct
{
    const char *f, *interval;
    slong first, step, last;
    const char * fixed;
    slong centre, pieces;
    int relative;
    const char * truth; /* in C, for floats; NULL for doubles */
    slong stride;
    double tight; /* the bound is at most so many times the error seen */
} row;

static double
double_error(const fixture * t, double x, double value)
{
    arb_t f, e;

    arb_init(f);
    arb_init(e);
    arb_set_d(e, x);
    arb_expr_evaluate(f, t->problem->f, e, PREC);
    arb_set_d(e, value);
    arb_sub(e, e, f, PREC);
    arb_abs(f, f);
    if (arf_cmp_d(arb_midref(f), DBL_MIN) < 0)
        arb_set_d(f, DBL_MIN);
    if (t->opt->relative)
        arb_div(e, e, f, PREC);

    const double error = fabs(arf_get_d(arb_midref(e), ARF_RND_DOWN));

    arb_clear(f);
    arb_clear(e);
    return isnan(error) ? INFINITY : error;
}

/* Returns the largest error seen on the range that the comment states. */
static double
run(const fixture * t, const row * r, const char * code, const char * flags)
{
    const char * range = strstr(code, " x from ");
    char folder[] = "/tmp/chebarb-emit-XXXXXX", path[64], command[512], line[128];
    double seen = 0;

    CHECK(range != NULL && mkdtemp(folder) != NULL);
    snprintf(path, sizeof path, "%s/p.c", folder);

    FILE * file = fopen(path, "w");

    CHECK(file != NULL);
    fprintf(file, "%s#define LO (%a)\n#define HI (%a)\n#define RELATIVE %d\n", code,
            strtod(range + strlen(" x from "), NULL), strtod(strstr(range, " to ") + 4, NULL),
            r->relative);
    if (r->truth != NULL)
        fprintf(file, "#define TRUTH %s\n#define STRIDE %ld\n", r->truth, (long) r->stride);
    fputs(harness, file);
    CHECK(fclose(file) == 0);
    snprintf(command, sizeof command,
             "cd %s && build() { ${CC:-cc} -std=c99 -pedantic -Wall -Wextra -Werror -O2 \"$@\" p.c "
             "-o p -lm; } && { build %s 2>/dev/null || build; } && ./p; s=$?; rm -r %s; exit $s",
             folder, flags, folder);
    file = popen(command, "r"); /* NOLINT(cert-env33-c) */
    CHECK(file != NULL);
    while (fgets(line, sizeof line, file) != NULL)
    {
        char * rest;
        const double x = strtod(line, &rest);

        seen = fmax(seen, r->truth != NULL ? x : double_error(t, x, strtod(rest, NULL)));
    }
    CHECK_MSG(pclose(file) == 0, "%s", code);
    return seen;
}

static void
try_row(const row * r)
{
    /* The second fuses products into sums, if the machine can. */
    static const char * const flags[] = {"-ffp-contract=off", "-ffp-contract=fast -march=native"};
    double seen = 0;
    char * code;
    mag_t total;
    fixture t;

    mag_init(total);
    fixture_init(&t, "%s; x in %s", r->f, r->interval);
    fixture_powers(&t, r->first, r->step, r->last, r->fixed);
    fixture_format(&t, r->truth != NULL ? "single" : "double");
    fmpq_set_si(t.shape->centre, r->centre, 1);
    t.shape->pieces = r->pieces;
    t.opt->relative = r->relative;
    fixture_prove(&t);
    CHECK_MSG(!chebarb_minimax_emit_c(&code, total, t.why, t.res, "p", "a */ b /* c \\\n?\?/",
                                      r->truth ? CHEBARB_MINIMAX_FLOAT : CHEBARB_MINIMAX_DOUBLE,
                                      NULL),
              "%s", t.why->message);
    for (int fused = 0; fused < 2; fused++)
        seen = fmax(seen, run(&t, r, code, flags[fused]));
    CHECK_MSG(seen <= mag_get_d(total) && mag_get_d(total) <= r->tight * seen, "%s: %g, bound %g",
              r->f, seen, mag_get_d(total));
    flint_free(code);
    mag_clear(total);
    fixture_clear(&t);
}

static void
refuse(const char * text, const char * name, const char * format, const char * words)
{
    char * code;
    mag_t total;
    fixture t;

    mag_init(total);
    fixture_init(&t, "%s", text);
    fixture_format(&t, format);
    t.opt->degree = 5;
    t.opt->relative = 1;
    fixture_prove(&t);
    CHECK(chebarb_minimax_emit_c(&code, total, t.why, t.res, name, NULL, CHEBARB_MINIMAX_FLOAT,
                                 NULL));
    CHECK_MSG(code == NULL && mag_is_inf(total) && strstr(t.why->message, words) != NULL, "%s",
              t.why->message);
    mag_clear(total);
    fixture_clear(&t);
}

TEST(emit_c)
{
    static const row rows[] = {
        /* Every float of the interval. */
        {"sin(x)", "[1/4, pi/4]", 3, 2, 7, "x", 0, 0, 1, "sin(x)", 1, 1.25},
        {"log(x)", "[3/4, 3/2]", 1, 1, 9, "0", 1, 0, 1, "log(x)", 1, 1.6},
        {"exp(x)", "[1, 2]", 0, 1, 3, "0", 0, 12, 0, "exp(x)", 1, 1.25},
        /* Only x - 1 is rounded. */
        {"x - 1 + 1e-12", "[1/8, 1/4]", 1, 1, 1, "0", 1, 0, 0, "(x - 1 + 1e-12)", 1, 1.01},
        /* Down to the subnormal numbers. */
        {"sin(x)/3", "[-pi/4, pi/4]", 1, 2, 9, "0", 0, 0, 1, "sin(x)/3", 1009, 1.6},
        {"tan(x)", "[-1, 1]", 0, 1, 6, "0", 0, 8, 1, "tan(x)", 1009, 1.6},
        {"exp(x)", "[1, 1.01]", 0, 1, 0, "0", 0, 0, 0, "exp(x)", 1, 1.01},
        {"sin(x)", "[-pi/4, pi/4]", 3, 2, 13, "x", 0, 0, 1, NULL, 0, 1.7},
        {"expm1(x)/3", "[0, 1/4]", 1, 1, 11, "0", 0, 0, 1, NULL, 0, 1.7}};

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        try_row(rows + i);
    refuse("exp(x); x in [0, 1]", "2x", "single", "cannot name");
    refuse("exp(x); x in [0, 1]", "float", "single", "cannot name");
    refuse("exp(x); x in [0, 1]", "p", "double", "is no float");
    refuse("log(x); x in [3/4, 3/2]", "p", "single", "no correct digit");
    refuse("1e38*exp(x); x in [0, 2]", "p", "single", "overflow");
}
