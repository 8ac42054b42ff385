#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include "cli/cli.h"

#define MAX_INPUT_MIB 1024
#define MAX_LINKS 40
#define TEMPORARY_NAME ".chebarb-XXXXXX"

/* The functions that return an int return 0 or an errno value. */

static chebarb_status
file_status(chebarb_reason_t why, int error, const char * verb, const char * path)
{
    if (error == 0)
        return CHEBARB_SUCCESS;
    if (strcmp(path, "-") == 0)
        path = *verb == 'r' ? "standard input" : "standard output";
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "cannot %s %.200s: %s", verb, path,
                        strerror(error));
}

static int
read_all(char ** bytes, size_t * size, int fd)
{
    size_t alloc = 1 << 16, len = 0;
    char * buffer = flint_malloc(alloc);
    ssize_t got;

    while ((got = read(fd, buffer + len, alloc - len)) != 0)
    {
        const int error = got < 0 ? errno : len + got >= (size_t) MAX_INPUT_MIB << 20 ? EFBIG : 0;

        if (error != 0 && error != EINTR)
        {
            flint_free(buffer);
            return error;
        }
        len += FLINT_MAX(got, 0);
        if (len == alloc)
            buffer = flint_realloc(buffer, alloc *= 2);
    }
    *bytes = buffer;
    *size = len;
    return 0;
}

chebarb_status
cli_read_file(char ** bytes, size_t * size, chebarb_reason_t why, const char * path)
{
    const int fd = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    const int error = fd < 0 ? errno : read_all(bytes, size, fd);

    if (fd >= 0)
        close(fd);
    return file_status(why, error, "read", path);
}

static int
write_all(int fd, const char * text)
{
    for (size_t left = strlen(text); left > 0;)
    {
        const ssize_t done = write(fd, text, left);

        if (done < 0 && errno != EINTR)
            return errno;
        text += FLINT_MAX(done, 0);
        left -= FLINT_MAX(done, 0);
    }
    return 0;
}

/* Replaces the last component of path, which has room for PATH_MAX bytes. */
static int
set_last_name(char * path, const char * name)
{
    const char * slash = strrchr(path, '/');
    const size_t keep = slash != NULL && *name != '/' ? (size_t) (slash - path) + 1 : 0;

    return snprintf(path + keep, PATH_MAX - keep, "%s", name) < (int) (PATH_MAX - keep)
               ? 0
               : ENAMETOOLONG;
}

/* The file that path leads to, which need not exist. */
static int
follow_links(char * target, const char * path)
{
    char link[PATH_MAX];

    *target = '\0';
    for (int i = 0; i < MAX_LINKS; i++)
    {
        if (set_last_name(target, i == 0 ? path : link))
            return ENAMETOOLONG;

        const ssize_t len = readlink(target, link, sizeof link - 1);
        if (len < 0)
            return errno == EINVAL || errno == ENOENT ? 0 : errno;
        link[len] = '\0';
    }
    return ELOOP;
}

/* The standard stream that path names, or -1. Renaming over it would cut off the stream. */
static int
standard_stream(const char * path)
{
    struct stat file, stream;

    if (strcmp(path, "-") == 0)
        return STDOUT_FILENO;
    if (stat(path, &file) != 0)
        return -1;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &stream) == 0 && file.st_dev == stream.st_dev && file.st_ino == stream.st_ino)
            return fd;
    return -1;
}

static int
may_write(const char * path)
{
    char directory[PATH_MAX];
    struct stat file;

    if (standard_stream(path) >= 0)
        return 0;
    if (stat(path, &file) == 0)
    {
        if (S_ISDIR(file.st_mode))
            return EISDIR;
        if (access(path, W_OK) != 0)
            return errno;
        if (!S_ISREG(file.st_mode))
            return 0;
    }

    const int error = follow_links(directory, path);
    if (error != 0 || set_last_name(directory, "."))
        return error != 0 ? error : ENAMETOOLONG;
    return access(directory, W_OK) != 0 ? errno : 0;
}

chebarb_status
cli_verify_output(chebarb_reason_t why, const char * path)
{
    return file_status(why, may_write(path), "write", path);
}

/* A file that exists, or else a name in a directory that does. */
typedef struct
{
    struct stat node;
    char name[PATH_MAX];
} place;

