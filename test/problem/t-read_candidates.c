#include "problem/helpers.h"

#define ONE "y' = y; y(0) = 1; x in [0, 1]"
#define TWO "u' = v; v' = u; u(0) = v(0) = 1; x in [0, 1]"
#define Y "; candidate y = chebyshev(1.266, -0.5, 2e-3)"
#define UV "; candidate u = chebyshev(1.5, 2, 3); candidate v = chebyshev(4, 5.5, 6)"

/* clang-format off */
/* A file, and the problem with the candidates that it stands for. */
static const char * const files[][2] = {
    {"1.266\n-0.5\n0.002", ONE Y},
    {"# made by savetxt\n# y\n1.266000e+00\n-5.000e-01\n2.000e-03\n", ONE Y},
    {"% from MATLAB\r\n   1.2660000e+00\r\n  -5.0000000e-01\r\n   2.0000000e-03\r\n", ONE Y},
    {"   1.266\t  -0.5\t  2E-3\t\n", ONE Y},
    {"1.266,-0.5,0.002\n", ONE Y},
    {"+1.266D+00 −.5d0 2.D-3 # Fortran", ONE Y},
    {"\xef\xbb\xbf" "Degree 2 fit\r\n\r\n\"coefficient\"\r\n\r\n\"1.266\"\r\n-0.5\r\n0.002\r\n,,\r\n",
     ONE Y},
    {"sep=;\n;c;\n;;\n;1,266;\n;-0,5;\n;2,0E-03;\n", ONE Y},
    {"1.266\r\r\n-0.5\r\r\n0.002\r\r\n", ONE Y},
    {"1.266\n# odd\n-0.5\n% even\n0.002\n\n\n", ONE Y},
    {"0 1.266\n\n1 -0.5\n2 0.002\n", ONE Y},
    {"1.5,4\n\n2,5.5\n \n3,6\n", TWO UV},
    {"Fit\n\"\"\nc\n1.266\n-0.5\n0.002\n", ONE Y},
    {"1.5 2 3\n\n4 5.5 6\n", TWO UV},
    {"0\n0.88\n0\n-0.04\n", ONE "; candidate y = chebyshev(0, 0.88, 0, -0.04)"},
    {"0.0\n0.88\n", ONE "; candidate y = chebyshev(0, 0.88)"},
    {"y\n0\n0.88\n", ONE "; candidate y = chebyshev(0, 0.88)"},
    {"c\n1,266\n-0,5\n0,002\n", ONE Y},
    {"\"1,266\"\n\"-0,5\"\n\"0,002\"\n", ONE Y},
    {",0\n0,1.266\n1,-0.5\n2,0.002\n", ONE Y},
    {"k\tc\n1\t1,266\n2\t-0,5\n3\t0,002\n", ONE Y},
    {"1.266\n-0.5\n0.002", "exp(x); x in [0, 1]; candidate f = chebyshev(1.266, -0.5, 2e-3)"},
    {"1.5 4\n2 5.5\n3 6\n", TWO UV},
    {"1.5, 2, 3\n4, 5.5, 6\n", TWO UV},
    {"v,u\n4,1.5\n5.5,2\n6,3\n", TWO UV},
    {"# k v u\n0 4 1.5\n1 5.5 2\n2 6 3\n", TWO UV},
    {"u;v\n1;4\n2;\n", TWO "; candidate u = chebyshev(1, 2); candidate v = chebyshev(4)"},
    {"u,v\n1,4\n2,5\n", TWO "; candidate u = chebyshev(1, 2); candidate v = chebyshev(4, 5)"},
    {"# u' = v\n1.5 4\n2 5.5\n3 6\n", TWO UV},
    {"c0,remarks\n1.266,checked\n-0.5,\n0.002,\"small, too\"\n", ONE Y},
    {"v'\n1\n2\n", TWO "; candidate v' = chebyshev(1, 2)"}};

/* A file, its problem, words of the refusal, and the line at fault. */
static const struct
{
    const char *file, *problem, *words;
    slong line;
} faults[] = {
    {"", ONE, "no numbers", 0},
    {"only words\n", ONE, "no numbers", 1},
    {"NaN\n1\n2\n", ONE, "not a number", 1},
    {"c\n#DIV/0!\n1\n2\n", ONE, "not a number", 2},
    {"1\n#N/A\n2\n", ONE, "not a number", 2},
    {"1.2.3\n1\n2\n", ONE, "not a number", 1},
    {"O.5\n1\n2\n", ONE, "not a number", 1},
    {"1\n2\nTotal\n", ONE, "not a number", 3},
    {"1.0e-03 *\n1\n2\n", ONE, "not a number", 1},
    {"(1+2j)\n", ONE, "not a number", 1},
    {"1\n50%\n", ONE, "not a number", 2},
    {"1\n1e9999999999\n", ONE, "past the limit", 2},
    {"\"1,234.5\"\n2\n", ONE, "thousands", 1},
    {"1,234.5\n0.25\n", TWO, "this row has 1 cell", 2},
    {"1 234.5\n0.25\n", TWO, "this row has 1 cell", 2},
    {"1,266\n2,130\n7\n", ONE, "part thousands", 1},
    {"0,5;\n0.25;\n", ONE, "part thousands", 1},
    {"1,5\n", ONE, "decimal commas", 1},
    {"0,5\n1,25\n", ONE, "decimal commas", 1},
    {"1,5\n3,25\n", TWO, "decimal commas", 1},
    {"1.5 2\n3 4\n", ONE, "2 rows and 2 columns", 1},
    {"1.5\n2\n3\n", TWO, "3 rows and 1 column", 1},
    {"1;4\n2;\n3;6\n", TWO, "empty cell", 3},
    {"1.5\n\n3\n\n4\n", ONE, "empty row", 3},
    {"u;v\n1;4\n;\n3;6\n", TWO, "empty row", 4},
    {"0\n1.266\n-0.5\n1e-05\n", ONE, "pandas", 1},
    {"0,1\n1.5,4.0\n2.0,5.5\n", TWO, "pandas", 1},
    {"1.5,,3\n", ONE, "empty cell", 1},
    {"u,u\n1.5,2\n3,4\n", TWO, "twice", 1},
    {"v,w\n1.5,2\n3,4\n5,6\n", TWO, "heading names 1", 2},
    {"c\n\"\"\n1\n2\n", ONE, "not a number", 2},
    {"1\n\"\"\n2\n", ONE, "not a number", 2},
    {"c\nabout 1.5e-3\n1\n2\n", ONE, "not a number", 2},
    {"1.5,2\n3,lost\n", TWO, "not a number", 2},
    {"PK\3\4", ONE, "workbook", 0},
    {"\x93NUMPY\1", ONE, "cut short", 0}};
