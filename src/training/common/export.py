"""A trained network as the ONNX file that the product runs."""

import warnings
from pathlib import Path

import onnx
import torch
from torch import nn

from common.labels import Floats

SOURCES = Path(__file__).resolve().parents[2]


def deliver(model: nn.Module, example: Floats, layout: str, output: Path | None) -> None:
    """Write the model to the output, or else into the product, with its parity fixture."""
    name = layout.split()[0]
    shipped = SOURCES / f"main/resources/org/chordbench/models/{name}.onnx"
    export(model, example, layout, output or shipped)
    if not output:
        write_parity(model, example, SOURCES / f"test/resources/models/{name}.parity")


def export(model: nn.Module, example: Floats, layout: str, target: Path) -> None:
    """Write a model that maps (1, frames, width) to (1, frames, width) for any number of frames."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        torch.onnx.export(
            model.eval(),
            (torch.tensor(example, dtype=torch.float32)[None],),
            str(target),
            input_names=["input"],
            output_names=["output"],
            dynamic_axes={"input": {1: "frames"}, "output": {1: "frames"}},
            opset_version=17,
            dynamo=False,
            do_constant_folding=False,  # Unfolded, a circulant matrix is a twelfth of the size.
        )
    graph = onnx.load(str(target))
    onnx.helper.set_model_props(graph, {"chordbench": layout})
    onnx.save(graph, str(target))


def write_parity(model: nn.Module, example: Floats, target: Path) -> None:
    """Write an input and PyTorch's output for it, which a Java test holds the product to.

    The file has big-endian 32-bit floats: frames, input width, output width, input, output.
    """
    given = torch.tensor(example, dtype=torch.float32)
    with torch.no_grad():
        result = model.eval()(given[None])[0]
    head = torch.tensor([*given.shape, result.shape[1]], dtype=torch.float32)
    target.parent.mkdir(parents=True, exist_ok=True)
    values = torch.cat([head, given.flatten(), result.flatten()])
    target.write_bytes(values.numpy().astype(">f4").tobytes())
