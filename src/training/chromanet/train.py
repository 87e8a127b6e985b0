"""Train the harmony network and export it. Run from src/training: python -m chromanet.train -h"""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from chromanet import data
from chromanet.model import LAYOUT, OUTPUTS, WIDTH, ChromaNet
from common import corpus, export, loop, options
from common.labels import NO_ROOT, QUALITIES
from common.loop import chosen

SEED = 1
CROP_PAIRS = 1024  # 95 seconds
BATCH = 5
# Corpora whose bar positions come from an algorithm teach no downbeats.
UNSURE_BARS = {"piano"}


def loss(output: Tensor, classes: Tensor, events: Tensor) -> Tensor:
    """Cross-entropy of every head. The root has a term of its own, as some labels give no more."""
    chords, bass, keys, logits = output.split_with_sizes(OUTPUTS, -1)
    root, quality, bass_class, key = classes.unbind(-1)
    by_root = torch.unflatten(chords[..., :-1], -1, (12, len(QUALITIES))).logsumexp(-1)
    roots = torch.cat([by_root, chords[..., -1:]], dim=-1)
    chord = torch.where(quality >= 0, root * len(QUALITIES) + quality, -1)
    chord = torch.where(root == NO_ROOT, NO_ROOT * len(QUALITIES), chord)
    likelihood = chosen(chords, chord) + 0.5 * chosen(roots, root)
    likelihood = likelihood + 0.3 * chosen(bass, bass_class) + 0.2 * chosen(keys, key)
    misses = functional.binary_cross_entropy_with_logits(
        logits, events.clamp(min=0), reduction="none"
    )
    weights = (events >= 0) * torch.tensor([3.0, 1.5, 2.0])
    return ((misses * weights).sum(-1) - likelihood).mean()


def frame_accuracy(model: nn.Module, examples: list[data.Example]) -> str:
    """Of major against minor, and of the key, frame by frame before any decoding."""
    thirds = torch.tensor([[n[:3] == (0, 4, 7), n[:3] == (0, 3, 7)] for n in QUALITIES.values()])
    chord_hits, key_hits = [], []
    for each in examples:
        chords, _, keys, _ = model(torch.tensor(each.pairs)[None])[0].exp().split(OUTPUTS, -1)
        root, quality, _, key = torch.tensor(each.classes).unbind(-1)
        triads = (chords[:, :-1].unflatten(-1, (12, -1)) @ thirds.float()).flatten(1)
        found = torch.cat([triads, chords[:, -1:]], dim=-1).argmax(-1)
        counted = (root == NO_ROOT) | ((quality >= 0) & thirds[quality].any(-1))
        wanted = 2 * root + ((root != NO_ROOT) & thirds[quality, 1])
        chord_hits.append((found == wanted)[counted])
        key_hits.append((keys.argmax(-1) % 12 == key % 12)[key >= 0])
    return "/".join(f"{100 * torch.cat(h).float().mean():.1f}" for h in (chord_hits, key_hits))


def optimisers(model: nn.Module) -> list[torch.optim.Optimizer]:
    """Muon for the hidden matrices, and AdamW for the heads and biases."""
    hidden = [p for name, p in model.named_parameters() if p.dim() == 2 and "head" not in name]
    rest = [p for name, p in model.named_parameters() if p.dim() != 2 or "head" in name]
    return [
        torch.optim.Muon(hidden, lr=0.004, weight_decay=0.1, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(rest, lr=0.004, weight_decay=0.01),
    ]


def main() -> None:
    given = options.parser(__doc__, steps=4500, stop=0.75).parse_args()
    torch.set_num_threads(given.threads)
    torch.manual_seed(SEED)
    folders, shares = options.corpora(given.corpora)

    def songs(folder: Path, split: str) -> list[data.Song]:
        pieces = corpus.pieces(folder, split, given.work, "chromanet", "network-input")
        return [data.Song.load(piece, folder.name not in UNSURE_BARS) for piece in pieces]

    training = [songs(folder, "train") for folder in folders]
    held_out = {f.name: [data.whole(song) for song in songs(f, "validation")] for f in folders}
    model = ChromaNet()

    @torch.compile
    def batch_loss(pairs: Tensor, classes: Tensor, events: Tensor) -> Tensor:
        with torch.autocast("cpu", torch.bfloat16):
            output = model(pairs)
        return loss(output, classes, events)

    def loss_at(step: int) -> Tensor:
        rng = np.random.default_rng([SEED, step])
        sources = options.sources(shares, BATCH, rng)
        batch = [data.draw(training[source], CROP_PAIRS, rng) for source in sources]
        return batch_loss(
            torch.from_numpy(np.stack([each.pairs for each in batch])),
            torch.from_numpy(np.stack([each.classes for each in batch])),
            torch.from_numpy(np.stack([each.events for each in batch])),
        )

    def validate(average: nn.Module) -> str:
        return "  ".join(f"{name} {frame_accuracy(average, x)}" for name, x in held_out.items())

    checkpoint = given.work / f"chromanet-{given.steps}.pt"
    trained = loop.train(
        model, optimisers(model), loss_at, validate, given.steps, checkpoint, given.stop
    )
    probe = np.random.default_rng(SEED).exponential(0.5, (21, 2 * WIDTH))
    export.deliver(trained, probe, LAYOUT, given.output)


if __name__ == "__main__":
    main()
