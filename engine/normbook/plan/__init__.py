"""The compiled form of a pack. Plain data, so that it can be cached and loaded cheaply."""
