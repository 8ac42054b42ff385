/* The header of a .npy file: a Python dictionary with exactly the keys descr, fortran_order and
   shape. Whatever is not understood is refused. */

#include <stdlib.h>
#include <string.h>
#include "table/internal.h"

#define MALFORMED "has a header that cannot be read; save it again with numpy.save"
#define WRONG_TYPE "must hold float64 or float32 numbers; convert the array with astype(float)"
#define WRONG_SHAPE "must have one or two dimensions; reshape the array"

/* Passes white space and comments. */
static void
skip_space(const char ** s)
{
    while (*(*s += strspn(*s, " \t\f\r\n")) == '#')
        *s += strcspn(*s, "\r\n");
}

/* Each of these passes the token, if it comes next. */
static int
accept(const char ** s, const char * token)
{
    skip_space(s);
    if (strncmp(*s, token, strlen(token)) != 0)
        return 0;
    *s += strlen(token);
    return 1;
}

static int
accept_string(const char ** s, const char * prefix, const char * content)
{
    skip_space(s);

    const char * next = *s + (**s != '\0' && strchr("uUrR", **s) != NULL);
    const char quote = *next;

    if ((quote != '\'' && quote != '"') || strncmp(++next, prefix, strlen(prefix)) != 0)
        return 0;
    next += strlen(prefix);
    if (strncmp(next, content, strlen(content)) != 0 || next[strlen(content)] != quote)
        return 0;
    *s = next + strlen(content) + 1;
    return 1;
}

/* A type with no byte order has the machine's, as in NumPy. */
static const char *
read_type(chebarb_npy_layout * res, const char ** s)
{
    static const char * const orders[] = {"<", ">", "=", "|", ""};
    static const struct
    {
        const char * name;
        int width;
    } types[] = {{"f8", 8}, {"d", 8}, {"float64", 8}, {"double", 8}, {"float", 8},
                 {"f4", 4}, {"f", 4}, {"float32", 4}, {"single", 4}};

    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++)
        for (size_t j = 0; j < sizeof types / sizeof *types; j++)
            if (accept_string(s, orders[i], types[j].name))
            {
                res->width = types[j].width;
                res->big_endian =
                    i < 2 ? *orders[i] == '>' : __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
                return NULL;
            }
    return WRONG_TYPE;
}

static const char *
read_order(chebarb_npy_layout * res, const char ** s)
{
    res->by_columns = accept(s, "True");
    return res->by_columns || accept(s, "False") ? NULL : MALFORMED;
}

static const char *
read_shape(chebarb_npy_layout * res, const char ** s)
{
    res->shape[0] = res->shape[1] = 1;
    if (!accept(s, "("))
        return MALFORMED;
    for (int i = 0; !accept(s, ")"); i++)
    {
        char * end;

        if (!is_digit(**s))
            return MALFORMED;
        if (i == 2)
            return WRONG_SHAPE;
        res->shape[i] = strtoul(*s, &end, 10);
        *s = end + (*end == 'L'); /* as Python 2 wrote a long integer */
        if (!accept(s, ","))
            return accept(s, ")") ? NULL : MALFORMED;
    }
    return NULL;
}

static const char *
read_dictionary(chebarb_npy_layout * res, const char ** s)
{
    static const struct
    {
        const char * name;
        const char * (*read)(chebarb_npy_layout *, const char **);
    } keys[] = {{"descr", read_type}, {"fortran_order", read_order}, {"shape", read_shape}};
    const unsigned count = sizeof keys / sizeof *keys;
    unsigned seen = 0;

    if (!accept(s, "{"))
        return MALFORMED;
    for (int more = 1; !accept(s, "}"); more = accept(s, ","))
    {
        unsigned k = 0;

        while (k < count && !accept_string(s, "", keys[k].name))
            k++;
        if (!more || k == count || !accept(s, ":"))
            return MALFORMED;

        const char * fault = keys[k].read(res, s);

        if (fault != NULL)
            return fault;
        seen |= 1U << k;
    }
    skip_space(s);
    return seen + 1 == 1U << count && **s == '\0' ? NULL : MALFORMED;
}

const char *
chebarb_npy_read_header(chebarb_npy_layout * res, const char * bytes, size_t size)
{
    char * header = chebarb_name_copy(bytes, (slong) size);
    const char * s = header;
    const char * fault = read_dictionary(res, &s);

    flint_free(header);
    return fault;
}
