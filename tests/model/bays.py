"""A job whose take-down can be done in the head.

Three storeys of 3 m on 24 by 12 m. Wall W, at the end, carries 3 by 12 m and 18 m of facade.
Column E, on the edge, carries 6 by 3 m and 6 m of facade.
"""

from tests.walls.jobs import of_files

JOB = """format = 1
[building]
length_x = "24 m"
length_y = "12 m"
storeys = 3
storey_height = "3 m"
takedown = "nearest support"
[floors]
floor_dead = "6 kN/m2"
floor_finishes = "1 kN/m2"
floor_live = "2 kN/m2"
partitions = "0.5 kN/m2"
roof_live = "1 kN/m2"
facade = "4 kN/m"
other_dead = "144 kN"
[wind]
basic_velocity = "24 m/s"
terrain = "III"
"""
WALLS = """wall,x1 [m],y1 [m],x2 [m],y2 [m],thickness [mm],tributary width [m],top level
W,0,0,0,12,200,,
M,6,0,6,12,200,,
S,12,0,24,0,200,,
"""
COLUMNS = """column,x [m],y [m],size x [mm],size y [mm]
A,12,6,400,400
B,18,6,400,400
C,24,6,400,400
D,12,12,400,400
E,18,12,400,400
F,24,12,400,400
"""


def bays(changes=None, sections="[walls]\n[ties]\n", job=JOB, **schedules):
    schedules = {"walls": WALLS * ("[walls]" in sections), "columns": COLUMNS} | schedules
    files = {f"{name}.csv": text for name, text in schedules.items() if text}
    return of_files({"job.toml": job + sections, **files}, changes)
