"""Walls, doors, columns and the slab's edge, from a plan in DXF."""
