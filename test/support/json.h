/* A strict reader of JSON, for looking at what the library and the program print. */

#ifndef CHEBARB_TEST_JSON_H
#define CHEBARB_TEST_JSON_H

#include "test.h"

/* Whether the text is one JSON value in valid UTF-8 on one line, with its newline. */
int test_json_is_line(const char * text);

/* The value at a path such as "functions.0.bound", or NULL. */
const char * test_json_at(const char * json, const char * path);
/* Whether that value is written exactly so. */
int test_json_is(const char * json, const char * path, const char * literal);
/* The length of an array. */
slong test_json_length(const char * json, const char * path);
/* A string that holds a decimal; the test fails if it is anything else. */
void test_json_decimal(fmpq_t res, const char * json, const char * path);
/* Whether [lo, hi] at that path holds all of x and is at most 10^-digits wide. */
int test_json_encloses(const char * json, const char * path, const arb_t x, slong digits);

/* Reads a decimal in JSON's syntax for numbers, up to a quote or the string's end. */
void test_read_decimal(fmpq_t res, const char * text);

#endif
