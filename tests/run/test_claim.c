/* Locks between two users, on a mock of NFS. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "run/claim.h"
#include "support/testing.h"

enum { NOBODY = 65534 };

static bool has_locks;
static uint32_t warnings;
static const char checkpoint[] = "saved", lock[] = ".saved.zcubes-lock";

/* Takes the place of the C library's. NFS locks exclusively only what is open for writing. */
int flock(int fd, int operation)
{
    const bool read_only = (fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDONLY;
    const void *const symbol = dlsym(RTLD_NEXT, "flock");
    int (*real)(int, int);
    memcpy(&real, &symbol, sizeof real);
    if (has_locks && !(read_only && operation & LOCK_EX))
        return real(fd, operation);
    errno = has_locks ? EBADF : ENOLCK;
    return -1;
}

static void count_warning(const zc_note *note, void *context)
{
    (void)note, (void)context;
    warnings++;
}

static zc_status claim(zc_claim *held)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.on_note = count_warning;
    return zc_claim_checkpoint(held, checkpoint, &options, NULL);
}

/* To anyone but root, a file without the right to write is as good as another user's. */
static zc_status claim_as_second_user(zc_claim *held, mode_t rights)
{
    const uid_t self = geteuid();
    assert_int_equal(chmod(lock, rights), 0);
    if (self == 0 && seteuid(NOBODY) != 0)
        skip();
    const zc_status status = claim(held);
    assert_int_equal(seteuid(self), 0);
    return status;
}

static void enter_shared_folder(void)
{
    char folder[] = "test-claim-XXXXXX";
    assert_true(mkdtemp(folder) && chmod(folder, 0777) == 0 && chdir(folder) == 0);
    has_locks = true;
    warnings = 0;
}

TEST(a_live_lock_is_respected_and_never_removed)
{
    enter_shared_folder();
    zc_claim first, second;
    umask(077);
    assert_ok(claim(&first));
    struct stat facts;
    assert_true(stat(lock, &facts) == 0 && (facts.st_mode & 0777) == 0666);
    assert_int_equal(claim_as_second_user(&second, 0666), ZC_BAD_FILE);
    assert_int_equal(claim_as_second_user(&second, 0444), ZC_BAD_FILE);
    assert_int_equal(warnings, 0);

    /* Whoever cannot open it, or is on a host without locks, is warned. */
    assert_ok(claim_as_second_user(&second, 0));
    zc_release_claim(&second);
    has_locks = false;
    assert_ok(claim_as_second_user(&second, 0666));
    zc_release_claim(&second);
    assert_int_equal(warnings, 2);
    has_locks = true;
    assert_int_equal(claim(&second), ZC_BAD_FILE);
    zc_release_claim(&first);
    assert_int_not_equal(access(lock, F_OK), 0);
}

TEST(the_lock_of_another_users_dead_run_is_taken_over)
{
    enter_shared_folder();
    close(creat(lock, 0644));
    zc_claim second, owner;
    assert_ok(claim_as_second_user(&second, 0444));
    assert_int_equal(chmod(lock, 0644), 0);
    assert_int_equal(claim(&owner), ZC_BAD_FILE);
    zc_release_claim(&second);
    assert_int_not_equal(access(lock, F_OK), 0);
}

RUN_TESTS(CASE(a_live_lock_is_respected_and_never_removed),
          CASE(the_lock_of_another_users_dead_run_is_taken_over))
