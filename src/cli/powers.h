/* What the commands `minimax` and `check` share. */

#ifndef CHEBARB_CLI_POWERS_H
#define CHEBARB_CLI_POWERS_H

#include "cli/cli.h"

/* The session's state. */
typedef struct
{
    chebarb_minimax_target_t target;
    chebarb_minimax_shape_t shape;
    chebarb_minimax_t poly;
    chebarb_minimax_type type;
    char * code;  /* of --emit-c */
    mag_t total;  /* its error */
    char * bytes; /* of --candidate, which a failure's message may quote */
} cli_powers;

/* clang-format off */
#define CLI_POWERS_OPTIONS                                                                         \
    {"--relative", NULL, CLI_FLAG, CLI_GOAL(relative), 0, "the error is |p/f - 1|"},               \
    {"--weight", "W", CLI_STRING, 0, 0, "the error is |W (p - f)|"},                               \
    {"--centre", "C", CLI_STRING, 0, 0, "the powers are those of x - C"},                          \
    {"--format", "F,...", CLI_STRING, 0, 0,                                                        \
     "of the coefficients: half, single, double, double-double,\n"                                 \
     "                      fixed:15, a number of bits, ...; the last repeats"},                   \
    {"--emit-c", "FILE", CLI_OUTPUT, 0, 0, "write a C function, with a bound on its total error"}, \
    {"--name", "NAME", CLI_STRING, 0, 0, "of that function (poly)"},                               \
    {"--type", "T", CLI_STRING, 0, 0, "of its arithmetic: float or double"}
/* clang-format on */

/* Makes the state, and frees it. */
cli_powers * cli_powers_new(cli_session * s);
void cli_powers_clear(void * state);
/* Reads the options above, for that function of the problem. */
chebarb_status cli_powers_prepare(cli_session * s, slong unknown, slong derivative);
/* Once the polynomial is proved: makes its C code, and what a plot needs. */
chebarb_status cli_powers_conclude(cli_session * s);
chebarb_status cli_powers_finish(cli_session * s, chebarb_report_t report);

/* Each does nothing unless the named option was given. The first reads items between commas. */
chebarb_status cli_read_list(cli_session * s, const char * name,
                             chebarb_status (*read)(cli_powers *, chebarb_reason_t, const char *));
chebarb_status cli_read_function(arb_expr_t res, cli_session * s, const char * name);

#endif
