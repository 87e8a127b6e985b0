"""Corpus folders, and their features as the Java product computes them."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parents[3] / "chordbench"
INPUT_ENDINGS = (".bothchroma.csv", ".flac", ".wav", ".opus", ".ogg", ".mp3")


@dataclass(frozen=True)
class Piece:
    """One labelled input. Files that share its stem belong to it."""

    stem: Path
    features: Path

    def file(self, ending: str) -> Path:
        return self.stem.with_name(self.stem.name + ending)


def pieces(corpus: Path, split: str, cache: Path, engine: str, stage: str) -> list[Piece]:
    """The labelled inputs of one split, after exporting the features that the cache lacks."""
    folder = cache / corpus.name / split
    found: dict[Path, Piece] = {}
    for path in sorted((corpus / split).glob("*")):
        for ending in INPUT_ENDINGS:
            name = path.name.removesuffix(ending)
            if name != path.name and path.with_name(name + ".lab").exists():
                found[path] = Piece(path.with_name(name), folder / f"{name}.{stage}.npy")
    if not found:
        raise SystemExit(f"{corpus / split}: no labelled audio or chroma")
    missing = [str(path) for path, piece in found.items() if not piece.features.exists()]
    if missing:
        options = ["--engine", engine, "--stage", stage, "--format", "npy"]
        command = [str(LAUNCHER), "features", *missing, *options, "--out-dir", str(folder)]
        subprocess.run(command, check=True)
    return list(found.values())
