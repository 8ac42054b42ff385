#include <string.h>
#include <unistd.h>
#include "support/printing.h"

FILE *
test_capture(int * saved)
{
    FILE * file = tmpfile();

    CHECK(file != NULL && fflush(stdout) == 0);
    *saved = dup(STDOUT_FILENO);
    CHECK(*saved >= 0 && dup2(fileno(file), STDOUT_FILENO) >= 0);
    return file;
}

void
test_printed(FILE * file, int saved, char * string, const char * expected)
{
    const size_t length = strlen(expected);
    char * bytes = flint_malloc(2 * length + 1);

    CHECK(fflush(file) == 0 && fflush(stdout) == 0);
    CHECK(dup2(saved, STDOUT_FILENO) >= 0 && close(saved) == 0);
    CHECK_MSG(strcmp(string, expected) == 0, "\n%s", string);
    CHECK(fseek(file, 0, SEEK_SET) == 0 && fread(bytes, 1, 2 * length + 1, file) == 2 * length);
    CHECK(memcmp(bytes, expected, length) == 0 && memcmp(bytes + length, expected, length) == 0);
    CHECK(fclose(file) == 0);
    flint_free(bytes);
    flint_free(string);
}
