// A control loop: x swings to and fro for two seconds, and a lamp shows a button.
//
//   cc control_loop.c $(pkg-config --cflags --libs ecatctl) -lm -o control_loop
//   ./control_loop                              # on the virtual bench
//   ./control_loop '{"interface": "eth1"}'

#include <ecatctl.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>

#define TRY(call)                    \
    do {                             \
        if ((call) != ECATCTL_OK) {  \
            return 0;                \
        }                            \
    } while (0)

static volatile sig_atomic_t is_interrupted;

static void on_signal(int number) {
    is_interrupted = number;
}

// Says whether all went well.
static int swing(ecatctl_stream *stream) {
    size_t actual, set_point, button, lamp;
    TRY(ecatctl_stream_input(stream, "x.actual", &actual));
    TRY(ecatctl_stream_input(stream, "x.set_point", &set_point));
    TRY(ecatctl_stream_input(stream, "1/in0", &button));
    TRY(ecatctl_stream_output(stream, "2/Output 1", &lamp));

    const double two_pi = 2 * acos(-1.0), period = ecatctl_stream_period(stream);
    double start = 0, furthest = 0;
    for (long cycle = 0; cycle <= lround(2 / period); cycle++) {
        TRY(ecatctl_stream_wait(stream));
        if (is_interrupted) {
            return 1;
        }
        if (cycle == 0) {
            start = ecatctl_stream_get(stream, set_point);
        }
        furthest = fmax(furthest, ecatctl_stream_get(stream, actual) - start);
        TRY(ecatctl_stream_set(stream, lamp, ecatctl_stream_get(stream, button)));
        double target = start + 0.05 * (1 - cos(two_pi * (double)cycle * period));
        TRY(ecatctl_stream_push(stream, &target, 1));
    }
    TRY(ecatctl_stream_finish(stream));
    printf("x went out by %.3f turns\n", furthest);
    return 1;
}

int main(int count, char **words) {
    const char *options = count > 1 ? words[1] : "{\"sim\": \"mixed\"}";
    // This thread may be late by 10 ms before the axis has to brake.
    const char *request = "{\"axes\": [\"x\"], \"units\": [\"rev\"], \"lead\": \"10ms\","
                          " \"inputs\": [\"1/in0\"], \"outputs\": [\"2/Output 1\"]}";
    ecatctl_ring *ring = NULL;
    ecatctl_stream *stream = NULL;
    signal(SIGINT, on_signal);
    signal(SIGTERM, on_signal);

    int is_well = ecatctl_open(options, &ring) == ECATCTL_OK &&
                  ecatctl_stream_open(ring, request, &stream) == ECATCTL_OK && swing(stream);
    // A stream that is not finished makes a quick stop here.
    is_well &= ecatctl_stream_close(stream) == ECATCTL_OK;
    is_well &= ecatctl_close(ring) == ECATCTL_OK;
    if (!is_well) {
        fprintf(stderr, "error: %s\n", ecatctl_error());
    }
    return is_interrupted ? 130 : !is_well;
}
