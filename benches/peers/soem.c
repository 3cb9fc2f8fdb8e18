/* SOEM as a contestant. Usage: soem IFACE WORK CYCLE_US. See contestant.rs for the works. */
#define _GNU_SOURCE
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "ethercat.h"

enum { PATIENCE_US = 5000000, PRIORITY = 49, BURST = 64, IN_SYNC_NS = 1024, EEPROM_BYTES = 2048 };
enum { RUN_NS = 2000000000, WATCHDOG_TICKS = 10000 };

/* A frame gets 100 ms in place of 2, so that a stall of the host is no failure. */
Ttimeouts soem_timeouts = {100000, 200000, 200000, 200000, 700000, PATIENCE_US};

static int count;
static ec_slavet devices[EC_MAXSLAVE];
static ec_groupt groups[EC_MAXGROUP];
static int64 reference_time;
static uint8 image[1 << 16];
static ecx_contextt context = {
    .port = &(ecx_portt){0},
    .slavelist = devices,
    .slavecount = &count,
    .maxslave = EC_MAXSLAVE,
    .grouplist = groups,
    .maxgroup = EC_MAXGROUP,
    .esibuf = (uint8[EC_MAXEEPBUF]){0},
    .esimap = (uint32[EC_MAXEEPBITMAP]){0},
    .elist = &(ec_eringt){0},
    .idxstack = &(ec_idxstackT){0},
    .ecaterror = &(boolean){0},
    .DCtime = &reference_time,
    .SMcommtype = (ec_SMcommtypet[EC_MAX_MAPT]){0},
    .PDOassign = (ec_PDOassignt[EC_MAX_MAPT]){0},
    .PDOdesc = (ec_PDOdesct[EC_MAX_MAPT]){0},
    .eepSM = &(ec_eepromSMt){0},
    .eepFMMU = &(ec_eepromFMMUt){0},
};

static int64 cycle_ns, due;

static int64 now(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "SOEM: %s failed\n", what);
        exit(1);
    }
}

static void reach(uint16 state) {
    devices[0].state = state;
    ecx_writestate(&context, 0);
    require(ecx_statecheck(&context, 0, state, PATIENCE_US) == state, "a state change");
}

static uint32 read_all(uint16 address, uint16 bytes) {
    uint32 value = 0;
    ecx_BRD(context.port, 0, address, bytes, &value, EC_TIMEOUTRET);
    return value;
}

static int in_sync(void) { return (read_all(ECT_REG_DCSYSDIFF, 4) & 0x7FFFFFFF) < IN_SYNC_NS; }

/* One cycle, a quarter period after SYNC0. Returns how late it was sent. */
static int64 cycle(void) {
    struct timespec wake = {due / 1000000000, due % 1000000000};
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &wake, NULL);
    int64 lateness = now(CLOCK_MONOTONIC) - due;
    ecx_send_overlap_processdata(&context);
    ecx_receive_processdata(&context, EC_TIMEOUTRET);
    int64 error = (reference_time - lateness + cycle_ns / 4) % cycle_ns - cycle_ns / 2;
    due += (lateness / cycle_ns + 1) * cycle_ns - error / 8;
    return lateness;
}

static void go_to_op(void) {
    uint16 watchdog = WATCHDOG_TICKS;
    ecx_config_overlap_map_group(&context, image, 0);
    ecx_BWR(context.port, 0, 0x0420, sizeof watchdog, &watchdog, EC_TIMEOUTRET);
    require(ecx_configdc(&context), "the clock set-up");
    while (count > 1) {
        for (int frame = 0; frame < BURST; frame++) {
            uint64 time = 0;
            ecx_FRMW(context.port, devices[1].configadr, ECT_REG_DCSYSTIME, 8, &time, EC_TIMEOUTRET);
        }
        if (in_sync()) break;
    }
    for (int device = 1; device <= count; device++) ecx_dcsync0(&context, device, TRUE, cycle_ns, 0);
    reach(EC_STATE_SAFE_OP);

    mlockall(MCL_CURRENT | MCL_ONFAULT);
    sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){PRIORITY});
    due = now(CLOCK_MONOTONIC);
    int64 deadline = due + 1000LL * PATIENCE_US;
    cycle();
    devices[0].state = EC_STATE_OPERATIONAL;
    ecx_writestate(&context, 0);
    do {
        require(due < deadline, "reaching OP");
        cycle();
    } while (read_all(ECT_REG_ALSTAT, 2) != EC_STATE_OPERATIONAL || !in_sync());
}

static void read_parameters(void) {
    static const uint16 objects[] = {0x605A, 0x6060, 0x6065, 0x6067, 0x6081, 0x6083, 0x6084, 0x6085};
    for (int device = 1; device <= count; device++)
        for (int axis = 0; axis < 3; axis++)
            for (size_t object = 0; object < sizeof objects / sizeof *objects; object++) {
                uint32 value;
                int size = sizeof value, index = objects[object] + 0x800 * axis;
                int read = ecx_SDOread(&context, device, index, 0, FALSE, &size, &value, EC_TIMEOUTRXM);
                require(read > 0, "an SDO upload");
            }
}

static void read_eeproms(void) {
    for (int device = 1; device <= count; device++) {
        ecx_eeprom2master(&context, device);
        for (int word = 0; word < EEPROM_BYTES / 2; word += 4) {
            uint64 data = ecx_readeepromFP(&context, devices[device].configadr, word, EC_TIMEOUTEEP);
            require(word != 8 || (uint32)data == devices[device].eep_man, "an EEPROM read");
        }
    }
}

static int compare(const void *one, const void *other) {
    return (*(int64 *)one > *(int64 *)other) - (*(int64 *)one < *(int64 *)other);
}

static void run_cycles(void) {
    int cycles = RUN_NS / cycle_ns;
    int64 *lateness = calloc(cycles, sizeof *lateness), cpu = now(CLOCK_PROCESS_CPUTIME_ID);
    for (int number = 0; number < cycles; number++) lateness[number] = cycle();
    cpu = now(CLOCK_PROCESS_CPUTIME_ID) - cpu;
    qsort(lateness, cycles, sizeof *lateness, compare);
    printf("cycle_cpu_us %f\nlateness_us %f\n", cpu / 1e3 / cycles, lateness[cycles * 99 / 100] / 1e3);
    printf("cycle_frames %d\n", groups[0].nsegments);
}

int main(int argc, char **argv) {
    require(argc == 4, "reading the arguments");
    const char *work = argv[2];
    cycle_ns = 1000 * atoll(argv[3]);
    int64 start = now(CLOCK_MONOTONIC);
    require(ecx_init(&context, argv[1]), "opening the interface");
    context.manualstatechange = 1;
    require(ecx_config_init(&context, FALSE) > 0, "the scan");
    reach(EC_STATE_PRE_OP);
    if (!strcmp(work, "parameters") || !strcmp(work, "eeproms")) {
        start = now(CLOCK_MONOTONIC);
        !strcmp(work, "parameters") ? read_parameters() : read_eeproms();
    } else {
        go_to_op();
    }
    printf("time_ms %f\n", (now(CLOCK_MONOTONIC) - start) / 1e6);
    if (!strcmp(work, "cycle")) run_cycles();
    printf("cpu_ms %f\ndone\n", now(CLOCK_PROCESS_CPUTIME_ID) / 1e6);
    fflush(stdout);
    for (;;) due ? (void)cycle() : (void)pause();
}
