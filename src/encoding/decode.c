#include <string.h>
#include "encoding/internal.h"

/* How many bytes tell UTF-16 that has no byte-order mark from UTF-8. */
#define SNIFF_BYTES 512

void *
chebarb_reader_grow(void * items, slong * alloc, slong needed, size_t item_size)
{
    if (needed <= *alloc)
        return items;
    *alloc = FLINT_MAX(FLINT_MAX(needed, 4), 2 * *alloc);
    return flint_realloc(items, *alloc * item_size);
}

char *
chebarb_name_copy(const char * name, slong length)
{
    char * copy = flint_malloc(length + 1);

    memcpy(copy, name, length);
    copy[length] = '\0';
    return copy;
}

/* Bytes to characters */

typedef struct
{
    const unsigned char *at, *end;
    int width, big_endian; /* of a code unit */
} decoder;

static decoder
detect_encoding(const char * bytes, size_t size)
{
    const unsigned char * b = (const unsigned char *) bytes;
    const size_t sniffed = FLINT_MIN(size, SNIFF_BYTES);
    size_t zeros[2] = {0, 0};

    if (size >= 4 && (memcmp(b, "\xff\xfe\0\0", 4) == 0 || memcmp(b, "\0\0\xfe\xff", 4) == 0))
        return (decoder){b, b + size, 4, b[0] == 0};
    if (size >= 2 && (memcmp(b, "\xff\xfe", 2) == 0 || memcmp(b, "\xfe\xff", 2) == 0))
        return (decoder){b, b + size, 2, b[0] == 0xfe};
    if (memchr(b, 0, sniffed) != NULL)
        for (size_t i = 0; i < sniffed; i++)
            zeros[i % 2] += b[i] == 0;
    if (8 * FLINT_MAX(zeros[0], zeros[1]) > sniffed)
        return (decoder){b, b + size, 2, zeros[0] > zeros[1]};
    return (decoder){b, b + size, 1, 0};
}

static ulong
next_unit(decoder * d)
{
    ulong unit = 0;

    if (d->end - d->at < d->width)
    {
        d->at = d->end;
        return 0xfffd;
    }
    for (int i = 0; i < d->width; i++)
        unit = unit << 8 | d->at[d->big_endian ? i : d->width - 1 - i];
    d->at += d->width;
    return unit;
}

/* A byte that is not part of valid UTF-8 is taken as Windows-1252, which extends Latin-1. */
static ulong
legacy_character(ulong byte)
{
    static const unsigned short punctuation[] = {0x2018, 0x2019, 0x201c, 0x201d,
                                                 0x2022, 0x2013, 0x2014};

    if (0x91 <= byte && byte <= 0x97)
        return punctuation[byte - 0x91];
    return byte < 0xa0 ? 0xfffd : byte;
}

