"""Files and firmware, by FoE."""

from typing import TypedDict, Unpack

from ._part import Part
from ._values import File, Reply


class Transfer(TypedDict, total=False):
    """How a file is transferred."""

    #: Its name on the device; by default the last part of its path.
    name: str
    password: int
    #: Take the device to BOOT for it, and to INIT after it.
    boot: bool


class Firmware(Part):
    """From `Device.firmware`. Nothing asks before it sends. BOOT needs all axes disabled."""

    def read_file(self, path: File, **transfer: Unpack[Transfer]) -> Reply:
        """Fetch a file from the device into `path`."""
        return self._link.call("foe.read", device=self._device, path=path, **transfer)

    def write_file(self, path: File, **transfer: Unpack[Transfer]) -> Reply:
        """Send a file to the device."""
        return self._link.call("foe.write", device=self._device, path=path, **transfer)

    def plan(self, path: File, **transfer: Unpack[Transfer]) -> Reply:
        """What `write_file` or `update` would send, and where."""
        return self._link.call("foe.plan_write", device=self._device, path=path, **transfer)

    def update(self, path: File, **transfer: Unpack[Transfer]) -> Reply:
        """Send firmware in BOOT, restart the device, and tell its version `before` and `after`."""
        return self._link.call("firmware.update", device=self._device, path=path, **transfer)

    def update_all(
        self,
        path: File,
        *,
        expect_version: str | None = None,
        type: str | None = None,
        vendor_id: int | None = None,
        product_code: int | None = None,
        dry_run: bool = False,
        **transfer: Unpack[Transfer],
    ) -> list[Reply]:
        """Update all devices of one product at once. Those with `expect_version` are skipped."""
        return self._link.each(
            "firmware.update_all",
            "devices",
            transfer={"device": self._device, "path": path, **transfer},
            expect_version=expect_version,
            type=type,
            vendor_id=vendor_id,
            product_code=product_code,
            dry_run=dry_run,
        )
