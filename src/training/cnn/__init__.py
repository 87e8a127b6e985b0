"""Gasser and Strasser's multi-objective network (MIREX 2018), for the cnn engine."""
