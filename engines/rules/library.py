"""Finds packs by id or by path, and reads them with those that they extend."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from shosa.engines.rules.compile import Compiler
from shosa.engines.rules.inheritance import Entry, borrowed, merge
from shosa.engines.rules.link import Linker
from shosa.schemas.documents import Document, read_document
from shosa.schemas.errors import Fault, Faults, InputError, Place, quoted, suggest
from shosa.schemas.files import MEGABYTE
from shosa.schemas.pack import PackSpec, PartSpec
from shosa.schemas.rulebook import Layer, Pack
from shosa.schemas.text import Text

HEADER = "pack.yaml"
MAX_FILES = 50
MAX_BYTES = MEGABYTE // 2  # all of a pack's files together
MAX_VALUES = 100_000  # likewise, with aliases expanded


class Library:
    """The packs that an id can name: one folder each, in `shipped` or else in one of the `installed` folders."""

    def __init__(self, shipped: Path, installed: Sequence[Path] = (), loaded: Iterable[Pack] = ()) -> None:
        """`loaded` are shipped packs that have been read already."""
        self._shipped = shipped
        self._folders: dict[str, Path] = {}
        for root in (shipped, *installed):
            for header in sorted(root.glob(f"*/{HEADER}")):
                self._folders.setdefault(header.parent.name, header.parent)
        self._loaded = {pack.id: pack for pack in loaded}

    @property
    def ids(self) -> list[str]:
        return sorted(self._folders)

    def load(self, reference: str | Path) -> Pack:
        """The pack with this id, or at this path: a YAML file, or a folder with a pack.yaml."""
        if isinstance(reference, str) and reference in self._folders:
            return self._by_id(reference, ())
        path = Path(reference)
        if (
            isinstance(reference, str)
            and len(path.parts) <= 1
            and path.suffix.lower() not in (".yaml", ".yml")
            and not (path / HEADER).is_file()
        ):
            raise InputError(Fault(Place(reference), "there is no such pack", suggest(reference, self.ids)))
        return self._read(path, ())

    def _by_id(self, pack_id: str, children: tuple[str, ...]) -> Pack:
        if pack_id not in self._loaded:
            folder = self._folders[pack_id]
            pack = self._read(folder, (*children, pack_id))
            if pack.id != pack_id:
                cause = f"the pack {quoted(pack.id)} is in a folder of another name"
                raise InputError(Fault(Place(str(folder / HEADER)), cause, "name the folder after the id"))
            self._loaded[pack_id] = pack
        return self._loaded[pack_id]

    def _read(self, path: Path, children: tuple[str, ...]) -> Pack:
        documents = self._documents(path)
        faults = Faults()
        specs: list[PartSpec] = []
        for index, document in enumerate(documents):
            with faults.collect():
                specs.append(document.validate(PartSpec if index else PackSpec))
        faults.raise_any()
        header = specs[0]
        assert isinstance(header, PackSpec)

        parents = []
        for parent in header.extends:
            with faults.collect():
                parents.append(self._parent(parent, header.id, children, documents[0].place("extends")))
        lenders = []
        for lender in header.borrows:
            with faults.collect():
                lenders.append(self._parent(lender, header.id, children, documents[0].place("borrows", lender)))
        faults.raise_any()
        references = {
            key: text for pack in (*lenders, *parents) for key, text in pack.references.items()
        } | header.references

        title = header.title or Text(header.id, header.id)
        layer = Layer(header.not_checked, header.now_checked)
        for document, spec in zip(documents, specs, strict=True):
            compiler = Compiler(header.id, document, references, faults)
            for name, provision in spec.provisions.items():
                _define(layer.provisions, compiler.provision(name, provision), faults)
            for name, check in spec.checks.items():
                _define(layer.checks, compiler.check(name, check), faults)
            book = parents[-1].title if parents else title
            layer.amendments += [compiler.new_source(name, source) for name, source in spec.sources.items()]
            layer.amendments += [
                compiler.confirmation(name, record, book) for name, record in spec.confirmations.items()
            ]
        for pack in lenders:
            with faults.collect(documents[0].place("borrows", pack.id)):
                layer.provisions |= borrowed(pack, header.borrows[pack.id], layer.provisions)
        faults.raise_any()

        ancestors = tuple(dict.fromkeys(pack for parent in parents for pack in (*parent.ancestors, parent)))
        merged = merge([*(ancestor.layer for ancestor in ancestors), layer])
        linker = Linker(merged.provisions, merged.checks)
        linker.link()
        return Pack(
            id=header.id,
            version=header.version,
            title=title,
            sha256=_content_hash(documents, [*parents, *lenders]),
            files=tuple(document.path for document in documents),
            ancestors=ancestors,
            lenders=tuple(dict.fromkeys([*(lender for parent in parents for lender in parent.lenders), *lenders])),
            provisions=merged.provisions,
            checks=merged.checks,
            references=references,
            not_checked=merged.not_checked,
            lapsed=tuple(merged.lapsed),
            layer=layer,
            types=linker.types,
            labels=linker.labels,
            check_labels=linker.check_labels,
        )

    def _parent(self, parent: str, child: str, children: tuple[str, ...], place: Place) -> Pack:
        if parent not in self._folders:
            raise InputError(Fault(place, f"there is no pack {quoted(parent)}", suggest(parent, self.ids)))
        pack = None if parent in children else self._by_id(parent, children)
        if pack is None or child in (pack.id, *(ancestor.id for ancestor in pack.ancestors)):
            raise InputError(
                Fault(place, f"{child} would extend itself", "give it an id of its own, or break the loop")
            )
        return pack

    def _documents(self, path: Path) -> list[Document]:
        folder = path.parent if path.name == HEADER else path
        paths = [path]
        if folder.is_dir():
            parts = [
                p for p in folder.iterdir() if p.suffix.lower() in (".yaml", ".yml") and not p.name.startswith(".")
            ]
            paths = [folder / HEADER, *sorted(part for part in parts if part.name != HEADER)]
            # An editable install links the shipped files back to the checkout.
            for part in paths if folder.parent != self._shipped else ():
                if part.is_symlink():
                    raise InputError(Fault(Place(str(part)), "a pack may not link to other files", "copy the file in"))
        documents: list[Document] = []
        for part in paths:
            documents.append(read_document(part, limit=MAX_BYTES))
            size = sum(document.path.stat().st_size for document in documents)
            if len(paths) > MAX_FILES or size > MAX_BYTES or sum(document.size for document in documents) > MAX_VALUES:
                cause = f"a pack holds at most {MAX_FILES} files, {MAX_BYTES:,} bytes and {MAX_VALUES:,} values"
                raise InputError(Fault(Place(str(path)), cause, "split it into packs that extend one another"))
        return documents


def _define(entries: dict[str, Entry], entry: Entry, faults: Faults) -> None:
    if first := entries.get(entry.name):
        faults.add(entry.place, f"this is also defined at {first.place.file}:{first.place.line}", "remove one of them")
    entries[entry.name] = entry


def _content_hash(documents: list[Document], parents: list[Pack]) -> str:
    """Of what the files say and what they inherit; comments, layout, encoding and location do not count."""
    content = {"files": [document.data for document in documents], "extends": [parent.sha256 for parent in parents]}
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