static int
locate(place * res, const char * path, int stream)
{
    char target[PATH_MAX];

    *res->name = '\0';
    if (strcmp(path, "-") == 0)
        return fstat(stream, &res->node) != 0 ? errno : 0;
    if (stat(path, &res->node) == 0)
        return 0;

    const int error = follow_links(target, path);
    if (error != 0)
        return error;

    const char * slash = strrchr(target, '/');
    snprintf(res->name, sizeof res->name, "%s", slash != NULL ? slash + 1 : target);
    if (set_last_name(target, "."))
        return ENAMETOOLONG;
    return stat(target, &res->node) != 0 ? errno : 0;
}

int
cli_same_file(const char * output, const char * other, int other_is_input)
{
    place p, q;

    if (locate(&p, output, STDOUT_FILENO) ||
        locate(&q, other, other_is_input ? STDIN_FILENO : STDOUT_FILENO))
        return 0;
    /* A terminal or /dev/null holds nothing to lose, and a stream is read before it is written. */
    if (S_ISCHR(p.node.st_mode) || (other_is_input && !S_ISREG(q.node.st_mode)))
        return 0;
    return p.node.st_dev == q.node.st_dev && p.node.st_ino == q.node.st_ino &&
           strcmp(p.name, q.name) == 0;
}

/* Gives fd the owner and mode of the file it will replace, or those of a new file. */
static int
inherit_mode(int fd, const char * target)
{
    const mode_t mask = umask(0);
    struct stat old;

    umask(mask);
    if (stat(target, &old) != 0)
        old.st_mode = 0666 & ~mask;
    else if (fchown(fd, old.st_uid, old.st_gid) != 0 && fchown(fd, (uid_t) -1, old.st_gid) != 0)
        old.st_mode &= ~(mode_t) S_IRWXG; /* they were another group's rights */
    return fchmod(fd, old.st_mode & 0777) != 0 && errno != EPERM ? errno : 0;
}

static int
replace(const char * path, const char * text)
{
    char target[PATH_MAX], temporary[PATH_MAX];
    int error = follow_links(target, path);

    if (error != 0 || set_last_name(memcpy(temporary, target, PATH_MAX), TEMPORARY_NAME))
        return error != 0 ? error : ENAMETOOLONG;

    const int fd = mkstemp(temporary);
    if (fd < 0)
        return errno;
    error = inherit_mode(fd, target);
    if (error == 0)
        error = write_all(fd, text);
    if (error == 0 && fsync(fd) != 0 && errno != EINVAL)
        error = errno;
    if (close(fd) != 0 && error == 0)
        error = errno;
    if (error == 0 && rename(temporary, target) != 0)
        error = errno;
    if (error != 0)
        unlink(temporary);
    return error;
}

/* Holds back the signals that stop a program, and sets the mask that lets them through again. */
static void
hold_signals(sigset_t * old)
{
    static const int stops[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    sigset_t set;

    sigemptyset(&set);
    for (size_t i = 0; i < sizeof stops / sizeof *stops; i++)
        sigaddset(&set, stops[i]);
    pthread_sigmask(SIG_BLOCK, &set, old);
}

static int
write_file(const char * path, const char * text)
{
    int fd = standard_stream(path), error;
    struct stat file;
    sigset_t mask;

    if (fd >= 0)
        return write_all(fd, text);
    if (stat(path, &file) == 0 && !S_ISREG(file.st_mode))
    {
        fd = open(path, O_WRONLY);
        if (fd < 0)
            return errno;
        error = write_all(fd, text);
        return close(fd) != 0 && error == 0 ? errno : error;
    }
    hold_signals(&mask); /* until the temporary file is gone */
    error = replace(path, text);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return error;
}

chebarb_status
cli_write_file(chebarb_reason_t why, const char * path, const char * text)
{
    return file_status(why, write_file(path, text), "write", path);
}

static void *
pass_gate(void * gate)
{
    pthread_mutex_lock(gate);
    pthread_mutex_unlock(gate);
    return NULL;
}

/* FLINT waits for ever for a thread that the system has refused it, so they are tried first. */
static int
can_start_threads(slong count)
{
    pthread_t * started = flint_malloc(count * sizeof *started);
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    slong n = 0;

    pthread_mutex_lock(&gate);
    while (n < count && pthread_create(started + n, NULL, pass_gate, &gate) == 0)
        n++;
    pthread_mutex_unlock(&gate);
    for (slong i = 0; i < n; i++)
        pthread_join(started[i], NULL);
    flint_free(started);
    return n == count;
}

void
cli_start(slong threads)
{
    sigset_t mask;

    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    hold_signals(&mask); /* the threads inherit this, so that only the main one takes signals */
    if (threads > 1 && can_start_threads(threads))
        flint_set_num_threads((int) threads);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}
