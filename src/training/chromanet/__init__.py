"""Trains the harmony network of the default engine."""
