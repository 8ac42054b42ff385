#include "base/job.h"
#include "report/fixture.h"

static void
expect_text(const chebarb_reason_t why, const char * name, const char * source, const char * wanted)
{
    char * text = chebarb_reason_str(why, name, source, source ? strlen(source) : 0);

    CHECK_MSG(strcmp(text, wanted) == 0, "%s", text);
    flint_free(text);
}

TEST(reason_str)
{
    chebarb_reason_t why;
    char line[1001] = {0};

    chebarb_fail(why, CHEBARB_CAUSE_INPUT, "bad\x1b");
    expect_text(why, NULL, NULL, "bad\xef\xbf\xbd\n");
    chebarb_fail(why, CHEBARB_CAUSE_INPUT, "bad");
    expect_text(why, "p", "text", "p: bad\n");
    why->line = 2;
    why->column = 4;
    expect_text(why, NULL, NULL, "line 2, column 4: bad\n");
    expect_text(why, NULL, "one\n\n", "line 2, column 4: bad\n");
    expect_text(why, "p", "one\r\n\xcf\x80\t+?\r\n",
                "p, line 2, column 4: bad\n    \xcf\x80 +?\n       ^\n");

    memset(line, 'x', sizeof line - 1);
    why->line = 1;
    for (why->column = 1; why->column < (slong) sizeof line; why->column++)
    {
        line[why->column - 1] = '?';

        char * text = chebarb_reason_str(why, NULL, line, strlen(line));
        const char *excerpt = strchr(text, '\n') + 1, *caret = strchr(excerpt, '\n') + 1;
        CHECK_MSG(strcspn(excerpt, "?") == strcspn(caret, "^") && caret - excerpt <= 84, "%s",
                  text);
        flint_free(text);
        line[why->column - 1] = 'x';
    }
}
