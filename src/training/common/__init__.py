"""What the training of every network needs: corpora, labels, a training loop and export."""
