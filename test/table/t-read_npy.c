#include <string.h>
#include "table/internal.h"
#include "test.h"

#define TYPE "'descr': '>f4', "
#define ORDER "'fortran_order': False, "
#define SHAPE "'shape': (2, 2), "

/* The array holds the numbers 1, 2, 3, 4, in that order in the file. */
static const struct
{
    int major, minor;
    const char * header;
    slong second;       /* the second entry, row by row */
    const char * words; /* or those of the refusal */
} cases[] = {{1, 0, "{" TYPE ORDER SHAPE "}   \n", 2, NULL},
             {1, 0, "{" TYPE "'fortran_order':\tTrue, " SHAPE "}\n", 3, NULL},
             {2, 0, "{\"shape\":(2L,2L,),\"fortran_order\"\n:\nTrue,u'descr' : \">f\"}", 3, NULL},
             {3, 0, " { " TYPE "# 'fortran_order': True\n" ORDER "'shape': ( 4 , ) }", 2, NULL},
             {1, 0, "{" TYPE ORDER SHAPE "'fortran_order': True}", 3, NULL},
             {4, 0, "{" TYPE ORDER SHAPE "}", 0, "version 4.0"},
             {0, 0, "{" TYPE ORDER SHAPE "}", 0, "version 0.0"},
             {1, 1, "{" TYPE ORDER SHAPE "}", 0, "version 1.1"},
             {1, 0, "{" TYPE SHAPE "}", 0, "cannot be read"},
             {1, 0, "{" TYPE "'fortran_order': 1, " SHAPE "}", 0, "cannot be read"},
             {1, 0, "{" TYPE "'fortran_order': False or True, " SHAPE "}", 0, "cannot be read"},
             {1, 0, "{" TYPE ORDER SHAPE "'offset': 8}", 0, "cannot be read"},
             {1, 0, "{" TYPE ORDER SHAPE, 0, "cannot be read"},
             {1, 0, "{" TYPE ORDER "'shape': (2 2)}", 0, "cannot be read"},
             {1, 0, "{" TYPE ORDER "'shape': (2, 2, 1)}", 0, "two dimensions"},
             {1, 0, "{'descr': '>i4', " ORDER SHAPE "}", 0, "float64"}};

TEST(read_npy)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        const char head[] = {
            (char) cases[i].major, (char) cases[i].minor, (char) strlen(cases[i].header), 0, 0, 0};
        chebarb_text_t file;
        chebarb_reason_t why;
        chebarb_table t;

        chebarb_text_init(file);
        chebarb_text_append(file, "\x93NUMPY");
        chebarb_text_append_bytes(file, head, cases[i].major == 1 ? 4 : 6);
        chebarb_text_append(file, cases[i].header);
        chebarb_text_append_bytes(file, "\x3f\x80\0\0\x40\0\0\0\x40\x40\0\0\x40\x80\0", 16);
        chebarb_table_init(&t, why, file->chars, file->length);
        CHECK_MSG(chebarb_table_read_npy(&t) == (cases[i].words == NULL), "%s", cases[i].header);
        if (cases[i].words != NULL)
            CHECK_MSG(strstr(why->message, cases[i].words), "%s", why->message);
        else
        {
            fmpq_t q;

            fmpq_init(q);
            CHECK(t.length == 4 && arb_expr_get_fmpq(q, t.cells[1].value));
            CHECK_MSG(fmpq_equal_si(q, cases[i].second), "%s", cases[i].header);
            fmpq_clear(q);
        }
        chebarb_table_clear(&t);
        flint_free(chebarb_text_finish(file));
    }
}
