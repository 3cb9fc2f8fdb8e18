"""Reads a master's whole dictionary with pyetg1510 and prints it as JSON.

Usage: etg1510_client.py HOST PORT
"""

import asyncio
import json
import sys
from dataclasses import fields

from pyetg1510 import ETG1510Profile, EtherCATMasterConnection, MasterODSpecification


async def read_all(host: str, port: int) -> dict[str, dict[str, object]]:
    dictionary = MasterODSpecification(connection=EtherCATMasterConnection(host, port))
    await dictionary.get_object_dictionary()
    objects = {}
    async for index, body in ETG1510Profile(master_od=dictionary):
        entries = {field.name: getattr(body, field.name) for field in fields(body)}
        objects[f"0x{index:04X}"] = {name: it.value for name, it in entries.items() if it.enable}
    return objects


if __name__ == "__main__":
    print(json.dumps(asyncio.run(read_all(sys.argv[1], int(sys.argv[2]))), default=str))
