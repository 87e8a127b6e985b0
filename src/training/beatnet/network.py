"""A temporal convolution network from mel frames to beat and downbeat logits."""

import torch
from torch import Tensor, nn
from torch.nn import functional

LAYOUT = "beatnet 1"
BANDS = 80
CHANNELS = 48
DILATIONS = (1, 2, 4, 8, 16, 32, 64, 128, 3, 11, 45)
MEAN_FRAMES = 33


def taps(frames: Tensor, dilation: int) -> Tensor:
    """Each frame beside the ones so far before and after it, which are zero outside the run."""
    padded = functional.pad(frames, (0, 0, dilation, dilation))
    return torch.cat((padded[:, : -2 * dilation], frames, padded[:, 2 * dilation :]), dim=2)


def local_mean(spectrogram: Tensor) -> Tensor:
    """Each band's mean over the frames around."""
    by_band = spectrogram.transpose(1, 2)
    means = functional.avg_pool1d(
        by_band, MEAN_FRAMES, stride=1, padding=MEAN_FRAMES // 2, count_include_pad=False
    )
    return means.transpose(1, 2)


class Block(nn.Module):
    """A residual three-tap convolution. As a matrix product it is fastest on a CPU."""

    def __init__(self, dilation: int) -> None:
        super().__init__()
        self.dilation = dilation
        self.convolution = nn.Linear(3 * CHANNELS, CHANNELS)
        self.mix = nn.Linear(CHANNELS, CHANNELS)

    def forward(self, state: Tensor) -> Tensor:
        change: Tensor = self.mix(functional.relu(self.convolution(taps(state, self.dilation))))
        return state + change


class BeatNetwork(nn.Module):
    """Maps (batch, frames, 80) to (batch, frames, 2). It sees 6.6 s to either side.

    Only changes of level get in: the rise of each band, and its distance from its local mean.
    That hides most of the timbre, in which rendered and recorded music differ.
    """

    def __init__(self) -> None:
        super().__init__()
        self.entry = nn.Linear(2 * BANDS, CHANNELS)
        self.blocks = nn.Sequential(*(Block(dilation) for dilation in DILATIONS))
        self.norm = nn.LayerNorm(CHANNELS)
        self.head = nn.Linear(CHANNELS, 2)
        nn.init.constant_(self.head.bias, -2.5)

    def forward(self, spectrogram: Tensor) -> Tensor:
        rise = functional.relu(spectrogram - functional.pad(spectrogram, (0, 0, 1, 0))[:, :-1])
        changes = torch.cat((3 * rise, spectrogram - local_mean(spectrogram)), dim=2)
        logits: Tensor = self.head(self.norm(self.blocks(functional.relu(self.entry(changes)))))
        return logits.float()
