/* A stand-in for the IgH master's header: the calls that an export makes, printing their arguments. */
#include <stdint.h>
#include <stdio.h>

#define EC_END ~0U

typedef struct master ec_master_t;
typedef struct domain ec_domain_t;
typedef int ec_slave_config_t;
enum { EC_DIR_INVALID, EC_DIR_OUTPUT, EC_DIR_INPUT };
enum { EC_AL_STATE_PREOP = 2, EC_AL_STATE_SAFEOP = 4 };
enum { EC_WD_DEFAULT, EC_WD_ENABLE };
typedef struct { uint16_t index; uint8_t subindex, bits; } ec_pdo_entry_info_t;
typedef struct { uint16_t index; unsigned count; ec_pdo_entry_info_t *entries; } ec_pdo_info_t;
typedef struct { uint8_t number; int direction; unsigned count; ec_pdo_info_t *pdos; int watchdog; } ec_sync_info_t;

static ec_slave_config_t any_device;

#define ecrt_master_slave_config(master, alias, position, vendor, product) \
    ((void)(master), printf("device %d %08X %08X\n", position, vendor, product), &any_device)
#define ecrt_slave_config_watchdog(device, divider, steps) printf("watchdog %d %d\n", divider, steps)
#define ecrt_slave_config_dc(device, word, cycle0, shift0, cycle1, shift1) printf("dc %04X %d\n", word, cycle0)
/* The offset spells out the place that was asked for. */
#define ecrt_slave_config_reg_pdo_entry_pos(device, sm, pdo, entry, domain, bit) \
    (*(bit) = 0, 100 * (sm) + 10 * (pdo) + (entry))

static int ecrt_slave_config_sdo(ec_slave_config_t *device, int index, int subindex, const uint8_t *data, size_t size)
{
    printf("sdo %04X:%d ", index, subindex);
    while (size--)
        printf("%02X", *data++);
    printf("\n");
    return !device;
}

#define ecrt_slave_config_idn(device, drive, idn, state, data, size) \
    (printf("idn %d@%d in %d: %d of %d bytes\n", idn, drive, state, (data)[0], (int)(size)), 0)

static int ecrt_slave_config_pdos(ec_slave_config_t *device, unsigned count, const ec_sync_info_t *sm)
{
    for (; count-- && sm->number != 0xFF; sm++) {
        printf("sm %d:", sm->number);
        for (const ec_pdo_info_t *pdo = sm->pdos; pdo != sm->pdos + sm->count; pdo++) {
            printf(" %04X", pdo->index);
            for (unsigned at = 0; at < pdo->count; at++)
                printf(" %04X:%d/%d", pdo->entries[at].index, pdo->entries[at].subindex, pdo->entries[at].bits);
        }
        printf("\n");
    }
    return !device;
}
