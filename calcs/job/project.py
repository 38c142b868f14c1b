"""`[project]`: the title block, and the choices that hold for the whole job."""

from typing import Literal

from calcs.inputs import Inputs, field


class Revision(Inputs):
    revision: str = field("Revision", help="Such as A or P01.")
    date: str = field("Date", "", help="Printed as entered.")
    description: str = field("Description", "", help="What changed, or why it was issued.")
    calc_by: str = field("Calc by", "", help="Who made this revision.")
    checked_by: str = field("Checked by", "", help="Who checked this revision.")


class Project(Inputs):
    title: str = field("Project", "", help="Printed on every page.")
    job_number: str = field("Job number", "", help="Your office's reference.")
    firm: str = field("Firm", "", help="Printed on every page.")
    logo: str = field("Logo", "", help="The name of a PNG, JPEG or SVG file in the job's folder.")
    revision: str = field("Revision", "", help="Such as A or P01.")
    calc_by: str = field("Calc by", "", help="Who made the calculation.")
    calc_date: str = field("Date calculated", "", help="Printed as entered.")
    checked_by: str = field("Checked by", "", help="Until this is filled in, pages say unchecked.")
    checked_date: str = field("Date checked", "", help="Printed as entered.")
    national_annex: str = field(
        "National annex",
        "recommended",
        help="recommended, FI, or the name of a file in the job's annexes folder.",
    )
    paper: Literal["A4", "Letter"] = field("Paper size", "A4", help="For PDF and Word.")
    decimal_mark: Literal["point", "comma"] = field("Decimal mark", "point", help="In exports.")
    example: str = field("Example", "", help="The packaged example that this job began as.")
    confirmed: tuple[str, ...] = field(
        "Confirmed values", (), help="Those of the example that are right here. Forms write it."
    )
    revisions: tuple[Revision, ...] = field("Revision history", (), help="Listed on the cover.")