static ulong
finish_utf8(decoder * d, ulong lead)
{
    static const ulong least[] = {0, 0x80, 0x800, 0x10000};
    const int more = (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    ulong code = lead & (0x3f >> more);

    if (more == 0 || lead > 0xf4 || d->end - d->at < more)
        return legacy_character(lead);
    for (int i = 0; i < more; i++)
    {
        if ((d->at[i] & 0xc0) != 0x80)
            return legacy_character(lead);
        code = code << 6 | (d->at[i] & 0x3f);
    }
    if (code < least[more])
        return legacy_character(lead);
    d->at += more;
    return code;
}

/* The next character, with every kind of line end as '\n'. One kind is "\r\r\n", which Python's csv
 * module writes to a text file on Windows. */
static ulong
next_character(decoder * d)
{
    ulong code = next_unit(d);
    const int is_high_surrogate = d->width == 2 && code >> 10 == 0x36;

    if (d->width == 1 && code >= 0x80)
        code = finish_utf8(d, code);
    else if (code == '\r' || is_high_surrogate)
    {
        decoder ahead = *d;
        ulong unit = next_unit(&ahead);

        if (code == '\r' && unit == '\r')
            unit = next_unit(&ahead);
        if (is_high_surrogate ? unit >> 10 == 0x37 : unit == '\n')
        {
            code = is_high_surrogate ? 0x10000 + ((code & 0x3ff) << 10) + (unit & 0x3ff) : unit;
            *d = ahead;
        }
    }
    return code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029 ? '\n' : code;
}

/* Characters to ASCII */

/* clang-format off */
static const struct
{
    unsigned short first, last;
    const char * ascii;
} spellings[] = {
    /* invisible: end-of-file mark, zero widths, directions, function application, byte order */
    {0x001a, 0x001a, ""}, {0x200b, 0x200f, ""}, {0x202a, 0x202e, ""}, {0x2060, 0x2061, ""},
    {0xfeff, 0xfeff, ""},
    /* spaces, and the invisible times sign */
    {0x000b, 0x000c, " "}, {0x00a0, 0x00a0, " "}, {0x2000, 0x200a, " "}, {0x202f, 0x202f, " "},
    {0x205f, 0x205f, " "}, {0x3000, 0x3000, " "}, {0x2062, 0x2062, " "},
    /* dashes and the minus sign */
    {0x2010, 0x2015, "-"}, {0x2212, 0x2212, "-"}, {0xfe63, 0xfe63, "-"},
    /* primes, and the accents and quotation marks that stand in for them */
    {0x2032, 0x2032, "'"}, {0x2033, 0x2033, "''"}, {0x2034, 0x2034, "'''"},
    {0x2057, 0x2057, "''''"}, {0x02b9, 0x02b9, "'"}, {0x02ba, 0x02ba, "''"}, {0x02bc, 0x02bc, "'"},
    {0x00b4, 0x00b4, "'"}, {0x2018, 0x2019, "'"}, {0x201c, 0x201d, "\""},
    /* crosses, stars and dots */
    {0x00d7, 0x00d7, "*"}, {0x2217, 0x2217, "*"}, {0x2a2f, 0x2a2f, "*"}, {0x2022, 0x2022, "*"},
    {0x00b7, 0x00b7, "\3"}, {0x2219, 0x2219, "\3"}, {0x22c5, 0x22c5, "\3"},
    /* division, circumflex, plus-minus, element of, root, definition, comparison, Euler's e */
    {0x00f7, 0x00f7, "/"}, {0x2044, 0x2044, "/"}, {0x2215, 0x2215, "/"}, {0x02c6, 0x02c6, "^"},
    {0x00b1, 0x00b1, "+/-"}, {0x2208, 0x2208, " in "}, {0x220a, 0x220a, " in "},
    {0x221a, 0x221a, "\2sqrt\2"}, {0x2254, 0x2254, "="}, {0x2264, 0x2264, "<="},
    {0x2265, 0x2265, ">="}, {0x212f, 0x212f, "e"}, {0x2147, 0x2147, "e"},
    /* slanted comparisons, infinity, the imaginary unit, the differential and the partial d */
    {0x2a7d, 0x2a7d, "<="}, {0x2a7e, 0x2a7e, ">="}, {0x221e, 0x221e, "\2inf\2"},
    {0x2148, 0x2148, "i"}, {0x2146, 0x2146, "d"}, {0x2202, 0x2202, "d"},
    /* italic h, script l */
    {0x210e, 0x210e, "h"}, {0x2113, 0x2113, "l"}};

static const char * const greek[] = {
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
    "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi",
    "psi", "omega"};

/* Second forms of Greek letters: mu, epsilon, theta, phi, rho, Omega, Delta; the italic ones. */
static const ulong variants[][2] = {
    {0x00b5, 0x3bc}, {0x03f5, 0x3b5}, {0x03d1, 0x3b8}, {0x03d5, 0x3c6}, {0x03f1, 0x3c1},
    {0x2126, 0x3a9}, {0x2206, 0x394}, {0x1d716, 0x3b5}, {0x1d717, 0x3b8}, {0x1d719, 0x3c6}};
/* clang-format on */

/* The plain form of a full-width character, or of a letter in a mathematical font. */
static ulong
plain_character(ulong code)
{
    for (size_t i = 0; i < sizeof variants / sizeof *variants; i++)
        if (code == variants[i][0])
            return variants[i][1];
    if (0xff01 <= code && code <= 0xff5e)
        return code - 0xff01 + '!';
    if (0x1d400 <= code && code < 0x1d400 + 3 * 52)
    {
        const ulong k = (code - 0x1d400) % 52;

        return k < 26 ? 'A' + k : 'a' + k - 26;
    }
    if (0x1d6e2 <= code && code < 0x1d6e2 + 25)
        return code - 0x1d6e2 + 0x391;
    if (0x1d6fc <= code && code < 0x1d6fc + 25)
        return code - 0x1d6fc + 0x3b1;
    return code;
}

/* The character that a superscript raises, or 0. */
static char
superscript(ulong code)
{
    if (code == 0xb2 || code == 0xb3 || code == 0xb9)
        return (char) (code == 0xb9 ? '1' : code - 0xb0 + '0');
    if (code == 0x2e3)
        return 'x';
    if (0x2070 <= code && code <= 0x207f)
        return "0i\0\0"
               "456789+-\0()n"[code - 0x2070];
    return 0;
}

static const char *
greek_name(ulong code)
{
    if (0x391 <= code && code <= 0x3a9)
        return greek[code - 0x391];
    return 0x3b1 <= code && code <= 0x3c9 ? greek[code - 0x3b1] : NULL;
}

static int
is_subscript(ulong code)
{
    return 0x2080 <= code && code <= 0x2089;
}

static int
is_plain(ulong code)
{
    return (' ' <= code && code <= '~') || code == '\n' || code == '\t';
}

static void
append_char(chebarb_text_t text, ulong c)
{
    chebarb_text_append_bytes(text, &(char){(char) c}, 1);
}

/* Ends what the previous character began: an exponent, a subscript or a Greek letter's name. */
static void
append_closing(chebarb_text_t text, ulong previous, ulong code)
{
    if (superscript(previous) && !superscript(code))
        append_char(text, ')');
    if ((greek_name(previous) || is_subscript(previous)) && code < 0x80 &&
        (is_letter((int) code) || code == '('))
        append_char(text, MARK_JOINT);
}

static void
append_character(chebarb_text_t text, ulong previous, ulong code)
{
    const char * name = greek_name(code);

    if (is_plain(code))
        append_char(text, code);
    else if (superscript(code))
    {
        chebarb_text_append(text, superscript(previous) ? "" : "^(");
        append_char(text, superscript(code));
    }
    else if (name != NULL)
    {
        if (previous != '_')
            append_char(text, MARK_JOINT);
        append_char(text, code < 0x3b1 ? name[0] - 'a' + 'A' : name[0]);
        chebarb_text_append(text, name + 1);
    }
    else if (is_subscript(code) && (is_subscript(previous) || greek_name(previous) ||
                                    (previous < 0x80 && is_letter((int) previous))))
        append_char(text, code - 0x2080 + '0');
    else
    {
        for (size_t i = 0; name == NULL && i < sizeof spellings / sizeof *spellings; i++)
            if (spellings[i].first <= code && code <= spellings[i].last)
                name = spellings[i].ascii;
        chebarb_text_append(text, name != NULL ? name : (char[]){MARK_FOREIGN, '\0'});
    }
}

/* Appends until the text is longer than `stop`, and returns the place reached. */
static chebarb_place
translate(chebarb_text_t text, const char * bytes, size_t size, slong stop)
{
    decoder d = detect_encoding(bytes, size);
    chebarb_place place = {1, 1, 0};
    ulong previous = 0;

    while (d.at < d.end)
    {
        place.code = next_character(&d);

        const ulong code = place.code < 0x80 ? place.code : plain_character(place.code);

        append_closing(text, previous, code);
        append_character(text, previous, code);
        if (text->length > stop)
            return place;
        place.line += code == '\n';
        place.column = code == '\n' ? 1 : place.column + (code != 0xfeff);
        previous = code;
    }
    append_closing(text, previous, 0);
    return place;
}

chebarb_status
chebarb_decode(chebarb_text_t text, chebarb_reason_t why, const char * bytes, size_t size)
{
    size_t plain = 0;

    if (size <= CHEBARB_TEXT_LIMIT)
    {
        while (plain < size && is_plain((unsigned char) bytes[plain]))
            plain++;
        if (plain < size)
            translate(text, bytes, size, CHEBARB_TEXT_LIMIT);
        else if (size > 0)
            chebarb_text_append_bytes(text, bytes, (slong) size);
    }
    if (size <= CHEBARB_TEXT_LIMIT && text->length <= CHEBARB_TEXT_LIMIT)
        return CHEBARB_SUCCESS;
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the text is longer than the limit of %ld MiB",
                        (long) (CHEBARB_TEXT_LIMIT >> 20));
}

