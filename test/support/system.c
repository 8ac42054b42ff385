#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include "base/text.h"
#include "support/system.h"

#define PATH_SIZE 4096

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED 1
#elif defined(__has_feature)
#define SANITIZED (__has_feature(address_sanitizer) || __has_feature(thread_sanitizer))
#else
#define SANITIZED 0
#endif

static void
source_path(char res[PATH_SIZE], const char * path)
{
    const char * root = getenv("CHEBARB_SOURCE");

    CHECK(snprintf(res, PATH_SIZE, "%s/%s", root != NULL ? root : ".", path) < PATH_SIZE);
}

char *
test_read_source(size_t * size, const char * path)
{
    char name[PATH_SIZE], block[BUFSIZ];
    chebarb_text_t text;

    source_path(name, path);

    FILE * file = fopen(name, "rb");

    CHECK_MSG(file != NULL, "%s", name);
    chebarb_text_init(text);
    for (size_t count; (count = fread(block, 1, sizeof block, file)) > 0;)
        chebarb_text_append_bytes(text, block, (slong) count);
    CHECK(!ferror(file) && fclose(file) == 0);
    *size = text->length;
    return chebarb_text_finish(text);
}

slong
test_visit_sources(const char * directory, const char * ending,
                   void (*visit)(const char * bytes, size_t size))
{
    char path[PATH_SIZE];
    slong count = 0;

    source_path(path, directory);

    DIR * entries = opendir(path);

    CHECK_MSG(entries != NULL, "%s", path);
    for (const struct dirent * entry; (entry = readdir(entries)) != NULL;)
    {
        const char * name = entry->d_name;
        size_t size = strlen(name);

        if (name[0] == '.' || size < strlen(ending) ||
            strcmp(name + size - strlen(ending), ending) != 0)
            continue;
        CHECK(snprintf(path, sizeof path, "%s/%s", directory, name) < PATH_SIZE);

        char * bytes = test_read_source(&size, path);

        visit(bytes, size);
        flint_free(bytes);
        count++;
    }
    closedir(entries);
    return count;
}

static void
lower_limit(int resource, rlim_t most)
{
    struct rlimit limit;

    CHECK(getrlimit(resource, &limit) == 0);
    limit.rlim_cur = FLINT_MIN(limit.rlim_cur, most);
    CHECK(setrlimit(resource, &limit) == 0);
}

void
test_cap_resources(slong megabytes, slong seconds)
{
    if (!SANITIZED)
        lower_limit(RLIMIT_AS, (rlim_t) megabytes << 20);
    lower_limit(RLIMIT_CPU, (rlim_t) seconds);
}
