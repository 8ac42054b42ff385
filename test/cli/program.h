/* Runs the program that CHEBARB_PROGRAM names, in a scratch directory. */

#ifndef CHEBARB_TEST_CLI_PROGRAM_H
#define CHEBARB_TEST_CLI_PROGRAM_H

#include <string.h>
#include "support/json.h"

#define OUTPUT_SIZE 65536

typedef struct
{
    char directory[256];
    int status;
    char out[OUTPUT_SIZE], err[OUTPUT_SIZE];
} shell;

void shell_init(shell * sh);
void shell_clear(shell * sh);

/* Runs a command of sh, in which `chebarb` is the program; returns its status. */
int shell_run(shell * sh, const char * command);
/* The test fails unless the command succeeds, and is silent on standard error. */
void shell_succeeds(shell * sh, const char * command);
/* The same for that status, with those words on standard error. */
void shell_fails(shell * sh, int status, const char * command, const char * words);

#endif