/* clang-format on */

static void
check_file(const char * bytes, size_t size, const char * expected)
{
    chebarb_problem_t p, q;
    chebarb_reason_t why;

    problem_init_str(q, expected);
    problem_init_str(p, q->text);
    CHECK_MSG(!chebarb_problem_read_candidates(p, why, bytes, size), "%s: %s", bytes, why->message);
    CHECK_MSG(p->num_candidates == q->num_candidates, "%s", bytes);
    for (slong i = 0; i < p->num_candidates; i++)
    {
        const chebarb_candidate_struct *c = p->candidates + i, *d = q->candidates + i;
        fmpq_t s, t;

        fmpq_init(s);
        fmpq_init(t);
        CHECK_MSG(c->unknown == d->unknown && c->derivative == d->derivative && c->length == 1 &&
                      c->pieces->length == d->pieces->length,
                  "%s", bytes);
        for (slong k = 0; k < c->pieces->length; k++)
            CHECK_MSG(arb_expr_get_fmpq(s, c->pieces->coeffs + k) &&
                          arb_expr_get_fmpq(t, d->pieces->coeffs + k) && fmpq_equal(s, t),
                      "%s", bytes);
        fmpq_clear(s);
        fmpq_clear(t);
    }
    chebarb_problem_clear(p);
    chebarb_problem_clear(q);
}

static void
check_fault(const char * bytes, size_t size, const char * text, const char * words, slong line)
{
    chebarb_problem_t p;
    chebarb_reason_t why;

    problem_init_str(p, text);
    CHECK_MSG(chebarb_problem_read_candidates(p, why, bytes, size) == CHEBARB_INVALID, "%s", bytes);
    CHECK_MSG(strstr(why->message, words) != NULL && why->line == line, "%s: %ld: %s", bytes,
              (long) why->line, why->message);
    CHECK(p->num_candidates == 0);
    chebarb_problem_clear(p);
}

/* Checks that the array is read as the problem's candidates, or else is refused with the words. */
static void
check_npy(const char * type, const char * order, const char * shape, const char * data, slong size,
          const char * problem, const char * words)
{
    chebarb_text_t file;

    chebarb_text_init(file);
    chebarb_text_append_bytes(file, "\x93NUMPY\1\0\0\0", 10);
    chebarb_text_printf(file, "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n", type, order,
                        shape);
    file->chars[8] = (char) (file->length - 10);
    chebarb_text_append_bytes(file, data, size);
    if (words == NULL)
        check_file(file->chars, file->length, problem);
    else
        check_fault(file->chars, file->length, problem, words, 0);
    flint_free(chebarb_text_finish(file));
}

TEST(read_candidates)
{
    static const char doubles[] = "\x9a\x99\x99\x99\x99\x99\xb9\xbf\1\0\0\0\0\0\0\0";
    static const char floats[] =
        "\x3f\xc0\0\0\x40\0\0\0\x40\x40\0\0\x40\x80\0\0\x40\xb0\0\0\x40\xc0\0";

    for (slong i = 0; i < COUNT(files); i++)
        check_file(files[i][0], strlen(files[i][0]), files[i][1]);
    for (slong i = 0; i < COUNT(faults); i++)
        check_fault(faults[i].file, strlen(faults[i].file), faults[i].problem, faults[i].words,
                    faults[i].line);

    check_npy("<f8", "False", "(2,)", doubles, 16,
              ONE "; candidate y = chebyshev(-3602879701896397/2^55, 2^-1074)", NULL);
    check_npy(">f4", "True", "(3, 2)", floats, 24, TWO UV, NULL);
    check_npy(">f4", "False", "(2, 3)", floats, 24, TWO UV, NULL);
    check_npy("<f8", "False", "(3,)", doubles, 16, ONE, "cut short");
    check_npy("<c16", "False", "(1,)", doubles, 16, ONE, "float64");
    check_npy(">f4", "False", "(1,)", "\x7f\x80\0", 4, ONE, "not finite");
}
