"""Levels, piers and column loads, from the tables that ETABS exports to Excel."""
