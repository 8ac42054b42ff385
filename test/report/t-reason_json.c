#include "base/job.h"
#include "report/fixture.h"

static void
check_fields(void)
{
    chebarb_reason_t why;

    chebarb_fail(why, CHEBARB_CAUSE_SINGULAR, "\"\xe2\x88\x92\"\n");
    char * json = chebarb_reason_json(why, NULL, 0);
    CHECK(test_json_is(json, "status", "\"unproved\"") &&
          test_json_is(json, "cause", "\"singular\""));
    CHECK(test_json_is(json, "message", "\"\\\"\xe2\x88\x92\\\"\\u000a\""));
    CHECK(!test_json_at(json, "line") && !test_json_at(json, "set") &&
          !test_json_at(json, "functions"));
    flint_free(json);

    chebarb_fail(why, CHEBARB_CAUSE_INPUT, "bad");
    why->line = 3;
    why->column = 14;
    json = chebarb_reason_json(why, (const char * const[]){"eps=1e-3"}, 1);
    CHECK(test_json_is(json, "status", "\"invalid\"") && test_json_is(json, "set.eps", "\"1e-3\""));
    CHECK(test_json_is(json, "line", "3") && test_json_is(json, "column", "14"));
    flint_free(json);
}

/* Whatever bytes the message and the settings hold, the JSON is valid. */
static void
check_bytes(flint_rand_t state)
{
    static const char edges[] =
        "a=\"\\\n\x7f\x80\x8f\x90\x9f\xa0\xbf\xc0\xc2\xe0\xed\xef\xf0\xf4\xf8";
    char bytes[2][7] = {{0}};
    chebarb_reason_t why;

    for (int i = 0; i < 12; i++)
        bytes[i / 6][i % 6] = edges[n_randint(state, sizeof edges)];
    chebarb_fail(why, (chebarb_cause) n_randint(state, CHEBARB_CAUSE_CANCELLED + 1), "%s",
                 bytes[0]);

    char * json = chebarb_reason_json(why, (const char * const[]){bytes[0], bytes[1]}, 2);
    CHECK_MSG(test_json_is_line(json), "%s", json);
    flint_free(json);
}

TEST(reason_json)
{
    check_fields();
    for (slong i = 0; i < test_iterations(20000); i++)
        check_bytes(state);
}
