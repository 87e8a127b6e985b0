"""Trains the network that finds where sections start, and which bars share a section."""
