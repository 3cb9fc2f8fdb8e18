"""A device's EEPROM."""

from collections.abc import Mapping
from typing import Any, Literal, TypedDict, Unpack

from ._part import Part
from ._values import File, Reply
from .esi import Which


class WriteOptions(TypedDict, total=False):
    """How to write an EEPROM."""

    #: Only report what would change.
    dry_run: bool
    #: Write only if the changes are still those of the dry run with this `plan`.
    plan: str
    backup_dir: File
    eeprom_size: int
    #: Also write what could leave the device dead.
    force: bool


class ImageOptions(WriteOptions, Which, total=False):
    """How to write an image, and which of an ESI's devices it is."""


def _confirmed(options: Mapping[str, Any]) -> dict[str, Any]:
    rest = {key: value for key, value in options.items() if key not in Which.__annotations__}
    dry_run, plan = rest.pop("dry_run", False), rest.pop("plan", None)
    return {**rest, "confirm": "no" if dry_run else "yes" if plan is None else {"plan": plan}}


class Eeprom(Part):
    """The SII, from `Device.sii`. A write does not ask, but is backed up and verified."""

    def show(self) -> Reply:
        """Its fields, however damaged."""
        return self._link.call("sii.show", device=self._device)

    def save(
        self,
        file: File,
        *,
        format: Literal["binary", "hex"] | None = None,
        eeprom_size: int | None = None,
    ) -> Reply:
        """Save all of it. By default the name implies the format."""
        return self._link.call(
            "sii.read", device=self._device, output=file, format=format, eeprom_size=eeprom_size
        )

    def verify(self, image: File, **which: Unpack[Which]) -> Reply:
        """Whether it is `equal` to an image or ESI, but for alias and serial number."""
        source = {"path": image, "filter": which}
        return self._link.call("sii.verify", device=self._device, image=source)

    def verify_all(self, image: File, **which: Unpack[Which]) -> list[Reply]:
        """The same for every device that is the image's product."""
        source = {"path": image, "filter": which}
        return self._link.each("sii.verify_all", "devices", device=self._device, image=source)

    def write(
        self,
        image: File,
        *,
        alias: int | None = None,
        serial: int | None = None,
        ids_from_image: bool = False,
        all: bool = False,
        renumber: bool = False,
        log: File | None = None,
        **options: Unpack[ImageOptions],
    ) -> Reply:
        """Program it from an image or an ESI. It keeps its alias and serial number by default.

        With `all`, `Ring.sii` programs every board that fits, numbered from `serial` in the `log`.
        """
        which = {key: value for key, value in options.items() if key in Which.__annotations__}
        return self._link.call(
            "sii.write",
            device=self._device,
            image={"path": image, "filter": which},
            alias=alias,
            serial=serial,
            ids_from_image=ids_from_image,
            all=all,
            renumber=renumber,
            log=log,
            options=_confirmed(options),
        )

    def set_alias(self, alias: int, **options: Unpack[WriteOptions]) -> Reply:
        """Set the station alias; 0 for none."""
        confirmed = _confirmed(options)
        return self._link.call("sii.alias", device=self._device, alias=alias, options=confirmed)

    def restore(self, backup: File | None = None, **options: Unpack[WriteOptions]) -> Reply:
        """Put a backup back exactly; by default the one from before the last write."""
        confirmed = _confirmed(options)
        return self._link.call("sii.restore", device=self._device, file=backup, options=confirmed)
