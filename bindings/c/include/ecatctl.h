// ecatctl: a Linux userspace EtherCAT master. Licence: MIT or Apache-2.0.
//
// Text is UTF-8 and ends in a zero. A pointer is NULL or valid; where NULL means nothing, it is an
// error. The calls that are marked cyclic do not allocate, unless they fail.
//
// Generated from bindings/c/src: ECATCTL_GENERATE=1 cargo test -p ecatctl-c

#ifndef ECATCTL_H
#define ECATCTL_H

#include <stddef.h>

// How a call went. After anything but `ECATCTL_OK` and `ECATCTL_ENDED`, `ecatctl_error` says why.
typedef enum {
  // Done.
  ECATCTL_OK = 0,
  // A device aborted an SDO transfer.
  ECATCTL_ABORT = 1,
  // A device or a safety rule refused.
  ECATCTL_REFUSED = 2,
  // A drive, a stream or the cycle has a fault.
  ECATCTL_FAULT = 3,
  // Something did not happen in time.
  ECATCTL_TIMEOUT = 4,
  // A device's answer breaks the protocol.
  ECATCTL_PROTOCOL = 5,
  // A comparison found a difference.
  ECATCTL_DIFFERENCE = 6,
  // The call itself is wrong.
  ECATCTL_USAGE = 7,
  // A file cannot be read, written or understood.
  ECATCTL_FILE = 8,
  // The process may not open a raw socket.
  ECATCTL_PERMISSION = 9,
  // The interface is missing, down or held, or nothing answers on it.
  ECATCTL_NO_RING = 10,
  // `ecatctl_interrupt` has stopped it.
  ECATCTL_INTERRUPTED = 11,
  // The stream has ended well, and all its cycles have been read.
  ECATCTL_ENDED = 12,
  // A mistake in ecatctl itself.
  ECATCTL_INTERNAL = 13,
} ecatctl_status;

// An open ring. Threads may share it.
typedef struct ecatctl_ring ecatctl_ring;

// Set-points on their way to the cycle, and inputs on their way from it. One thread may push while
// another waits and gets.
typedef struct ecatctl_stream ecatctl_stream;

// Takes an event as JSON, as the socket sends it, and the `context` that it was set with.
typedef void (*ecatctl_event_handler)(const char *event, void *context);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The message and the hint of this thread's last failure, until its next one.
const char *ecatctl_error(void);

// The same as JSON, with `kind`, `message`, `hint` and, where they apply, the device and its code.
const char *ecatctl_error_json(void);

// The library's version, such as `0.1.0`.
const char *ecatctl_version(void);

// Opens a ring, or attaches to the server that holds it. `options` may have `interface`, `sim`,
// `socket`, `redundant`, `config`, `esi`, `cycle`, `cpu`, `priority` and `pcap`:
// `{"interface": "eth1"}`.
ecatctl_status ecatctl_open(const char *options, ecatctl_ring **ring);

// Sends warnings, progress and a subscription's items to `handler`, on a thread of the library's.
// With `NULL`, as at first, warnings go to standard error.
ecatctl_status ecatctl_on_event(ecatctl_ring *ring, ecatctl_event_handler handler, void *context);

// Runs any operation of the socket, such as `sdo.read`, and waits for it. `reply` may be `NULL`;
// else it gets JSON for `ecatctl_free`.
ecatctl_status ecatctl_call(ecatctl_ring *ring, const char *op, const char *request, char **reply);

// Frees a reply, or does nothing for `NULL`.
void ecatctl_free(char *reply);

// Ends the calls that other threads wait in, and makes a quick stop of all that this ring has set
// moving, streams too. It is not for a signal handler.
ecatctl_status ecatctl_interrupt(ecatctl_ring *ring);

// Stops the axes, leaves OP and frees the ring, whatever it returns. It does nothing for `NULL`.
// No other thread may still use the ring.
ecatctl_status ecatctl_close(ecatctl_ring *ring);

// Takes a ring in this process to OP and opens a stream. `request` is that of `stream.open`:
// `{"axes": ["x"], "mode": "position", "inputs": ["1/in0"], "outputs": ["2/Output 1"]}`.
ecatctl_status ecatctl_stream_open(ecatctl_ring *ring,
                                   const char *request,
                                   ecatctl_stream **stream);

// The cycle time in seconds; 0 for `NULL`.
double ecatctl_stream_period(ecatctl_stream *stream);

// Finds the index for `ecatctl_stream_get` of one of its `inputs`, of `time`, or of an axis's
// `x.actual` or `x.set_point`.
ecatctl_status ecatctl_stream_input(ecatctl_stream *stream, const char *name, size_t *index);

// Finds the index for `ecatctl_stream_set` of one of its `outputs`.
ecatctl_status ecatctl_stream_output(ecatctl_stream *stream, const char *name, size_t *index);

// Cyclic. Moves on to the next cycle, and waits if that is still to come. Each is given once, so a
// program that has fallen behind catches up.
ecatctl_status ecatctl_stream_wait(ecatctl_stream *stream);

// Cyclic. Drops the cycles that have not been waited for, so that the next wait is for a new one.
ecatctl_status ecatctl_stream_skip(ecatctl_stream *stream);

// Cyclic. An input of the cycle that was waited for last; NaN if there is no such value.
double ecatctl_stream_get(ecatctl_stream *stream, size_t index);

// Cyclic. Gives an output a value, from the next cycle on.
ecatctl_status ecatctl_stream_set(ecatctl_stream *stream, size_t index, double value);

// Cyclic. Adds set-points, each with a number for every axis; `count` is that of all numbers. It
// waits while there is no room.
ecatctl_status ecatctl_stream_push(ecatctl_stream *stream, const double *numbers, size_t count);

// Waits until all set-points are carried out, and leaves the axes as the stream found them.
ecatctl_status ecatctl_stream_finish(ecatctl_stream *stream);

// Frees the stream, whatever it returns. One that is not finished makes a quick stop first. It does
// nothing for `NULL`. No other thread may still use the stream.
ecatctl_status ecatctl_stream_close(ecatctl_stream *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ECATCTL_H */