chebarb_place
chebarb_decode_locate(const char * bytes, size_t size, slong offset)
{
    chebarb_text_t text;

    chebarb_text_init(text);

    const chebarb_place place = translate(text, size > 0 ? bytes : "", size, offset);

    flint_free(chebarb_text_finish(text));
    return place;
}

void
chebarb_fail_at(chebarb_reason_t why, chebarb_place place, const char * format, va_list args)
{
    char message[CHEBARB_MESSAGE_SIZE];

    if (why == NULL)
        return;
    vsnprintf(message, sizeof message, format, args);
    chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s", message);
    why->line = place.line;
    why->column = place.column;
}

/* Appends a character in UTF-8; one that a terminal should not be sent becomes U+FFFD. */
static void
append_utf8(chebarb_text_t text, ulong code)
{
    if ((code < 0xa0 && !is_plain(code)) || code >> 11 == 0x1b || code > 0x10ffff)
        code = 0xfffd;

    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

    append_char(text, more == 0 ? code : ((0xff80 >> more) & 0xff) | code >> 6 * more);
    for (int i = more - 1; i >= 0; i--)
        append_char(text, 0x80 | ((code >> 6 * i) & 0x3f));
}

char *
chebarb_source_line(const char * bytes, size_t size, slong line)
{
    decoder d = detect_encoding(size > 0 ? bytes : "", size);
    chebarb_text_t text;

    while (line > 1 && d.at < d.end)
        line -= next_character(&d) == '\n';
    if (line != 1)
        return NULL;
    chebarb_text_init(text);
    for (ulong code; d.at < d.end && (code = next_character(&d)) != '\n';)
        if (code != 0xfeff)
            append_utf8(text, code);
    return chebarb_text_finish(text);
}
