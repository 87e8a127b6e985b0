"""Trains the network that marks beats and downbeats in a mel spectrogram."""
