"""Backups of devices' settings."""

from ._part import Part
from ._values import File, Reply


class Parameters(Part):
    """From `Device.parameters`. `force` takes another product's file, and values out of range."""

    def dump(self, file: File | None = None) -> Reply:
        """Read every setting, and perhaps save them."""
        return self._link.call("param.dump", device=self._device, output=file)

    def diff(self, file: File, *, force: bool = False) -> Reply:
        """The `differences` between a file and the device."""
        return self._link.call("param.diff", device=self._device, path=file, force=force)

    def load(self, file: File, *, store: bool = True, force: bool = False) -> Reply:
        """Write what differs, read it back, and have the device store it."""
        request = {"device": self._device, "path": file, "force": force}
        return self._link.call("param.load", file=request, no_store=not store)

    def dump_all(self, folder: File) -> list[Reply]:
        """Save the settings of every device with CoE or SoE, each in a file of its own."""
        return self._link.each("param.dump_all", "devices", device=self._device, folder=folder)

    def diff_all(self, folder: File, *, force: bool = False) -> list[Reply]:
        """Compare each of those files with the device at its position."""
        request = {"device": self._device, "folder": folder, "force": force}
        return self._link.each("param.diff_all", "devices", **request)

    def load_all(self, folder: File, *, store: bool = True, force: bool = False) -> list[Reply]:
        """Load each of those files into the device at its position."""
        request = {"device": self._device, "folder": folder, "force": force}
        return self._link.each("param.load_all", "devices", files=request, no_store=not store)
