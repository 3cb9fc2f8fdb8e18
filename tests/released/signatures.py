"""Compares the types in a release's API with today's, which cargo-semver-checks does not.

Usage: signatures.py RELEASE.json NOW.json, both from rustdoc. Every public field, function,
constant, alias and trait implementation of the release must be there with the same types.
"""

import gc
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any

# What the compiler implements by itself, and no program on stable Rust can name.
UNSTABLE_TRAITS = {"StructuralPartialEq", "TrivialClone"}


class Api:
    """A crate's items by their public paths, so that code may move behind those."""

    def __init__(self, file: str, release: "Api | None" = None) -> None:
        self.crate = json.loads(Path(file).read_text())
        self.items = dict(self.walk(self.item(self.crate["root"]), ""))
        known = (release or self).items
        # An item with several paths goes by the first that the release has.
        paths = sorted(self.items, key=lambda path: (path not in known, path), reverse=True)
        self.names = {self.items[path]["id"]: path for path in paths}

    def item(self, number: int | None) -> Json:
        return self.crate["index"].get(str(number))

    def public(self, numbers: list[int | None]) -> Iterator[Json]:
        for item in filter(None, map(self.item, numbers)):
            is_hidden = "doc(hidden)" in json.dumps(item["attrs"])
            if item["visibility"] in ("public", "default") and not is_hidden:
                yield item

    def walk(self, module: Json, prefix: str) -> Iterator[tuple[str, Json]]:
        for item in self.public(module["inner"]["module"]["items"]):
            name, use = item["name"], item["inner"].get("use")
            if use:
                name, item = use["name"], self.item(use["id"])
            if item and "module" in item["inner"]:
                yield from self.walk(
                    item, prefix if use and use["is_glob"] else f"{prefix}{name}::"
                )
            elif item:
                yield prefix + name, item

    def spell(self, node: Json) -> str:
        """Types as text, without rustdoc's numbers and the names of parameters."""
        if isinstance(node, list):
            return "[" + ", ".join(map(self.spell, node)) + "]"
        if not isinstance(node, dict):
            return str(node)
        if "id" in node and "path" in node:
            name = self.names.get(node["id"]) or self.foreign_name(node)
            return name + (f"<{self.spell(node['args'])}>" if node["args"] else "")
        if "is_c_variadic" in node:
            inputs = [kind for _, kind in node["inputs"]]
            return f"{self.spell(inputs)} -> {self.spell(node['output'])}"
        parts = (f"{key}: {self.spell(it)}" for key, it in node.items() if it)
        return "{" + ", ".join(parts) + "}"

    def foreign_name(self, node: Json) -> str:
        path = self.crate["paths"].get(str(node["id"]), {}).get("path", [node["path"]])
        return f"{path[0]}::{path[-1]}"

    def facts(self, path: str, item: Json) -> Iterator[tuple[str, str]]:
        """The item and each of its members, with its types."""
        ((kind, inner),) = item["inner"].items()
        if kind == "struct_field":
            yield path, self.spell(inner)
            return
        if kind == "function":
            yield path, f"{self.spell(inner['sig'])} {self.spell(inner['generics'])}"
        elif isinstance(inner, dict) and "type" in inner:
            yield path, self.spell(inner["type"])
        if not isinstance(inner, dict):
            return
        members = inner.get("variants", []) + inner.get("items", [])
        if isinstance(inner.get("kind"), dict):
            (fields,) = inner["kind"].values()
            members += fields["fields"] if isinstance(fields, dict) else fields
        for member in self.public(members):
            yield from self.facts(f"{path}::{member['name']}", member)
        for block in self.public(inner.get("impls", [])):
            yield from self.implemented(path, block["inner"]["impl"])

    def implemented(self, path: str, block: Json) -> Iterator[tuple[str, str]]:
        trait, members = block["trait"], list(self.public(block["items"]))
        if block["blanket_impl"] or block["is_synthetic"]:
            return
        if trait:
            path = f"<{self.spell(block['for'])} as {self.spell(trait)}>"
            # The crate's private types and traits are all that is still spelt with its name.
            if "ecatctl::" in path or trait["path"].split("::")[-1] in UNSTABLE_TRAITS:
                return
            yield path, "implemented"
            members = [member for member in members if "assoc_type" in member["inner"]]
        for member in members:
            yield from self.facts(f"{path}::{member['name']}", member)

    def signatures(self) -> set[tuple[str, str]]:
        return {fact for path, item in self.items.items() for fact in self.facts(path, item)}


def main(release_file: str, now_file: str) -> int:
    gc.disable()  # Collecting would search the two large documents again and again.
    release = Api(release_file)
    old, new = release.signatures(), Api(now_file, release).signatures()
    for path, was in sorted(old - new):
        print(f"{path}\n  was {was}\n  is  {dict(new).get(path, 'gone')}")
    print(f"{len(old & new)} of the release's {len(old)} signatures are kept")
    return 0 if old and old <= new else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
