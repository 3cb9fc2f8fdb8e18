// The installed library, as C sees it. It stands in for glibc's allocator, to count its calls.

#undef NDEBUG
#include <assert.h>
#include <ecatctl.h>
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *__libc_malloc(size_t);
void *__libc_calloc(size_t, size_t);
void *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t);

static atomic_long allocations;

void *malloc(size_t size) {
    allocations++;
    return __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    allocations++;
    return __libc_calloc(count, size);
}

void *realloc(void *old, size_t size) {
    allocations++;
    return __libc_realloc(old, size);
}

int posix_memalign(void **place, size_t alignment, size_t size) {
    allocations++;
    return (*place = __libc_memalign(alignment, size)) ? 0 : ENOMEM;
}

#define OK(call) ((call) == ECATCTL_OK ? (void)0 : (puts(ecatctl_error()), assert(!#call)))
#define FAILS(call, status, words) \
    (assert((call) == (status)), assert(strstr(ecatctl_error(), words) || !puts(ecatctl_error())))

// What the bench says of the first motor under this key, such as "position":.
static long truth(ecatctl_ring *ring, const char *key) {
    char *reply;
    OK(ecatctl_call(ring, "sim.truth", NULL, &reply));
    const char *value = strstr(reply, key) + strlen(key);
    long number = *value == 't' ? 1 : atol(value);
    ecatctl_free(reply);
    return number;
}

static void bad_arguments_are_errors(ecatctl_ring *ring) {
    ecatctl_ring *other = ring;
    ecatctl_stream *stream;
    char *reply = "stale";
    size_t index;
    FAILS(ecatctl_open("{\"simm\": 1}", &other), ECATCTL_USAGE, "unknown field `simm`");
    assert(other == NULL);
    FAILS(ecatctl_open("{\"sim\": \"mixed\"}", NULL), ECATCTL_USAGE, "`ring` is NULL");
    FAILS(ecatctl_call(NULL, "scan", NULL, &reply), ECATCTL_USAGE, "`ring` is NULL");
    assert(reply == NULL);
    FAILS(ecatctl_call(ring, NULL, NULL, NULL), ECATCTL_USAGE, "`op` is NULL");
    FAILS(ecatctl_call(ring, "\xff", NULL, NULL), ECATCTL_USAGE, "not UTF-8");
    FAILS(ecatctl_call(ring, "scan", "{", NULL), ECATCTL_USAGE, "bad request");
    FAILS(ecatctl_call(ring, "nothing", NULL, NULL), ECATCTL_USAGE, "no operation `nothing`");
    const char *absent = "{\"device\": {\"position\": 4}, \"object\": \"0x1234\"}";
    FAILS(ecatctl_call(ring, "sdo.read", absent, NULL), ECATCTL_ABORT, "0x1234");
    assert(strstr(ecatctl_error_json(), "\"position\":4"));
    FAILS(ecatctl_stream_open(ring, "{\"axes\": [9]}", &stream), ECATCTL_USAGE, "no axis `9`");
    FAILS(ecatctl_stream_wait(NULL), ECATCTL_USAGE, "`stream` is NULL");
    OK(ecatctl_stream_open(ring, "{\"axes\": [0, 1]}", &stream));
    FAILS(ecatctl_stream_input(stream, "in0", &index), ECATCTL_USAGE, "spindle.actual");
    FAILS(ecatctl_stream_input(stream, "time", NULL), ECATCTL_USAGE, "`index` is NULL");
    FAILS(ecatctl_stream_set(stream, 3, 1), ECATCTL_USAGE, "no output 3");
    FAILS(ecatctl_stream_push(stream, NULL, 2), ECATCTL_USAGE, "`numbers` is NULL");
    FAILS(ecatctl_stream_push(stream, (double[]){0}, 1), ECATCTL_USAGE, "for 2 axes");
    FAILS(ecatctl_stream_push(stream, (double[]){0}, (size_t)-1), ECATCTL_USAGE, "no array");
    FAILS(ecatctl_stream_push(stream, (double[]){0, NAN}, 2), ECATCTL_REFUSED, "NaN");
    assert(isnan(ecatctl_stream_get(stream, 99)) && isnan(ecatctl_stream_get(NULL, 0)));
    OK(ecatctl_stream_close(stream));
    OK(ecatctl_stream_close(NULL));
    OK(ecatctl_close(NULL));
    ecatctl_free(NULL);
}

