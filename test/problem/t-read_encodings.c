#include <uchar.h>
#include "encoding/internal.h"
#include "problem/helpers.h"

static const char clean[] = "let omega0 = 2*pi; let mu = 1.5e-3; t in [-1, sqrt(2)]\n"
                            "theta'' + 2*mu*omega0*t^2*theta' - theta/t^12 = gamma(1/3)*t\n"
                            "theta(0) = [1 +/- 0.01]; theta'(0) = -2";

/* The same as pasted from a paper, with no-break, thin and zero-width spaces, and italics. */
static const char32_t pasted[] = U"# Bréhard, Joldeş\nlet ω₀ = 2π; let µ\u00a0=\u20091.5·10⁻³\n"
                                 U"\tt ∈ [−1, √2]\u200b\n"
                                 U"𝜃″ + 2μω₀t²θ′ – θ×𝑡⁻¹² = Γ(1∕3)⋅t\n"
                                 U"θ(0) = [1 ± 0.01]； θ’(0) = —2\n";

static void
append_unit(chebarb_text_t bytes, ulong unit, int width, int big_endian)
{
    for (int i = 0; i < width; i++)
        chebarb_text_append_bytes(
            bytes, &(char){(char) (unit >> 8 * (big_endian ? width - 1 - i : i))}, 1);
}

static void
append_code(chebarb_text_t bytes, ulong code, int width, int big_endian)
{
    if (width == 1 && code >= 0x80)
    {
        int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;

        append_unit(bytes, (ulong[]){0xc0, 0xe0, 0xf0}[more - 1] | code >> 6 * more, 1, 0);
        while (more-- > 0)
            append_unit(bytes, 0x80 | (code >> 6 * more & 0x3f), 1, 0);
    }
    else if (width == 2 && code >= 0x10000)
    {
        append_unit(bytes, 0xd800 + ((code - 0x10000) >> 10), 2, big_endian);
        append_unit(bytes, 0xdc00 + (code & 0x3ff), 2, big_endian);
    }
    else
        append_unit(bytes, code, width, big_endian);
}

static void
append_encoded(chebarb_text_t bytes, const char32_t * s, const char * line_end, int width,
               int big_endian)
{
    for (; *s != 0; s++)
    {
        if (*s != '\n')
            append_code(bytes, *s, width, big_endian);
        for (const char * c = line_end; *s == '\n' && *c != '\0'; c++)
            append_code(bytes, *c, width, big_endian);
    }
}

static void
check_encoding(const chebarb_problem_t expected, const char * line_end, int width, int big_endian,
               int has_mark)
{
    chebarb_problem_t p;
    chebarb_reason_t why;
    chebarb_text_t bytes;

    chebarb_problem_init(p);
    chebarb_text_init(bytes);
    if (has_mark)
        append_code(bytes, 0xfeff, width, big_endian);
    append_encoded(bytes, pasted, line_end, width, big_endian);
    CHECK_MSG(!chebarb_problem_read(p, why, bytes->chars, bytes->length, NULL, 0), "%ld:%ld: %s",
              (long) why->line, (long) why->column, why->message);
    CHECK(same_problem(p, expected));
    for (const char * s = p->text; *s != '\0'; s++)
        CHECK(*s == '\n' || (' ' <= *s && *s <= '~'));
    CHECK(!chebarb_problem_set_str(p, why, p->text) && same_problem(p, expected));

    /* Places count characters, whatever bytes they took and whatever they became. */
    append_encoded(bytes, U"let λ = 𝜋² + ≈\n", line_end, width, big_endian);
    CHECK(chebarb_problem_read(p, why, bytes->chars, bytes->length, NULL, 0) == CHEBARB_INVALID);
    CHECK(why->line == 6 && why->column == 14 && strstr(why->message, "U+2248") != NULL);

    char * line = chebarb_source_line(bytes->chars, bytes->length, 6);

    CHECK(strcmp(line, "let λ = 𝜋² + ≈") == 0);
    CHECK(chebarb_source_line(bytes->chars, bytes->length, 8) == NULL);
    flint_free(line);
    flint_free(chebarb_text_finish(bytes));
    chebarb_problem_clear(p);
}

TEST(read_encodings)
{
    static const char * const line_ends[] = {"\n", "\r\n", "\r"};
    chebarb_problem_t p, q;

    problem_init_str(p, clean);
    for (int width = 1; width <= 4; width *= 2)
        for (int k = 0; k < 4 * COUNT(line_ends); k++)
            check_encoding(p, line_ends[k / 4], width, k & 1, width == 4 || (k & 2));
    chebarb_problem_clear(p);

    /* Windows-1252, where a comment ends in a byte that would start a UTF-8 sequence. */
    problem_init_str(p,
                     "# Br\xe9hard \x85 caf\xe9\ny\x92\xa0= \x96x\xb2\xd7y; y(0) = 1; x in [0, 1]");
    problem_init_str(q, "y' = -x^2*y; y(0) = 1; x in [0, 1]");
    CHECK(same_problem(p, q));
    CHECK(chebarb_problem_read(p, NULL, "x in [0, 1]; x\0 + 1", 19, NULL, 0) == CHEBARB_INVALID);
    chebarb_problem_clear(p);
    chebarb_problem_clear(q);
}