static void cyclic_calls_do_not_allocate(ecatctl_ring *ring) {
    const char *request = "{\"axes\": [0], \"mode\": \"target\", \"inputs\": [\"2/out0\"],"
                          " \"outputs\": [\"2/Output 1\"]}";
    ecatctl_stream *stream;
    size_t echo, lamp;
    long before = allocations;
    OK(ecatctl_stream_open(ring, request, &stream));
    assert(allocations > before);
    OK(ecatctl_stream_input(stream, "2/out0", &echo));
    OK(ecatctl_stream_output(stream, "2/Output 1", &lamp));
    for (int cycle = 0; cycle < 2000; cycle++) {
        // By then the ring thread's own queues have their size.
        before = cycle == 300 ? allocations : before;
        OK(ecatctl_stream_set(stream, lamp, cycle % 2));
        OK(ecatctl_stream_push(stream, (double[]){5 * cycle}, 1));
        OK(ecatctl_stream_skip(stream));
        OK(ecatctl_stream_wait(stream));
        assert(ecatctl_stream_get(stream, echo) == cycle % 2);
    }
    assert(allocations == before);
    OK(ecatctl_stream_finish(stream));
    while (ecatctl_stream_wait(stream) == ECATCTL_OK) {
    }
    assert(ecatctl_stream_wait(stream) == ECATCTL_ENDED);
    OK(ecatctl_stream_close(stream));
    assert(truth(ring, "\"position\":") > 1000 && !truth(ring, "\"powered\":"));
}

static void a_dry_stream_brakes(ecatctl_ring *ring) {
    ecatctl_stream *stream;
    OK(ecatctl_stream_open(ring, "{\"axes\": [0], \"mode\": \"velocity\"}", &stream));
    for (int cycle = 0; cycle < 100; cycle++) {
        OK(ecatctl_stream_push(stream, (double[]){20000}, 1));
    }
    while (ecatctl_stream_wait(stream) == ECATCTL_OK) {
    }
    FAILS(ecatctl_stream_close(stream), ECATCTL_FAULT, "ran dry");
    assert(!truth(ring, "\"velocity\":") && !truth(ring, "\"powered\":"));
}

static atomic_int has_progress;

static void on_event(const char *event, void *flag) {
    *(atomic_int *)flag |= strstr(event, "\"event\":\"progress\"") != NULL;
}

static void *jog(void *ring) {
    const char *request = "{\"velocities\": [{\"axis\": 0, \"velocity\": 1000}]}";
    FAILS(ecatctl_call(ring, "axis.jog", request, NULL), ECATCTL_INTERRUPTED, "is disabled at");
    return NULL;
}

static void another_thread_can_interrupt(ecatctl_ring *ring) {
    pthread_t thread;
    OK(ecatctl_on_event(ring, on_event, &has_progress));
    pthread_create(&thread, NULL, jog, ring);
    while (!has_progress) {
    }
    OK(ecatctl_interrupt(ring));
    pthread_join(thread, NULL);
    assert(!truth(ring, "\"velocity\":") && !truth(ring, "\"powered\":"));
}

int main(void) {
    ecatctl_ring *ring;
    ecatctl_stream *stream;
    setvbuf(stdout, NULL, _IONBF, 0);
    OK(ecatctl_open("{\"sim\": \"mixed\"}", &ring));
    bad_arguments_are_errors(ring);
    cyclic_calls_do_not_allocate(ring);
    a_dry_stream_brakes(ring);
    another_thread_can_interrupt(ring);
    // A stream may outlive its ring.
    OK(ecatctl_stream_open(ring, "{\"axes\": [0]}", &stream));
    OK(ecatctl_close(ring));
    assert(ecatctl_stream_push(stream, (double[]){0}, 1) != ECATCTL_OK);
    ecatctl_stream_close(stream);
    printf("ecatctl %s passes\n", ecatctl_version());
}
